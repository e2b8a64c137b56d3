import type { Row } from '../../model/row.ts';
import type { Table } from '../containers/table.ts';
import { type Spelling, spell } from '../times/spelling.ts';

const SAMPLE_ROWS = 200;
const SAMPLE_CELLS = 20_000;

export type CellType = Spelling['type'];

export interface SampleRow {
  number: number;
  cells: string[];
  types: CellType[];
  /** How many cells are not empty. */
  filled: number;
}

export const isTime = (type: CellType | undefined): boolean =>
  type === 'number' || type === 'clock' || type === 'dated';

/** The first rows that are not blank. A table's layout is judged from these. */
export async function sampleOf(table: Table, wanted = (_row: Row): boolean => true): Promise<SampleRow[]> {
  const sample: SampleRow[] = [];
  let room = SAMPLE_CELLS;
  const isFull = (): boolean => sample.length === SAMPLE_ROWS || (room <= 0 && sample.length > 2);
  const batches = table.rows((row) => {
    if (isFull() || (!table.keys && row.isBlank()) || !wanted(row)) return;
    const cells = row.texts();
    const filled = cells.filter(Boolean).length;
    if (filled === 0 && !table.keys) return;
    sample.push({ number: row.number, cells, types: cells.map((cell) => spell(cell).type), filled });
    room -= cells.length;
  });
  for await (const _ of batches) if (isFull()) break;
  return sample;
}
