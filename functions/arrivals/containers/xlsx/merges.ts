import { spell, spellBareDate } from '../../times/spelling.ts';

/** The last row of each range of merged cells, by its first cell's reference. */
export type Merges = Map<string, number>;

const MERGE = /mergeCell ref="([A-Z]{1,3}(\d{1,7})):[A-Z]{1,3}(\d{1,7})"/g;
const LONGEST_MERGE = 40;
const MAX_MERGES = 2 ** 20;

/** A sheet lists its merges after its rows. Searching the text for them costs far less than parsing it twice. */
export async function mergesIn(xml: AsyncIterable<string>): Promise<Merges> {
  const merges: Merges = new Map();
  let text = '';
  for await (const piece of xml) {
    text = text.slice(-LONGEST_MERGE) + piece;
    for (const [, reference, first, last] of text.matchAll(MERGE)) {
      if (first !== last && merges.size < MAX_MERGES) merges.set(reference, Number(last));
    }
  }
  return merges;
}

/** A time or a date that is merged downwards holds for each row. A merged head count does not, or it would be counted again. */
export class MergedTimes {
  readonly #open = new Map<number, { text: string; lastRow: number }>();

  begin(column: number, text: string, lastRow: number): void {
    if (/clock|date/.test(spell(text).type) || spellBareDate(text)?.weekday) this.#open.set(column, { text, lastRow });
  }

  fill(cells: string[], number: number): void {
    if (cells.length === 0) return;
    for (const [column, { text, lastRow }] of this.#open) {
      if (number > lastRow) this.#open.delete(column);
      else cells[column] ??= text;
    }
  }
}
