// Names are never held: the files are read again, and each row is told its seat.
import type { ArrivalRow } from '../../model/arrivals.ts';
import type { Seat } from '../../model/plan.ts';
import { Row } from '../../model/row.ts';
import type { Timetable, TripColumns } from '../../model/timetable.ts';
import type { PosedList } from '../pose/pose.ts';
import type { Seating } from './seating.ts';

/** How many extra parts of split parties may be visited between yields. A crowd can have millions. */
const PARTS_AT_ONCE = 4096;

/** A power of two. */
const LOOKED_UP = 512;

/** In input order, trips are all over the timetable. Looked up many at a time, their cache misses overlap. */
function lookUp(trips: Int32Array, from: TripColumns, into: Pick<TripColumns, 'departures' | 'vehicles'>): void {
  for (let at = 0; at < trips.length; at++) {
    into.departures[at] = from.departures[trips[at]];
    into.vehicles[at] = from.vehicles[trips[at]];
  }
}

const copyOf = (arrival: ArrivalRow): ArrivalRow => ({
  ...arrival,
  row: new Row().fill(arrival.row.number, arrival.row.texts()),
});

export async function* visitSeats(
  { reading, frame, earlier }: PosedList,
  { trips, heads }: Seating,
  timetable: Timetable,
  visit: (seat: Seat) => void,
): AsyncIterable<void> {
  const { needs } = reading.columns.labels;
  const ahead = { departures: new Float64Array(LOOKED_UP), vehicles: new Int32Array(LOOKED_UP) };
  const none = { file: undefined, row: new Row(), time: 0, party: 0, idColumn: -1, keptColumns: [] };
  const seat: Seat = {
    arrival: none,
    heads: 0,
    trip: 0,
    vehicle: 0,
    departure: 0,
    wait: 0,
    needs: '',
    was: Number.NaN,
    isAnnounced: false,
    missed: '',
  };
  let [index, entry, left, parts] = [-1, 0, 0, 0];

  const visitPart = (arrival: ArrivalRow): void => {
    if (entry === trips.length) throw new Error('The input changed while it was being planned.');
    const slot = entry & (LOOKED_UP - 1);
    if (slot === 0) lookUp(trips.subarray(entry, entry + LOOKED_UP), timetable.columns, ahead);
    seat.arrival = arrival;
    seat.heads = heads ? heads[entry] : arrival.party;
    seat.trip = trips[entry++];
    seat.vehicle = ahead.vehicles[slot];
    seat.departure = ahead.departures[slot];
    seat.wait = frame.wait(arrival.time, seat.departure, timetable.stopOf(seat.trip));
    if (needs) seat.needs = needs.values[needs.codes[index]].text;
    if (earlier) {
      seat.was = earlier.departures[index] === seat.departure ? Number.NaN : earlier.departures[index];
      seat.isAnnounced = !Number.isNaN(earlier.departures[index]);
      seat.missed = earlier.missed.get(index) ?? '';
    }
    left -= seat.heads;
    visit(seat);
  };
  /** Seats a party, or goes on with it. False if it had to pause. */
  const seatParty = (arrival: ArrivalRow): boolean => {
    if (left === 0) {
      index++;
      left = arrival.party;
      visitPart(arrival);
    }
    for (; left > 0 && parts < PARTS_AT_ONCE; parts++) visitPart(arrival);
    return left <= 0;
  };
  // A batch of rows cannot pause, so from the row that must, the rest of it waits here.
  const waiting: ArrivalRow[] = [];
  const seatOrHold = (arrival: ArrivalRow): void => {
    if (waiting.length > 0 || !seatParty(arrival)) waiting.push(copyOf(arrival));
  };

  for await (const _ of reading.rows(seatOrHold)) {
    for (const arrival of waiting.splice(0)) {
      for (; !seatParty(arrival); parts = 0) yield;
    }
    parts = 0;
    yield;
  }
  if (entry !== trips.length) throw new Error('The input changed while it was being planned.');
}
