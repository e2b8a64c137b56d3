import type { ArrivalRow } from './arrivals.ts';
import type { Overview } from './overview.ts';
import type { Fleet, Line, Timetable, Trips } from './schedule.ts';
import type { Timeline } from './timeline.ts';

/** Told that `heads` people of an arrival ride a trip, from 0. A split party is told once for each part. */
export type SeatVisitor = (arrival: ArrivalRow, heads: number, trip: number, departure: number) => void;

/** All that a report needs. It holds times only: names are read again from the input when they are wanted. */
export interface Plan {
  overview: Overview;
  timeline: Timeline;
  fleet: Fleet;
  line: Line;
  trips: Trips;
  /** The same trips as arrays, made on the first call. */
  timetable(): Timetable;
  /** The headers of `keepColumns`. */
  keptColumns: string[];
  /** Whether several files were combined. */
  combined: boolean;
  /** Whether any id, kept cell, header or file name in the manifest is not ASCII. */
  hasNonAscii: boolean;
  /** Reads the input again and visits every seat in input order, yielding between batches. Any short list allows it. */
  seats(visit: SeatVisitor): AsyncIterable<void>;
}
