import type { Settings } from '../model/settings.ts';
import { type Bucket, jsonText } from '../storage/bucket.ts';
import { jobRecordKey } from './keys.ts';

/** `job.json`: what was asked for through the API. It is written once, before the file can be uploaded. */
export interface JobRecord {
  formatVersion: 1;
  /** A hash of the caller's identity. */
  owner: string;
  created: string;
  settings: Settings;
  /** The deployment's defaults at that time, so that changing them does not plan the job again. */
  defaults: Settings;
}

export async function writeJobRecord(results: Bucket, job: string, record: JobRecord): Promise<void> {
  // Each scheduled run reads the record, and indenting would double the size of a plan in it.
  await results.put(jobRecordKey(job), record.settings.previous ? JSON.stringify(record) : jsonText(record));
}

export async function readJobRecord(results: Bucket, job: string): Promise<JobRecord | undefined> {
  const document = await results.get(jobRecordKey(job));
  return document && JSON.parse(document.text);
}
