import {
  COLON,
  COMMA,
  DASH,
  LOWER_A,
  LOWER_CASE,
  LOWER_M,
  LOWER_P,
  PLUS,
  POINT,
  SPACE,
  UPPER_T,
  UPPER_Z,
  ZERO,
} from '../../model/ascii.ts';
import type { Row } from '../../model/row.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../model/units.ts';
import { clockChangeAt, instantOf } from '../../model/zone.ts';
import { NO_DAY } from './calendar.ts';
import { DateScanner } from './date-scanner.ts';
import type { TimeDialect } from './dialect.ts';
import { isDigit, pair } from './packed-digits.ts';
import type { ExampleCell, TimeEvidence } from './time-evidence.ts';

const NO_CLOCK = -1;
const [UTC, GMT] = ['UTC', 'GMT'].map((name) => new TextEncoder().encode(name));

const isAt = (bytes: Uint8Array, at: number, name: Uint8Array): boolean =>
  bytes[at] === name[0] && bytes[at + 1] === name[1] && bytes[at + 2] === name[2];

const exampleIn = (row: Row, column: number): ExampleCell => ({ row: row.number, value: row.text(column) });

/**
 * Reads the common spellings of clocks and dates straight from bytes. It may look past a cell's end, but never
 * accepts unless it stops exactly there.
 */
export class TimeScanner {
  readonly #dialect: TimeDialect;
  readonly #evidence: TimeEvidence;
  readonly #timeColumn: number;
  readonly #dateColumn: number;
  readonly #dates: DateScanner;
  #at = 0;
  #end = 0;

  constructor(
    dialect: TimeDialect,
    evidence: TimeEvidence,
    timeColumn: number,
    dateColumn: number,
    cacheAfter: number,
  ) {
    this.#dates = new DateScanner(dialect.order.way, cacheAfter);
    this.#dialect = dialect;
    this.#evidence = evidence;
    this.#timeColumn = timeColumn;
    this.#dateColumn = dateColumn;
  }

