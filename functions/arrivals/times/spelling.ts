// What a cell says on its own. What it means also depends on the rest of the file: see time-parser.ts.
import { DAY, HOUR, MINUTE, SECOND } from '../../model/units.ts';
import { folded } from '../vocabulary.ts';
import { fullYear, SERIAL_OF_1970 } from './calendar.ts';
import { isWeekday, monthNamed } from './date-words.ts';
import type { ClockFormat } from './dialect.ts';

/** A date has a month or a weekday, and may lack the rest. */
export interface SpelledDate {
  year?: number;
  month?: number;
  day?: number;
  /** The word as it was written, since a short one depends on the list's language. */
  weekday?: string;
  /** Set for 01/02/2026: `day` and `month` are in the order written, and may be the other way round. */
  unordered?: boolean;
  /** Set for 26-07-14, which may also begin with the year. */
  yearMayLead?: boolean;
}

export type Spelling =
  | { type: 'empty' | 'text' }
  | { type: 'number'; digits: string }
  | { type: 'clock'; clock: number }
  | { type: 'date'; date: SpelledDate }
  | { type: 'dated'; date: SpelledDate; clock: number; offset: number | undefined; zoneName?: string };

/** The kinds of time that have days, from the one that says most. */
export const DAY_KINDS = ['dated', 'yearless', 'weekday'] as const;
export type DayKind = (typeof DAY_KINDS)[number];

export const kindOfDate = ({ year, month }: SpelledDate): DayKind =>
  year !== undefined ? 'dated' : month !== undefined ? 'yearless' : 'weekday';

/** Whether a date says all that a kind of time needs. It may say more, as "Fri 17 July" does among weekdays. */
export function suffices({ year, month, weekday }: SpelledDate, kind: string | undefined): boolean {
  return (
    (kind === 'dated' ? year : kind === 'yearless' ? month : kind === 'weekday' ? weekday : undefined) !== undefined
  );
}

const LONGEST = 90;
const NUMBER = /^\+?(\d[\d.,]*(?:e[+-]?\d{1,3})?|[.,]\d+|\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?)(?: ?min(?:\.|s|utes?)?)?$/;
const SUFFIX = String.raw`(?: ?(?:([ap])\.?(?: ?m\.?)?|(h|hrs?|uhr|u|uur|min|o'? ?clock)))?`;
const CLOCK = new RegExp(String.raw`^(\d{1,3})(?: ?[:.hu] ?(\d\d)(?:[:.m](\d\d)(?:[.,](\d{1,9}))?s?)?)?${SUFFIX}$`);
const PACKED_CLOCK = new RegExp(String.raw`^(\d\d?)(\d\d)(?:(?<=\d{4})(\d\d)(?:[.,](\d{1,9}))?)?${SUFFIX}$`);
const STOPWATCH = /^(\d{1,3}):([0-5]\d)(?:[.,](\d{1,9}))?(?: ?min)?$/;
const ISO = /^(\d{4})-(\d\d)-(\d\d)[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{3}))?)?(Z?)$/;
const SERIAL_NAME = /^[a-z]+-?\d+$/i;
const CLOCK_WORDS = new Map([
  ['noon', 12],
  ['12 noon', 12],
  ['midday', 12],
  ['midnight', 0],
  ['12 midnight', 0],
]);
const LEADING_WORD = /^(?:at|um|a las?|a|as|alle|ore|om|kl\.?|ca\.?|approx\.?|about|around|gegen|vers|[-@~]) ?(?=\d)/;
const ZONE =
  / ?(?:(?:utc|gmt)? ?([+-])(\d\d?)(?::?([0-5]\d))?(?: utc)?|(?<![a-z])(z|[a-z]{2,3}t|utc))(?: \(.*\)|\[.*\])?$/;
const ZONE_HOURS = new Map(
  Object.entries({ z: 0, utc: 0, gmt: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3 }).concat(
    Object.entries({ edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8 }),
  ),
);

/** Drops what pasting and spreadsheets add: odd spaces, direction marks, a guarding apostrophe or `="..."`. */
function tidied(cell: string): string {
  if (/^\d[\d:.]*$/.test(cell)) return cell;
  return folded(cell)
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'|^="(.*)"$/, '$1');
}

const millisecondsIn = (fraction = ''): number => Math.round(Number(fraction.padEnd(4, '0').slice(0, 4)) / 10);

