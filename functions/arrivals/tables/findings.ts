import type { BadRow } from '../../model/problem.ts';
import { joinList, pluralize, quoted } from '../../model/words.ts';

export const SHOWN_BAD_ROWS = 10;
const SHOWN_ROWS = 3;

/** Each makes a warning from a count of rows and the first few of them. */
const NOTES = {
  title: (count: number, rows: string) => `Skipped ${pluralize(count, 'title line')}: ${rows}.`,
  aside: (count: number, rows: string) =>
    `Skipped ${pluralize(count, 'footer, total or note', 'footers, totals or notes')}: ${rows}.`,
  header: (count: number, rows: string) => `Skipped ${pluralize(count, 'repeat')} of the header: ${rows}.`,
  sum: (_: number, rows: string) => `Planned as a rider, though it may be a total or a footer: ${rows}.`,
  nobody: (count: number, rows: string) => `Left out ${pluralize(count, 'party', 'parties')} of 0 people: ${rows}.`,
  blank: (count: number, rows: string) =>
    `Took ${pluralize(count, 'party', 'parties')} with no head count as one person each: ${rows}.`,
  wide: (_: number, rows: string) =>
    `Some cells lie beyond the last column of the header and were not read, first in ${rows}.`,
  swallowed: (_: number, rows: string) =>
    `A quoted cell seems to hold other rows, which were not planned. Check the quotes in ${rows}.`,
  stray: (_: number, rows: string) =>
    `Some text is not UTF-8 and was read as windows-1252, first in ${rows}. If names look wrong, set encoding.`,
};

export type Note = keyof typeof NOTES;

/** What one pass over a table found, other than riders. */
export class Findings {
  readonly badRows: BadRow[] = [];
  badCount = 0;
  readonly #notes = new Map<Note, { count: number; rows: string[] }>();

  bad(row: BadRow): void {
    if (this.badCount++ < SHOWN_BAD_ROWS) this.badRows.push(row);
  }

  note(note: Note, row: number, text?: string): void {
    const seen = this.#notes.get(note) ?? { count: 0, rows: [] };
    if (seen.count++ < SHOWN_ROWS) seen.rows.push(text ? `row ${row} (${quoted(text)})` : `row ${row}`);
    this.#notes.set(note, seen);
  }

  has(note: Note): boolean {
    return this.#notes.has(note);
  }

  warnings(): string[] {
    return Array.from(this.#notes, ([note, { count, rows }]) =>
      NOTES[note](count, joinList(count > rows.length ? [...rows, 'more'] : rows)),
    );
  }
}
