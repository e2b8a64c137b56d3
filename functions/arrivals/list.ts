import type { ArrivalRow } from '../model/arrivals.ts';
import { Problem } from '../model/problem.ts';
import { formatCount } from '../model/words.ts';
import type { Sink } from './input.ts';

/** Arrays grow in leaps, since memory is taken only as it is first written, and every copy takes more. */
const [FIRST_LENGTH, GROWTH, LAST_COPY] = [2 ** 8, 8, 2 ** 17];

export interface ListOptions {
  /** The most rows, and the most where any is a party, which takes more memory. */
  rows: number;
  rowsWithParties: number;
}

const tooManyRows = (most: number): Problem =>
  new Problem(
    'too-large',
    `The list has over ${formatCount(most)} rows, the most that there is room for here. Plan it in parts.`,
  );

/** A phone or a capped process may not have the addresses for all that is asked, and then gets less. */
function longer(array: Float64Array, length: number): Float64Array {
  try {
    const grown = new Float64Array(length);
    grown.set(array);
    return grown;
  } catch {
    if (length < 2 * array.length) throw tooManyRows(array.length);
    return longer(array, Math.floor(length / 2) + 1);
  }
}

/** The times and head counts of all files, in input order. */
export class ArrivalList implements Sink {
  length = 0;
  #times: Float64Array = new Float64Array(0);
  /** Absent while every party is one person. */
  #parties: Float64Array | undefined;
  readonly #options: ListOptions;
  /** The length at which an array is full or a limit is met. */
  #room = 0;
  #fileStart = 0;

  constructor(options: ListOptions) {
    this.#options = options;
  }

  get times(): Float64Array {
    return this.#times.subarray(0, this.length);
  }

  get parties(): Float64Array | undefined {
    return this.#parties?.subarray(0, this.length);
  }

  readonly add = (arrival: ArrivalRow): void => {
    if (arrival.party !== 1 && this.#parties === undefined) this.#beginParties();
    if (this.length >= this.#room) this.#grow();
    if (this.#parties !== undefined) this.#parties[this.length] = arrival.party;
    this.#times[this.length++] = arrival.time;
  };

  async pause(rows: number): Promise<void> {
    // Other rows take no memory, but they do take time.
    if (rows - (this.length - this.#fileStart) > this.#options.rows) throw tooManyRows(this.#options.rows);
  }

  endFile(): number {
    const count = this.length - this.#fileStart;
    this.#fileStart = this.length;
    return count;
  }

  restart(): void {
    this.length = this.#fileStart;
  }

  #grow(): void {
    const most = this.#parties ? this.#options.rowsWithParties : this.#options.rows;
    if (this.length >= most) throw tooManyRows(most);
    const length = Math.min(most, this.length >= LAST_COPY ? most : Math.max(FIRST_LENGTH, GROWTH * this.length));
    if (this.#times.length === this.length) this.#times = longer(this.#times, length);
    if (this.#parties?.length === this.length) this.#parties = longer(this.#parties, length);
    this.#room = Math.min(most, this.#times.length, this.#parties?.length ?? most);
  }

  #beginParties(): void {
    this.#parties = new Float64Array(this.length).fill(1);
    this.#room = this.length;
  }
}
