// What an event's settings mean, as the manual has it. The checker and the oracle share this, and nothing with the product.
import { dayOf, daysOf, minutesOf, timeOn } from './clock.ts';

function quickestWays(travel) {
  const places = [...new Set(Object.entries(travel).flatMap(([from, onward]) => [from, ...Object.keys(onward)]))];
  const given = (from, to) => (from === to ? 0 : (travel[from]?.[to] ?? travel[to]?.[from] ?? Infinity));
  const ways = Object.fromEntries(places.map((a) => [a, Object.fromEntries(places.map((b) => [b, given(a, b)]))]));
  for (const via of places)
    for (const a of places) for (const b of places) ways[a][b] = Math.min(ways[a][b], ways[a][via] + ways[via][b]);
  return (from, to) => (from && to ? ways[from][to] : 0);
}

function ridesOf({ rows, settings }, drive) {
  const { legs, maxRide = Infinity, maxDetour = settings.maxRide ? Infinity : 20, pins = [], planBy } = settings;
  return rows.map((row) => {
    const leg = legs.find(({ timeColumn }) => timeColumn in row);
    const [isDue, listed] = [leg.direction === 'drop-off', row[leg.timeColumn]];
    const pin = pins.find(({ id }) => id === row.id);
    return {
      ...row,
      boats: row.boats ?? 0,
      isDue,
      time: listed + (isDue ? -1 : 1) * (leg.leeway ?? 0),
      maxWait: leg.maxWait ?? settings.maxWait ?? Infinity,
      longest: Math.min(maxRide, drive(row.from, row.to) + maxDetour),
      pinnedVehicle: pin?.vehicle,
      pinnedTime: pin?.departure === undefined ? undefined : minutesOf(pin.departure),
      group: planBy === 'day' ? new Date(dayOf(listed) * 864e5).toISOString().slice(0, 10) : (row[planBy] ?? ''),
      day: dayOf(listed),
    };
  });
}

/** One entry for each vehicle, with the spans in which it may be out. */
function vehiclesOf({ fleet, base, start, finishBy }, day) {
  const [opens, closes] = [timeOn(day, start ?? -Infinity), timeOn(day, finishBy ?? Infinity)];
  return fleet
    .flatMap(({ count = 1, hours = [[-Infinity, Infinity]], ...entry }, type) => {
      const spans = hours
        .flatMap(([from, to]) => daysOf(from).map((on) => [timeOn(on, from), timeOn(on, to)]))
        .map(([from, to]) => [Math.max(from, opens), Math.min(to, closes)]);
      return Array.from({ length: count }, (_, nth) => ({ base, ...entry, type, nth, spans }));
    })
    .map((vehicle, at) => ({ ...vehicle, number: at + 1 }));
}

/** The first time from `time` on at which riders may board, or with a `sign` of -1 the last up to it. */
function boardingRule({ departures = {}, roundTo }) {
  const laidOut = (times) =>
    times.flatMap((time) => daysOf(time).map((day) => timeOn(day, time))).sort((a, b) => a - b);
  const everywhere = Array.isArray(departures) && laidOut(departures);
  const byPlace = everywhere || Object.fromEntries(Object.entries(departures).map(([at, own]) => [at, laidOut(own)]));
  return (place, time, sign) => {
    const times = everywhere || byPlace[place];
    if (!times) return roundTo ? sign * Math.ceil((sign * time) / roundTo) * roundTo : time;
    return (sign > 0 ? times.find((one) => one >= time) : times.findLast((one) => one <= time)) ?? sign * Infinity;
  };
}

/** One entry for each group that is planned by itself. */
export function groupsOf(event) {
  const { settings } = event;
  const [drive, boardingTime] = [quickestWays(settings.travel), boardingRule(settings)];
  return [...Map.groupBy(ridesOf(event, drive), ({ group }) => group)].map(([name, rides]) => ({
    name,
    rides,
    vehicles: vehiclesOf(settings, rides[0].day),
    drive,
    boardingTime,
    stopTime: settings.stopTime ?? 0,
  }));
}

export const sum = (values, amountOf) => values.reduce((total, value) => total + amountOf(value), 0);

/** Whether these rides, or parts of them, may all be aboard at once. */
export const mayCarry = (vehicle, aboard) =>
  sum(aboard, ({ party }) => party) <= vehicle.seats &&
  sum(aboard, ({ boats }) => boats) <= (vehicle.holds?.boats ?? 0) &&
  aboard.every(
    (ride) =>
      (!ride.need || vehicle.features?.includes(ride.need)) &&
      (ride.pinnedVehicle ?? vehicle.number) === vehicle.number &&
      aboard.every(
        (other) => other.id === ride.id || (ride.vip !== 'Yes' && !(ride.rival && ride.rival === other.rival)),
      ),
  );

/** The measures of each objective that can be asked of an event. `headStart` is minus the time of first setting out. */
export function rankingsOf(event) {
  const rides = groupsOf(event).flatMap((group) => group.rides);
  const directions = new Set(rides.map(({ isDue }) => isDue));
  const end = directions.has(true) ? 'headStart' : 'finish';
  return Object.entries({
    'longest-wait': ['longestWait', 'driving'],
    'total-wait': ['totalWait', 'driving'],
    ...(rides.every(({ maxWait }) => maxWait < Infinity) && { driving: ['driving', 'longestWait'] }),
    ...(directions.size === 1 && { finish: [end, 'driving'], fair: [end, 'longestWait', 'driving'] }),
  });
}

export const NOTHING = {
  unplanned: 0,
  driving: 0,
  totalWait: 0,
  longestWait: 0,
  finish: -Infinity,
  headStart: -Infinity,
};
export const isPeak = (measure) => ['longestWait', 'finish', 'headStart'].includes(measure);
export const combine = (measure, a, b) => (isPeak(measure) ? Math.max(a, b) : a + b);