/** Milliseconds from midnight, or NaN. Bare digits count as a clock only where `packed` allows. */
export function parseClock(given: string, packed: boolean, format?: ClockFormat): number {
  const text = given.replace(LEADING_WORD, '');
  const elapsed = format === 'mmss' && STOPWATCH.exec(text);
  if (elapsed) return Number(elapsed[1]) * MINUTE + Number(elapsed[2]) * SECOND + millisecondsIn(elapsed[3]);
  const parts = CLOCK.exec(text);
  const [, hourText, minutes, seconds = '0', fraction, half, suffix] =
    (parts && (parts[2] || parts[1].length < 3) ? parts : PACKED_CLOCK.exec(text)) ?? [];
  if (hourText === undefined) return (CLOCK_WORDS.get(text) ?? Number.NaN) * HOUR;
  if (!half && !suffix && (minutes === undefined || (!packed && /^\d+$/.test(text)))) return Number.NaN;

  let hours = Number(hourText);
  if (Number(minutes) > 59 || Number(seconds) > 59 || (half && hours > (half === 'a' ? 12 : 23))) return Number.NaN;
  if (half) hours = (hours % 12) + (half === 'p' ? 12 : 0);
  // A leading zero, as in 01:15, shows a 24-hour clock.
  else if (format === 'afternoon' && /^[1-7]$/.test(hourText)) hours += 12;
  return hours * HOUR + Number(minutes ?? 0) * MINUTE + Number(seconds) * SECOND + millisecondsIn(fraction);
}

/** The month and the weekday that a date's words name. "Mar" may be either, so `wantsMonth` decides. */
function monthAndWeekdayIn(words: string[], wantsMonth: boolean): Pick<SpelledDate, 'month' | 'weekday'> | undefined {
  const [first, second] = words;
  if (words.length === 0) return {};
  if (words.length === 1) {
    const month = wantsMonth ? monthNamed(first) : undefined;
    return month ? { month } : isWeekday(first) ? { weekday: first } : undefined;
  }
  const [weekday, name] = isWeekday(first) && monthNamed(second) ? words : [second, first];
  const month = monthNamed(name);
  return words.length === 2 && month && isWeekday(weekday) ? { month, weekday } : undefined;
}

/** `isSurelyDate` lets two bare numbers, such as 7/14 or 14.07, be a day and a month. */
function parseDate(given: string, isSurelyDate: boolean): SpelledDate | undefined {
  const text = given.replace(/(?<=\d)(?:st|nd|rd|th|er|o)\b|\b(?:de|del|of|on|the|den|le|feira)\b|[年月日()]/g, ' ');
  if (/[^a-z\d ,./-]/.test(text)) return undefined;
  const numbers = /^\d{8}$/.test(text)
    ? [text.slice(0, 4), text.slice(4, 6), text.slice(6)]
    : [...(text.match(/\d+/g) ?? [])];
  const names = monthAndWeekdayIn(text.match(/[a-z]+/g) ?? [], numbers.length === 1 || numbers.length === 2);
  if (!names || numbers.length > 3) return undefined;
  const { month, weekday } = names;
  const hasYear = numbers.length === (month ? 2 : 3);
  const yearLeads = hasYear && numbers[0].length === 4;
  const yearText = hasYear ? (yearLeads ? numbers.shift() : numbers.pop()) : undefined;
  if ((yearText && ![2, 4].includes(yearText.length)) || numbers.some(({ length }) => length > 2)) return undefined;

  const year =
    yearText === undefined ? undefined : yearText.length === 2 ? fullYear(Number(yearText)) : Number(yearText);
  const [first, second] = numbers.map(Number);
  if (month) return numbers.length === 1 ? { year, month, day: first, weekday } : undefined;
  if (numbers.length < 2) return weekday && !(first > 31) ? { day: first, weekday } : undefined;
  if (!hasYear && !(isSurelyDate && /\d[./-]\d/.test(text))) return undefined;
  if (yearLeads) return { year, month: first, day: second, weekday };
  return { year, day: first, month: second, weekday, unordered: true, yearMayLead: /^\d\d-\d\d-\d\d$/.test(text) };
}

