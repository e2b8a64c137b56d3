// Decides whether a job's status still holds, or the job needs another run.
import { isDeepStrictEqual } from 'node:util';
import { DAY } from '../model/units.ts';
import type { Deployment } from './deployment.ts';
import { legacyFingerprint } from './fingerprint.ts';
import type { JobSnapshot } from './job-snapshot.ts';
import { hasEnded, type Status } from './status.ts';

/** Whether the status was written for these very files and settings. */
export function hasSameFingerprint({ run, error }: Status, snapshot: JobSnapshot): boolean {
  if (run.fingerprint === snapshot.fingerprint || run.fingerprint === snapshot.legacyFingerprint) return true;
  // Version 1.0 hashed a problem's wording, which may have changed since, so the stored wording is used.
  return Boolean(snapshot.problem) && run.fingerprint === legacyFingerprint(snapshot.inputs, { problem: error });
}

/** Whether a file that was uploaded at this time is so old that its result no longer follows the settings. */
export const isPastFinalAge = ({ finalAfterDays = Infinity }: Deployment, uploaded: string): boolean =>
  Date.now() - Date.parse(uploaded) >= finalAfterDays * DAY;

/** Whether the job has ended, and nothing that has happened since calls for another run. */
export function isUpToDate(deployment: Deployment, status: Status, snapshot: JobSnapshot): boolean {
  if (!hasEnded(status)) return false;
  // A result outlives its input.
  if (snapshot.cause === 'no-input' || hasSameFingerprint(status, snapshot)) return true;
  if (!isDeepStrictEqual(status.inputs, snapshot.inputs)) return false;
  // From here on only the settings differ.
  const isOld = snapshot.inputs.every(({ modified }) => isPastFinalAge(deployment, modified));
  if (status.state === 'done' && isOld) return true;
  // Broken settings leave a finished job alone, unless it failed on its settings and should show the present cause.
  return snapshot.cause === 'broken-settings' && status.error?.code !== 'invalid-settings';
}
