// A run's result files: making them, and clearing away those of other runs.

import type { Progress } from '../model/progress.ts';
import type { Source } from '../model/source.ts';
import { FORMS, render } from '../planning/forms.ts';
import { makePlan } from '../planning/plan.ts';
import type { Bucket, ObjectVersion } from '../storage/bucket.ts';
import type { Worker } from './deployment.ts';
import type { JobSnapshot } from './job-snapshot.ts';
import { folderOf, RESULT_FORMS, RESULT_NAMES, resultKeysOf, runsFolder } from './keys.ts';
import type { Run, StatusUpdate } from './run.ts';
import { readStatus } from './status.ts';

function sourceOf(inbox: Bucket, job: string, entry: ObjectVersion): Source {
  const name = entry.key.slice((entry.key === job ? folderOf(job) : `${job}/`).length);
  return { name, size: entry.size, open: () => inbox.read(entry) };
}

async function* whileWanted(chunks: AsyncIterable<Uint8Array>, run: Run): AsyncIterable<Uint8Array> {
  for await (const chunk of chunks) {
    run.check();
    yield chunk;
  }
}

export async function writeResults(
  { inbox, results, limits }: Worker,
  run: Run,
  snapshot: JobSnapshot,
): Promise<StatusUpdate> {
  const { inputs, settings, defaults } = snapshot;
  const sources = inputs.map((entry) => sourceOf(inbox, run.job, entry));
  const onProgress = (progress: Progress): void => run.check(progress);
  const plan = await makePlan({ sources, settings, defaults, limits, onProgress }, Object.values(RESULT_FORMS));
  const files = resultKeysOf(run.job, run.id);
  // One at a time, so that only one upload's buffers are held.
  for (const name of RESULT_NAMES) {
    const form = RESULT_FORMS[name];
    await results.write(files[name], whileWanted(render(plan, form), run), FORMS[form].mediaType);
  }
  const { summary, warnings } = plan.overview;
  return { state: 'done', settings: plan.settings, summary, warnings, files };
}

/**
 * Deletes the files that no status will name. The listing must come first: a run writes files only after its
 * first status, so one that is listed and then found not to hold the status has lost it for good.
 */
export async function removeStaleResults(results: Bucket, job: string): Promise<void> {
  const folder = runsFolder(job);
  const found: { key: string; run: string }[] = [];
  for await (const { key } of results.list(folder)) {
    const [run] = key.slice(folder.length).split('/');
    // Anything else belongs to a job whose own key runs through this folder.
    if (Object.values(resultKeysOf(job, run)).includes(key)) found.push({ key, run });
  }
  if (found.length === 0) return;
  const { status } = await readStatus(results, job);
  const kept = status?.state === 'done' || status?.state === 'running' ? status.run.id : undefined;
  for (const { key, run } of found) if (run !== kept) await results.delete(key);
}
