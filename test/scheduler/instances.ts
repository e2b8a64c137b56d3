import { ANY_TIME } from '../../functions/scheduler/instance.ts';
import { lineUp } from '../../functions/scheduler/line-up.ts';

export const MEMORY = { trips: 1e9, bytes: 2 ** 32 };

/** `groups` are `{ time, heads }`. `fleet` is a list of `{ seats, count }`, in place of `capacity` and `vehicles`. */
export function instanceOf(groups, settings) {
  const {
    split = false,
    maxWait = Infinity,
    finishBy = Infinity,
    start = -Infinity,
    roundTrip,
    capacity,
    vehicles,
  } = settings;
  const parties = groups.some(({ heads }) => heads > 1) ? Float64Array.from(groups, ({ heads }) => heads) : undefined;
  const line = lineUp(
    Float64Array.from(groups, ({ time }) => time),
    parties,
  );
  const kinds = (settings.fleet ?? [{ seats: capacity, count: vehicles }]).map(({ seats, count = 1 }) => ({
    seats,
    count,
    free: start,
    away: [],
    earliest: ANY_TIME,
    meets: [true],
  }));
  return { line, roundTrips: [roundTrip], kinds, split, maxWait, finishBy, memory: MEMORY };
}
