import { Problem } from '../model/problem.ts';
import type { Fleet, Line } from '../model/schedule.ts';
import { formatCount } from '../model/words.ts';

/** One scheduling question. The line is not empty, and unless parties split, each fits a vehicle. */
export interface Task {
  line: Line;
  fleet: Fleet;
  /** Whether a party may ride apart. */
  split: boolean;
  /** Infinity where there is no limit, as for `finishBy`. */
  maxWait: number;
  finishBy: number;
  room: Room;
}

/** The most trips that may be worked through, and the bytes that holding them may take. */
export interface Room {
  trips: number;
  bytes: number;
}

export const tripsThatFit = (room: Room, bytesEach: number): number =>
  Math.min(room.trips, Math.floor(room.bytes / bytesEach));

export function assertRoom(room: Room, trips: number, bytesEach: number): void {
  const most = tripsThatFit(room, bytesEach);
  if (trips <= most) return;
  throw new Problem(
    'too-large',
    `This plan needs more than the ${formatCount(most)} trips, tried or made, that there is room for. ` +
      'Plan the list in parts, raise capacity, or use the objective finish without maxWait.',
  );
}
