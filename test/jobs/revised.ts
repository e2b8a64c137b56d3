// A site whose jobs revise their last result, and three exports of one list.
import { delivery, JOB, rig } from './rig.ts';

export const SETTINGS = { capacity: 2, roundTrip: 20, vehicles: 2, maxWait: 15, previous: 'last' };
export const MONDAY = 'name,arrival\nAna,10\nBo,15\nCy,100\nDee,200\n';
/** Bo cancels, Cy comes later and Eve is new. */
export const TUESDAY = 'name,arrival\nEve,300\nDee,200\nCy,130\nAna,10\n';
export const WEDNESDAY = `${TUESDAY}Fay,400\n`;

export async function revisedSite(uploads: string[], settings: object = SETTINGS, job = JOB, key = job) {
  const site = rig({});
  const configure = (more = {}) => site.inbox.put('settings.json', JSON.stringify({ ...SETTINGS, ...more }));
  const run = async () => {
    await site.work(job, delivery('run'));
    return site.status(job);
  };
  const upload = async (text) => {
    await site.inbox.put(key, text);
    return run();
  };
  const text = async (file) => (await site.results.get(file)).text;
  /** What a result tells people. */
  const told = async ({ files }) => ({
    changes: JSON.parse(await text(files.summary)).changes,
    messages: await text(files.messages),
  });
  await site.inbox.put('settings.json', JSON.stringify(settings));
  const statuses = [];
  for (const list of uploads) statuses.push(await upload(list));
  return { ...site, configure, run, upload, text, told, statuses };
}

export const resultOf = ({ summary, files, updated }) => ({ summary, files, updated });
