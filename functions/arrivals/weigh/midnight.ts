import type { Notice } from '../../model/notice.ts';
import type { Settings } from '../../model/settings.ts';
import { DAY, HOUR } from '../../model/units.ts';
import { notice, remedy } from '../remedies.ts';

function hasEarlyTime(times: Float64Array): boolean {
  for (let at = 0; at < times.length; at++) if (times[at] < 6 * HOUR) return true;
  return false;
}

/** The first and last time of each hour that has any, in order. None if that shows no long gap, or a second day. */
function hourEnds(times: Float64Array): number[] {
  const [firsts, lasts] = [new Float64Array(25).fill(Infinity), new Float64Array(25).fill(-1)];
  for (let at = 0, emptyHours = 24; at < times.length; at++) {
    const time = times[at];
    const hour = Math.floor(time / HOUR);
    if (time > DAY || (hour < 24 && lasts[hour] < 0 && --emptyHours === 0)) return [];
    if (time < firsts[hour]) firsts[hour] = time;
    if (time > lasts[hour]) lasts[hour] = time;
  }
  return [...lasts].flatMap((last, hour) => (last < 0 ? [] : [firsts[hour], last]));
}

/** For clock times in any order: whether they sit closer together across midnight than through the day. */
export function midnightNotices(times: Float64Array, { timeFormat, now, legs = [] }: Settings): Notice[] {
  const ends = hasEarlyTime(times) ? hourEnds(times) : [];
  const [first, last] = [ends[0], ends[ends.length - 1]];
  const overMidnight = Math.max(DAY - last + first, 2 * HOUR);
  if (!(last >= 18 * HOUR) || !ends.some((time, at) => time - ends[at - 1] > overMidnight)) return [];
  const detail =
    'There are clock times on both sides of midnight, and all were read as the same day. ' +
    'If the early ones are the next morning, add dates, or write 00:30 as 24:30.';
  const isFree = timeFormat === undefined && now === undefined && !legs.some((leg) => leg.timeFormat);
  return [
    notice(
      'around-midnight',
      detail,
      isFree && remedy('Times before noon are the next morning', { timeFormat: 'overnight' }),
    ),
  ];
}
