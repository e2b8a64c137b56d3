// The rows that a table's format is judged from: its first ones, and any later ones that showed something new.
import type { Row } from '../../model/row.ts';
import { holdsRecords, type Table } from '../containers/table.ts';
import { dayOfHeading } from '../non-rider-rows.ts';
import { type CellType, hasClock, isTime, type Spelling, spell } from '../times/spelling.ts';

const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 20_000;
const NO_COLUMNS: ReadonlySet<number> = new Set();

export interface SampleRow {
  number: number;
  cells: string[];
  spellings: Spelling[];
  types: CellType[];
  /** How many cells are not empty. */
  filled: number;
  /** Whether it was added after the first rows. */
  isLate: boolean;
  /** Whether a workbook shows one of its times with AM or PM. */
  showsAmPm: boolean;
  bareHourColumns: ReadonlySet<number>;
  text(column: number): string;
}

/** A heading between rows. One that names no day ends the day before it. */
export interface Heading {
  number: number;
  day: string | undefined;
}

export interface Sample {
  rows: SampleRow[];
  headings: Heading[];
  /** Whether the table has no other rows. */
  isWhole: boolean;
}

export function sampleRow(row: Row, isLate: boolean): SampleRow {
  const cells = row.kind === 'data' ? row.texts() : [];
  const spellings = cells.map(spell);
  return {
    number: row.number,
    cells,
    spellings,
    types: spellings.map(({ type }) => type),
    filled: cells.filter(Boolean).length,
    isLate,
    showsAmPm: row.showsAmPm,
    bareHourColumns: row.bareHourColumns.size > 0 ? new Set(row.bareHourColumns) : NO_COLUMNS,
    text: (column) => cells[column] ?? '',
  };
}

/** A lone 14.07.26 is a heading, unless it stands in a column of times. */
function isAmongTimes(number: number, rows: SampleRow[]): boolean {
  const column = rows.find((row) => row.number === number)?.types.findIndex(isTime) ?? -1;
  return column >= 0 && 2 * rows.filter(({ types }) => isTime(types[column])).length > rows.length;
}

/** The first rows that are not blank. Headings between rows are noted even where `wanted` refuses them. */
export async function sampleOf(table: Table, wanted = (_row: Row): boolean => true): Promise<Sample> {
  const [rows, headings]: [SampleRow[], Heading[]] = [[], []];
  const isRecords = holdsRecords(table);
  let [room, isWhole] = [SAMPLE_CELLS, true];
  const batches = table.rows((row) => {
    if (!isWhole || row.kind === 'note' || (!isRecords && row.isBlank())) return;
    isWhole = rows.length < SAMPLE_ROWS && (room > 0 || rows.length <= 2);
    if (!isWhole) return;
    const sampled = wanted(row) ? sampleRow(row, false) : undefined;
    const mayBeHeading = !isRecords && !(sampled && sampled.filled > 1 && sampled.types.some(hasClock));
    const day = mayBeHeading ? dayOfHeading(row.kind, row.texts()) : undefined;
    if ((day || row.kind === 'heading') && headings.length < SAMPLE_ROWS) headings.push({ number: row.number, day });
    if (row.kind === 'heading' || !sampled) return;
    if (sampled.filled > 0 || isRecords || row.kind === 'unreadable') rows.push(sampled);
    room -= sampled.cells.length;
  });
  for await (const _ of batches) if (!isWhole) break;
  return { rows, headings: headings.filter(({ number }) => !isAmongTimes(number, rows)), isWhole };
}

/** Reads a table of records to its end, and adds each record that brings a new field. */
export async function withLateFields(table: Table, sample: Sample): Promise<Sample> {
  const rows = [...sample.rows];
  let width = Math.max(...rows.map(({ cells }) => cells.length));
  const batches = table.rows((row) => {
    if (row.kind !== 'data' || row.width <= width) return;
    width = row.width;
    rows.push(sampleRow(row, true));
  });
  for await (const _ of batches);
  return { ...sample, rows };
}
