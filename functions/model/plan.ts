import type { ArrivalRow } from './arrivals.ts';
import type { Fleet } from './fleet.ts';
import type { Overview } from './overview.ts';
import type { Line } from './schedule.ts';
import type { Settings } from './settings.ts';
import type { Timeline } from './timeline.ts';
import type { Stop, Timetable, TripCore, TripDetail } from './timetable.ts';

/** The columns of a manifest that only some plans have, beyond those of its trips. */
export type SeatDetail = 'needs' | 'was' | 'missed';

/** A party, or a part of a split one, on its trip. It is reused: copy out what must outlive the visit. */
export interface Seat extends TripCore {
  arrival: ArrivalRow;
  heads: number;
  /** An index into the timetable. */
  trip: number;
  wait: number;
  /** The party's cell of `needsColumn`. */
  needs: string;
  /** After a replan, the earlier departure if it has changed, and else NaN. */
  was: number;
  /** Whether the party had a departure in the plan that this one replaces. */
  isAnnounced: boolean;
  /** Trips that left empty since this party was late. The next replan needs to know of them. */
  missed: string;
}

/** A vehicle's working hours between two times of the list, or undefined if it has no `hours`. */
export type Shifts = (vehicle: number, from: number, to: number) => [from: number, to: number][] | undefined;

/** When people begin to wait at their stops, and when they stop waiting. */
export interface Queue {
  joining: Line;
  leaving: Line;
}

export interface RowCopy {
  cells: string[];
  showsAmPm: boolean;
}

/** All that a report needs. It holds times only: names are read again from the input when they are wanted. */
export interface Plan {
  settings: Settings;
  overview: Overview;
  timeline: Timeline;
  /** All vehicles that were given or on offer, and how many of each type are in service. */
  fleet: Fleet;
  inService: number[];
  stops: Stop[];
  shifts: Shifts;
  /** Whether each group of `planBy` has vehicles of its own. Days share theirs. */
  fleetPerGroup: boolean;
  /** The setting, as a duration. */
  leeway: number;
  /** The time from which a replan was made. */
  now: number | undefined;
  /** The number of rows that were planned. */
  parties: number;
  tripDetails: TripDetail[];
  seatDetails: SeatDetail[];
  /** It is made on the first call. */
  timetable(): Timetable;
  /** The queue of all riders, or of the group with this index. */
  queue(group?: number): Queue;
  forEachWait(visit: (wait: number, heads: number) => void): void;
  /** The headers of `keepColumns`. */
  keptColumns: string[];
  /** For each input, the cells of its header, if it has one. */
  headings: string[][];
  /** The rows of the first few parties, however long the list is. It reads the input again. */
  firstRows(): Promise<RowCopy[]>;
  /** Whether several files were combined. */
  combined: boolean;
  /** Whether any text in the manifest is not ASCII. */
  hasNonAscii: boolean;
  /** Reads the input again and visits every seat in input order, yielding between batches. Any short list allows it. */
  seats(visit: (seat: Seat) => void): AsyncIterable<void>;
}
