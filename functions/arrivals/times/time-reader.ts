import { MAX_MINUTES } from '../../model/limits.ts';
import type { DecimalMark, TimeFormat } from '../../model/settings.ts';
import type { TimeKind } from '../../model/timeline.ts';
import { DAY, MINUTE, SECOND } from '../../model/units.ts';
import { type ClockChange, clockChangeAt, instantOf, type Zone } from '../../model/zone.ts';
import { dayNumber, FIRST_SERIAL_DATE, isThisCentury, NO_DAY, SERIAL_OF_1970 } from './calendar.ts';
import { Convention, type Witness } from './convention.ts';
import { nearest, parseNumber } from './numbers.ts';
import { parseClock, type SpelledDate, type Spelling, spell, spellDate } from './spelling.ts';

export type DateOrder = 'dmy' | 'mdy';
export type NumberFormat = Exclude<TimeFormat, DateOrder>;

/** Readings that are legal but worth a warning. */
export type Doubt = 'number-as-clock' | 'year-may-lead' | ClockChange;

export interface TimeOptions {
  /** What the column holds. Where the head of the file does not show, the first time read decides. */
  kind?: TimeKind;
  /** Without it a number is minutes, or an epoch among dated times, or 0930 among clock times. */
  numbers?: NumberFormat;
  order?: DateOrder;
  decimalMark?: DecimalMark;
  /** Whether a comma and a point are both decimal marks, as in a manifest, which groups no digits. */
  eitherMark?: boolean;
  zone?: Zone;
}

const LAST_INSTANT = Date.UTC(3000, 0);

const KIND_NAMES: Record<TimeKind, string> = {
  minutes: 'a plain number',
  clock: 'a clock time',
  dated: 'a date with a time',
  weekday: 'a weekday with a time',
  yearless: 'a date without a year',
};

/** Why a cell is not a time. It completes "the value ...". */
export class Unreadable {
  readonly reason: string;
  readonly inDate: boolean;

  constructor(reason: string, inDate = false) {
    this.reason = reason;
    this.inDate = inDate;
  }
}

export const epochOf = (value: number): number =>
  isThisCentury(value * SECOND) ? nearest(value * SECOND) : isThisCentury(value) ? nearest(value) : Number.NaN;

/** Reads one file's times, and gathers what they show about the file. */
export class TimeReader {
  kind: TimeKind | undefined;
  readonly numbers: NumberFormat | undefined;
  readonly eitherMark: boolean;
  readonly zone: Zone | undefined;
  readonly order: Convention<DateOrder>;
  readonly mark: Convention<DecimalMark>;
  readonly doubts = new Map<Doubt, Witness>();
  /** The first dated time without an offset, and the first with one. */
  wall: Witness | undefined;
  instant: Witness | undefined;
  /** The offset that all instants share; NaN once two differ. */
  offset = 0;
  /** The unit of the first epoch, where no setting named it. */
  epochs: NumberFormat | undefined;

  constructor({ kind, numbers, order, decimalMark, eitherMark = false, zone }: TimeOptions) {
    this.eitherMark = eitherMark;
    this.kind = kind;
    this.numbers = numbers;
    this.zone = zone;
    this.order = new Convention(order, 'dmy');
    this.mark = new Convention(decimalMark, 'point');
  }

  /** A reader for another pass, which starts from the conventions that this one has come to. */
  again(options: TimeOptions): TimeReader {
    const reader = new TimeReader(options);
    reader.order.assumed = this.order.assumed;
    reader.mark.assumed = this.mark.assumed;
    return reader;
  }

  /** Adopts the conventions that have been proven. True if cells were read otherwise, and must be read again. */
  settle(): boolean {
    return [this.order.settle(), this.mark.settle()].includes(true);
  }

  /** `dateCell` is given where the file has a column of dates. */
  read(row: number, cell: string, dateCell?: string): number | Unreadable {
    const witness = { row, value: cell };
    const spelling = spell(cell);
    if (spelling.type === 'number') return this.#fromNumber(spelling.digits, witness, dateCell);
    if (spelling.type === 'clock') return this.#fromClock(spelling.clock, witness, dateCell);
    if (spelling.type !== 'dated') return new Unreadable(whyNot(spelling, cell));
    const mismatch = this.#mismatch('dated');
    const day = mismatch ?? this.#dayOf(spelling.date, witness, false);
    if (typeof day !== 'number') return day;
    const time = day * DAY + spelling.clock;
    return spelling.offset === undefined
      ? this.#fromWall(time, witness)
      : this.#fromOffset(time, spelling.offset, witness);
  }

  #fromNumber(digits: string, witness: Witness, dateCell: string | undefined): number | Unreadable {
    const amongClocks = this.numbers === undefined && (this.kind === 'clock' || dateCell !== undefined);
    if (this.numbers === 'hhmm' || (amongClocks && /^(\d{4}|\d\d?\.\d\d)$/.test(digits))) {
      const clock = parseClock(digits.replace(',', '.').padStart(/^\d{5}$/.test(digits) ? 6 : 4, '0'), true);
      if (Number.isNaN(clock)) return new Unreadable('is not a time such as 0930');
      if (amongClocks) this.#doubt('number-as-clock', witness);
      return this.#fromClock(clock, witness, dateCell);
    }

