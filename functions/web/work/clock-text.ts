// Clock times as people type them. The planner has the last word on them; the page only needs to see a likely slip.

import { HOUR } from '../../model/units.ts';
import { clockIn, clockText, NOON } from '../../planning/event/saved-work/clock-text.ts';
import type { PreviewTimes } from '../../planning/preview.ts';

/** Vehicles are often ready this long before anyone arrives. */
const USUAL_HEAD_START = 2 * HOUR;

/**
 * The two readings of a time such as "2:00", if the one after noon suits the list better. The time that ends something
 * is in doubt whenever riders come after it.
 */
export function halvesOfDay(text: string, times: PreviewTimes | undefined, isEnd = false): string[] | undefined {
  if (!times || times.kind === 'minutes' || !/^([1-9]|1[01])(:[0-5]\d)?$/.test(text.trim())) return undefined;
  const morning = clockIn(text);
  const distance = (clock: number): number => Math.max(0, times.earliest - clock, clock - times.latest);
  const isLikelyLater = distance(morning) > USUAL_HEAD_START && distance(morning + NOON) < distance(morning);
  const endsEarly = isEnd && morning < times.latest && times.latest - morning > Math.abs(morning + NOON - times.latest);
  return isLikelyLater || endsEarly ? [`${clockText(morning)} PM`, `${clockText(morning)} AM`] : undefined;
}
