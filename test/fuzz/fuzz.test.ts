import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { growsTooFast } from './growth.ts';

const runs = Number(process.env.RUNS ?? 1);

test('the measure tells quadratic work from linear', async () => {
  const search = (pattern) => (length) => pattern.test(`${' '.repeat(length)}x`);
  expect(await growsTooFast(search(/\s+$/), 2 ** 14)).toBe(true);
  expect(await growsTooFast(search(/^\s+$/), 2 ** 14)).toBe(false);
});

test('no input crashes a parser, or takes work that grows faster than it does', {
  timeout: 120_000 * runs,
}, async () => {
  const workerData = { seed: Number(process.env.SEED ?? 1), count: 120 * runs, length: 2 ** 15 };
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { workerData });
  let unfinished: string | undefined;
  onTestFinished(async () => {
    await worker.terminate();
    expect(unfinished, 'The case that did not end').toBeUndefined();
  });
  const faults = await new Promise((resolve, reject) => {
    worker.on('error', reject).on('message', (message) => {
      unfinished = message.running;
      if (message.faults) resolve(message.faults);
    });
  });
  expect(faults).toEqual([]);
});
