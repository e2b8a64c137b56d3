import { MAX_COLUMNS, MAX_NESTING, MAX_ROW_BYTES } from '../../model/limits.ts';
import { Problem } from '../../model/problem.ts';
import { formatCount, sizeText } from '../../model/words.ts';

const tooLarge = (row: number, detail: string): Problem => new Problem('too-large', `Row ${row} ${detail}`, { row });

export const rowTooLong = (row: number): Problem =>
  tooLarge(row, `is over ${sizeText(MAX_ROW_BYTES)} long. Look for a quote that is not closed, or lost line breaks.`);

export const rowTooWide = (row: number, most = MAX_COLUMNS): Problem =>
  tooLarge(row, `takes the table past ${formatCount(most)} columns. Give each arrival a row, and drop unused columns.`);

export const rowTooDeep = (row: number): Problem =>
  tooLarge(row, `is nested over ${MAX_NESTING} levels deep. Keep only each arrival's own fields.`);
