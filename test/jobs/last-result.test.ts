import { describe, expect, test } from 'vitest';
import { scanInbox, scheduledScan } from '../../functions/jobs/inbox-scan.ts';
import { removeStaleResults } from '../../functions/jobs/result-files.ts';
import { keysIn } from '../storage/scratch.ts';
import { before, delivery, fail, JOB, killed, list, rig } from './rig.ts';

const GOOD = '{"capacity":2,"roundTrip":20}';

async function planned() {
  const site = rig({});
  await site.inbox.put('settings.json', GOOD);
  await site.inbox.put(JOB, list(40));
  await site.work();
  const { summary, files, updated } = await site.status();
  const expectKept = async () => {
    expect((await site.status()).lastResult).toEqual({ summary, files, updated });
    expect(await keysIn(site.results, `${JOB}/runs/`)).toEqual(expect.arrayContaining(Object.values(files)));
  };
  const scan = async () => {
    const report = await scanInbox(site.worker(), scheduledScan());
    await site.drain();
    return report;
  };
  return { ...site, expectKept, scan };
}

describe('the last good result', () => {
  test.each([
    ['a bad file', JOB, '1\n-1\n'],
    ['settings that cannot be met', 'settings.json', '{"capacity":1,"roundTrip":90,"maxWait":0}'],
    ['settings that are incomplete', 'settings.json', '{}'],
  ])('outlasts %s, twice over, and goes when a later run is done', async (_kind, key, text) => {
    const site = await planned();
    for (const input of [list(41), list(42)]) {
      await site.inbox.put(JOB, input);
      await site.inbox.put(key, text);
      expect(await site.work()).toBe('failed');
      await site.expectKept();
    }
    await site.inbox.put('settings.json', GOOD);
    await site.inbox.put(JOB, list(70));
    await site.work();
    await site.expectDone(90);
    expect(await site.status()).not.toHaveProperty('lastResult');
  });

  test('outlasts a run that waits because its input changed, and then the deletion of the input', async () => {
    const site = await planned();
    await site.inbox.put(JOB, list(70));
    await site.work(
      JOB,
      delivery(),
      before('results.write', () => site.inbox.delete(JOB)),
    );
    expect((await site.status()).state).toBe('waiting');
    await site.expectKept();
    await site.drain();
    expect((await site.status()).state).toBe('failed');
    await site.expectKept();
  });

  test('outlasts a worker that is killed at any step, and the death of its message', async () => {
    for (let step = 0, finished = false; !finished; step++) {
      const site = await planned();
      await site.inbox.put(JOB, list(70));
      let calls = 0;
      await site
        .work(
          JOB,
          delivery(),
          killed(() => calls++ === step),
        )
        .catch(() => {});
      finished = (await site.work(JOB, delivery('m1', 5, { last: true }))) !== 'abandoned';
      await (finished ? site.expectDone(90) : site.expectKept());
      if (finished) expect(step).toBeGreaterThan(8);
    }
  });

  test('is not deleted on the word of a bucket that denies having the status', async () => {
    const site = await planned();
    await removeStaleResults(
      site.worker(async ({ name }, go) => (name === 'results.get' ? undefined : go())).results,
      JOB,
    );
    await site.expectDone(60);
  });
});

test('clearing stale results spares the files of a run in progress', async () => {
  const site = await planned();
  await site.inbox.put(JOB, list(70));
  await site.work(
    JOB,
    delivery(),
    before('results.write', () => removeStaleResults(site.results, JOB), 3),
  );
  await site.expectDone(90);
});

describe('a settings.json that cannot be read', () => {
  test.each(['{"capacity":2,"roundTrip":20,}', '{"capacty":2}', '{"capacity":0}', ''])(
    'as in "%s", leaves finished jobs alone, fails new work and is reported once',
    async (text) => {
      const site = await planned();
      await site.inbox.put('incoming/deep/bad.csv', '1\n-1\n');
      await site.work('incoming/deep/bad.csv');
      const statuses = () => Promise.all([JOB, 'incoming/deep/bad.csv'].map((job) => site.status(job)));
      const finished = await statuses();
      site.announced.length = 0;

      await site.inbox.put('settings.json', text);
      await site.inbox.put('incoming/new.csv', list(70));
      expect(await site.scan()).toMatchObject({ queued: 1, upToDate: 1, failed: 1, brokenSettings: ['settings.json'] });
      expect(await site.work(JOB, delivery('late'))).toBe('up-to-date');
      expect(site.announced).toMatchObject([{ job: 'incoming/new.csv', error: { file: 'settings.json' } }]);

      await site.inbox.put('settings.json', '{ "round-trip": 20, "capacity": 2 }');
      expect(await site.scan()).toMatchObject({ queued: 1, brokenSettings: [] });
      expect(await statuses()).toEqual(finished);
      await site.expectDone(60);
      await site.expectDone(90, 'incoming/new.csv');
    },
  );

  test('fails a new upload of a finished job, which keeps its last result', async () => {
    const site = await planned();
    await site.inbox.put('settings.json', '{');
    await site.inbox.put(JOB, list(70));
    expect(await site.work()).toBe('failed');
    await site.expectKept();
  });

  test('is reported before any file depends on it', async () => {
    const site = rig();
    await site.inbox.put('incoming/a/settings.json', '{');
    const { brokenSettings } = await scanInbox(site.worker(), { folders: ['incoming/a/'] });
    expect(brokenSettings).toEqual(['incoming/a/settings.json']);
  });

  test('for lack of permission is reported, but a passing fault is only retried', async () => {
    const site = await planned();
    const scanWith = (fault) => scanInbox(site.worker(before('inbox.read', fault)), scheduledScan());
    const denied = () => Promise.reject(Object.assign(new Error(), { name: 'AccessDenied' }));
    expect(await scanWith(denied)).toMatchObject({ queued: 0, brokenSettings: ['settings.json'] });
    expect(await scanWith(fail)).toMatchObject({ queued: 1, brokenSettings: [] });
  });
});