  scan(row: Row): number {
    const { bytes } = row;
    const { kind, numbers } = this.#dialect;
    let day = NO_DAY;
    if (this.#dateColumn >= 0) {
      if (kind !== 'dated' || !this.#enter(row, this.#dateColumn)) return Number.NaN;
      day = this.#dates.scan(row, this.#at, this.#end);
      if (day === NO_DAY || this.#dates.at !== this.#end) return Number.NaN;
    }
    if (!this.#enter(row, this.#timeColumn)) return Number.NaN;

    if (kind === 'clock' || day !== NO_DAY) {
      const clock = numbers === 'hhmm' ? this.#packedClock(bytes) : this.#clock(bytes);
      if (clock === NO_CLOCK || this.#at !== this.#end) return Number.NaN;
      return day === NO_DAY ? clock : this.#fromWallClock(row, day * DAY + clock);
    }
    return kind === 'dated' ? this.#dated(row) : Number.NaN;
  }

  /** Moves to a cell, inside any spaces. False if it is missing or empty. */
  #enter({ bytes, bounds, width }: Row, column: number): boolean {
    if (column >= width) return false;
    let at = bounds[2 * column];
    let end = bounds[2 * column + 1];
    while (at < end && bytes[at] === SPACE) at++;
    while (at < end && bytes[end - 1] === SPACE) end--;
    this.#at = at;
    this.#end = end;
    return at < end;
  }

  #dated(row: Row): number {
    const { bytes } = row;
    const day = this.#dates.scan(row, this.#at, this.#end);
    const clock = day === NO_DAY || this.#dates.at >= this.#end ? NO_CLOCK : this.#clockAfterDate(bytes);
    if (clock === NO_CLOCK || clock > DAY) return Number.NaN;
    const time = day * DAY + clock;
    if (this.#at === this.#end) return this.#fromWallClock(row, time);
    const offset = this.#offset(bytes);
    if (Number.isNaN(offset)) return offset;
    this.#noteOrder(row);
    this.#evidence.withOffset ??= exampleIn(row, this.#timeColumn);
    this.#evidence.noteOffset(offset);
    return time - offset;
  }

  #clockAfterDate(bytes: Uint8Array): number {
    const start = this.#at;
    const { at, isCompact } = this.#dates;
    const gap = bytes[at];
    if (gap === UPPER_T || gap === SPACE) this.#at = at + 1;
    else if (gap === COMMA && bytes[at + 1] === SPACE) this.#at = at + 2;
    else return isCompact ? this.#stampClock(bytes, start) : NO_CLOCK;
    return isCompact && isDigit(bytes[this.#at + 2]) && isDigit(bytes[this.#at + 1])
      ? this.#compactClock(bytes)
      : this.#clock(bytes);
  }

  /** The end of 202607140905 or 20260714090500. Outside this century, such digits are a plain number. */
  #stampClock(bytes: Uint8Array, start: number): number {
    const length = this.#end - start;
    if ((length !== 12 && length !== 14) || pair(bytes, start) !== 20) return NO_CLOCK;
    this.#at = start + 8;
    const clock = this.#compactClock(bytes);
    return this.#at === this.#end ? clock : NO_CLOCK;
  }

  /** Below zero if there is none. */
  #oneOrTwoDigits(bytes: Uint8Array): number {
    const at = this.#at;
    const two = pair(bytes, at);
    this.#at = two < 0 ? at + 1 : at + 2;
    return two < 0 && isDigit(bytes[at]) ? bytes[at] - ZERO : two;
  }

  /** 9:05, 09:05:30.250 or 9:05 PM. */
  #clock(bytes: Uint8Array): number {
    let hours = this.#oneOrTwoDigits(bytes);
    let at = this.#at;
    const end = this.#end;
    const minutes = pair(bytes, at + 1);
    if (hours < 0 || bytes[at] !== COLON || minutes >>> 0 > 59) return NO_CLOCK;
    let rest = minutes * MINUTE;
    at += 3;
    if (at < end && bytes[at] === COLON) {
      const seconds = pair(bytes, at + 1);
      if (seconds >>> 0 > 59) return NO_CLOCK;
      this.#at = at + 3;
      rest += seconds * SECOND + (at + 3 < end && bytes[at + 3] === POINT ? this.#fraction(bytes) : 0);
      at = this.#at;
    }
    if (end - at === (bytes[at] === SPACE ? 3 : 2) && (bytes[end - 1] | LOWER_CASE) === LOWER_M) {
      const half = bytes[end - 2] | LOWER_CASE;
      if (hours > 12 || (half !== LOWER_A && half !== LOWER_P)) return NO_CLOCK;
      hours = (hours % 12) + (half === LOWER_P ? 12 : 0);
      at = end;
    }
    this.#at = at;
    return hours * HOUR + rest;
  }

  /** 0905, 090530 or 090530.250, after a date. */
  #compactClock(bytes: Uint8Array): number {
    const at = this.#at;
    const hours = pair(bytes, at);
    const minutes = pair(bytes, at + 2);
    const hasSeconds = at + 4 < this.#end && isDigit(bytes[at + 4]);
    const seconds = hasSeconds ? pair(bytes, at + 4) : 0;
    if (hours < 0 || minutes >>> 0 > 59 || seconds >>> 0 > 59) return NO_CLOCK;
    this.#at = hasSeconds ? at + 6 : at + 4;
    const fraction = hasSeconds && this.#at < this.#end && bytes[this.#at] === POINT ? this.#fraction(bytes) : 0;
    return hours * HOUR + minutes * MINUTE + seconds * SECOND + fraction;
  }

  /** Milliseconds from up to nine digits after a point. Without a digit it stays on the point. */
  #fraction(bytes: Uint8Array): number {
    const first = this.#at + 1;
    const last = Math.min(this.#end, first + 9);
    let [at, tenths] = [first, 0];
    for (let worth = 1000; at < last && isDigit(bytes[at]); at++, worth = (worth / 10) | 0)
      tenths += (bytes[at] - ZERO) * worth;
    if (at > first) this.#at = at;
    return ((tenths + 5) / 10) | 0;
  }

  /** 930 or 0930. */
  #packedClock(bytes: Uint8Array): number {
    const length = this.#end - this.#at;
    const hours =
      length === 4 ? pair(bytes, this.#at) : length === 3 && isDigit(bytes[this.#at]) ? bytes[this.#at] - ZERO : -1;
    if (hours < 0) return NO_CLOCK;
    const minutes = pair(bytes, this.#end - 2);
    this.#at = this.#end;
    return minutes >>> 0 > 59 ? NO_CLOCK : hours * HOUR + minutes * MINUTE;
  }

  /** Z, UTC, GMT, +02, +0200 or +02:00, to the cell's end. */
  #offset(bytes: Uint8Array): number {
    const at = bytes[this.#at] === SPACE ? this.#at + 1 : this.#at;
    const length = this.#end - at;
    const sign = bytes[at];
    const isUtc = length === 1 ? sign === UPPER_Z : length === 3 && (isAt(bytes, at, UTC) || isAt(bytes, at, GMT));
    let offset = 0;
    if (!isUtc) {
      const hours = pair(bytes, at + 1);
      const spelled = length === 5 || (length === 6 && bytes[at + 3] === COLON);
      const minutes = length === 3 ? 0 : spelled ? pair(bytes, at + length - 2) : -1;
      if ((sign !== PLUS && sign !== DASH) || hours >>> 0 > 17 || minutes >>> 0 > 59) return Number.NaN;
      offset = (hours * HOUR + minutes * MINUTE) * (sign === PLUS ? 1 : -1);
    }
    return offset;
  }

  #fromWallClock(row: Row, wall: number): number {
    const { zone } = this.#dialect;
    this.#noteOrder(row);
    this.#evidence.withoutOffset ??= exampleIn(row, this.#timeColumn);
    if (zone === undefined) return wall;
    const change = clockChangeAt(zone, wall);
    if (change !== undefined) this.#evidence.warnings[change] ??= exampleIn(row, this.#timeColumn);
    return instantOf(zone, wall);
  }

  #noteOrder(row: Row): void {
    const shown = this.#dates.order;
    if (shown === undefined) return;
    const { order } = this.#evidence;
    const column = this.#dateColumn >= 0 ? this.#dateColumn : this.#timeColumn;
    if (shown === 'either') order.either ??= exampleIn(row, column);
    else if (this.#dialect.order.way === 'dmy') order.dmy ??= exampleIn(row, column);
    else order.mdy ??= exampleIn(row, column);
  }
}
