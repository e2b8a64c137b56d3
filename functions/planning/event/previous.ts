// An event, or saved work, as the earlier plan of another list.
import { notice } from '../../arrivals/remedies.ts';
import type { Limits } from '../../model/limits.ts';
import type { Notice } from '../../model/notice.ts';
import { Problem } from '../../model/problem.ts';
import type { PreviousPlan } from '../../model/revision.ts';
import type { Settings } from '../../model/settings.ts';
import type { Source } from '../../model/source.ts';
import { inFile, pluralize } from '../../model/words.ts';
import { Files } from '../files.ts';
import { makePlan } from '../plan.ts';
import { openEvent, turnedTo } from './open.ts';
import { printed } from './planned-list.ts';

/** Undefined if the file is no event. */
export async function handedOutIn(
  source: Source,
  { direction = 'pick-up' }: Settings,
  limits: Limits,
): Promise<{ plan: PreviousPlan; notices: Notice[] } | undefined> {
  const request = { sources: [source], limits };
  const found = await new Files(request).findEvent().catch((error) => {
    if (!(error instanceof Problem)) throw error;
  });
  if (!found) return undefined;
  const opened = await openEvent(found, request, makePlan);
  const event = turnedTo(direction, opened.event);
  const place = inFile(source.name ?? 'previous');
  if (!event.handedOut && opened.file) {
    const detail =
      'The event has no plan that was handed out. Write it with the format event first, or do without previous.';
    throw new Problem('invalid-input', place + detail, { setting: 'previous', file: source.name });
  }
  // Saved work does not hold the plan that the page showed, but gives it again.
  const settings = event === opened.event ? {} : { direction };
  const plan = event.handedOut?.plan ?? (await printed(await makePlan({ ...request, settings }, ['json'])));
  const detail = `Only the plan was taken, and not its ${pluralize(event.edits.length, 'edit')}. To keep edits, name the event beside the list, in place of previous.`;
  return { plan, notices: event.edits.length > 0 ? [notice('edits-not-used', place + detail)] : [] };
}
