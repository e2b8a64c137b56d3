// What a revision starts from: the trips that stand, where they leave each vehicle, and who is still to ride.
import { typeOf } from '../../model/fleet.ts';
import { groupBy } from '../../model/group-by.ts';
import { Problem } from '../../model/problem.ts';
import type { Position } from '../../model/revision.ts';
import type { Part, Tour, TourCall } from '../../model/tour.ts';
import { foldCase, quoted } from '../../model/words.ts';
import { parseDuration } from '../duration.ts';
import { givenFleet } from '../pose/pose.ts';
import type { Told, ToldSeat, ToldTrip } from '../revision/told.ts';
import type { RideList } from './list.ts';
import { driveOf } from './network.ts';
import { type Oddity, type Standing, standingTrip } from './standing.ts';

/** When a vehicle is free. */
export interface Whereabouts {
  vehicle: number;
  group: number;
  base: number | undefined;
  time: number;
  /** If it is not then at its base: the tour that it is on. It is at that tour's last call. */
  tour: Tour | undefined;
}

export interface Past {
  told: Told;
  now: number;
  tours: Tour[];
  whereabouts: Whereabouts[];
  /** By ride, for those on a trip that stands: who is still to ride. */
  left: Map<number, Part>;
  /** By ride, the seats on trips that have not left, from the place where the party still is. */
  promises: Map<number, ToldSeat[]>;
  oddities: [index: number, Oddity][];
}

const isGone = ({ calls }: ToldTrip, now: number): boolean => calls[0].departure < now;

/** Undefined where the settings no longer know the place. */
export function toldPlace({ network }: RideList, trip: ToldTrip, call: number): number | undefined {
  const { stops, places, legs } = network;
  if (!stops) return places.named(trip.calls[call].place);
  if ((call === 0) === (legs[0].direction === 'drop-off')) return stops.length;
  return stops.findIndex(({ name = '' }) => foldCase(name) === foldCase(trip.calls[call].place));
}

function known(place: number | undefined, name: string): number {
  if (place !== undefined) return place;
  const detail = `A vehicle has been to ${quoted(name)} in the previous plan, and the settings no longer have that place.`;
  throw new Problem('invalid-settings', `${detail} Put it back in travel, or give its new name in placeNames.`, {
    setting: 'previous',
    value: name,
  });
}

/** One vehicle's day up to now. */
class Log {
  readonly tours: Tour[] = [];
  /** When it is back at its base, once it has left for there. */
  backAt: number | undefined = -Infinity;

  get lastCall(): TourCall | undefined {
    return this.backAt === undefined ? this.tours.at(-1)?.calls.at(-1) : undefined;
  }

  /** Calls at one place in a row are one call. */
  add(start: Omit<Tour, 'calls'>, [first, ...rest]: TourCall[]): void {
    const last = this.tours.at(-1)?.group === start.group ? this.lastCall : undefined;
    if (!last) this.tours.push({ ...start, calls: [] });
    const { calls } = this.tours[this.tours.length - 1];
    if (last?.place === first.place)
      Object.assign(last, { departure: Math.max(last.departure, first.departure), on: first.on });
    else calls.push(first);
    calls.push(...rest);
    this.backAt = undefined;
  }
}

