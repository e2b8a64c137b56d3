// The router's tours, as the parts of a plan that tell of trips and riders.
import type { Fleet } from '../../model/fleet.ts';
import { once } from '../../model/once.ts';
import type { Plan } from '../../model/plan.ts';
import { type Stop, Timetable, type TripColumns } from '../../model/timetable.ts';
import type { Tour } from '../../model/tour.ts';
import type { Reading } from '../read.ts';
import { seatDetailsOf, tripDetailsOf } from './details.ts';
import { shuttleTimetable } from './shuttle-trips.ts';
import { queueOfParts, seatParts, visitParts, waitOf } from './tour-seats.ts';
import { headsOf, partsOf, type TourTrip, tripBetweenPlaces, tripsOf } from './tour-trips.ts';

export interface RoutedList {
  reading: Reading;
  fleet: Fleet;
  groupNames: string[];
  tours: Tour[];
  /** Needed where the reading has no `rides`. Then place `i` is `stops[i]`, and the next is the base. */
  stops?: Stop[];
}

function timetableOf({ reading, fleet, groupNames, stops = [] }: RoutedList, trips: TourTrip[]): Timetable {
  const { rides, settings } = reading;
  const columns: TripColumns = {
    departures: Float64Array.from(trips, ({ calls }) => calls[0].departure),
    loads: Float64Array.from(trips, (trip) => headsOf(partsOf(trip))),
    vehicles: Int32Array.from(trips, ({ tour }) => tour.vehicle),
    stops: undefined,
    groups: groupNames.length > 1 ? Uint32Array.from(trips, ({ tour }) => tour.group) : undefined,
  };
  if (rides) {
    const made = trips.map((trip, at) => tripBetweenPlaces(trip, at, { places: rides.places, fleet, groupNames }));
    return new Timetable(columns, (index) => made[index]);
  }
  const isDropOff = settings.direction === 'drop-off';
  if (stops.length > 1) columns.stops = Uint32Array.from(trips, ({ calls }) => calls[isDropOff ? 1 : 0].place);
  return shuttleTimetable(columns, { fleet, stops, groupNames, isDropOff });
}

export function layOutTours(
  routed: RoutedList,
): Pick<Plan, 'stops' | 'rides' | 'tripDetails' | 'seatDetails' | 'timetable' | 'queue' | 'forEachWait' | 'seats'> {
  const { reading, fleet, tours } = routed;
  const { rides } = reading;
  const stops = rides ? [] : (routed.stops ?? []);
  const trips = once(() => tripsOf(tours));
  const timetable = once(() => timetableOf(routed, trips()));
  const parts = once(() => seatParts(reading, trips(), timetable()));
  const called = new Set(tours.flatMap(({ calls }) => calls.map(({ place }) => place)));
  return {
    stops,
    rides: rides && { places: rides.places.names.filter((_, place) => called.has(place)), legs: rides.legs },
    tripDetails: tripDetailsOf(reading, fleet, stops),
    seatDetails: seatDetailsOf(reading),
    timetable,
    queue: (group) => queueOfParts(parts().filter((part) => group === undefined || part.group === group)),
    forEachWait(visit) {
      for (const part of parts()) visit(waitOf(part), part.heads);
    },
    seats: (visit) => visitParts(reading, { parts: parts(), timetable: timetable(), stops }, visit),
  };
}
