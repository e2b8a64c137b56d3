import { Problem } from '../model/problem.ts';
import { ObjectChanged } from '../storage/bucket.ts';
import type { Delivery, Worker } from './deployment.ts';
import { type JobSnapshot, takeSnapshot } from './job-snapshot.ts';
import { removeStaleResults, writeResults } from './result-files.ts';
import { OutOfTime, Run, type StatusUpdate, Superseded } from './run.ts';
import {
  type Failure,
  hasEnded,
  isLive,
  isUnannounced,
  leaseLeft,
  markAnnounced,
  readStatus,
  type Status,
} from './status.ts';

/** `elsewhere`: another message now answers for the job. `abandoned`: this one belongs among the dead letters. */
export type Outcome = 'done' | 'failed' | 'up-to-date' | 'elsewhere' | 'abandoned';

const MAX_CLAIMS = 5;

/**
 * Brings one job up to date. It is safe to call at any time, many times and at once, and to kill at any step.
 * It throws when the message should come again.
 */
export async function processJob(worker: Worker, job: string, delivery: Delivery): Promise<Outcome> {
  for (let claims = 0; claims < MAX_CLAIMS; claims++) {
    const { status, revision } = await readStatus(worker.results, job);
    const found = await takeSnapshot(worker, job).catch((error): JobSnapshot => {
      // An inbox that cannot be read must not keep a dying message from saying so.
      if (delivery.last && !(status && (hasEnded(status) || isHeld(status, delivery)))) return UNKNOWN;
      throw error;
    });
    if (status && isFinal(status, found)) {
      // An earlier delivery may have been cut off after it wrote the status.
      if (delivery.attempt > 1 || isUnannounced(status)) await wrapUp(worker, job, status);
      return 'up-to-date';
    }
    if (status?.run.fingerprint === found.fingerprint && isHeld(status, delivery)) {
      // The holder may be gone and its message dead, or this may be that very message, redriven under a new id.
      await worker.enqueue([{ job }], leaseLeft(status));
      return 'elsewhere';
    }

    const run = new Run(worker.results, job, revision, found, delivery);
    const first = await run.record(firstUpdate(found, delivery, status));
    // Whoever corrected the problem meanwhile may have seen the old status, and found nothing to do.
    if (!first || (found.problem && (await takeSnapshot(worker, job)).fingerprint !== found.fingerprint)) continue;
    return finish(worker, job, hasEnded(first) ? first : await plan(worker, run, found));
  }
  throw new Error('Other runs keep changing the status.');
}

const UNKNOWN: JobSnapshot = { inputs: [], fingerprint: '' };

const isHeld = (status: Status, { message }: Delivery): boolean => isLive(status) && status.run.message !== message;

/** A result outlives its input. A fault of ours is tried again whenever a message asks, as a redriven one does. */
function isFinal(status: Status, { inputs, fingerprint }: JobSnapshot): boolean {
  if (!hasEnded(status)) return false;
  return inputs.length === 0 || (status.run.fingerprint === fingerprint && status.error?.code !== 'internal-error');
}

/** A worker that is killed cannot say so. The last delivery therefore risks no planning, and only reports. */
function firstUpdate({ problem }: JobSnapshot, delivery: Delivery, previous?: Status): StatusUpdate {
  if (problem) return { state: 'failed', error: problem.toJSON() };
  return delivery.last ? { state: 'failed', error: givingUp(previous) } : { state: 'running' };
}

function givingUp(previous?: Status): Failure {
  const tooLarge = previous?.state === 'running' || previous?.reason === 'out-of-time';
  const detail = tooLarge
    ? 'The worker was stopped or ran out of time or memory. Split the file, or give the worker more and upload it again.'
    : 'A fault kept the job from finishing, and the log has its cause. Upload the file again, or redrive its message.';
  return {
    type: 'urn:shuttleplan:internal-error',
    status: 500,
    title: 'Internal error',
    code: 'internal-error',
    detail,
  };
}

async function plan(worker: Worker, run: Run, found: JobSnapshot): Promise<Status | undefined> {
  let update: StatusUpdate;
  try {
    update = await writeResults(worker, run, found).catch((error): StatusUpdate => {
      if (error instanceof Problem) return { state: 'failed', error: error.toJSON() };
      throw error;
    });
    if ((await takeSnapshot(worker, run.job)).fingerprint !== found.fingerprint) throw new ObjectChanged(run.job);
  } catch (error) {
    if (error instanceof Superseded) return undefined;
    if (error instanceof ObjectChanged) return run.record({ state: 'waiting', reason: 'input-changed' });
    // The fault that matters is the first, and the next delivery copes with a status left `running`.
    await run
      .record({ state: 'waiting', reason: error instanceof OutOfTime ? 'out-of-time' : 'fault' })
      .catch(() => {});
    throw error;
  }
  // Outside the `try`: a write that fails may still have landed, and a reader may have seen it.
  return run.record(update);
}

async function finish(worker: Worker, job: string, status: Status | undefined): Promise<Outcome> {
  const ended = status && hasEnded(status) ? status : undefined;
  await wrapUp(worker, job, ended);
  if (status?.state === 'waiting') await worker.enqueue([{ job }]);
  if (!ended) return 'elsewhere';
  if (ended.error?.code === 'internal-error') return 'abandoned';
  return ended.error ? 'failed' : 'done';
}

async function wrapUp(worker: Worker, job: string, ended: Status | undefined): Promise<void> {
  await removeStaleResults(worker.results, job);
  if (!ended || !isUnannounced(ended)) return;
  await worker.announce(ended);
  await markAnnounced(worker.results, ended);
}