function dated(dateText: string, clockText: string, format?: ClockFormat): Spelling | undefined {
  const [zone = '', sign, hours, minutes = 0, zoneName] = ZONE.exec(clockText) ?? [];
  const bareClock = clockText.slice(0, clockText.length - zone.length);
  // A stopwatch shows no date.
  const clock = parseClock(bareClock, true, format === 'mmss' ? undefined : format);
  const date =
    clock <= 24 * HOUR ? parseDate(dateText, /\/|\d\.$/.test(dateText) || clockText.includes(':')) : undefined;
  // Without a year, "FR 1234" is a flight, and "Fri 10:00-11:00" is a span and not an offset.
  if (!date || (date.year === undefined && (zone || /^\W*\d+$/.test(bareClock)))) return undefined;
  if (!zone) return { type: 'dated', date, clock, offset: undefined };
  const size = sign ? Number(hours) * HOUR + Number(minutes) * MINUTE : (ZONE_HOURS.get(zoneName) ?? Number.NaN) * HOUR;
  return Math.abs(size) <= 18 * HOUR
    ? { type: 'dated', date, clock, offset: sign === '-' ? 0 - size : size, zoneName }
    : undefined;
}

function parseDated(given: string, format: ClockFormat | undefined): Spelling | undefined {
  // The form of C's ctime has the year last.
  const text = given.replace(/^([a-z ]+ \d\d?) (\d\d:\d\d:\d\d(?: [a-z]{3,4})?) (\d{4})$/, '$1 $3 $2');
  for (const { 0: gap, index } of text.matchAll(/, ?| |_|(?<=\d)t(?=\d)/g)) {
    const [before, after] = [text.slice(0, index), text.slice(index + gap.length)];
    const found = dated(before, after, format) ?? (/[:hm]/.test(before) ? dated(after, before, format) : undefined);
    if (found) return found;
  }
  return undefined;
}

/** A shortcut for the commonest spelling. The long way gives the same. */
function parseIso(cell: string): Spelling | undefined {
  const [, year, month, day, hours, minutes, seconds = 0, milliseconds = 0, zone] = ISO.exec(cell) ?? [];
  if (year === undefined) return undefined;
  const clock = +hours * HOUR + +minutes * MINUTE + +seconds * SECOND + +milliseconds;
  const date = { year: +year, month: +month, day: +day };
  return { type: 'dated', date, clock, offset: zone ? 0 : undefined, zoneName: zone ? 'z' : undefined };
}

export const spell = (cell: string): Spelling => spellAs(cell, undefined);

/** As `spell`, but `mmss` and `afternoon` decide what a clock time means. */
export function spellAs(cell: string, format: ClockFormat | undefined): Spelling {
  if (cell === '') return { type: 'empty' };
  if (cell.length > LONGEST || !/[\d０-９]|noon|mid/i.test(cell) || SERIAL_NAME.test(cell)) return { type: 'text' };
  const iso = parseIso(cell);
  if (iso) return iso;
  const text = tidied(cell);
  // 14.07.2026 and 09.05.30 are no numbers, while 1.234.567 is.
  const digits = /\.\d\d?\./.test(text) ? undefined : NUMBER.exec(text)?.[1];
  const stamp = digits && /^(20\d\d[01]\d[0-3]\d)(\d{4}|\d{6})$/.exec(digits);
  if (digits) return (stamp && dated(stamp[1], stamp[2])) || { type: 'number', digits };

  // A timetable marks an arrival on the next day with +1.
  const [, today = text, days = 0] = /^(.*:\d\d(?: ?[ap]m)?) ?\(?\+([12])d?\)?$/.exec(text) ?? [];
  const clock = parseClock(today, false, days ? undefined : format) + Number(days) * DAY;
  if (!Number.isNaN(clock)) return { type: 'clock', clock };
  const date = parseDate(text, false);
  return date?.month !== undefined ? { type: 'date', date } : (parseDated(text, format) ?? { type: 'text' });
}

/** A day with no time beside it. Here 14.07.26 is no clock time, 20260714 is no number, and "Fri" is enough. */
export const spellBareDate = (cell: string): SpelledDate | undefined =>
  cell.length > LONGEST ? undefined : parseDate(tidied(cell), true);

/** A cell of a date column, which may also be a spreadsheet's serial number, or have a time of day that is dropped. */
export function spellDate(cell: string): SpelledDate | undefined {
  if (/^\d{5}$/.test(cell)) {
    const serial = new Date((Number(cell) - SERIAL_OF_1970) * DAY);
    return { year: serial.getUTCFullYear(), month: serial.getUTCMonth() + 1, day: serial.getUTCDate() };
  }
  const date = spellBareDate(cell);
  if (date) return date;
  const spelling = spell(cell);
  return spelling.type === 'dated' ? spelling.date : undefined;
}

export type CellType = Spelling['type'];

export const isTime = (type: CellType | undefined): boolean =>
  type === 'number' || type === 'clock' || type === 'dated';

/** Whether a cell has a time of day, with or without a date. A plain number has none. */
export const hasClock = (type: CellType | undefined): boolean => type === 'clock' || type === 'dated';
