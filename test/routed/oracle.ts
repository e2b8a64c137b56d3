// The best plan for a handful of rides, by listing every order of calls and every way to share the rides out.
import { combine, isPeak, mayCarry, NOTHING, sum } from './rules.ts';

/** Stands in for an infinite time, further from every ride than any plan would go. */
const FAR = 20_000;

/**
 * What an order of calls asks of its times. Time 2i is the arrival at call i, and 2i + 1 the departure. Each of `gaps`
 * says that one time is at least so much after another.
 */
function demandsOf({ drive, stopTime }, { calls, base, span }, limits) {
  const { longestWait = Infinity, finish = Infinity, headStart = Infinity } = limits;
  const around = calls[0].on[0].time;
  const [low, high] = [-FAR, FAR].map((way) => Array(2 * calls.length).fill(around + way));
  const [gaps, waits] = [[], []];
  const keep = (at, from, until) => {
    low[at] = Math.max(low[at], from);
    high[at] = Math.min(high[at], until);
  };
  keep(0, Math.max(span[0], -headStart) + drive(base, calls[0].place), Infinity);
  keep(low.length - 1, -Infinity, Math.min(span[1], finish) - drive(calls.at(-1).place, base));
  for (const [nth, { place, on }] of calls.entries()) {
    if (nth > 0) gaps.push([2 * nth - 1, 2 * nth, drive(calls[nth - 1].place, place)]);
    gaps.push([2 * nth, 2 * nth + 1, stopTime]);
    for (const ride of on) {
      const [boards, alights] = [2 * nth + 1, 2 * calls.findIndex(({ off }) => off.includes(ride))];
      const isPinned = ride.pinnedTime !== undefined;
      const most = isPinned ? Infinity : Math.min(ride.maxWait, longestWait);
      gaps.push([alights, boards, -ride.longest]);
      if (ride.isDue) keep(alights, ride.time - most, ride.time);
      else keep(boards, ride.time, ride.time + most);
      if (isPinned) keep(boards, ride.pinnedTime, ride.pinnedTime);
      else waits.push({ ...ride, at: ride.isDue ? alights : boards });
    }
  }
  return { low, high, gaps, waits };
}

/** The earliest times that meet the demands, or with a `sign` of -1 the latest. Undefined if there are none. */
function extremeTimes({ boardingTime }, { calls }, { low, high, gaps }, sign) {
  const times = [...(sign > 0 ? low : high)];
  for (let before = []; times.some((time, at) => time !== before[at]); ) {
    before = [...times];
    for (const [from, to, gap] of gaps) {
      if (sign > 0) times[to] = Math.max(times[to], times[from] + gap);
      else times[from] = Math.min(times[from], times[to] - gap);
    }
    for (const [nth, { place, on }] of calls.entries())
      if (on.length > 0) times[2 * nth + 1] = boardingTime(place, times[2 * nth + 1], sign);
    if (times.some((time, at) => time < low[at] || time > high[at])) return undefined;
  }
  return times;
}

/** Tries each minute for each boarding of those who are ready. Those who are due then arrive as late as they can. */
function leastTotalWait(group, route, demands) {
  const [due, ready] = [true, false].map((wanted) => demands.waits.filter(({ isDue }) => isDue === wanted));
  const total = (waits, times) => sum(waits, ({ party, time, at }) => party * Math.abs(times[at] - time));
  const leastOfDue = total(due, extremeTimes(group, route, demands, -1));
  let best = Infinity;
  const choose = (own, [at, ...rest]) => {
    const [early, late] = [1, -1].map((sign) => extremeTimes(group, route, own, sign));
    if (!early || total(ready, early) + total(due, late) >= best) return;
    if (at === undefined) best = total(ready, early) + total(due, late);
    else
      for (let time = early[at]; time <= late[at]; time++) {
        if (total(ready, early.with(at, time)) + leastOfDue >= best) return;
        choose({ ...own, low: own.low.with(at, time), high: own.high.with(at, time) }, rest);
      }
  };
  choose(demands, [...new Set(ready.map(({ at }) => at))]);
  return best;
}

/** Half minutes are enough, since a minute of waiting is shared by two riders at most. */
function leastLongestWait(group, route, limits) {
  let [low, high] = [0, 2 * FAR];
  const allows = (wait) => extremeTimes(group, route, demandsOf(group, route, { ...limits, longestWait: wait }), 1);
  for (let wait = 0; low < high; wait = Math.min(2 * low + 8, Math.floor(low + high) / 2)) {
    if (allows(wait)) high = wait;
    else low = wait + 0.5;
  }
  return low;
}

