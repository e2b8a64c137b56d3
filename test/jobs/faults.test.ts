import { describe, expect, test } from 'vitest';
import { SMALL_FILE_BYTES } from '../../functions/jobs/input-sources.ts';
import { WriteConflict } from '../../functions/storage/bucket.ts';
import { keysIn } from '../storage/scratch.ts';
import { before, delivery, fail, fakeClock, JOB, killed, list, rig } from './rig.ts';

async function withFile() {
  const site = rig();
  await site.inbox.put(JOB, list(40));
  return site;
}

/** The names of the calls that one undisturbed job makes. */
async function steps() {
  const names = [];
  await (await withFile()).work(JOB, delivery(), async ({ name }, go) => names.push(name) && go());
  return names;
}

/** Runs the scenario on a fresh site for each step of a job. `here()` is true for that step's call only. */
async function atEveryStep(scenario) {
  const names = await steps();
  expect(names.length).toBeGreaterThan(15);
  for (const step of names.keys()) {
    let calls = 0;
    await scenario(await withFile(), () => calls++ === step);
  }
}

const asAnnounced = (status) => ({ ...status, run: { ...status.run, announced: false } });

describe('events', () => {
  test('one that comes twice or late changes nothing', async () => {
    const site = await withFile();
    await site.work();
    const first = await site.status();
    expect(await site.work(JOB, delivery('twin'))).toBe('up-to-date');
    expect([await site.status(), site.announced]).toEqual([first, [asAnnounced(first)]]);
  });

  test('many at once give one result', async () => {
    const site = await withFile();
    const outcomes = await Promise.all(['a', 'b', 'c', 'd'].map((message) => site.work(JOB, delivery(message))));
    expect(outcomes.filter((outcome) => outcome === 'done')).toHaveLength(1);
    expect(site.announced).toHaveLength(1);
    await site.expectDone(60);
  });

  test('one message given to two workers, at any step, gives one result', () =>
    atEveryStep(async (site, here) => {
      await site.work(JOB, delivery(), async (_call, go) => {
        if (here()) await site.work(JOB, delivery('m1', 2));
        return go();
      });
      await site.expectDone(60);
    }));

  test('an older upload never replaces a newer that was planned at any step of it', () =>
    atEveryStep(async (site, here) => {
      let newer = {};
      await site.work(JOB, delivery('older'), async (_call, go) => {
        if (here()) {
          await site.inbox.put(JOB, list(70));
          await site.work(JOB, delivery('newer'));
          newer = await site.status();
        }
        return go();
      });
      expect(await site.status()).toEqual(newer);
      await site.expectDone(90);
    }));
});

describe('a file that changes while it is read', () => {
  test.each([1, 2, 3])('overwritten before pass %i, it is planned afresh though its event is lost', async (pass) => {
    const site = await withFile();
    // A short file is read only once.
    await site.inbox.put(JOB, list(40) + '\n'.repeat(SMALL_FILE_BYTES));
    await site.work(
      JOB,
      delivery(),
      before('inbox.read', () => site.inbox.put(JOB, list(70)), pass),
    );
    expect(await site.status()).toMatchObject({ state: 'waiting', reason: 'input-changed' });
    await site.drain();
    await site.expectDone(90);
  });

  test('deleted, it fails and leaves no files', async () => {
    const site = await withFile();
    await site.work(
      JOB,
      delivery(),
      before('results.write', () => site.inbox.delete(JOB)),
    );
    await site.drain();
    expect((await site.status()).error.detail).toContain('deleted');
    expect(await keysIn(site.results)).toEqual([`${JOB}/status.json`]);
  });

  test('a file added to a folder meanwhile is in the plan', async () => {
    const site = rig();
    await site.inbox.put('batch/june/a.csv', '10\n');
    await site.work(
      'batch/june',
      delivery(),
      before('results.write', () => site.inbox.put('batch/june/b.csv', '70\n')),
    );
    await site.drain();
    await site.expectDone(90, 'batch/june');
  });
});

