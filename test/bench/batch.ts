// A batch of many tiny files through the bundled upload handler, with every request to S3 delayed as on AWS.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { sqsEvent } from '../e2e/events.ts';
import { startStage } from '../e2e/stage.ts';
import { against, duration, heading, row, timed } from './measure.ts';

const FILES = 10_000;
const DELAY_MS = 30;
/** The default worker's timeout, less the time that it keeps for stopping. */
const INVOCATION_SECONDS = 880;

export async function batch() {
  const stage = await startStage();
  const { aws } = stage;
  try {
    for (let index = 0; index < FILES; index++) {
      await aws.inbox.put(`batch/tiny/${index}.csv`, `name,arrival\nRider ${index},${index}\n`);
    }
    let requests = 0;
    aws.intercept(async ({ bucket }) => {
      if (bucket && ++requests) await sleep(DELAY_MS);
    });
    const { seconds, result } = await timed(() => stage.upload.invoke(sqsEvent('{"job":"batch/tiny"}')), 1);
    aws.intercept();
    assert.deepEqual(result, { batchItemFailures: [] });
    assert.equal((await stage.status('batch/tiny')).summary.riders, FILES);
    heading(
      `A batch of tiny files, at ${DELAY_MS} ms a request`,
      'Files',
      'Requests',
      'Time',
      'Of one invocation',
      'Peak MB',
    );
    const share = against(`${((100 * seconds) / INVOCATION_SECONDS).toFixed(0)}%`, seconds < INVOCATION_SECONDS);
    row(FILES, requests, duration(seconds), share, (stage.upload.peakBytes / 1e6).toFixed(0));
  } finally {
    await stage.close();
  }
}
