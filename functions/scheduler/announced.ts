// Keeping to what riders and drivers have been told.
import { partyAt } from '../model/schedule.ts';
import { type Announced, firstFree, firstVehicles, type Instance } from './instance.ts';
import { type ListedTrip, loadOf, scheduleOfList } from './listed-trips.ts';
import { isWithin, limitsOf, type Schedule } from './schedule.ts';
import { countUpTo } from './sorted.ts';

/** A party that has lost its trip looks at this many others for free seats. */
const TRIPS_TO_TRY = 200;

export function withMovesCounted({ trips, measures }: Schedule, announced: Announced): Schedule {
  const starts: number[] = [];
  trips.forEach((start) => {
    starts.push(start);
  });
  let moved = 0;
  trips.forEachSeat((place, heads, trip) => {
    if (announced.starts[place] !== starts[trip] && !Number.isNaN(announced.starts[place])) moved += heads;
  });
  return { trips, measures: { ...measures, moved } };
}

/** The announced trips, with any party that cannot ride its own in free seats on another. Undefined if that fails. */
export function announcedSchedule(instance: Instance, { starts, vehicles }: Announced): Schedule | undefined {
  const { line, stops, needs, kinds, roundTrips } = instance;
  const firsts = firstVehicles(kinds);
  const kindOf = (vehicle: number): number => countUpTo(firsts, vehicle) - 1;
  const seat = (trip: ListedTrip, place: number): boolean => {
    const { seats, meets } = kinds[kindOf(trip.vehicle)];
    const heads = partyAt(line, place);
    const fits = trip.stop === (stops?.[place] ?? 0) && meets[needs?.[place] ?? 0] && loadOf(trip) + heads <= seats;
    if (fits) trip.seats.push({ place, heads });
    return fits;
  };

  const byKey = new Map<string, ListedTrip>();
  const unseated: number[] = [];
  for (const [place, start] of starts.entries()) {
    const [vehicle, key] = [vehicles[place], `${vehicles[place]} ${start}`];
    const trip = byKey.get(key) ?? { start, vehicle, stop: stops?.[place] ?? 0, seats: [] };
    if (!Number.isNaN(start) && vehicle >= 0 && seat(trip, place)) byKey.set(key, trip);
    else unseated.push(place);
  }
  const list = [...byKey.values()].sort((a, b) => a.start - b.start || a.vehicle - b.vehicle);
  const listedStarts = list.map(({ start }) => start);
  for (const place of unseated) {
    const first = countUpTo(listedStarts, line.times[place] - 1);
    if (!list.slice(first, first + TRIPS_TO_TRY).some((trip) => seat(trip, place))) return undefined;
  }

  const back = new Map<number, number>();
  for (const { start, vehicle, stop } of list) {
    const kind = kinds[kindOf(vehicle)];
    const free = back.get(vehicle) ?? firstFree(kind, vehicle - firsts[kindOf(vehicle)]);
    if (start < free || kind.earliest(stop, start) !== start) return undefined;
    back.set(vehicle, start + roundTrips[stop]);
  }
  const schedule = scheduleOfList(instance, list);
  return isWithin(schedule.measures, limitsOf(instance)) ? schedule : undefined;
}

/** The same trips, each with the vehicle that its riders were told wherever that one is equal to its own and free. */
export function withAnnouncedVehicles(instance: Instance, schedule: Schedule, announced: Announced): Schedule {
  const { kinds, roundTrips } = instance;
  const firsts = firstVehicles(kinds);
  const list: ListedTrip[] = [];
  schedule.trips.forEach((start, _load, vehicle, stop) => {
    list.push({ start, vehicle, stop, seats: [] });
  });
  schedule.trips.forEachSeat((place, heads, trip) => list[trip].seats.push({ place, heads }));
  list.sort((a, b) => a.start - b.start || a.vehicle - b.vehicle);

  // Two equal vehicles that are both free can swap all the trips that they have left.
  const [driverOf, dutyOf, back] = [new Map<number, number>(), new Map<number, number>(), new Map<number, number>()];
  for (const trip of list) {
    const kind = countUpTo(firsts, trip.vehicle) - 1;
    const [duty, own] = [trip.vehicle, driverOf.get(trip.vehicle) ?? trip.vehicle];
    const told = trip.seats.find(({ place }) => announced.starts[place] === trip.start);
    const wanted = told ? announced.vehicles[told.place] : own;
    const nth = wanted - firsts[kind];
    const isFree =
      nth >= 0 && nth < kinds[kind].count && (back.get(wanted) ?? firstFree(kinds[kind], nth)) <= trip.start;
    if (isFree) {
      const otherDuty = dutyOf.get(wanted) ?? wanted;
      driverOf.set(otherDuty, own).set(duty, wanted);
      dutyOf.set(own, otherDuty).set(wanted, duty);
    }
    trip.vehicle = isFree ? wanted : own;
    back.set(trip.vehicle, trip.start + roundTrips[trip.stop]);
  }
  return scheduleOfList(instance, list);
}
