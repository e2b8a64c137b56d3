// The seats of the previous plan, in the terms of the new one, so that the two can be compared.
import type { Booking } from '../../model/booking.ts';
import { type Fleet, vehicleName, vehicleNamed } from '../../model/fleet.ts';
import { foldCase } from '../../model/words.ts';
import type { ToldSeat, ToldTrip } from '../revision/told.ts';
import type { RoutedList } from './routed-list.ts';

/** People know a vehicle by its name, if it has one. "Van" becomes "Van 1" when a second is hired, and is the same. */
export function vehicleNow(fleet: Fleet, { vehicle, vehicleName: name }: ToldTrip): number {
  if (name === undefined) return vehicle;
  const plain = (text: string): string => foldCase(text).replace(/ 1$/, '');
  if (plain(vehicleName(fleet, vehicle)) === plain(name)) return vehicle;
  return vehicleNamed(fleet, name) ?? fleet.find((type) => plain(type.name ?? '') === plain(name))?.first ?? 0;
}

const spelledAs = (names: string[], name: string): string =>
  names.find((other) => foldCase(other) === foldCase(name)) ?? name;

function placeNow({ reading: { rides }, stops = [] }: RoutedList, place: string): string {
  if (rides) return rides.places.names[rides.places.named(place) ?? -1] ?? place;
  return spelledAs(
    stops.map(({ name = '' }) => name),
    place,
  );
}

/** A booking names its group only where that has a fleet of its own, and so tells vehicles apart. */
export const fleetGroup = ({ groupNames, areDays }: RoutedList, group: string): string =>
  areDays || groupNames.every((name) => !name) ? '' : spelledAs(groupNames, group);

export const bookingOf = (routed: RoutedList, { trip, rider, boards, alights }: ToldSeat): Booking => ({
  trip: trip.number,
  vehicle: vehicleNow(routed.fleet, trip),
  vehicleName: trip.vehicleName ?? `Vehicle ${trip.vehicle}`,
  group: fleetGroup(routed, trip.group),
  departure: trip.calls[boards].departure,
  from: placeNow(routed, trip.calls[boards].place),
  to: placeNow(routed, trip.calls[alights].place),
  heads: rider.party,
});
