// The rules of a plan in plain minutes, as the manual gives them. Shares no code with the product.

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export function vehiclesIn({ fleet, capacity, vehicles = 1 }) {
  const entries = fleet ?? [{ seats: capacity, count: vehicles }];
  return entries.flatMap((entry) => Array.from({ length: entry.count ?? 1 }, () => entry));
}

/** When a trip takes its vehicle, is at the stop, and gives the vehicle back. */
export function timesOf(departure, stop, { stops, roundTrip, direction }) {
  const length = stops?.[stop] ?? roundTrip;
  if (direction === 'drop-off') return { taken: departure, atStop: departure + length / 2, back: departure + length };
  const taken = stops ? departure - length / 2 : departure;
  return { taken, atStop: departure, back: taken + length };
}

export function waitAt(atStop, { arrival }, { direction, leeway = 0 }) {
  return (direction === 'drop-off' ? arrival - atStop : atStop - arrival) - leeway;
}

/** The first rule that a trip breaks, if any, but for `maxWait` and the limit on the plan's end. */
export function faultOf(riders, vehicle, departure, settings) {
  const { roundTo, start = -Infinity, finishBy = Infinity, direction } = settings;
  const { taken, atStop, back } = timesOf(departure, riders[0].stop, settings);
  const offers = [undefined, '', vehicle.name, ...(vehicle.features ?? [])];
  if (riders.some(({ stop }) => stop !== riders[0].stop)) return 'it mixes stops';
  if (sum(riders.map(({ party }) => party)) > vehicle.seats) return 'it is overfull';
  if (riders.some(({ needs }) => !offers.includes(needs))) return 'a need is not met';
  if (riders.some((rider) => waitAt(atStop, rider, settings) < 0)) return 'a rider misses it';
  if (roundTo && departure % roundTo !== 0) return 'it is not on a round time';
  if (direction === 'drop-off' ? back > finishBy : taken < start) return 'it is outside the day';
  if (vehicle.hours && !vehicle.hours.some(([from, to]) => from <= taken && back <= to)) return 'it is out of hours';
  return undefined;
}

/** `end` is the finish, or for drop-offs the first departure with its sign turned, so that less is always better. */
export const PRIORITIES = {
  finish: ['end', 'trips'],
  fair: ['end', 'longestWait', 'trips'],
  'longest-wait': ['longestWait', 'end', 'trips'],
  'total-wait': ['totalWait'],
};

export const endOf = ({ finish, firstDeparture }) => (firstDeparture === undefined ? finish : -firstDeparture);

export const valuesOf = (summary) =>
  PRIORITIES[summary.objective].map((name) => (name === 'end' ? endOf(summary) : summary[name]));

export function keepsLimits(
  { end, longestWait },
  { maxWait = Infinity, finishBy = Infinity, start = -Infinity, direction },
) {
  return longestWait <= maxWait && end <= (direction === 'drop-off' ? -start : finishBy);
}
