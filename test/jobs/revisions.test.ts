// What people are told by a job that revises its last result.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { statusKey } from '../../functions/jobs/keys.ts';
import { MONDAY, resultOf, revisedSite, SETTINGS, TUESDAY } from './revised.ts';
import { JOB } from './rig.ts';

const CHANGES = ['Bo cancelled', 'Cy moved', 'Eve new'];

/** The changes, and who has a message. */
async function news(site, status) {
  const { changes, messages } = await site.told(status);
  return [
    changes.map(({ id, change }) => `${id} ${change}`).sort(),
    (messages.match(/^(Ana|Bo|Cy|Dee|Eve)\b/gm) ?? []).sort(),
  ];
}

test('a new export has messages only for the new, the moved and the cancelled, and the same again has none', async () => {
  const site = await revisedSite([MONDAY, TUESDAY, TUESDAY]);
  const [, tuesday, again] = site.statuses;
  expect(await news(site, tuesday)).toEqual([CHANGES, ['Bo', 'Cy', 'Eve']]);
  expect(await news(site, again)).toEqual([[], []]);
  expect(site.announced.map(({ summary }) => summary.moved)).toEqual([undefined, 1, 0]);
});

test('a result that was made without last is revised from its manifest', async () => {
  const site = await revisedSite([MONDAY], { ...SETTINGS, previous: undefined });
  await site.configure();
  const tuesday = await site.upload(TUESDAY);
  expect(tuesday.previous).toEqual(resultOf(site.statuses[0]));
  const told = await site.told(tuesday);
  expect(await news(site, tuesday)).toEqual([CHANGES, ['Bo', 'Cy', 'Eve']]);
  await site.configure({ extraForms: ['xlsx'] });
  expect(await site.told(await site.run())).toEqual(told);
});

test('a result that version 1.0 stored is revised', async () => {
  const site = await revisedSite([]);
  const stored = 'test/stored/v1/results/';
  const old = JSON.parse(
    readFileSync(`${stored}jobs/f12ece0d-798a-46e7-848c-9962cb1d7793/arrivals/status.json`, 'utf8'),
  );
  const manifest = readFileSync(stored + old.files.manifest, 'utf8');
  await site.results.put(old.files.manifest, manifest);
  await site.results.put(statusKey(JOB), JSON.stringify({ ...old, job: JOB }));
  await site.configure({ maxWait: undefined, vehicles: undefined, ...old.settings });
  const rows = manifest
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.trim().split(','));
  const list = rows.map((cells) => `${cells[1]},${cells[2]},${cells[8]}\n`).join('');
  const status = await site.upload(`id,arrival,Flight\n${list}Eve,13:00,XY80\n`);
  expect((await news(site, status))[0]).toEqual(['Eve new']);
});

test.each([
  [{ timeFormat: 'dmy', timeZone: 'Europe/Berlin' }, ['03/04/2030 9:00', '03/04/2030 23:55', '04/04/2030 0:05']],
  [{ timeFormat: 'hhmm' }, ['0900', '0905', '1400']],
  [{}, ['2030-04-03T09:00+02:00', '2030-04-03T09:05+02:00', '2030-04-03T14:00+02:00']],
  [{}, ['9:00 AM', '9:05 AM', '2:00 PM']],
  [{}, ['Fri 9:00', 'Fri 9:05', 'Sat 14:00']],
  [{}, ['3 April 9:00', '3 April 9:05', '4 April 14:00']],
])('a manifest keeps the times of a list with %j and %j', async (reading, times) => {
  const list = `name,arrival\n${times.map((time, at) => `P${at},${time}\n`).join('')}`;
  const site = await revisedSite([list], { ...SETTINGS, ...reading, previous: undefined });
  await site.configure(reading);
  const status = await site.upload(list);
  expect(status.error).toBeUndefined();
  expect((await site.told(status)).changes).toEqual([]);
});

test('an outage in the settings revises what the vehicles are driving, and a repeat of that tells the same', async () => {
  const site = await revisedSite([MONDAY, TUESDAY]);
  const { trips } = JSON.parse(await site.text(site.statuses[1].files.plan));
  const day = { now: 250, outages: [{ vehicle: trips.at(-1).vehicle, from: 250 }] };
  await site.configure(day);
  const status = await site.run();
  expect(status.previous).toEqual(resultOf(site.statuses[1]));
  expect(await news(site, status)).toEqual([['Eve moved'], ['Eve']]);
  await site.configure({ ...day, extraForms: ['xlsx'] });
  expect(await news(site, await site.run())).toEqual([['Eve moved'], ['Eve']]);
});

test('settings that take a change back tell whoever had been told of it', async () => {
  const site = await revisedSite([MONDAY]);
  await site.configure({ pins: [{ id: 'Dee', departure: 210 }] });
  expect(await news(site, await site.upload(MONDAY))).toEqual([['Dee moved'], ['Dee']]);
  await site.configure({ maxWait: 5 });
  const status = await site.run();
  expect((await site.told(status)).changes).toMatchObject([{ id: 'Dee', change: 'moved', was: { departure: 210 } }]);
  expect(status.notices).toContainEqual(expect.objectContaining({ code: 'own-result-revised' }));
});

test('settings that drop a rider from a first plan cancel that ride', async () => {
  const site = await revisedSite(['name,arrival,paid\nAna,10,yes\nBo,90,no\n']);
  await site.configure({ where: { paid: 'yes' } });
  expect(await news(site, await site.run())).toEqual([['Bo cancelled'], ['Bo']]);
});

test('a first plan with now reads a list, and not a manifest', async () => {
  const site = await revisedSite([MONDAY], { ...SETTINGS, now: 5 });
  expect((await news(site, site.statuses[0]))[1]).toEqual(['Ana', 'Bo', 'Cy', 'Dee']);
});

test('a plan that the settings gave has its messages written, and its promises outlast a switch to last', async () => {
  const site = await revisedSite([MONDAY]);
  await site.configure({ previous: JSON.parse(await site.text(site.statuses[0].files.plan)) });
  const given = await site.upload(TUESDAY);
  expect(await news(site, given)).toEqual([CHANGES, ['Bo', 'Cy', 'Eve']]);
  expect(given.settings).not.toHaveProperty('previous');
  await site.configure();
  expect((await site.run()).previous).toEqual(resultOf(given));
});
