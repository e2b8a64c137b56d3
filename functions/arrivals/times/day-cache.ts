import { wordAt } from '../../model/bytes.ts';

/** What a date's text says. */
export interface ScannedDate {
  day: number;
  /** In bytes. */
  length: number;
  /** What it shows about the order of day and month. */
  order: 'either' | 'as-assumed' | undefined;
}

const SLOT_BITS = 12;
/** A slot has the text's length and then its words. */
const SLOT_WORDS = 9;
const MAX_TEXT_BYTES = 4 * (SLOT_WORDS - 1);

/** Remembers dates by their text, since a long list has few days. A text takes the place of any other in its slot. */
export class DayCache {
  readonly #texts = new Int32Array(SLOT_WORDS << SLOT_BITS);
  readonly #dates = new Array<ScannedDate | undefined>(1 << SLOT_BITS).fill(undefined);

  get(view: DataView, start: number, end: number): ScannedDate | undefined {
    const slot = slotOf(view, start, end);
    const texts = this.#texts;
    let word = slot * SLOT_WORDS;
    if (texts[word++] !== end - start) return undefined;
    for (let at = start; at < end; at += 4) if (texts[word++] !== wordAt(view, at, end)) return undefined;
    return this.#dates[slot];
  }

  set(view: DataView, start: number, end: number, date: ScannedDate): void {
    if (end - start > MAX_TEXT_BYTES) return;
    const slot = slotOf(view, start, end);
    let word = slot * SLOT_WORDS;
    this.#texts[word++] = end - start;
    for (let at = start; at < end; at += 4) this.#texts[word++] = wordAt(view, at, end);
    this.#dates[slot] = date;
  }
}

function slotOf(view: DataView, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at += 4)
    hash = Math.imul(hash ^ (hash >>> 15) ^ wordAt(view, at, end), 0x9e3779b1 | 0);
  return hash >>> (32 - SLOT_BITS);
}
