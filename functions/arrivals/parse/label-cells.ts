import type { ArrivalRow } from '../../model/arrivals.ts';
import { MAX_LABEL_LENGTH } from '../../model/limits.ts';
import type { LabelFormat } from '../format.ts';

/** One of the different cells of a label column. */
export interface LabelCell {
  column: LabelFormat;
  text: string;
  /** Why a row with this cell is a bad row. */
  fault: string | undefined;
  /** Its index among the column's values, once the list has given it one, and -1 until then. */
  code: number;
}

export interface ParsedRow extends ArrivalRow {
  /** One for each of the format's label columns. */
  labels: LabelCell[];
}

export function labelCellOf(column: LabelFormat, text: string): LabelCell {
  const fault = text.length > MAX_LABEL_LENGTH ? `is over ${MAX_LABEL_LENGTH} characters long` : column.faultOf?.(text);
  return { column, text, fault, code: -1 };
}
