// Reads back what an earlier run wrote.
import { DEFAULT_LIMITS, type Limits, MAX_RIDES } from '../model/limits.ts';
import { Problem } from '../model/problem.ts';
import type { Change, PreviousPlan } from '../model/revision.ts';
import type { Settings } from '../model/settings.ts';
import { readPrevious } from '../planning/revision/previous-file.ts';
import type { Bucket } from '../storage/bucket.ts';
import type { Result } from './status.ts';

/** A manifest's lines are held as objects. This is room for all the rides that a revision takes, and their parts. */
const MANIFEST_LIMITS: Limits = { ...DEFAULT_LIMITS, rows: 4 * MAX_RIDES };

/** A result that was made without `previous` has only its manifest. */
export const planKeyOf = ({ files }: Result): string => files.plan ?? files.manifest;

export function unusableResult(key: string, fault: string): Problem {
  const afresh = "To start again with a first plan, delete the job's status.json and upload the file again.";
  const detail = `The last result cannot be revised: ${key} ${fault}. ${afresh}`;
  return new Problem('invalid-input', detail, { setting: 'previous' });
}

/** Returns undefined if the result's files are gone. */
export async function readPlan(results: Bucket, result: Result, settings: Settings): Promise<PreviousPlan | undefined> {
  const { files, summary } = result;
  if (!files.plan && summary.riders === 0) return { trips: [] };
  const file = await results.head(planKeyOf(result));
  if (!file) return undefined;
  const source = { size: file.size, open: () => results.read(file) };
  try {
    // Our own files spell times in one way, whatever `timeFormat` the list has.
    return await readPrevious(source, { timeZone: settings.timeZone }, MANIFEST_LIMITS);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw unusableResult(file.key, error.code === 'too-large' ? 'is too long' : 'is damaged');
  }
}

export async function readChanges(results: Bucket, { files }: Result): Promise<Change[]> {
  const document = await results.get(files.summary);
  try {
    return JSON.parse(document?.text ?? '').changes ?? [];
  } catch {
    throw unusableResult(files.summary, document ? 'is damaged' : 'is gone');
  }
}
