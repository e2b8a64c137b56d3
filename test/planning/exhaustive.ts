// The truth about short lists, found by trying every way to ride. Shares no code with the product.
import { faultOf, keepsLimits, PRIORITIES, sum, timesOf, vehiclesIn, waitAt } from './rules.ts';

const NOTHING = { end: -Infinity, longestWait: 0, totalWait: 0, trips: 0, moved: 0 };
/** No test's day is longer than this. */
const MINUTES_TO_SCAN = 400;

const joined = (one, other) => ({
  end: Math.max(one.end, other.end),
  longestWait: Math.max(one.longestWait, other.longestWait),
  totalWait: one.totalWait + other.totalWait,
  trips: one.trips + other.trips,
  moved: one.moved + other.moved,
});

const distinct = (plans) => [...new Map(plans.map((plan) => [Object.values(plan).join(), plan])).values()];

function* splits(items) {
  if (items.length === 0) return yield [[], []];
  for (const [chosen, left] of splits(items.slice(1))) {
    yield [[items[0], ...chosen], left];
    yield [chosen, [items[0], ...left]];
  }
}

/**
 * The departures worth trying: the one nearest to the riders' own times, found minute by minute, and any that a
 * rider was told. Drop-offs are laid from the end of the day, so for them `busy` is the trip that comes after.
 */
function departuresFor(riders, vehicle, busy, settings) {
  const step = settings.direction === 'drop-off' ? -1 : 1;
  const isLegal = (departure) => {
    const { taken, back } = timesOf(departure, riders[0].stop, settings);
    return !(step > 0 ? taken < busy?.back : back > busy?.taken) && !faultOf(riders, vehicle, departure, settings);
  };
  const found = riders.flatMap(({ told }) => (told !== undefined && isLegal(told) ? told : []));
  for (let minutes = 0; minutes < MINUTES_TO_SCAN; minutes++) {
    const departure = riders[0].arrival + step * minutes;
    if (isLegal(departure)) return new Set([departure, ...found]);
    if (/stops|full|need/.test(faultOf(riders, vehicle, departure, settings) ?? '')) break;
  }
  return [];
}

/** The measures of every way in which one vehicle can carry all of `parties`. */
function duties(parties, vehicle, settings, busy = undefined) {
  if (parties.length === 0) return [NOTHING];
  const plans = [];
  for (const [riders, left] of splits(parties)) {
    for (const departure of riders.length > 0 ? departuresFor(riders, vehicle, busy, settings) : []) {
      const times = timesOf(departure, riders[0].stop, settings);
      const waits = riders.map((rider) => waitAt(times.atStop, rider, settings));
      const trip = {
        end: settings.direction === 'drop-off' ? -departure : times.back,
        longestWait: Math.max(...waits),
        totalWait: sum(riders.map(({ party }, at) => party * waits[at])),
        trips: 1,
        moved: sum(riders.map(({ told, party }) => (told === undefined || told === departure ? 0 : party))),
      };
      plans.push(...duties(left, vehicle, settings, times).map((rest) => joined(trip, rest)));
    }
  }
  return distinct(plans);
}

/** The measures of every plan, whatever the limits. A party may have `told`, the departure that it was given. */
export function allPlans(list, settings, vehicles = vehiclesIn(settings)) {
  const parties = settings.splitParties
    ? list.flatMap((one) => Array.from({ length: one.party }, () => ({ ...one, party: 1 })))
    : list;
  const known = new Map();
  const remembered = (key, some, make) => {
    const name = `${key} ${some.map((party) => parties.indexOf(party))}`;
    if (!known.has(name)) known.set(name, make());
    return known.get(name);
  };
  const from = (nth, waiting) =>
    remembered(`from ${nth}`, waiting, () => {
      if (nth === vehicles.length) return waiting.length === 0 ? [NOTHING] : [];
      return distinct(
        [...splits(waiting)].flatMap(([own, left]) => {
          const others = from(nth + 1, left);
          if (others.length === 0) return [];
          const plans = remembered(vehicles.indexOf(vehicles[nth]), own, () => duties(own, vehicles[nth], settings));
          return plans.flatMap((plan) => others.map((rest) => joined(plan, rest)));
        }),
      );
    });
  return from(0, parties);
}

export const allowedPlans = (list, settings, vehicles = undefined) =>
  allPlans(list, settings, vehicles).filter((plan) => keepsLimits(plan, settings));

/** The least of each measure in turn, or undefined if there are no plans. */
export function bestValues(plans, objective, more = []) {
  let tied = plans;
  const values = [...PRIORITIES[objective], ...more].map((name) => {
    const least = tied.reduce((lowest, plan) => Math.min(lowest, plan[name]), Infinity);
    tied = tied.filter((plan) => plan[name] === least);
    return least;
  });
  return plans.length > 0 ? values : undefined;
}
