// Clock times as they are typed into the page's fields.
import { DAY, HOUR, MINUTE } from '../../../model/units.ts';

const CLOCK = /^(\d\d?)(?::([0-5]\d))?(?::00)? ?(?:([ap])\.?m?\.?)?$/i;
export const NOON = 12 * HOUR;

/** Milliseconds from midnight, or NaN. */
export function clockIn(text: string): number {
  const [, hours, minutes = '0', half] = CLOCK.exec(text.trim()) ?? [];
  const clock = Number(hours) * HOUR + Number(minutes) * MINUTE;
  return half ? (clock % NOON) + (half.toLowerCase() === 'p' ? NOON : 0) : clock;
}

export const clockText = (clock: number): string =>
  `${Math.floor(clock / HOUR)}:${String((clock % HOUR) / MINUTE).padStart(2, '0')}`;

/** The same time on the next day, such as 25:00 for 1:00. */
export const nextDay = (text: string): string => clockText(clockIn(text) + DAY);
