// Who rides which trip. Names are never held: the files are read again, and each row is told its seat.
import type { ArrivalRow } from '../model/arrivals.ts';
import type { SeatVisitor } from '../model/plan.ts';
import { Row } from '../model/row.ts';
import type { Timetable } from '../model/schedule.ts';
import type { Posed } from './pose.ts';

/** By input index: the first trip that a party rides and, where parties split, how many of it do. */
export interface Seating {
  trips: Int32Array;
  heads: Float64Array | undefined;
}

export function seatingOf(reading: Posed, { loads }: Timetable): Seating {
  if (!reading.order) throw new Error('This plan was made for no form that lists riders.');
  const { order } = reading;
  const trips = new Int32Array(order.length);
  const { people } = reading.task.line;
  const heads = people && reading.task.split ? new Float64Array(order.length) : undefined;
  for (let place = 0, trip = 0, carried = loads[0], before = 0; place < order.length; place++) {
    while (carried <= before) carried += loads[++trip];
    const through = people ? people[place] : place + 1;
    trips[order[place]] = trip;
    if (heads) heads[order[place]] = Math.min(through, carried) - before;
    before = through;
  }
  return { trips, heads };
}

/** How many extra parts of split parties may be visited between yields. A crowd can have millions. */
const PARTS_AT_ONCE = 4096;

/** A power of two. */
const LOOKED_UP = 512;

/** In input order, trips are all over the timetable. Looked up many at a time, their cache misses overlap. */
function lookUp(trips: Int32Array, departures: Float64Array, into: Float64Array): void {
  for (let at = 0; at < trips.length; at++) into[at] = departures[trips[at]];
}

const copyOf = (arrival: ArrivalRow): ArrivalRow => ({
  ...arrival,
  row: new Row().fill(arrival.row.number, arrival.row.texts()),
});

export async function* visitSeats(
  reading: Posed,
  { trips, heads }: Seating,
  { departures, loads }: Timetable,
  visit: SeatVisitor,
): AsyncIterable<void> {
  let [index, trip, left, parts] = [0, 0, 0, 0];
  const ahead = new Float64Array(LOOKED_UP);
  /** Seats a party, or goes on with it. False if it had to pause. */
  const seat = (arrival: ArrivalRow): boolean => {
    if (left === 0) {
      const slot = index & (LOOKED_UP - 1);
      if (slot === 0) lookUp(trips.subarray(index, index + LOOKED_UP), departures, ahead);
      trip = trips[index];
      const first = heads ? heads[index] : arrival.party;
      left = arrival.party - first;
      index++;
      visit(arrival, first, trip, ahead[slot]);
    }
    for (; left > 0 && parts < PARTS_AT_ONCE; parts++) {
      const part = Math.min(left, loads[++trip]);
      left -= part;
      visit(arrival, part, trip, departures[trip]);
    }
    return left === 0;
  };
  // A batch of rows cannot pause, so from the row that must, the rest of it waits here.
  const waiting: ArrivalRow[] = [];
  const seatOrHold = (arrival: ArrivalRow): void => {
    if (waiting.length > 0 || !seat(arrival)) waiting.push(copyOf(arrival));
  };

  for await (const _ of reading.rows(seatOrHold)) {
    for (const arrival of waiting.splice(0)) {
      for (; !seat(arrival); parts = 0) yield;
    }
    parts = 0;
    yield;
  }
  if (index !== trips.length) throw new Error('The input changed while it was being planned.');
}