    const value = parseNumber(this.eitherMark ? digits.replace(',', '.') : digits, this.mark, witness);
    if (Number.isNaN(value)) return new Unreadable('is not a number');
    if (this.numbers === 'excel') {
      const time = nearest((value * DAY) / SECOND) * SECOND;
      if (value < FIRST_SERIAL_DATE) return this.#fromClock(time, witness, dateCell);
      if (time > LAST_INSTANT) return new Unreadable('is too large for a date');
      return this.#mismatch('dated') ?? this.#fromWall(time - SERIAL_OF_1970 * DAY, witness);
    }
    if (this.numbers === 'epoch-seconds' || this.numbers === 'epoch-ms' || (!this.numbers && this.kind === 'dated')) {
      return this.#fromEpoch(value, witness);
    }
    const time = nearest(value * (this.numbers === 'seconds' ? SECOND : MINUTE));
    if (time > MAX_MINUTES * MINUTE) return new Unreadable('is too large for minutes; for an epoch, set timeFormat');
    return dateCell === undefined ? (this.#mismatch('minutes') ?? time) : this.#fromClock(time, witness, dateCell);
  }

  #fromEpoch(value: number, witness: Witness): number | Unreadable {
    const time = this.numbers ? nearest(value * (this.numbers === 'epoch-ms' ? 1 : SECOND)) : epochOf(value);
    if (time > LAST_INSTANT) return new Unreadable(`is too large for ${this.numbers}`);
    if (Number.isNaN(time))
      return new Unreadable('is a plain number among dated times; timeFormat says how to read it');
    this.epochs ??= isThisCentury(value) ? 'epoch-ms' : 'epoch-seconds';
    return this.#mismatch('dated') ?? this.#fromOffset(time, 0, witness);
  }

  #fromClock(clock: number, witness: Witness, dateCell: string | undefined): number | Unreadable {
    if (dateCell === undefined) return this.#mismatch('clock') ?? clock;
    const date = this.#dateIn(dateCell);
    if (!date) return new Unreadable(dateCell ? 'is not a date with a day, a month and a year' : 'is empty', true);
    const day = this.#mismatch('dated') ?? this.#dayOf(date, { row: witness.row, value: dateCell }, true);
    return typeof day === 'number' ? this.#fromWall(day * DAY + clock, witness) : day;
  }

  #dateIn(cell: string): SpelledDate | undefined {
    if (!/^\d{5}$/.test(cell)) return spellDate(cell);
    const serial = new Date((Number(cell) - SERIAL_OF_1970) * DAY);
    return { year: serial.getUTCFullYear(), month: serial.getUTCMonth() + 1, day: serial.getUTCDate() };
  }

  #dayOf(date: SpelledDate, witness: Witness, inDate: boolean): number | Unreadable {
    const { year, month, day } = date;
    const days = { dmy: dayNumber(year, month, day), mdy: date.unordered ? dayNumber(year, day, month) : NO_DAY };
    if (days.dmy === NO_DAY && days.mdy === NO_DAY) return new Unreadable('is not a date in the calendar', inDate);
    if (date.yearMayLead && !this.order.fixed) this.#doubt('year-may-lead', witness);
    if (!date.unordered || day === month) return days.dmy;
    const only = days.mdy === NO_DAY ? 'dmy' : days.dmy === NO_DAY ? 'mdy' : undefined;
    if (!only) return days[this.order.assume(witness)];
    return this.order.prove(only, witness)
      ? days[only]
      : new Unreadable(`is not a date in ${this.order.assumed} order`, inDate);
  }

  #fromOffset(time: number, offset: number, witness: Witness): number {
    this.offset = !this.instant || offset === this.offset ? offset : Number.NaN;
    this.instant ??= witness;
    return time - offset;
  }

  #fromWall(wall: number, witness: Witness): number {
    this.wall ??= witness;
    if (!this.zone) return wall;
    const change = clockChangeAt(this.zone, wall);
    if (change) this.#doubt(change, witness);
    return instantOf(this.zone, wall);
  }

  #mismatch(kind: TimeKind): Unreadable | undefined {
    this.kind ??= kind;
    return kind === this.kind
      ? undefined
      : new Unreadable(`is ${KIND_NAMES[kind]}, where ${KIND_NAMES[this.kind]} is expected`);
  }

  #doubt(doubt: Doubt, witness: Witness): void {
    if (!this.doubts.has(doubt)) this.doubts.set(doubt, witness);
  }
}

function whyNot({ type }: Spelling, cell: string): string {
  if (type === 'empty') return 'is empty';
  if (type === 'date') return 'is a date without a time of day';
  if (/^[-−]\s*[\d.]/.test(cell)) return 'is negative, and times count from 0';
  return 'is not a time such as 45, 9:05 or 2026-07-14 09:05';
}