/** The route's least of each measure within limits on peaks, or undefined if it cannot be driven. */
function measured(group, route, measures, limits) {
  const { calls, base } = route;
  const demands = demandsOf(group, route, limits);
  const early = extremeTimes(group, route, demands, 1);
  const way = [base, ...calls.map(({ place }) => place), base];
  const least = {
    driving: () => sum([...way.keys()], (at) => group.drive(way[at - 1], way[at])),
    finish: () => early.at(-1) + group.drive(calls.at(-1).place, base),
    headStart: () => group.drive(base, calls[0].place) - extremeTimes(group, route, demands, -1)[0],
    longestWait: () => leastLongestWait(group, route, limits),
    totalWait: () => leastTotalWait(group, route, demands),
  };
  return early && measures.map((measure) => least[measure]());
}

/** Every order of calls that has room for its riders and is not plainly late, with `rides` as a set of bits. */
function routesIn(group, vehicle, span) {
  const { rides, drive, stopTime } = group;
  const routes = [];
  const latest = (ride) => ride.pinnedTime ?? ride.time + (ride.isDue ? 0 : ride.maxWait);
  const earliest = (ride) => ride.pinnedTime ?? ride.time - (ride.isDue ? ride.maxWait + ride.longest : 0);
  const subsets = (list) => list.reduce((all, one) => all.flatMap((set) => [set, [...set, one]]), [[]]);
  // `aboard` has each rider with the least time for which they have ridden.
  const extend = (calls, aboard, taken, time) => {
    if (calls.length > 0 && aboard.length === 0) routes.push({ calls, base: vehicle.base, span, rides: taken });
    const waiting = rides.filter((_, at) => !(taken & (1 << at)));
    const here = calls.at(-1)?.place;
    for (const place of new Set([...aboard.map(([ride]) => ride.to), ...waiting.map(({ from }) => from)])) {
      const way = drive(here ?? vehicle.base, place);
      const isLate = ([ride, ridden]) =>
        ridden + way + drive(place, ride.to) > ride.longest || (ride.isDue && time + way > ride.time);
      if (place === here || aboard.some(isLate)) continue;
      for (const off of subsets(aboard.map(([ride]) => ride).filter(({ to }) => to === place)))
        for (const on of subsets(waiting.filter(({ from }) => from === place))) {
          const leaves = Math.max(time + way + stopTime, ...on.map(earliest));
          const staying = aboard.filter(([ride]) => !off.includes(ride));
          const next = [
            ...staying.map(([ride, ridden]) => [ride, ridden + way + stopTime]),
            ...on.map((ride) => [ride, 0]),
          ];
          if (off.length + on.length === 0 || leaves > Math.min(span[1], ...on.map(latest))) continue;
          if (
            !mayCarry(
              vehicle,
              next.map(([ride]) => ride),
            )
          )
            continue;
          extend([...calls, { place, off, on }], next, taken + sum(on, (ride) => 1 << rides.indexOf(ride)), leaves);
        }
    }
  };
  extend([], [], 0, span[0]);
  return routes.filter((route) => measured(group, route, [], {}));
}

const isLess = (values, others) => !others || values.map((value, at) => value - others[at]).find(Boolean) < 0;

function keepBest(bySet, set, values) {
  if (values && isLess(values, bySet.get(set))) bySet.set(set, values);
}

/** With `splitParties`, each person is a ride. */
export const inSingles = (group) => ({
  ...group,
  rides: group.rides.flatMap((ride) => Array.from({ length: ride.party }, () => ({ ...ride, party: 1 }))),
});

/** Gives a function for the best values of `unplanned` and then a ranking, with the vehicles that `isHired` lets through. */
export function oracleFor(group) {
  const shifts = group.vehicles.flatMap((vehicle) =>
    vehicle.spans.map((span) => ({ vehicle, routes: routesIn(group, vehicle, span) })),
  );
  const leftOut = (set) => sum([...group.rides.entries()], ([at, { party }]) => (set & (1 << at) ? 0 : party));

  /** No sum follows a peak in `measures`, so a best plan is made of best routes. */
  function bestWithin(measures, limits, isHired) {
    let plans = new Map([[0, measures.map((measure) => NOTHING[measure])]]);
    for (const { routes } of shifts.filter(({ vehicle }) => isHired(vehicle))) {
      const [own, grown] = [new Map(), new Map(plans)];
      for (const route of routes) keepBest(own, route.rides, measured(group, route, measures, limits));
      for (const [set, values] of plans)
        for (const [more, added] of own)
          if (!(set & more))
            keepBest(
              grown,
              set | more,
              measures.map((measure, at) => combine(measure, values[at], added[at])),
            );
      plans = grown;
    }
    return [...plans].map(([set, values]) => [leftOut(set), ...values]).reduce((a, b) => (isLess(b, a) ? b : a));
  }

  return (ranking, isHired = (_vehicle) => true) => {
    const best = {};
    let rest = ranking;
    for (; isPeak(rest[0]); rest = rest.slice(1)) best[rest[0]] = bestWithin([rest[0]], { ...best }, isHired)[1];
    const [unplanned, ...values] = bestWithin(rest, best, isHired);
    return { unplanned, ...best, ...Object.fromEntries(rest.map((measure, at) => [measure, values[at]])) };
  };
}
