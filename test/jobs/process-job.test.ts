import { expect, test } from 'vitest';
import { processJob } from '../../functions/jobs/process-job.ts';
import { DEFAULT_LIMITS } from '../../functions/model/limits.ts';
import { keysIn } from '../storage/scratch.ts';
import { delivery, JOB, list, rig } from './rig.ts';

const instant = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/);

test('status.json has the published format', async () => {
  const site = rig();
  await site.inbox.put(JOB, list(40));
  expect(await site.work()).toBe('done');
  const status = await site.status();
  const run = `${JOB}/runs/${status.run.id}`;
  expect(status).toEqual({
    formatVersion: 1,
    job: JOB,
    state: 'done',
    updated: instant,
    inputs: [{ key: JOB, size: 32, etag: expect.any(String), modified: instant }],
    settings: expect.objectContaining({ capacity: 2, roundTrip: 20 }),
    summary: expect.objectContaining({ riders: 3, trips: 2, finish: 60 }),
    warnings: [],
    notices: [],
    files: {
      summary: `${run}/summary.json`,
      trips: `${run}/trips.csv`,
      manifest: `${run}/manifest.csv`,
      report: `${run}/report.html`,
    },
    run: {
      id: expect.stringMatching(/^[\da-f]{16}$/),
      fingerprint: expect.any(String),
      message: 'm1',
      attempt: 1,
      announced: true,
      started: instant,
      expires: instant,
    },
  });
  await site.expectDone(60);
  expect(site.announced).toMatchObject([{ summary: status.summary, run: { id: status.run.id } }]);
});

test('a bad file fails at once with its cause and row', async () => {
  const site = rig();
  await site.inbox.put(JOB, 'name,arrival\nAna,10\nBo,soon\nCy,40\n');
  expect(await site.work()).toBe('failed');
  expect(await site.status()).toMatchObject({ state: 'failed', error: { code: 'invalid-input', row: 3 } });
  expect(await site.work(JOB, delivery('m2'))).toBe('up-to-date');
  expect(await keysIn(site.results)).toEqual([`${JOB}/status.json`]);
  expect(site.announced).toHaveLength(1);
});

test("a file past the worker's limits fails as too large", async () => {
  const site = rig();
  await site.inbox.put(JOB, list(40));
  await processJob({ ...site.worker(), limits: { ...DEFAULT_LIMITS, rows: 2 } }, { job: JOB }, delivery());
  expect((await site.status()).error.code).toBe('too-large');
});

test('a new upload replaces the result, and the old files go', async () => {
  const site = rig();
  for (const last of [40, 50, 70]) {
    await site.inbox.put(JOB, list(last));
    await site.work();
    await site.expectDone(last + 20);
  }
});

test("clearing old runs leaves alone a job whose key runs through another's results", async () => {
  const site = rig();
  const inner = `${JOB}/runs/0123456789abcdef/status.json`;
  await site.results.put(inner, '{}');
  await site.inbox.put(JOB, list(40));
  await site.work();
  expect(await keysIn(site.results)).toContain(inner);
});

test.each(['{"state":', 'null', '{}'])('the damaged status %s is replaced', async (text) => {
  const site = rig();
  await site.inbox.put(JOB, list(40));
  await site.results.put(`${JOB}/status.json`, text);
  await site.work();
  await site.expectDone(60);
});

test('a result outlives its input', async () => {
  const site = rig();
  await site.inbox.put(JOB, list(40));
  await site.work();
  await site.inbox.delete(JOB);
  expect(await site.work(JOB, delivery('late'))).toBe('up-to-date');
  await site.expectDone(60);
});

test("a folder's files become one plan, without its settings and litter", async () => {
  const site = rig();
  const files = { 'a.csv': '10\n30\n', 'more/b.csv': '70\n', 'settings.json': '{"roundTrip":5}', '~$a.csv': 'lock' };
  for (const [name, text] of Object.entries(files)) await site.inbox.put(`batch/june/${name}`, text);
  await site.inbox.put('batch/june-2/c.csv', '500\n');
  await site.work('batch/june');
  await site.expectDone(75, 'batch/june');
  const { text } = await site.results.get((await site.status('batch/june')).files.manifest);
  expect(
    text
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(',').at(-1)),
  ).toEqual(['file', 'a.csv', 'a.csv', 'more/b.csv']);
});

test('a folder whose files hold times of different kinds names both', async () => {
  const site = rig();
  await site.inbox.put('batch/june/clock.csv', '9:05\n');
  await site.inbox.put('batch/june/minutes.csv', '10\n');
  expect(await site.work('batch/june')).toBe('failed');
  const { detail } = (await site.status('batch/june')).error;
  expect(detail).toContain('clock.csv');
  expect(detail).toContain('minutes.csv');
});

test.each([
  ['jobs/made-up/arrivals', 'POST /v1/jobs'],
  [`incoming/${`${'a'.repeat(99)}/`.repeat(9)}${'b'.repeat(60)}`, 'shorter'],
])('a file at a key that cannot be planned says why', async (key, remedy) => {
  const site = rig();
  await site.inbox.put(key, list(40));
  await site.work(key);
  expect((await site.status(key)).error.detail).toContain(remedy);
});

test('a key that leaves no room for its results still gets a status', async () => {
  const site = rig();
  const job = `incoming/${`${'x'.repeat(200)}/`.repeat(5)}day.csv`;
  await site.inbox.put(job, list(40));
  await site.work(job);
  expect(await site.status(job)).toMatchObject({ job, error: { code: 'too-large' } });
  expect(await keysIn(site.results)).toEqual([expect.stringMatching(/^too-long\/\w{64}\/status\.json$/)]);
});
