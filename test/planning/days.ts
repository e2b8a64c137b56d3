// Made-up days for property tests, in plain minutes.
import * as fc from 'fast-check';
import { allPlans } from './exhaustive.ts';
import { vehiclesIn } from './rules.ts';

export const upTo = (max, min = 0) => fc.integer({ min, max });
export const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const seldom = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);

export const objectives = fc.constantFrom('finish', 'fair', 'longest-wait', 'total-wait');
/** Even, so that half of one is a whole minute. */
const roundTrips = upTo(12, 1).map((half) => 2 * half);

const hours = fc.tuple(upTo(510, 400), upTo(40, 10), upTo(20), upTo(200, 20)).map(([from, first, pause, second]) => [
  [from, Math.max(from, 490) + first],
  [Math.max(from, 490) + first + pause, Math.max(from, 490) + first + pause + second],
]);

export const equalVehicles = fc.record({ capacity: upTo(6, 2), vehicles: upTo(3, 1) });
export const unequalVehicles = (more = {}) =>
  fc.record({
    fleet: fc.array(
      fc.record({ seats: upTo(6, 2), hours: seldom(hours), features: seldom(fc.constant(['ramp'])), ...more }),
      {
        minLength: 1,
        maxLength: 3,
      },
    ),
  });

export const oneStop = fc.record({ roundTrip: roundTrips });
const twoStops = fc.record({
  stopColumn: fc.constant('stop'),
  stops: fc.record({ Quay: roundTrips, Mill: roundTrips }),
});

const timing = fc.record({
  direction: sometimes(fc.constant('drop-off')),
  leeway: seldom(upTo(20)),
  roundTo: seldom(fc.constantFrom(5, 15)),
});

/** Settings that mix all features freely. */
export const anySettings = [fc.oneof(equalVehicles, unequalVehicles()), fc.oneof(oneStop, twoStops), timing];

/** `{ list, settings }`. The parties suit the settings: each has a stop, and a vehicle that can take it. */
export function days(settingParts, { length = 5, span = 40, heads = 6 } = {}) {
  const party = fc.record({
    at: upTo(span),
    size: upTo(heads, 1),
    stop: fc.constantFrom('Quay', 'Mill'),
    ramp: fc.boolean(),
  });
  const parties = fc.array(party, { minLength: 1, maxLength: length, size: 'max' });
  const opening = seldom(upTo(520, 480));
  return fc.tuple(parties, opening, ...settingParts).map(([drawn, opens, ...parts]) => {
    const settings = Object.assign({}, ...parts);
    const isDropOff = settings.direction === 'drop-off';
    if (opens) Object.assign(settings, isDropOff ? { finishBy: opens + 30 } : { start: opens });
    const vehicles = vehiclesIn({ ...settings, vehicles: 1 });
    const ramps = vehicles.filter(({ features }) => features);
    if (ramps.length > 0) settings.needsColumn = 'needs';
    const list = drawn.map(({ at, size, stop, ramp }, index) => {
      const seats = Math.max(...(ramp && ramps.length > 0 ? ramps : vehicles).map((vehicle) => vehicle.seats));
      return {
        id: `P${index}`,
        arrival: 500 + at,
        party: settings.splitParties ? size : 1 + ((size - 1) % seats),
        ...(settings.stops && { stop }),
        ...(ramps.length > 0 && { needs: ramp ? 'ramp' : '' }),
      };
    });
    return { list, settings: JSON.parse(JSON.stringify(settings)) };
  });
}

/** Each is how far a limit lies from the best that any plan can do. Limits far from that would test nothing. */
export const slacks = fc.record({ wait: sometimes(upTo(6, -2)), end: sometimes(upTo(6, -2)) });

export function withLimits({ list, settings }, { wait, end }, plans = allPlans(list, settings)) {
  if (plans.length === 0) return settings;
  const least = (name) => plans.reduce((lowest, plan) => Math.min(lowest, plan[name]), Infinity);
  const ending = settings.direction === 'drop-off' ? { start: -least('end') - end } : { finishBy: least('end') + end };
  return {
    ...settings,
    ...(wait !== undefined && { maxWait: Math.max(0, least('longestWait') + wait) }),
    ...(end !== undefined && ending),
  };
}

export const refused = (error) => error.toJSON?.() ?? Promise.reject(error);
