// An edition is one upload, with the news of the day: `now` and `outages`. With `previous: "last"`, a run of a new
// edition revises the last result, and a run of the same edition repeats it.
import type { Settings } from '../model/settings.ts';
import type { ObjectVersion } from '../storage/bucket.ts';
import { sha256 } from '../storage/sha256.ts';
import type { Status } from './status.ts';

/** For a result that no run can repeat, such as a revision of a plan that its settings gave. */
const NO_EDITION = 'none';

export const editionOf = (inputs: ObjectVersion[], { now, outages }: Settings): string =>
  sha256(JSON.stringify([inputs, now, outages]));

/** The edition of the job's last good result, if it has one. */
export function lastEditionOf({ inputs, settings, summary, lastResult, run }: Status): string | undefined {
  if (summary)
    return summary.moved === undefined || settings.previous === 'last' ? editionOf(inputs, settings) : NO_EDITION;
  if (!lastResult || run.lastEdition) return run.lastEdition;
  // An earlier version noted no edition. Files that are older than the result were its input.
  return inputs.every(({ modified }) => modified < lastResult.updated) ? editionOf(inputs, settings) : NO_EDITION;
}
