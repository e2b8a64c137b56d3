// Cuts the router's tours into the trips that people are told of.
import { type Fleet, vehicleName } from '../../model/fleet.ts';
import type { Places } from '../../model/rides.ts';
import type { Trip } from '../../model/timetable.ts';
import type { Part, Tour, TourCall } from '../../model/tour.ts';

/** The calls of a tour from the first boarding of the empty vehicle until it is empty again. */
export interface TourTrip {
  tour: Tour;
  calls: TourCall[];
  /** The tour's call before these, if it has one. */
  previous: TourCall | undefined;
}

export const headsOf = (parts: Part[]): number => parts.reduce((sum, { heads }) => sum + heads, 0);

/** A call at which all get off and others board ends one trip and begins the next. */
function cut(tour: Tour): TourTrip[] {
  const trips: TourTrip[] = [];
  let [first, aboard] = [0, 0];
  for (const [at, { off, on }] of tour.calls.entries()) {
    aboard -= off.length;
    if (aboard === 0 && off.length > 0)
      trips.push({ tour, calls: tour.calls.slice(first, at + 1), previous: tour.calls[first - 1] });
    if (aboard === 0) first = at;
    aboard += on.length;
  }
  return trips;
}

/** The trips of all tours, in the order of their numbers: by group, then by departure, then by vehicle. */
export const tripsOf = (tours: Tour[]): TourTrip[] =>
  tours
    .flatMap(cut)
    .sort(
      (a, b) =>
        a.tour.group - b.tour.group || a.calls[0].departure - b.calls[0].departure || a.tour.vehicle - b.tour.vehicle,
    );

/** Those who board on this trip. Any who board at its last call are on the next. */
export const partsOf = ({ calls }: TourTrip): Part[] => calls.slice(0, -1).flatMap(({ on }) => on);

/** The place that the vehicle drives from to reach the trip's first call, if it is not there already. */
function originOf({ tour, calls: [first], previous }: TourTrip): number | undefined {
  if (first.off.length > 0) return undefined;
  const origin = previous ? previous.place : tour.base;
  return origin === first.place ? undefined : origin;
}

interface Names {
  places: Places;
  fleet: Fleet;
  groupNames: string[];
}

export function tripBetweenPlaces(trip: TourTrip, index: number, { places, fleet, groupNames }: Names): Trip {
  const { tour, calls } = trip;
  const [first, last] = [calls[0], calls[calls.length - 1]];
  const travel = (from: number | undefined, to: number | undefined): number =>
    from === undefined || to === undefined ? 0 : places.travel[from * places.names.length + to];
  const origin = originOf(trip);
  const base = last === tour.calls.at(-1) && tour.base !== last.place ? tour.base : undefined;
  const way = [origin, ...calls.map(({ place }) => place), base];
  let aboard = 0;
  return {
    trip: index + 1,
    vehicle: tour.vehicle,
    vehicleName: vehicleName(fleet, tour.vehicle),
    group: groupNames[tour.group] ?? '',
    calls: calls.map((call, at) => {
      const [off, on] = [at > 0 ? headsOf(call.off) : 0, call === last ? 0 : headsOf(call.on)];
      aboard += on - off;
      return { place: places.names[call.place], arrival: call.arrival, departure: call.departure, off, on, aboard };
    }),
    comesFrom: origin === undefined ? undefined : places.names[origin],
    returnsTo: base === undefined ? undefined : places.names[base],
    // A vehicle that has just let riders off there is free until it leaves.
    setOut: first.off.length > 0 ? first.departure : first.arrival - travel(origin, first.place),
    return: base === undefined ? last.arrival : last.departure + travel(last.place, base),
    departure: first.departure,
    dropOff: last.arrival,
    load: headsOf(partsOf(trip)),
    driving: way.reduce((sum: number, place, at) => sum + travel(way[at - 1], place), 0),
    stop: '',
  };
}
