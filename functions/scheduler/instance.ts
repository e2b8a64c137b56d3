// The question that the scheduler answers. Times count at the base: a trip starts when it takes its vehicle, a party
// is ready when a trip for it may start, and a wait is the time between the two.
import type { MemoryBudget } from '../model/memory.ts';
import type { Line } from '../model/schedule.ts';

/** The first time from `time` on at which a trip to `stop` may start, or Infinity. A later `time` never gives less. */
export type StartRule = (stop: number, time: number) => number;

export const ANY_TIME: StartRule = (_stop, time) => time;

/** Vehicles that can stand in for each other. They are numbered from 0, through the kinds in order. */
export interface VehicleKind {
  seats: number;
  count: number;
  /** When they are first free; -Infinity if they always were. */
  free: number;
  /** Ascending: when those that are still away at `free` are back. They are the last of the kind. */
  away: number[];
  earliest: StartRule;
  /** What a call of `earliest` costs beyond the usual. */
  ruleSteps?: number;
  /** By need, whether they meet it. */
  meets: boolean[];
}

/** By place: the start and the vehicle that a party has been told. The start is NaN for one that has not been. */
export interface Announced {
  starts: Float64Array;
  vehicles: Int32Array;
  /**
   * Where no party's time has changed: the measures of the trips that have gone. To do better than those in what is
   * left would not make the day's plan better, so nobody is moved for it.
   */
  past?: { finish: number; longestWait: number };
}

/** The line is not empty. */
export interface Instance {
  line: Line;
  /** By place. Absent where all are 0. */
  stops?: Uint32Array;
  needs?: Uint32Array;
  /** By stop. Each stop has a party. */
  roundTrips: number[];
  kinds: VehicleKind[];
  /** Whether a party may ride apart. */
  split: boolean;
  /** Infinity where there is no limit, as for `finishBy`. */
  maxWait: number;
  finishBy: number;
  /** It is kept, and repaired where need be, unless another plan is worth telling people of. */
  announced?: Announced;
  memory: MemoryBudget;
}

/** Whether some parties must ride whole, which makes the question one of bin packing. */
export const packsParties = ({ line, split }: Pick<Instance, 'line' | 'split'>): boolean =>
  line.people !== undefined && !split;

/** When the nth vehicle of a kind, from 0, is first free. */
export function firstFree({ count, free, away }: Pick<VehicleKind, 'count' | 'free' | 'away'>, nth: number): number {
  const present = count - away.length;
  return nth < present ? free : away[nth - present];
}

/** The number of each kind's first vehicle. */
export function firstVehicles(kinds: VehicleKind[]): number[] {
  let next = 0;
  return kinds.map(({ count }) => {
    next += count;
    return next - count;
  });
}

export const totalSeats = (kinds: VehicleKind[]): number =>
  kinds.reduce((sum, { seats, count }) => sum + seats * count, 0);

export const mostSeats = (kinds: { seats: number }[]): number =>
  kinds.reduce((most, { seats }) => Math.max(most, seats), 0);

export const shortestRoundTrip = ({ roundTrips }: Instance): number => roundTrips.reduce((a, b) => Math.min(a, b));
