// Who rides which trip, in input order.
import type { PosedList } from '../pose/pose.ts';
import type { SolvedGroup } from '../solve/scenario.ts';
import type { LaidOut } from './timetable.ts';

/** An entry for each party, or for each part of a split one, in input order and then in order of departure. */
export interface Seating {
  /** Indexes into the timetable. */
  trips: Int32Array;
  /** Absent where no party is split. */
  heads: Float64Array | undefined;
}

type Visitor = (index: number, heads: number, trip: number) => void;

function forEachSeat(groups: SolvedGroup[], { indexes }: LaidOut, visit: Visitor): void {
  for (const [code, { group, open }] of groups.entries()) {
    const [{ gone, order }, indexOf] = [group, indexes[code]];
    if (!order) throw new Error('This plan was made for no form that lists riders.');
    for (const [trip, { riders }] of gone.entries())
      for (const { index, heads } of riders) visit(index, heads, indexOf(trip));
    open?.schedule.trips.forEachSeat((place, heads, trip) => visit(order[place], heads, indexOf(gone.length + trip)));
  }
}

/** Solvers give a party's parts in the order that they made them, which for drop-offs is backwards. */
function sortParts({ trips, heads }: { trips: Int32Array; heads: Float64Array }, from: number, to: number): void {
  let inOrder = from + 1;
  while (inOrder < to && trips[inOrder - 1] < trips[inOrder]) inOrder++;
  if (inOrder === to) return;
  const parts = Array.from(trips.subarray(from, to), (trip, at) => [trip, heads[from + at]]).sort(
    (a, b) => a[0] - b[0],
  );
  for (const [at, part] of parts.entries()) [trips[from + at], heads[from + at]] = part;
}

export function seatingOf({ reading }: PosedList, groups: SolvedGroup[], laidOut: LaidOut): Seating {
  const rows = reading.columns.times.length;
  if (!reading.settings.splitParties || !reading.columns.parties) {
    const trips = new Int32Array(rows);
    forEachSeat(groups, laidOut, (index, _heads, trip) => {
      trips[index] = trip;
    });
    return { trips, heads: undefined };
  }

  const next = new Int32Array(rows + 1);
  forEachSeat(groups, laidOut, (index) => next[index + 1]++);
  for (let index = 0; index < rows; index++) next[index + 1] += next[index];
  const seating = { trips: new Int32Array(next[rows]), heads: new Float64Array(next[rows]) };
  forEachSeat(groups, laidOut, (index, heads, trip) => {
    seating.heads[next[index]] = heads;
    seating.trips[next[index]++] = trip;
  });
  for (let index = 0, from = 0; index < rows; from = next[index++])
    if (next[index] - from > 1) sortParts(seating, from, next[index]);
  return seating;
}
