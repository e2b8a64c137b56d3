// The one place that knows the rules: whether a vehicle can make a trip, and when. Each function takes the trip from
// `first` to `last` in a route's visits. Only rides tie times together, so nothing here looks beyond a trip's neighbours.
import type { Shift } from './problem.ts';
import type { SearchState } from './search-state.ts';
import type { Booking, Visit } from './visit.ts';

/** What these functions return for a trip that can be made. Otherwise they give the index of the visit at fault. */
export const FITS = -1;

function meetsRival({ ride, index }: Booking, visits: Visit[], first: number, at: number): boolean {
  for (let earlier = first; earlier <= at; earlier++) {
    if (!visits[earlier].isBoarding) continue;
    for (const other of visits[earlier].bookings)
      if (other.ride.apart === ride.apart && other.index !== index && (other.alighting as Visit).order > at - first)
        return true;
  }
  return false;
}

/** Notes the drives and the people on board from `first` on, and returns where that trip ends. */
export function traceTrip(state: SearchState, visits: Visit[], first: number): number {
  for (let at = first; ; at++) {
    const before = visits[at - 1];
    const visit = visits[at];
    visit.order = at - first;
    visit.drive = state.drive(before.place, visit.place);
    visit.gap = state.gap(before, visit, visit.drive);
    visit.way = at === first ? 0 : before.way + visit.gap;
    visit.slack = Infinity;
    visit.aboard = before.aboard + (visit.isBoarding ? visit.people : -visit.people);
    state.steps++;
    if (visit.aboard === 0) return at;
  }
}

function hasRoom({ seats, room }: Shift, before: Visit, visit: Visit): boolean {
  for (let kind = 0; kind < room.length; kind++) {
    let change = 0;
    for (const { ride } of visit.bookings) change += ride.loads[kind];
    visit.cargo[kind] = before.cargo[kind] + (visit.isBoarding ? change : -change);
    if (visit.cargo[kind] > room[kind]) return false;
  }
  return visit.aboard <= seats;
}

/** All that does not depend on the clock: room, who may ride in what and with whom, and how far round each is taken. */
export function checkTrip(state: SearchState, shift: Shift, visits: Visit[], first: number, last: number): number {
  for (let at = first; at <= last; at++) {
    const visit = visits[at];
    const { bookings } = visit;
    state.steps += bookings.length;
    if (!hasRoom(shift, visits[at - 1], visit)) return at;
    for (let nth = 0; nth < bookings.length; nth++) {
      const booking = bookings[nth];
      const { ride } = booking;
      if (visit.isBoarding) {
        if (ride.vehicles?.has(shift.vehicles[0]) === false) return at;
        if (ride.apart !== 0 && meetsRival(booking, visits, first, at)) return at;
        continue;
      }
      const boarding = booking.boarding as Visit;
      const slack = ride.longest - (visit.way - boarding.way);
      if (slack < 0) return at;
      for (let on = first + boarding.order + 1; on <= at; on++) if (slack < visits[on].slack) visits[on].slack = slack;
    }
  }
  return FITS;
}

/** Times only rise, until none must: where a ride would last too long, its boarding waits and all from there is redone. */
export function timeEarliest(
  state: SearchState,
  { departures }: Shift,
  visits: Visit[],
  first: number,
  last: number,
): number {
  for (let at = first; at <= last; at++) visits[at].earliest = state.opens(visits[at]);
  for (let at = first; at <= last; at++) {
    const visit = visits[at];
    let time = Math.max(visit.earliest, visits[at - 1].earliest + visit.gap);
    if (visit.isBoarding && departures) time = departures.next(visit.place, time);
    state.steps++;
    if (time > state.closes(visit) || time > visits[visits.length - 1].until) return at;
    visit.earliest = time;
    if (visit.isBoarding) continue;
    const { bookings } = visit;
    state.steps += bookings.length;
    for (let nth = 0; nth < bookings.length; nth++) {
      const boarding = bookings[nth].boarding as Visit;
      if (boarding.earliest >= time - bookings[nth].ride.longest) continue;
      boarding.earliest = time - bookings[nth].ride.longest;
      at = Math.min(at, first + boarding.order - 1);
    }
  }
  return FITS;
}

/** The mirror of `timeEarliest`. It cannot fail once that has passed the whole route. */
export function timeLatest(
  state: SearchState,
  { departures }: Shift,
  visits: Visit[],
  first: number,
  last: number,
): void {
  for (let at = first; at <= last; at++) visits[at].latest = state.closes(visits[at]);
  for (let at = last; at >= first; at--) {
    const visit = visits[at];
    let time = Math.min(visit.latest, visits[at + 1].latest - visits[at + 1].gap);
    if (visit.isBoarding && departures) time = departures.previous(visit.place, time);
    state.steps++;
    visit.latest = time;
    if (!visit.isBoarding) continue;
    const { bookings } = visit;
    state.steps += bookings.length;
    for (let nth = 0; nth < bookings.length; nth++) {
      const alighting = bookings[nth].alighting as Visit;
      if (alighting.latest <= time + bookings[nth].ride.longest) continue;
      alighting.latest = time + bookings[nth].ride.longest;
      at = Math.max(at, first + alighting.order + 1);
    }
  }
}
