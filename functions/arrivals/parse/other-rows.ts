// Tells the rows that are no riders from those that should be, and accounts for each.
import type { BadRow } from '../../model/problem.ts';
import type { Row } from '../../model/row.ts';
import { truncate } from '../../model/words.ts';
import type { Format } from '../format.ts';
import { dayOfHeading, footerLabelIn, isLabelled, isProse, isRule, isUnknownTime } from '../non-rider-rows.ts';
import { type Evidence, SHOWN_BAD_ROWS } from './evidence.ts';
import { partyIn } from './head-count.ts';

export const lineOf = (cells: string[]): string => cells.filter(Boolean).join(', ');

/** What the riders so far add up to, by which a total can be told. */
export class Sums {
  rows = 0;
  people = 0;
  times = 0;
}

export class OtherRows {
  /** Sentences and bare sums since the last rider. They are a footer unless another rider follows. */
  readonly pending: BadRow[] = [];
  readonly sums = new Sums();
  readonly #format: Format;
  readonly #evidence: Evidence;
  readonly #file: string | undefined;
  readonly #onHeading: (number: number, day: string | undefined) => void;
  /** The sum of the times at the last total, from which a subtotal counts. */
  #timesAtTotal = 0;

  constructor(
    format: Format,
    evidence: Evidence,
    file: string | undefined,
    onHeading: (number: number, day: string | undefined) => void,
  ) {
    this.#format = format;
    this.#evidence = evidence;
    this.#file = file;
    this.#onHeading = onHeading;
  }

  /** For a line that its container or its place shows to be no rider. */
  passTitle(row: Row): void {
    const cells = row.texts();
    if (!this.#isDayHeading(row, cells)) this.#evidence.note('title', row.number, lineOf(cells));
  }

  /** For a row with no time. True, with the row accounted for, if it is no rider's. */
  isUntimedAside(row: Row): boolean {
    const cells = row.texts();
    if (cells.every((cell) => /^(?:&nbsp;|<br ?\/?>)?$/.test(cell))) return true;
    const { names, time, times, date, dayHeadings, party } = this.#format;
    // Among dated times, a date in their own column is more likely a time that was left unfinished.
    const mayBeHeading =
      times.kind === 'clock' ||
      date ||
      dayHeadings ||
      (times.kind !== 'minutes' && (!cells[time.index] || names.length > 1));
    if (mayBeHeading && this.#isDayHeading(row, cells)) return true;
    if (time.name !== '' && cells.every((cell, column) => cell.toLowerCase() === (names[column] ?? '').toLowerCase())) {
      this.#evidence.note('repeated-header', row.number);
      return true;
    }
    if ((isLabelled(cells) && !isUnknownTime(row.text(time.index))) || isRule(cells)) {
      this.#evidence.note('footer', row.number, lineOf(cells));
      return true;
    }
    const isSum = party.length > 0 && lineOf(cells) === String(this.sums.people) && partyIn(row, party) > 0;
    if (this.pending.length === SHOWN_BAD_ROWS || !(isSum || isProse(cells))) return false;
    this.pending.push({ file: this.#file, row: row.number, value: truncate(lineOf(cells)), reason: 'has no time' });
    return true;
  }

  /** A sum of times, or the time of printing, reads like any other time. True, with the row accounted for, if it is one. */
  isTimedFooter(row: Row, time: number): boolean {
    const label = footerLabelIn(row.text(0));
    if (!label) return false;
    const { rows, times } = this.sums;
    const isSum = rows > 1 && (time === times || time === times - this.#timesAtTotal);
    if (label === 'footer' || isSum || (label === 'total' && this.#format.times.kind === 'minutes')) {
      this.#timesAtTotal = times;
      this.#evidence.note('footer', row.number, lineOf(row.texts()));
      return true;
    }
    this.#evidence.note('possible-total', row.number, row.text(0));
    return false;
  }

  /** Call when a rider follows pending rows, which are then no footer. */
  reportPending(): void {
    for (const bad of this.pending.splice(0)) this.#evidence.bad(bad);
  }

  end(): void {
    for (const { row, value } of this.pending.splice(0)) this.#evidence.note('footer', row, value);
  }

  #isDayHeading(row: Row, cells: string[]): boolean {
    const day = dayOfHeading(row.kind, cells);
    if (day || row.kind === 'heading') this.#onHeading(row.number, day);
    if (day) this.#evidence.note(this.#format.dayHeadings ? 'day-heading' : 'title', row.number, lineOf(cells));
    return day !== undefined;
  }
}
