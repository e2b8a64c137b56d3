import type { BadRow } from '../../model/problem.ts';
import { TimeEvidence } from '../times/time-evidence.ts';

export const SHOWN_BAD_ROWS = 10;
const SHOWN_NOTED_ROWS = 3;
const MAX_EXCLUDED_EXAMPLES = 20;

/** The kinds of row that are worth a warning. */
export type Note =
  | 'title'
  | 'day-heading'
  | 'footer'
  | 'repeated-header'
  | 'possible-total'
  | 'party-of-nobody'
  | 'no-head-count'
  | 'marked-row'
  | 'extra-cells'
  | 'swallowed-rows'
  | 'not-utf-8';

export interface NotedRows {
  count: number;
  /** The first few. */
  rows: { row: number; text?: string }[];
}

/** What one pass over a table found, other than riders. */
export class Evidence {
  readonly times = new TimeEvidence();
  readonly badRows: BadRow[] = [];
  badCount = 0;
  /** Whether `fillDown` would give some bad row its time or date. */
  hasFillableRow = false;
  readonly notes = new Map<Note, NotedRows>();
  /** The rows that the filter left out. */
  excludedCount = 0;
  /** For the first few of those that differ: their cells in the filter's columns. */
  readonly excludedCells: string[][] = [];
  /** Whether an id, a label or a kept cell is not ASCII. */
  hasNonAscii = false;

  get wantsExcludedCells(): boolean {
    return this.excludedCells.length < MAX_EXCLUDED_EXAMPLES;
  }

  bad(row: BadRow): void {
    if (this.badCount++ < SHOWN_BAD_ROWS) this.badRows.push(row);
  }

  note(note: Note, row: number, text?: string): void {
    const noted = this.notes.get(note) ?? { count: 0, rows: [] };
    if (noted.count++ < SHOWN_NOTED_ROWS) noted.rows.push({ row, text });
    this.notes.set(note, noted);
  }

  noteOnce(note: Note, row: number): void {
    if (!this.notes.has(note)) this.note(note, row);
  }
}
