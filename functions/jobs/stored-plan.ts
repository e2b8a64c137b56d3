// Reads back what an earlier run wrote.
import { Problem } from '../model/problem.ts';
import type { Change, PreviousPlan } from '../model/revision.ts';
import { sizeText } from '../model/words.ts';
import { parseSettings } from '../planning/settings.ts';
import type { Bucket } from '../storage/bucket.ts';
import type { ResultKeys } from './keys.ts';

/** A plan is parsed whole. This is room for far more rides than a revision takes. */
const MAX_PLAN_BYTES = 64 * 2 ** 20;

const AFRESH = 'To start again with a first plan, upload the file once without the setting previous.';

export const unusableResult = (key: string, fault: string): Problem =>
  new Problem('invalid-input', `The last result cannot be revised: ${key} ${fault}. ${AFRESH}`, {
    setting: 'previous',
  });

/** Returns undefined if the file is gone. */
async function readJson<T>(results: Bucket, key: string, check: (value: unknown) => T): Promise<T | undefined> {
  const { size = 0 } = (await results.head(key)) ?? {};
  if (size > MAX_PLAN_BYTES) throw unusableResult(key, `is over ${sizeText(MAX_PLAN_BYTES)}`);
  const document = await results.get(key);
  try {
    return document && check(JSON.parse(document.text));
  } catch {
    throw unusableResult(key, 'is damaged');
  }
}

/** Returns undefined if the result's files are gone. */
export async function readPlan(results: Bucket, files: ResultKeys): Promise<PreviousPlan | undefined> {
  if (!files.plan) return undefined;
  return readJson(results, files.plan, (previous) => parseSettings({ previous }).previous as PreviousPlan);
}

export async function readChanges(results: Bucket, files: ResultKeys): Promise<Change[]> {
  return (await readJson(results, files.summary, (overview) => (overview as { changes?: Change[] }).changes)) ?? [];
}
