// How much an event holds.
import { MAX_RIDES } from '../../model/limits.ts';
import type { Plan } from '../../model/plan.ts';
import { Problem } from '../../model/problem.ts';
import { formatCount, sizeText } from '../../model/words.ts';

/** All files of the list together, as they are stored. */
export const MAX_EVENT_LIST_BYTES = 32 * 2 ** 20;
/** The whole document, which is read from memory. */
export const MAX_EVENT_BYTES = 128 * 2 ** 20;
export const MAX_EDITS = 10_000;

export const eventListTooLarge = (): Problem =>
  new Problem(
    'too-large',
    `An event holds a list of up to ${sizeText(MAX_EVENT_LIST_BYTES)}. Drop unused columns, or compress it with gzip.`,
  );

/** An event is planned again by the router, so it holds no more rides than that takes. */
export function tooLargeForEvent({ parties, origin }: Plan): Problem | undefined {
  if (parties > MAX_RIDES)
    return new Problem('too-large', `An event holds up to ${formatCount(MAX_RIDES)} rides. Ask for the manifest.`);
  const bytes = origin.sources.reduce((sum, { size = 0 }) => sum + size, 0);
  return bytes > MAX_EVENT_LIST_BYTES ? eventListTooLarge() : undefined;
}
