// Looks up a job's files and settings as they are now.
import type { Notice } from '../model/notice.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { layerSettings } from '../planning/settings.ts';
import type { Bucket, ObjectHead, ObjectVersion } from '../storage/bucket.ts';
import type { Deployment } from './deployment.ts';
import { fingerprintOf, legacyFingerprint, legacyLayers } from './fingerprint.ts';
import { type FolderSettings, SettingsFinder } from './folder-settings.ts';
import { readJobRecord } from './job-record.ts';
import { API_JOBS, apiJobId, BATCH, folderOf, jobOf, MAX_JOB_BYTES, uploadingKey } from './keys.ts';
import { metadataSettings, notInMetadata } from './metadata-settings.ts';
import { inSlices } from './parallel-calls.ts';

/** What a job consists of at one moment. */
export interface JobSnapshot {
  inputs: ObjectVersion[];
  /** Differs whenever the files or the settings do. */
  fingerprint: string;
  /** The fingerprint that version 1.0 gave the same files and settings. */
  legacyFingerprint?: string;
  /** These overrule a JSON file's own settings. */
  settings?: Settings;
  /** A JSON file's own settings overrule these. */
  defaults?: Settings;
  /** Warnings about the settings, which join those of the plan. */
  notices?: Notice[];
  /** Why the job cannot be planned as it stands. */
  problem?: Problem;
  /** Set where the problem is an object that is missing, or a `settings.json` that cannot be read. */
  cause?: 'no-input' | 'no-record' | 'broken-settings';
  /** Whether the job is a batch folder that is marked as still being uploaded. */
  uploading?: boolean;
}

type Findings = Omit<JobSnapshot, 'inputs' | 'uploading'>;

const versionsOf = (files: ObjectHead[]): ObjectVersion[] =>
  files.map(({ key, size, etag, modified }) => ({ key, size, etag, modified }));

async function findFiles(inbox: Bucket, job: string): Promise<{ files: ObjectHead[]; uploading: boolean }> {
  // A file directly under batch/ is a batch of one.
  const heads = [jobOf(job) ? await inbox.head(job) : undefined];
  let uploading = false;
  if (job.startsWith(BATCH)) {
    for await (const slice of inSlices(inbox.list(`${job}/`))) {
      uploading ||= slice.some(({ key }) => key === uploadingKey(job));
      heads.push(...(await Promise.all(slice.filter(({ key }) => jobOf(key)).map(({ key }) => inbox.head(key)))));
    }
  }
  return { files: heads.filter((head) => head !== undefined), uploading };
}

async function fromJobRecord(results: Bucket, job: string, files: ObjectHead[]): Promise<Findings> {
  const record = await readJobRecord(results, job);
  if (!record) {
    const detail = 'No job was created for this file. Use POST /v1/jobs, or put it in incoming/.';
    const cause = apiJobId(job) ? 'no-record' : undefined;
    return { fingerprint: fingerprintOf(files, null), problem: new Problem('invalid-input', detail), cause };
  }
  const layers = { settings: record.settings, defaults: record.defaults };
  return {
    ...layers,
    fingerprint: fingerprintOf(files, layers),
    legacyFingerprint: legacyFingerprint(versionsOf(files), layers),
  };
}

function fromInbox(deploymentDefaults: Settings, folder: FolderSettings, files: ObjectHead[]): Findings {
  if (folder.broken) {
    const { file, problem } = folder.broken;
    return { fingerprint: fingerprintOf(files, [file.key, file.etag]), problem, cause: 'broken-settings' };
  }
  const defaults = layerSettings(deploymentDefaults, folder.settings);
  const legacy = legacyLayers(files, deploymentDefaults, folder.settings);
  const fingerprints = {
    fingerprint: fingerprintOf(files, notInMetadata(defaults, files)),
    legacyFingerprint: legacy && legacyFingerprint(versionsOf(files), legacy),
  };
  try {
    return { ...fingerprints, ...metadataSettings(files, defaults), defaults };
  } catch (problem) {
    if (problem instanceof Problem) return { ...fingerprints, problem };
    throw problem;
  }
}

async function findSettings(
  { results, defaults }: Deployment,
  job: string,
  files: ObjectHead[],
  finder: SettingsFinder,
): Promise<Findings> {
  if (files.length === 0) {
    const problem = new Problem('invalid-input', 'The input was deleted before it was planned. Upload it again.');
    return { fingerprint: fingerprintOf(files, null), problem, cause: 'no-input' };
  }
  if (Buffer.byteLength(job) > MAX_JOB_BYTES) {
    const problem = new Problem(
      'too-large',
      `The key is over ${MAX_JOB_BYTES} bytes long. Give the file a shorter one.`,
    );
    return { fingerprint: fingerprintOf(files, null), problem };
  }
  if (job.startsWith(API_JOBS)) return fromJobRecord(results, job, files);
  return fromInbox(defaults, await finder.nearest(files[0].key === job ? folderOf(job) : `${job}/`), files);
}

export async function takeSnapshot(
  deployment: Deployment,
  job: string,
  finder = new SettingsFinder(deployment.inbox),
): Promise<JobSnapshot> {
  const { files, uploading } = await findFiles(deployment.inbox, job);
  return { inputs: versionsOf(files), uploading, ...(await findSettings(deployment, job, files, finder)) };
}
