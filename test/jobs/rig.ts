// A deployment on folders, whose every call can be watched, delayed or failed.
import { expect, onTestFinished, vi } from 'vitest';
import { scanInbox } from '../../functions/jobs/inbox-scan.ts';
import { writeJobRecord } from '../../functions/jobs/job-record.ts';
import { statusKey } from '../../functions/jobs/keys.ts';
import { processJob } from '../../functions/jobs/process-job.ts';
import { DEFAULT_LIMITS } from '../../functions/model/limits.ts';
import { FolderBucket } from '../../functions/storage/folder-bucket.ts';
import { keysIn, scratchFolder } from '../storage/scratch.ts';

export const API_ID = '00000000-0000-4000-8000-000000000000';
export const API_JOB = `jobs/${API_ID}/arrivals`;
export const JOB = 'incoming/day.csv';
/** With two seats and a round trip of 20, the last rider's time plus 20 is the finish. */
export const list = (last) => `name,arrival\nAna,10\nBo,30\nCy,${last}\n`;

export const delivery = (message = 'm1', attempt = 1, more = {}) => ({
  message,
  attempt,
  last: false,
  deadline: Date.now() + 600_000,
  ...more,
});

/** `around(call, go)` stands in for each call and makes it with `go()`. A stream's call is made before its first item. */
function spied(bucket, name, around) {
  const methods = ['head', 'get', 'put', 'write', 'delete', 'purge'].map((method) => [
    method,
    (key, ...rest) => around({ name: `${name}.${method}`, key, rest }, () => bucket[method](key, ...rest)),
  ]);
  const streams = ['list', 'read'].map((method) => [
    method,
    async function* (first, ...rest) {
      yield* await around({ name: `${name}.${method}`, key: first.key ?? first }, () => bucket[method](first, ...rest));
    },
  ]);
  return Object.fromEntries([...methods, ...streams]);
}

export function rig(defaults = { capacity: 2, roundTrip: 20 }, options = {}) {
  const [inbox, results] = [new FolderBucket(scratchFolder()), new FolderBucket(scratchFolder())];
  const queue = [];
  const announced = [];
  const logged = [];
  const metadata = new Map();
  const head = inbox.head.bind(inbox);
  inbox.head = (key) => head(key).then((found) => found && { ...found, metadata: metadata.get(key) ?? {} });

  const worker = (around = async (_call, go) => go()) => ({
    inbox: spied(inbox, 'inbox', around),
    results: spied(results, 'results', around),
    defaults,
    ...options,
    logEnd: (status) => void logged.push(status),
    limits: DEFAULT_LIMITS,
    enqueue: (tasks, delay) => around({ name: 'enqueue', rest: [delay] }, () => void queue.push(...tasks)),
    announce: (status) => around({ name: 'announce' }, () => void announced.push(status)),
  });
  const status = async (job = JOB) => JSON.parse((await results.get(statusKey(job)))?.text ?? 'null');
  const work = (job = JOB, given = delivery(), around = undefined) => processJob(worker(around), { job }, given);

  return {
    inbox,
    results,
    queue,
    announced,
    logged,
    metadata,
    worker,
    status,
    work,
    async drain(around = undefined) {
      for (let message = queue.shift(); message; message = queue.shift()) {
        await (message.job
          ? processJob(worker(around), message, delivery('queued'))
          : scanInbox(worker(around), message.sweep));
      }
    },
    async addApiJob() {
      await writeJobRecord(results, API_JOB, { formatVersion: 1, owner: 'owner', settings: defaults, defaults: {} });
      await inbox.put(API_JOB, list(40));
    },
    /** The job is done, its files are whole and of one run, and no others are left. */
    async expectDone(finish, job = JOB) {
      const { state, summary, files } = await status(job);
      expect({ state, finish: summary?.finish }).toEqual({ state: 'done', finish });
      expect(await keysIn(results, `${job}/runs/`)).toEqual(Object.values(files).sort());
      const text = async (name) => (await results.get(files[name])).text;
      expect(JSON.parse(await text('summary')).summary).toEqual(summary);
      expect((await text('trips')).trim().split('\n').at(-1).split(',')[3]).toBe(String(finish));
      expect((await text('manifest')).trim().split('\n')).toHaveLength(summary.riders + 1);
      expect(await text('report')).toMatch(/<\/html>\s*$/);
    },
  };
}

/** An `around` that runs an action just before the nth call of some name. */
export function before(name, action, nth = 1) {
  let seen = 0;
  return async (call, go) => {
    if (call.name === name && ++seen === nth) await action();
    return go();
  };
}

export const fail = () => Promise.reject(new Error('injected'));

/** From the moment of `here()`, the worker can do nothing more. */
export function killed(here, landed = false) {
  let dead = false;
  return async (_call, go) => {
    if (dead) return fail();
    dead = here();
    if (!dead) return go();
    if (landed) await go();
    return fail();
  };
}

export function fakeClock() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  return (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
}