/** `trips` are all that one vehicle was told, and `position` is where an earlier revision found it. */
function dayOfVehicle(
  standing: Standing,
  trips: ToldTrip[],
  start: Omit<Tour, 'calls'>,
  position: Position | undefined,
  groupOf: (trip: ToldTrip) => number,
) {
  const { list, now, placeOf } = standing;
  const { network, reading } = list;
  const stopTime = parseDuration(reading.settings.stopTime ?? 0);
  const [log, oddities] = [new Log(), [] as Past['oddities']];
  const waitAt = (place: number, arrival: number, group: number): void => {
    if (place === start.base && stopTime === 0) log.backAt = arrival;
    else log.add({ ...start, group }, [{ place, arrival, departure: arrival + stopTime, on: [], off: [] }]);
  };

  let endedAt = -Infinity;
  for (const trip of trips.filter((one) => isGone(one, now))) {
    const { calls, isWhole, oddities: own } = standingTrip(standing, trip);
    const last = calls[calls.length - 1];
    last.departure = last.arrival + stopTime;
    // With no base, a vehicle that needs no time to get to another place has begun a new span of its hours.
    if (start.base === undefined && trip.setOut >= calls[0].arrival && log.lastCall?.place !== calls[0].place)
      log.backAt = endedAt;
    log.add({ ...start, group: groupOf(trip) }, calls);
    oddities.push(...own);
    endedAt = last.arrival;
    const isHomeward = isWhole && trip.return > last.departure && (last.departure < now || network.stops !== undefined);
    if (isHomeward || (network.stops && last.place === start.base)) log.backAt = trip.return;
  }

  const next = trips.find((trip) => !isGone(trip, now));
  const group = log.tours.at(-1)?.group ?? (next ? groupOf(next) : start.group);
  const found = position && { ...position, time: reading.readTime('previous', position.arrival).time };
  if (found && found.time > endedAt) {
    const place = known(network.places.named(found.place), found.place);
    if (place === start.base) log.backAt = found.time;
    else waitAt(place, found.time, group);
  }
  if (next && Math.min(next.setOut, next.calls[0].arrival) < now)
    waitAt(placeOf(next, 0), next.calls[0].arrival, groupOf(next));

  const [last, tour] = [log.lastCall, log.tours.at(-1)];
  // It leaves a call no sooner than now, and a call lasts `stopTime`.
  const time = last ? Math.max(last.arrival, now - stopTime) : Math.max(log.backAt ?? now, now);
  const whereabouts = { ...start, group: tour?.group ?? group, time, tour: last && tour };
  return { tours: log.tours, whereabouts, oddities };
}

export function pastOf(list: RideList, told: Told): Past {
  const { reading, grouping, network } = list;
  const { settings } = reading;
  const { now, seatsOf } = told;
  const fleet = givenFleet(reading);
  const placeOf: Standing['placeOf'] = (trip, call) => known(toldPlace(list, trip, call), trip.calls[call].place);
  const standing: Standing = { list, fleet, now, placeOf, seatsOf, left: new Map() };
  const codes = new Map(grouping?.names.map((name, code) => [foldCase(name), code]));
  const hasOwnFleets = grouping !== undefined && !grouping.areDays;
  const codeOf = ({ group = '' }: { group?: string }): number => codes.get(foldCase(group)) ?? (hasOwnFleets ? -1 : 0);
  const keyOf = (one: ToldTrip | Position): string => `${hasOwnFleets ? codeOf(one) : ''} ${one.vehicle}`;

  const positions = new Map(
    (typeof settings.previous === 'object' ? settings.previous.positions : undefined)?.map((one) => [keyOf(one), one]),
  );
  const byVehicle = groupBy(told.trips, keyOf);
  const days = [...new Set(now > -Infinity ? [...byVehicle.keys(), ...positions.keys()] : [])].flatMap((key) => {
    const trips = byVehicle.get(key) ?? [];
    const first = trips[0] ?? positions.get(key);
    // A group that has left the list has taken its vehicles with it.
    if (codeOf(first) < 0) return [];
    const start = {
      vehicle: first.vehicle,
      group: codeOf(first),
      base: network.places.baseOf(typeOf(fleet, first.vehicle)?.base),
    };
    return dayOfVehicle(standing, trips, start, positions.get(key), codeOf);
  });

  const isOpen = ({ trip, boards }: ToldSeat, index: number): boolean =>
    !isGone(trip, now) &&
    toldPlace(list, trip, boards) === network.from[index] &&
    (!hasOwnFleets || codeOf(trip) === grouping.codes[index]);
  return {
    told,
    now,
    tours: days.flatMap(({ tours }) => tours),
    whereabouts: days.map(({ whereabouts }) => whereabouts),
    left: standing.left,
    promises: new Map(Array.from(seatsOf, ([index, seats]) => [index, seats.filter((seat) => isOpen(seat, index))])),
    oddities: days.flatMap(({ oddities }) => oddities),
  };
}

/** For the problem of one group. A vehicle that is out on another day's tour goes back to its base first. */
export function whereaboutsFor({ past, grouping, network }: RideList, group: number): Map<number, Whereabouts> {
  const own = past?.whereabouts.filter((one) => one.group === group || grouping?.areDays) ?? [];
  return new Map(
    own.map((one) => {
      const last = one.group === group ? undefined : one.tour?.calls.at(-1);
      const wayBack = last && last.departure - last.arrival + driveOf(network, last.place, one.tour?.base);
      return [one.vehicle, wayBack === undefined ? one : { ...one, time: one.time + wayBack, tour: undefined }];
    }),
  );
}
