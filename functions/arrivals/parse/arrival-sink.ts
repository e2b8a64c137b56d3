import type { ArrivalRow, Label } from '../../model/arrivals.ts';

export interface ParsedRow extends ArrivalRow {
  /** What `codeOf` gave for each of the format's label columns. */
  codes: number[];
}

/** Where a pass over a table puts its arrivals. */
export interface ArrivalSink {
  add: (arrival: ParsedRow) => void;
  /** The code of a value in the nth label column. It is asked only for a row that is then added. */
  codeOf(nth: number, label: Label): number;
}
