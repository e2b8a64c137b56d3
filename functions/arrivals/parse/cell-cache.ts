import { wordAt } from '../../model/bytes.ts';
import type { Row } from '../../model/row.ts';

/** Past these, cells are worked out each time that they are met. */
const [MAX_ENTRIES, MAX_WORDS, MAX_CELL_BYTES] = [2 ** 20, 2 ** 24, 256];

/** A table smaller than this is kept nearly empty, since a second probe costs more than its room does. */
const SPARSE_SLOTS = 2 ** 12;

/**
 * Remembers a number for each different cell of one column, so that a cell that was met before costs no string.
 * It is a hash table over the cells' bytes, with linear probing. It holds no objects, since in a large table each
 * would cost another cache miss.
 */
export class CellCache {
  readonly #column: number;
  readonly #compute: (text: string, row: Row) => number;
  #count = 0;
  /** Two numbers a slot: a cell's hash, and where its entry is. No entry is at 0, which marks an empty slot. */
  #slots = new Int32Array(64);
  /** For each cell: its number, its length in bytes, and its bytes. */
  #entries = new Int32Array(256);
  #entriesEnd = 1;
  /** Differs from run to run, so that no file can be made to collide. It has no effect on any result. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;

  /** `compute` is given a cell's trimmed text and its row, and returns an integer. One below 0 is not remembered. */
  constructor(column: number, compute: (text: string, row: Row) => number) {
    this.#column = column;
    this.#compute = compute;
  }

  get(row: Row): number {
    const { view, bounds } = row;
    const isPresent = this.#column < row.width;
    const start = isPresent ? bounds[2 * this.#column] : 0;
    const end = isPresent ? bounds[2 * this.#column + 1] : 0;
    let hash = this.#seed;
    for (let at = start; at < end; at += 4) {
      hash = Math.imul(hash ^ wordAt(view, at, end), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b) >> 8;
    const slots = this.#slots;
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (slots[slot] === hash && this.#matches(entry, view, start, end)) return this.#entries[entry];
    }
    return this.#add(row, hash, start, end);
  }

  #matches(entry: number, view: DataView, start: number, end: number): boolean {
    const entries = this.#entries;
    if (entries[entry + 1] !== end - start) return false;
    for (let at = start, word = entry + 2; at < end; at += 4, word++)
      if (entries[word] !== wordAt(view, at, end)) return false;
    return true;
  }

  #add(row: Row, hash: number, start: number, end: number): number {
    const value = this.#compute(row.text(this.#column), row);
    if (value < 0 || end - start > MAX_CELL_BYTES || this.#count === MAX_ENTRIES || this.#entriesEnd > MAX_WORDS)
      return value;
    if (this.#entriesEnd + 2 + MAX_CELL_BYTES / 4 > this.#entries.length) {
      const entries = new Int32Array(2 * this.#entries.length);
      entries.set(this.#entries);
      this.#entries = entries;
    }
    this.#place(hash, this.#entriesEnd);
    this.#entries[this.#entriesEnd++] = value;
    this.#entries[this.#entriesEnd++] = end - start;
    for (let at = start; at < end; at += 4) this.#entries[this.#entriesEnd++] = wordAt(row.view, at, end);
    const slots = this.#slots.length / 2;
    if (++this.#count > slots / (slots < SPARSE_SLOTS ? 16 : 2)) this.#doubleSlots();
    return value;
  }

  #place(hash: number, entry: number): void {
    const mask = this.#slots.length - 2;
    let slot = hash & mask;
    while (this.#slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = entry;
  }

  #doubleSlots(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 2) if (old[slot + 1] !== 0) this.#place(old[slot], old[slot + 1]);
  }
}
