import { COMMA, POINT, SPACE, ZERO } from '../../model/ascii.ts';
import { MAX_MINUTES } from '../../model/limits.ts';
import type { Row } from '../../model/row.ts';
import { MINUTE, SECOND } from '../../model/units.ts';
import { epochOf } from './calendar.ts';
import type { TimeDialect } from './dialect.ts';
import { EXACT_DIGITS, nearest } from './numbers.ts';
import { fourDigitsAt } from './packed-digits.ts';
import type { ExampleCell, TimeEvidence } from './time-evidence.ts';

const LONGEST = 30;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Reads plain numbers straight from bytes: minutes, seconds or epochs. */
export class NumberScanner {
  readonly #dialect: TimeDialect;
  readonly #evidence: TimeEvidence;
  /** The byte of the dialect's decimal mark. */
  readonly #mark: number;
  readonly #column: number;
  /** Milliseconds in one; 0 for epochs. */
  readonly #unit: number;
  /** The latest cell's value. It is a field because a returned double would be put on the heap. */
  #value = 0;

  constructor(dialect: TimeDialect, evidence: TimeEvidence, column: number) {
    this.#dialect = dialect;
    this.#evidence = evidence;
    this.#column = column;
    this.#mark = dialect.mark.way === 'point' ? POINT : COMMA;
    this.#unit = dialect.kind === 'dated' ? 0 : dialect.numbers === 'seconds' ? SECOND : MINUTE;
  }

  scan(row: Row): number {
    if (!this.#read(row)) return Number.NaN;
    if (this.#unit > 0) {
      const time = nearest(this.#value * this.#unit);
      return time <= MAX_MINUTES * MINUTE ? time : Number.NaN;
    }
    const { numbers } = this.#dialect;
    const time = epochOf(this.#value);
    const unit = time < 2 * this.#value ? 'epoch-ms' : 'epoch-seconds';
    if (Number.isNaN(time) || (numbers !== undefined && numbers !== unit)) return Number.NaN;
    this.#evidence.epochs ??= unit;
    this.#evidence.withOffset ??= this.#example(row);
    this.#evidence.noteOffset(0);
    return time;
  }

  #read(row: Row): boolean {
    const { bytes, view, bounds, width } = row;
    if (this.#column >= width) return false;
    let start = bounds[this.#column << 1];
    const end = bounds[(this.#column << 1) | 1];
    while (bytes[start] === SPACE && start < end) start++;
    // The digits make one whole number, in which the mark has no part.
    let value = 0;
    let mark = end;
    let last = end;
    let at = start;
    for (; end - at >= 4; at = (at + 4) | 0) {
      const four = fourDigitsAt(view, at);
      if (four < 0) break;
      value = value * 10_000 + four;
    }
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 <= 9) {
        if (at < last) value = value * 10 + digit;
      } else if (mark === end) {
        mark = at;
        last = Math.min(end, start + 1 + EXACT_DIGITS);
      } else return false;
    }
    const whole = mark - start;
    // Twelve digits or fourteen may be a date and a time run together.
    if (whole === 0 || whole === 12 || whole > 13) return false;
    this.#value = mark === end ? value : value / POWERS_OF_TEN[last - mark - 1];
    if (mark === end) return true;
    if (end - mark > LONGEST || end - mark === 1 || bytes[mark] !== this.#mark) return false;
    const evidence = this.#evidence.mark;
    const mayBeThousands = end - mark === 4 && whole <= 3 && bytes[start] !== ZERO;
    if (mayBeThousands) evidence.either ??= this.#example(row);
    else if (this.#mark === POINT) evidence.point ??= this.#example(row);
    else evidence.comma ??= this.#example(row);
    return true;
  }

  #example(row: Row): ExampleCell {
    return { row: row.number, value: row.text(this.#column) };
  }
}
