import { jsonText } from '../storage/bucket.ts';
import type { Deployment } from './deployment.ts';
import { takeSnapshot } from './job-snapshot.ts';
import { API_JOBS, BATCH, batchRunKey, INCOMING, jobOf } from './keys.ts';
import { inSlices } from './parallel-calls.ts';
import type { InboxScan, ScanCounts } from './queue-message.ts';
import { hasEnded, isLive, isUnannounced, readStatus } from './status.ts';
import { type FolderSettings, folderSettings } from './stored-settings.ts';

/** The record of a scheduled run. Users read it, so only add to it. */
export interface BatchRun extends ScanCounts {
  formatVersion: 1;
  state: 'running' | 'done';
  started: string;
  updated: string;
}

/** The batch folders, and then any file whose event was lost or whose worker is gone. */
export const scheduledScan = (): InboxScan => ({
  folders: [BATCH, INCOMING, API_JOBS],
  started: new Date().toISOString(),
});

/** Each job once, with the first of its keys. A folder's keys are listed together. */
async function* jobsIn(
  { inbox }: Deployment,
  folder: string,
  after?: string,
): AsyncIterable<{ job: string; key: string }> {
  let previous = after && jobOf(after);
  for await (const { key } of inbox.list(folder, after)) {
    const job = jobOf(key);
    if (job && job !== previous) yield { job, key };
    previous = job ?? previous;
  }
}

async function classify(deployment: Deployment, job: string, nearest: FolderSettings): Promise<keyof ScanCounts> {
  try {
    const { status } = await readStatus(deployment.results, job);
    if (!status || status.run.fingerprint !== (await takeSnapshot(deployment, job, nearest)).fingerprint)
      return 'queued';
    if (hasEnded(status) && !isUnannounced(status)) return status.state === 'done' ? 'upToDate' : 'failed';
    return isLive(status) ? 'running' : 'queued';
  } catch {
    // One job must not stop the run. Its worker will look again, and retry or report the fault.
    return 'queued';
  }
}

/** Goes on until the deadline, but always some of the way. Returns what is left, if anything. */
async function advance(
  deployment: Deployment,
  from: InboxScan,
  tally: ScanCounts,
  deadline: number,
): Promise<InboxScan | undefined> {
  const nearest = folderSettings(deployment.inbox);
  for (const [index, folder] of from.folders.entries()) {
    for await (const slice of inSlices(jobsIn(deployment, folder, index === 0 ? from.after : undefined))) {
      const kinds = await Promise.all(slice.map(({ job }) => classify(deployment, job, nearest)));
      await deployment.enqueue(slice.filter((_, at) => kinds[at] === 'queued').map(({ job }) => ({ job })));
      for (const name of kinds) tally[name]++;
      if (Date.now() >= deadline)
        return { ...from, folders: from.folders.slice(index), after: slice.at(-1)?.key, tally };
    }
  }
  return undefined;
}

/** Queues every job in some folders that has no up-to-date result. When time runs out, it queues the rest of itself. */
export async function scanInbox(
  deployment: Deployment,
  from: InboxScan,
  deadline = Infinity,
): Promise<ScanCounts & { done: boolean }> {
  const tally = { queued: 0, upToDate: 0, running: 0, failed: 0, ...from.tally };
  const rest = await advance(deployment, from, tally, deadline);
  if (from.started) {
    const [started, updated] = [from.started, new Date().toISOString()];
    const record: BatchRun = { formatVersion: 1, state: rest ? 'running' : 'done', started, updated, ...tally };
    await deployment.results.put(batchRunKey(started), jsonText(record));
  }
  if (rest) await deployment.enqueue([{ sweep: rest }]);
  return { ...tally, done: !rest };
}
