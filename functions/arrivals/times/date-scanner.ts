import { COLON, DASH, SLASH, ZERO } from '../../model/ascii.ts';
import type { Row } from '../../model/row.ts';
import { dayNumber, fullYear, NO_DAY } from './calendar.ts';
import { DayCache, type ScannedDate } from './day-cache.ts';
import type { DateOrder } from './dialect.ts';
import { NamedDateScanner } from './named-date-scanner.ts';
import { fourDigitsAt, isDigit, pair } from './packed-digits.ts';

/** As in 1/1/26. */
const SHORTEST_DATE = 6;

const isSign = (byte: number): boolean => byte >= DASH && byte <= SLASH;

/** Where the hours begin in a cell that begins with a date, or `end` if it has no colon. */
export function hoursStart(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start + SHORTEST_DATE + 2; at < end; at++)
    if (bytes[at] === COLON) return isDigit(bytes[at - 2]) ? at - 2 : at - 1;
  return end;
}

/** Reads the date that begins a cell, straight from bytes. It may end past the cell, which its caller must check. */
export class DateScanner {
  /** Where the latest date ends. */
  at = 0;
  order: ScannedDate['order'];
  /** Whether it is eight digits, as in 20260714. */
  isCompact = false;
  readonly #way: DateOrder;
  readonly #names = new NamedDateScanner();
  #cache: DayCache | undefined;
  #uncachedLeft: number;

  /** The cache is made only after `cacheAfter` dates, since a short list is read before it would pay. */
  constructor(way: DateOrder, cacheAfter: number) {
    this.#way = way;
    this.#uncachedLeft = cacheAfter;
  }

  /** The day's number, or NO_DAY. */
  scan(row: Row, start: number, end: number): number {
    const { bytes, view } = row;
    const year = fourDigitsAt(view, start);
    if (year < 0) return this.#yearLast(row, start, end);
    const sign = bytes[start + 4];
    this.order = undefined;
    this.isCompact = !isSign(sign);
    this.at = start + (this.isCompact ? 8 : 10);
    if (this.isCompact) return dayNumber(year, pair(bytes, start + 4), pair(bytes, start + 6));
    return bytes[start + 7] === sign ? dayNumber(year, pair(bytes, start + 5), pair(bytes, start + 8)) : NO_DAY;
  }

  /** Such dates are slow to read, so they are remembered, each with the gap that follows it. */
  #yearLast({ bytes, view }: Row, start: number, end: number): number {
    const textEnd = hoursStart(bytes, start, end);
    let date = this.#cache?.get(view, start, textEnd);
    if (!date) {
      date = this.#unordered(bytes, start, textEnd) ?? this.#named(bytes, start, textEnd);
      if (date.day === NO_DAY || start + date.length > textEnd) return NO_DAY;
      if (this.#uncachedLeft-- === 0) this.#cache = new DayCache();
      this.#cache?.set(view, start, textEnd, date);
    }
    this.at = start + date.length;
    this.order = date.order;
    this.isCompact = false;
    return date.day;
  }

  #named(bytes: Uint8Array, start: number, end: number): ScannedDate {
    const day = this.#names.scan(bytes, start, end);
    return { day, length: this.#names.at - start, order: undefined };
  }

  /** 14.07.2026 or 7/14/26. */
  #unordered(bytes: Uint8Array, start: number, end: number): ScannedDate | undefined {
    this.at = start;
    const first = this.#oneOrTwoDigits(bytes);
    const sign = bytes[this.at++];
    const second = this.#oneOrTwoDigits(bytes);
    if (first < 0 || second < 0 || !isSign(sign) || bytes[this.at++] !== sign) return undefined;
    let year = pair(bytes, this.at);
    this.at += 2;
    if (this.at < end && isDigit(bytes[this.at])) {
      year = year * 100 + pair(bytes, this.at);
      this.at += 2;
    } else if (sign === DASH || year < 0) return undefined;
    else year = fullYear(year);

    return {
      day: this.#way === 'dmy' ? dayNumber(year, second, first) : dayNumber(year, first, second),
      length: this.at - start,
      order: first === second ? undefined : first <= 12 && second <= 12 ? 'either' : 'as-assumed',
    };
  }

  /** Below zero if there is none. */
  #oneOrTwoDigits(bytes: Uint8Array): number {
    const { at } = this;
    const two = pair(bytes, at);
    this.at = two < 0 ? at + 1 : at + 2;
    return two < 0 && isDigit(bytes[at]) ? bytes[at] - ZERO : two;
  }
}
