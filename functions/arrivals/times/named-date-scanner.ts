import { COMMA, DASH, LOWER_A, LOWER_CASE, POINT, SLASH, SPACE, ZERO } from '../../model/ascii.ts';
import { dayNumber, fullYear, NO_DAY } from './calendar.ts';
import { isWeekday, monthNamed } from './date-words.ts';
import { isDigit } from './packed-digits.ts';

/** `month` is 0 for a word that is only a weekday. */
interface DateWord {
  month: number;
  isWeekday: boolean;
}

const LONGEST_NAME = 13;
const NO_WORD: DateWord = { month: 0, isWeekday: false };

const isLetter = (byte: number): boolean => ((byte | LOWER_CASE) - LOWER_A) >>> 0 < 26;

/** Reads 14 Jul 2026, 14-JUL-26, July 14, 2026 and Tue, 14 Jul 2026 from bytes, in any language's unaccented names. */
export class NamedDateScanner {
  /** Where the latest date ends. */
  at = 0;
  #end = 0;

  /** The day's number, or NO_DAY. */
  scan(bytes: Uint8Array, start: number, end: number): number {
    this.at = start;
    this.#end = end;
    const first = this.#word(bytes);
    if (first === NO_WORD) return this.#dayFirst(bytes);
    const next = this.at;
    // "Mar" may be a month or a weekday.
    const day = first.month > 0 ? this.#afterMonth(bytes, first.month) : NO_DAY;
    if (day !== NO_DAY || !first.isWeekday) return day;
    this.at = next;
    const { month } = this.#word(bytes);
    return month > 0 ? this.#afterMonth(bytes, month) : this.at === next ? this.#dayFirst(bytes) : NO_DAY;
  }

  #dayFirst(bytes: Uint8Array): number {
    const day = this.#day(bytes);
    const { month } = day > 0 ? this.#word(bytes) : NO_WORD;
    return month > 0 ? this.#withYear(bytes, month, day) : NO_DAY;
  }

  #afterMonth(bytes: Uint8Array, month: number): number {
    const day = this.#day(bytes);
    return day > 0 ? this.#withYear(bytes, month, day) : NO_DAY;
  }

  /** One or two digits and the gap after them, or else 0. */
  #day(bytes: Uint8Array): number {
    const start = this.at;
    const day = this.#digits(bytes, 2);
    return this.at > start && this.#passGap(bytes) ? day : 0;
  }

  #withYear(bytes: Uint8Array, month: number, day: number): number {
    const start = this.at;
    const year = this.#digits(bytes, 4);
    const length = this.at - start;
    return length === 4 || length === 2 ? dayNumber(length === 2 ? fullYear(year) : year, month, day) : NO_DAY;
  }

  #digits(bytes: Uint8Array, most: number): number {
    const end = Math.min(this.#end, this.at + most);
    let { at } = this;
    let value = 0;
    for (; at < end && isDigit(bytes[at]); at++) value = value * 10 + bytes[at] - ZERO;
    this.at = at;
    return value;
  }

  /** A name and the gap after it. It moves only if there is one. */
  #word(bytes: Uint8Array): DateWord {
    const start = this.at;
    let name = '';
    const end = Math.min(this.#end, start + LONGEST_NAME);
    while (this.at < end && isLetter(bytes[this.at])) name += String.fromCharCode(bytes[this.at++] | LOWER_CASE);
    const word = { month: monthNamed(name) ?? 0, isWeekday: isWeekday(name) };
    if ((word.month > 0 || word.isWeekday) && this.#passGap(bytes)) return word;
    this.at = start;
    return NO_WORD;
  }

  /** A dash, a slash, or a space that may follow a point or a comma. */
  #passGap(bytes: Uint8Array): boolean {
    const sign = bytes[this.at++];
    if (sign === POINT || sign === COMMA) return bytes[this.at++] === SPACE;
    return sign === SPACE || sign === DASH || sign === SLASH;
  }
}
