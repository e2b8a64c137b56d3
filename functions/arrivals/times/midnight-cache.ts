import { SPACE, UPPER_T, ZERO } from '../../model/ascii.ts';
import type { Row } from '../../model/row.ts';
import { DAY } from '../../model/units.ts';
import type { Zone } from '../../model/zone.ts';
import { hoursStart } from './date-scanner.ts';
import { clockAt, fourDigitsAt, fractionAt, isDigit, shortClockAt } from './packed-digits.ts';
import type { TimeScanner } from './time-scanner.ts';

/** 2^13 slots, each of six words of key and a double. */
const TABLE_WORDS = 2 ** 16;
/** In place of a slot: the cell has another shape, or its day has not been met. */
const UNFIT = -1;
const UNKNOWN = -2;
/** Lengths of what stands before the clock. The key has its first eight bytes and its last eight. */
const YEAR_FIRST = 11;
const SHORTEST_DATE = 8;
const LONGEST_DATE = 16;

const firstBytes = (word: number, count: number): number =>
  count >= 4 ? word : count > 0 ? word & ((1 << (8 * count)) - 1) : 0;

/**
 * Whether what was taken for the clock is all of it. After a short date it may be only the minutes and seconds,
 * and anything but an offset that follows it, such as PM or more digits, changes how it is read.
 */
function framesClock(dateEnd: number, suffix: number): boolean {
  const before = dateEnd >> 24;
  const after = ((suffix & 0xff) === SPACE ? suffix >> 8 : suffix) & 0xff;
  return (before === UPPER_T || before === SPACE) && (suffix === 0 || 'ZU+-'.includes(String.fromCharCode(after)));
}

/**
 * Programs write a dated time as a date, a clock and perhaps an offset. All cells with the same
 * bytes around the clock have the same midnight, so that is remembered from the first that the scanner reads.
 * They also give the same evidence, which the scanner has noted by then.
 */
export class MidnightCache {
  readonly #zone: Zone | undefined;
  readonly #scanner: TimeScanner;
  readonly #column: number;
  #keys = new Int32Array(0);
  #midnights = new Float64Array(0);
  #uncachedLeft: number;
  /** The latest cell's time of day. */
  #clock = 0;
  #missed = { slot: 0, key: [0] };

  /** The table is made only after `cacheAfter` cells, since a short list is read before it would pay. */
  constructor(zone: Zone | undefined, scanner: TimeScanner, timeColumn: number, cacheAfter: number) {
    this.#zone = zone;
    this.#scanner = scanner;
    this.#column = timeColumn;
    this.#uncachedLeft = cacheAfter;
  }

  scan(row: Row): number {
    const slot = this.#find(row);
    if (slot >= 0) return this.#midnights[(slot >> 1) + 3] + this.#clock;
    // The `+` tells the compiler that this is a number; otherwise it would put the sum above on the heap.
    return +(slot === UNFIT ? this.#scanner.scan(row) : this.#learn(row));
  }

  /** The cell's slot, UNFIT or UNKNOWN. */
  #find({ bytes, view, bounds, width }: Row): number {
    if (this.#column >= width) return UNFIT;
    const start = bounds[this.#column << 1];
    const end = bounds[(this.#column << 1) | 1];
    const hours = fourDigitsAt(view, start) >= 0 ? (start + YEAR_FIRST) | 0 : hoursStart(bytes, start, end);
    const dateLength = (hours - start) | 0;
    if (dateLength < SHORTEST_DATE || dateLength > LONGEST_DATE) return UNFIT;
    const after = this.#readClock(view, hours, end);
    const rest = (end - after) | 0;
    // No offset is longer than " +02:00".
    if (this.#clock >>> 0 >= DAY || rest > 7) return UNFIT;
    const a = view.getInt32(start, true);
    const b = view.getInt32((start + 4) | 0, true);
    const c = view.getInt32((hours - 8) | 0, true);
    const d = view.getInt32((hours - 4) | 0, true);
    const e = rest > 0 ? firstBytes(view.getInt32(after, true), rest) : 0;
    // The two lengths take the top byte, which keeps any cell from matching an empty slot.
    const f = (rest > 4 ? firstBytes(view.getInt32(after + 4, true), rest - 4) : 0) | ((8 * dateLength + rest) << 24);
    const hash = Math.imul(Math.imul(a, 8191) + Math.imul(b, 1_000_003) + d + Math.imul(e, 31), 0x9e3779b1 | 0);
    const slot = (hash >>> 16) & ~7;
    const keys = this.#keys;
    const isSameDate =
      keys.length > 0 && keys[slot] === a && keys[slot + 1] === b && keys[slot + 2] === c && keys[slot + 3] === d;
    if (isSameDate && keys[slot + 4] === e && keys[slot + 5] === f) return slot;
    if (!framesClock(d, e)) return UNFIT;
    this.#missed = { slot, key: [a, b, c, d, e, f] };
    return UNKNOWN;
  }

  /** Sets the clock, to -1 if there is none, and returns where it ends. */
  #readClock(view: DataView, at: number, end: number): number {
    const clock = end - at >= 8 ? clockAt(view, at) : -1;
    if (clock < 0) {
      this.#clock = end - at >= 5 ? shortClockAt(view, at) : -1;
      return (at + 5) | 0;
    }
    this.#clock = clock;
    return end - at >= 12 ? this.#addFraction(view, (at + 8) | 0, end) : (at + 8) | 0;
  }

  /** Three to nine digits, of which the fourth rounds. */
  #addFraction(view: DataView, point: number, end: number): number {
    const fraction = fractionAt(view, point);
    if (fraction < 0) return point;
    let at = point + 4;
    while (at < end && at < point + 10 && isDigit(view.getUint8(at))) at++;
    this.#clock += fraction + (at > point + 4 ? Number(view.getUint8(point + 4) >= ZERO + 5) : 0);
    return at;
  }

  #learn(row: Row): number {
    const { slot, key } = this.#missed;
    const time = this.#scanner.scan(row);
    const midnight = time - this.#clock;
    const zone = this.#zone;
    if (Number.isNaN(time) || this.#uncachedLeft-- > 0) return time;
    if (zone && zone.offsetAt(midnight - DAY) !== zone.offsetAt(midnight + 2 * DAY)) return time;
    if (this.#keys.length === 0) {
      this.#keys = new Int32Array(TABLE_WORDS);
      this.#midnights = new Float64Array(this.#keys.buffer);
    }
    this.#keys.set(key, slot);
    this.#midnights[(slot >> 1) + 3] = midnight;
    return time;
  }
}
