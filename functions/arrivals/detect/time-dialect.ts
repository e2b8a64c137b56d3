// How a column writes its times, going by the settings, its heading and its first cells.
import type { Notice } from '../../model/notice.ts';
import type { Settings } from '../../model/settings.ts';
import type { TimeKind } from '../../model/timeline.ts';
import { DAY } from '../../model/units.ts';
import { zoneNamed } from '../../model/zone.ts';
import { wordsOf } from '../headings.ts';
import { type Message, notice, ORDER_REMEDIES, remedy } from '../remedies.ts';
import { epochOf, isThisCentury, SERIAL_OF_1970 } from '../times/calendar.ts';
import { languageOf } from '../times/date-words.ts';
import {
  conventionOf,
  type DateOrder,
  isClockFormat,
  isDateOrder,
  type NumberFormat,
  numberFormatOf,
  type TimeDialect,
} from '../times/dialect.ts';
import { isClockAmongClocks, mayBeClock } from '../times/numbers.ts';
import type { SpelledDate } from '../times/spelling.ts';
import { SECONDS } from '../vocabulary.ts';
import { called, type Profile, share } from './columns.ts';
import { datesIn, daysIn, kindOfDates } from './day-cells.ts';

export interface DialectContext {
  time: Profile;
  /** The cells or headings that give the days, where those stand apart from the times. */
  days: string[] | undefined;
  /** All that the table says above the time and date columns. */
  heading: string;
  /** The other columns, whose dates may show the order of day and month. */
  others: Profile[];
  settings: Settings;
}

/** Epochs before 2001 are left to `timeFormat`, since a round billion may well be minutes. */
const isEpoch = (cell: string): boolean => Number(cell) > 1e9 && !Number.isNaN(epochOf(Number(cell)));

const KIND_OF_NUMBERS = {
  minutes: 'minutes',
  seconds: 'minutes',
  hhmm: 'clock',
  'h.mm': 'clock',
  'epoch-seconds': 'dated',
  'epoch-ms': 'dated',
} as const;

const cellsOfType = ({ cells, types }: Profile, type: string): string[] => cells.filter((_, at) => types[at] === type);

/** The kind that most cells have. Any time with a day counts as dated here. */
function kindOf(time: Profile, numbers: NumberFormat | undefined): TimeKind | undefined {
  if (numbers === 'excel') return undefined;
  const votes = { dated: cellsOfType(time, 'dated').length, clock: cellsOfType(time, 'clock').length, minutes: 0 };
  const hasClocks = votes.clock > 0;
  for (const cell of cellsOfType(time, 'number')) {
    const isClock = hasClocks && isClockAmongClocks(cell);
    votes[numbers ? KIND_OF_NUMBERS[numbers] : isEpoch(cell) ? 'dated' : isClock ? 'clock' : 'minutes']++;
  }
  const most = Math.max(...Object.values(votes));
  return most > 0 ? (['dated', 'clock', 'minutes'] as const).find((kind) => votes[kind] === most) : undefined;
}

function orderNamed(heading: string): DateOrder | undefined {
  if (/\bmm?[./-]dd?(?:[./-]yy|\b)/i.test(heading) && !/yy[./-]mm/i.test(heading)) return 'mdy';
  return /\b(dd?|tt|jj|gg)[./-]mm?(?:[./-](yy|jj|aa)|\b)/i.test(heading) ? 'dmy' : undefined;
}

/** The order that some of the dates prove and none contradicts. */
function orderShown(dates: SpelledDate[]): DateOrder | undefined {
  const isShownBy = (part: 'day' | 'month'): boolean => dates.some((date) => date.unordered && (date[part] ?? 0) > 12);
  return isShownBy('day') === isShownBy('month') ? undefined : isShownBy('day') ? 'dmy' : 'mdy';
}

function numbersNamed(heading: string): NumberFormat | undefined {
  if (/hhmm/i.test(heading)) return 'hhmm';
  return wordsOf(heading).some((word) => SECONDS.has(word)) || /[([_]s[)\]]?$/i.test(heading) ? 'seconds' : undefined;
}

const AS_MINUTES = remedy('They are minutes', { timeFormat: 'minutes' });

function lookLikeClocks(numbers: string[]): boolean {
  if (numbers.length === 0 || !numbers.every(mayBeClock)) return false;
  if (numbers.every((digits) => /^\d\d?[.,]?\d\d$/.test(digits))) return true;
  // A few short ones are no proof against: 41 is 00:41 in a column of 1216, and 13.4 is 13.40 in a column of 9.05.
  const isDotted = numbers.some((digits) => /[.,](?!0$|5$|25$)/.test(digits));
  const daytime = numbers.filter((digits) => Number(digits.replace(',', '.')) >= (isDotted ? 5 : 500));
  return 2 * daytime.length > numbers.length;
}

