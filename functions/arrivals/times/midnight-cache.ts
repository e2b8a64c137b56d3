import { SPACE, UPPER_T, ZERO } from '../../model/ascii.ts';
import type { Row } from '../../model/row.ts';
import { DAY } from '../../model/units.ts';
import type { Zone } from '../../model/zone.ts';
import { clockAt, fractionAt, isDigit, shortClockAt } from './packed-digits.ts';
import type { TimeScanner } from './time-scanner.ts';

/** 2^13 slots, each of five words of key, one unused, and a double. */
const TABLE_WORDS = 2 ** 16;
/** In place of a slot: the cell has another shape, or its day has not been met. */
const UNFIT = -1;
const UNKNOWN = -2;

const firstBytes = (word: number, count: number): number =>
  count >= 4 ? word : count > 0 ? word & ((1 << (8 * count)) - 1) : 0;

/**
 * Whether what was taken for the clock is all of it. After a short date it may be only the minutes and seconds,
 * and anything but an offset that follows it, such as PM or more digits, changes how it is read.
 */
function framesClock([, , dateEnd, suffix]: number[]): boolean {
  const before = dateEnd >> 24;
  const after = ((suffix & 0xff) === SPACE ? suffix >> 8 : suffix) & 0xff;
  return (before === UPPER_T || before === SPACE) && (suffix === 0 || 'ZU+-'.includes(String.fromCharCode(after)));
}

/**
 * Programs write a dated time as 11 bytes of date, a clock and perhaps an offset. All cells with the same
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
  #find({ view, bounds, width }: Row): number {
    if (this.#column >= width) return UNFIT;
    const start = bounds[this.#column << 1];
    const end = bounds[(this.#column << 1) | 1];
    const after = this.#readClock(view, (start + 11) | 0, end);
    const rest = (end - after) | 0;
    // No offset is longer than " +02:00".
    if (this.#clock >>> 0 >= DAY || rest > 7) return UNFIT;
    const d = rest > 0 ? firstBytes(view.getInt32(after, true), rest) : 0;
    let e = rest > 4 ? firstBytes(view.getInt32(after + 4, true), rest - 4) : 0;
    // Never 0, so that no cell matches an empty slot.
    e |= (rest + 1) << 24;
    const a = view.getInt32(start, true);
    const b = view.getInt32((start + 4) | 0, true);
    const c = view.getInt32((start + 7) | 0, true);
    const hash = Math.imul(Math.imul(a, 8191) + Math.imul(b, 1_000_003) + c + Math.imul(d, 31), 0x9e3779b1 | 0);
    const slot = (hash >>> 16) & ~7;
    const keys = this.#keys;
    if (
      keys.length > 0 &&
      ((keys[slot] ^ a) | (keys[slot + 1] ^ b) | (keys[slot + 2] ^ c) | (keys[slot + 3] ^ d) | (keys[slot + 4] ^ e)) ===
        0
    ) {
      return slot;
    }
    this.#missed = { slot, key: [a, b, c, d, e] };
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
    if (Number.isNaN(time) || !framesClock(key) || this.#uncachedLeft-- > 0) return time;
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
