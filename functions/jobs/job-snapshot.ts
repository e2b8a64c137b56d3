import { createHash } from 'node:crypto';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import type { Bucket, ObjectHead, ObjectVersion } from '../storage/bucket.ts';
import type { Deployment } from './deployment.ts';
import { readJobRecord } from './job-record.ts';
import { API_JOBS, BATCH, folderOf, jobOf, MAX_JOB_BYTES } from './keys.ts';
import { inSlices } from './parallel-calls.ts';
import { type FolderSettings, folderSettings, metadataSettings } from './stored-settings.ts';

interface Layers {
  /** Stronger than a JSON file's own settings. */
  settings?: Settings;
  /** Weaker than those. */
  defaults?: Settings;
  /** Why the job cannot be planned as it stands. */
  problem?: Problem;
}

/** What a job consists of at one moment. */
export interface JobSnapshot extends Layers {
  inputs: ObjectVersion[];
  /** Differs whenever the result could. */
  fingerprint: string;
}

async function inputsOf(inbox: Bucket, job: string): Promise<ObjectHead[]> {
  // A file directly under batch/ is a batch of one.
  const heads = [jobOf(job) ? await inbox.head(job) : undefined];
  if (job.startsWith(BATCH)) {
    for await (const slice of inSlices(inbox.list(`${job}/`))) {
      heads.push(...(await Promise.all(slice.filter(({ key }) => jobOf(key)).map(({ key }) => inbox.head(key)))));
    }
  }
  return heads.filter((head) => head !== undefined);
}

async function layersOf(
  deployment: Deployment,
  job: string,
  files: ObjectHead[],
  nearest: FolderSettings,
): Promise<Layers> {
  if (files.length === 0) {
    throw new Problem('invalid-input', 'The input was deleted before it was planned. Upload it again.');
  }
  if (Buffer.byteLength(job) > MAX_JOB_BYTES) {
    throw new Problem('too-large', `The key is over ${MAX_JOB_BYTES} bytes long. Give the file a shorter one.`);
  }
  if (job.startsWith(API_JOBS)) {
    const record = await readJobRecord(deployment.results, job);
    if (record) return { settings: record.settings, defaults: record.defaults };
    throw new Problem('invalid-input', 'No job was created for this file. Use POST /v1/jobs, or put it in incoming/.');
  }
  const folder = files[0].key === job ? folderOf(job) : `${job}/`;
  const settings = metadataSettings(files);
  const weaker = Object.entries({ ...deployment.defaults, ...(await nearest(folder)) });
  // What is overruled must not change the fingerprint.
  return { settings, defaults: Object.fromEntries(weaker.filter(([name]) => !(name in settings))) };
}

export async function takeSnapshot(
  deployment: Deployment,
  job: string,
  nearest = folderSettings(deployment.inbox),
): Promise<JobSnapshot> {
  const files = await inputsOf(deployment.inbox, job);
  const layers = await layersOf(deployment, job, files, nearest).catch((problem): Layers => {
    if (problem instanceof Problem) return { problem };
    throw problem;
  });
  const inputs = files.map(({ key, size, etag, modified }) => ({ key, size, etag, modified }));
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([inputs, layers]))
    .digest('hex');
  return { inputs, ...layers, fingerprint };
}