/** For numbers that were read as minutes with no setting to say so: what else they all look like. */
function lookalikeNotices(numbers: string[]): Notice[] {
  const values = numbers.map((digits) => Number(digits.replace(',', '.')));
  const text = (what: string, format: string): Message => [
    `Numbers such as ${numbers[0]} were read as minutes from the opening time.`,
    `If they are ${what}, set timeFormat to ${format}.`,
  ];
  if (lookLikeClocks(numbers) || numbers.some((digits) => /^0\d[0-5]\d$/.test(digits))) {
    const asClocks = numbers.every(mayBeClock) && remedy('They are clock times, like 0930', { timeFormat: 'hhmm' });
    return [notice('numbers-like-clocks', text('clock times, like 0930', 'hhmm'), asClocks, AS_MINUTES)];
  }
  const areFractions = values.every((value) => value < 1) && numbers.some((digits) => digits.length > 6);
  const areSerials = values.length > 0 && values.every((value) => isThisCentury((value - SERIAL_OF_1970) * DAY));
  if (!areFractions && !areSerials) return [];
  const asSerials = remedy("They are a spreadsheet's dates or times", { timeFormat: 'excel' });
  return [notice('numbers-like-serials', text("a spreadsheet's dates or times", 'excel'), asSerials, AS_MINUTES)];
}

function numberNotices({ time, days, heading }: DialectContext, named: NumberFormat | undefined): Notice[] {
  if (named) {
    const detail: Message = [
      `The column ${called(time)} was read as ${named}, going by its heading.`,
      'If that is wrong, set timeFormat.',
    ];
    const confirm = named === 'h.mm' ? undefined : remedy('That is right', { timeFormat: named });
    return [notice('unit-from-heading', detail, confirm, AS_MINUTES)];
  }
  if (days) return [];
  const numbers = cellsOfType(time, 'number');
  if (!wordsOf(heading).some((word) => /^(h|hrs?|hours?|stunden|heures|horas|ms|millis|milliseconds)$/.test(word)))
    return lookalikeNotices(numbers);
  const detail = `The column ${called(time)} was read as minutes, though its heading names another unit. Convert it, or write clock times.`;
  return [notice('other-unit', detail, AS_MINUTES)];
}

/** Where a list's own dates all leave the order open, another column's may show it. */
function orderFromOthers(dates: SpelledDate[], others: Profile[]): { order?: DateOrder; notices: Notice[] } {
  const isOpen = dates.some(({ unordered, day, month }) => unordered && day !== month) && !orderShown(dates);
  const sources = isOpen ? others.filter((column) => daysIn(column) || share(column, 'dated') > 0.5) : [];
  const order = orderShown(sources.flatMap(({ cells }) => datesIn(cells)));
  const telling = sources.filter(({ cells }) => orderShown(datesIn(cells)));
  if (!order || telling.some(({ meaning }) => !meaning.isClerical)) return { order, notices: [] };
  // A program wrote those dates, and people may have typed theirs the other way.
  const detail: Message = [
    `Dates were read ${order === 'dmy' ? 'day' : 'month'} first, as in the column ${called(telling[0])}.`,
    'If that is wrong, set timeFormat.',
  ];
  return { order, notices: [notice('date-order-guessed', detail, ...ORDER_REMEDIES)] };
}

export function detectDialect(context: DialectContext): { dialect: TimeDialect; notices: Notice[] } {
  const { time, days, heading, others, settings } = context;
  const { timeFormat, decimalMark, timeZone } = settings;
  const given = numberFormatOf(timeFormat);
  const arePlainNumbers = !given && kindOf(time, undefined) === 'minutes';
  const named = arePlainNumbers ? numbersNamed(heading) : undefined;
  const isDotted = cellsOfType(time, 'number').some((cell) => /[.,]/.test(cell));
  const numbers = (given ?? named) === 'hhmm' && isDotted ? 'h.mm' : (given ?? named);

  const dates = days ? datesIn(days) : time.dates;
  const plainKind = days ? 'dated' : kindOf(time, numbers);
  const kind = plainKind === 'dated' ? (kindOfDates(dates) ?? 'dated') : plainKind;
  const ruledOrder = isDateOrder(timeFormat) ? timeFormat : orderNamed(heading);
  const hint = ruledOrder ? undefined : orderFromOthers(dates, others);
  const dialect: TimeDialect = {
    kind,
    numbers,
    hasEpochs: kind === 'dated' && share(time, 'number') > 0,
    clocks: isClockFormat(timeFormat) ? timeFormat : undefined,
    order: conventionOf(ruledOrder, hint?.order, 'dmy'),
    mark: conventionOf(decimalMark, undefined, 'point'),
    zone: timeZone === undefined ? undefined : zoneNamed(timeZone),
    language: kind === 'weekday' ? languageOf(dates.flatMap(({ weekday }) => weekday ?? [])) : undefined,
  };
  return { dialect, notices: [...(hint?.notices ?? []), ...(arePlainNumbers ? numberNotices(context, named) : [])] };
}