describe('a worker', () => {
  test.each([false, true])('killed at any step (its call landed: %s) is made good by the next delivery', (landed) =>
    atEveryStep(async (site, here) => {
      await expect(site.work(JOB, delivery(), killed(here, landed))).rejects.toThrow('injected');
      if ((await site.status())?.files) await site.expectDone(60);
      await site.work(JOB, delivery('m1', 2));
      await site.expectDone(60);
      expect(site.announced.at(-1)).toEqual(asAnnounced(await site.status()));
    }),
  );

  test('that meets a passing fault at any step is retried, and reports no failure', () =>
    atEveryStep(async (site, here) => {
      await expect(site.work(JOB, delivery(), async (_call, go) => (here() ? fail() : go()))).rejects.toThrow();
      expect((await site.status())?.error).toBeUndefined();
      await site.work(JOB, delivery('m1', 2));
      await site.expectDone(60);
    }));

  test.each([true, false])('whose status writes conflict with no other run (landed: %s) carries on', async (landed) => {
    const site = await withFile();
    let puts = 0;
    const outcome = await site.work(JOB, delivery(), async ({ name }, go) => {
      if (name !== 'results.put' || puts++ % 2) return go();
      if (landed) await go();
      throw new WriteConflict();
    });
    expect(outcome).toBe('done');
    await site.expectDone(60);
  });

  test('whose status is deleted under it starts again', async () => {
    const site = await withFile();
    const meddle = before('results.write', () => site.results.delete(`${JOB}/status.json`));
    await expect(site.work(JOB, delivery(), meddle)).rejects.toThrow(WriteConflict);
    await site.work(JOB, delivery('m1', 2));
    await site.expectDone(60);
  });

  test('near its timeout stops and puts the job back', async () => {
    const skip = fakeClock();
    const site = await withFile();
    await expect(
      site.work(
        JOB,
        delivery(),
        before('results.write', () => skip(601), 2),
      ),
    ).rejects.toThrow();
    expect(await site.status()).toMatchObject({ state: 'waiting', reason: 'out-of-time' });
    await site.work(JOB, delivery('m1', 2));
    await site.expectDone(60);
  });

  test('shows the progress of a long job', async () => {
    const skip = fakeClock();
    const site = await withFile();
    const written = [];
    await site.work(JOB, delivery(), async ({ name, rest }, go) => {
      if (name === 'inbox.read') skip(3);
      if (name === 'results.put') written.push(JSON.parse(rest[0]));
      return go();
    });
    expect(written[1]).toMatchObject({ state: 'running', progress: { stage: 'reading', totalBytes: 32 } });
    expect(await site.status()).not.toHaveProperty('progress');
    await site.expectDone(60);
  });
});

describe('a message that dies', () => {
  const last = () => delivery('m1', 5, { last: true });

  test('leaves failed, whatever step its workers were killed at, and a redrive plans it', () =>
    atEveryStep(async (site, here) => {
      await site.work(JOB, delivery(), killed(here)).catch(() => {});
      if ((await site.work(JOB, last())) === 'abandoned') {
        expect(await site.status()).toMatchObject({ state: 'failed', error: { code: 'internal-error' } });
        expect(await keysIn(site.results)).toEqual([`${JOB}/status.json`]);
        expect(await site.work(JOB, delivery('redriven'))).toBe('done');
      }
      await site.expectDone(60);
    }));

  test('with its job still running is not lost by an early redrive', async () => {
    const [site, wait, delays] = [await withFile(), fakeClock(), []];
    let puts = 0;
    const afterFirstPut = async ({ name }, go) => {
      if (puts > 0) return fail();
      if (name === 'results.put') puts++;
      return go();
    };
    await expect(site.work(JOB, delivery(), afterFirstPut)).rejects.toThrow('injected');
    wait(100);
    const watch = async ({ name, rest }, go) => {
      if (name === 'enqueue') delays.push(...rest);
      return go();
    };
    expect(await site.work(JOB, delivery('redriven'), watch)).toBe('deferred');
    expect(delays).toEqual([500_000]);
    wait(500);
    await site.drain();
    await site.expectDone(60);
  });

  test.each(['a redrive', 'the scheduled run'])('before its job was announced has that done by %s', async (how) => {
    const site = await withFile();
    await expect(site.work(JOB, delivery(), before('announce', fail))).rejects.toThrow('injected');
    site.queue.push(how === 'a redrive' ? { job: JOB } : { sweep: { folders: ['incoming/'] } });
    await site.drain();
    expect(site.announced).toEqual([asAnnounced(await site.status())]);
  });

  test('for want of an announcement still has its job logged, and only once', async () => {
    const site = await withFile();
    for (const attempt of [1, 2, 3]) {
      await expect(site.work(JOB, delivery('m1', attempt), before('announce', fail))).rejects.toThrow('injected');
      expect(site.logged).toMatchObject([{ state: 'done' }]);
    }
    await site.work(JOB, delivery('redriven'));
    expect([site.logged.length, site.announced.length]).toEqual([1, 1]);
  });

  test('leaves failed even if the inbox cannot be read, but does not spoil a result', async () => {
    const site = await withFile();
    const noInbox = async ({ name }, go) => (name.startsWith('inbox') ? fail() : go());
    expect(await site.work(JOB, last(), noInbox)).toBe('abandoned');
    await site.work();
    await expect(site.work(JOB, last(), noInbox)).rejects.toThrow('injected');
    await site.expectDone(60);
  });
});
