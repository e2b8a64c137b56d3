// Drives a JSON plan by the rules, and holds its summary to what it finds.
import { expect } from 'vitest';
import { minutesOf } from './clock.ts';
import { combine, groupsOf, mayCarry, NOTHING, sum } from './rules.ts';

const must = (isSo, what) => isSo || expect.fail(`Not so: ${what}`);

/** A vehicle's calls in order, with who gets on and off. A call that ends one trip and begins the next is one. */
function callsOf(trips, { rides }) {
  const calls = [];
  for (const trip of trips.toSorted((a, b) => minutesOf(a.departure) - minutesOf(b.departure))) {
    const own = trip.calls.map(({ place, arrival, departure }) => ({
      ...{ place, arrival: minutesOf(arrival), departure: minutesOf(departure) },
      ...{ on: [], off: [] },
    }));
    if (own[0].place === calls.at(-1)?.place && own[0].arrival === calls.at(-1).arrival) own[0] = calls.pop();
    for (const rider of trip.riders) {
      const ride = rides.find(({ id }) => id === rider.id);
      const [leaves, arrives] = [rider.departure, rider.dropOff].map(minutesOf);
      const wait = ride.isDue ? ride.time - arrives : leaves - ride.time;
      const part = { ...ride, party: rider.party, boats: rider.loads?.boats ?? 0, wait };
      own.find(({ place, departure }) => place === ride.from && departure === leaves).on.push(part);
      own.find(({ place, arrival }) => place === ride.to && arrival === arrives).off.push(part);
      must(rider.from === ride.from && rider.to === ride.to && rider.wait === wait, `${ride.id} is told the truth`);
      must(arrives > leaves && arrives - leaves <= ride.longest, `${ride.id} rides no longer than allowed`);
      must(wait >= 0, `${ride.id} is in time`);
      must(
        ride.pinnedTime === undefined ? wait <= ride.maxWait : leaves === ride.pinnedTime,
        `${ride.id} keeps its limit or pin`,
      );
    }
    must(trip.load === sum(trip.riders, ({ party }) => party), `trip ${trip.trip} has its load`);
    calls.push(...own);
  }
  return calls;
}

/** The measures of what a vehicle does in one span of its hours. */
function driveThrough({ drive, stopTime, boardingTime }, vehicle, calls, [opens, closes]) {
  let [aboard, driving, place, time] = [[], 0, vehicle.base, opens];
  for (const call of calls) {
    const where = `vehicle ${vehicle.number} at ${call.place} at ${call.arrival}`;
    must(call === calls[0] || call.place !== place, `${where} comes from elsewhere`);
    must(call.arrival >= time + drive(place, call.place), `${where} can be there`);
    must(call.departure >= call.arrival + stopTime, `${where} stops long enough`);
    must(!call.on.length || boardingTime(call.place, call.departure, 1) === call.departure, `${where} may leave then`);
    aboard = [...aboard.filter((part) => !call.off.includes(part)), ...call.on];
    must(mayCarry(vehicle, aboard), `${where} may carry its riders`);
    [driving, place, time] = [driving + drive(place, call.place), call.place, call.departure];
  }
  const finish = time + drive(place, vehicle.base);
  must(aboard.length === 0 && finish <= closes, `vehicle ${vehicle.number} is back in time, and empty`);
  const counted = calls.flatMap(({ on }) => on).filter(({ pinnedTime }) => pinnedTime === undefined);
  return {
    unplanned: 0,
    driving: driving + drive(place, vehicle.base),
    totalWait: sum(counted, ({ party, wait }) => party * wait),
    longestWait: Math.max(0, ...counted.map(({ wait }) => wait)),
    finish,
    headStart: drive(vehicle.base, calls[0].place) - calls[0].arrival,
  };
}

const together = (all) =>
  Object.fromEntries(
    Object.entries(NOTHING).map(([name, none]) => [name, all.reduce((a, b) => combine(name, a, b[name]), none)]),
  );

/** Whether a vehicle is among those that a summary says are in service. */
export const hiredIn =
  ({ hire }) =>
  ({ name, nth }) =>
    !hire || nth < (hire.find((entry) => entry.name === name)?.count ?? 0);

function checkSummary(summary, trips, measures) {
  const riders = trips.flatMap((trip) => trip.riders);
  expect(summary).toMatchObject({
    riders: sum(riders, ({ party }) => party),
    trips: trips.length,
    longestWait: Math.max(0, ...riders.map(({ wait }) => wait)),
    totalWait: sum(riders, ({ party, wait }) => party * wait),
    driving: measures.driving,
  });
  expect([summary.unplanned ?? 0, sum(trips, ({ driving }) => driving)]).toEqual([
    measures.unplanned,
    measures.driving,
  ]);
  if (trips.length === 0) return;
  expect(minutesOf(summary.finish)).toBe(measures.finish);
  if ('firstDeparture' in summary) expect(-minutesOf(summary.firstDeparture)).toBe(measures.headStart);
}

function checkGroup(plan, group, { partial, splitParties }) {
  const trips = plan.trips.filter((trip) => (trip.group ?? '') === group.name);
  const { summary } = plan.groups?.find((own) => own.group === group.name) ?? plan;
  const outings = [...Map.groupBy(trips, ({ vehicle }) => vehicle)].flatMap(([number, own]) => {
    const vehicle = group.vehicles[number - 1];
    must(hiredIn(summary)(vehicle), `vehicle ${number} is hired`);
    const spanOf = ({ departure }) =>
      vehicle.spans.find(([from, to]) => from <= minutesOf(departure) && minutesOf(departure) < to);
    return [...Map.groupBy(own, spanOf)].map(([span, within]) => {
      must(span, `vehicle ${number} keeps its hours`);
      return driveThrough(group, vehicle, callsOf(within, group), span);
    });
  });
  const riders = trips.flatMap((trip) => trip.riders);
  const unplanned = sum(group.rides, ({ id, party, boats }) => {
    const [seated, left] = [riders, plan.unplanned ?? []].map((all) => all.filter((one) => one.id === id));
    must(sum([...seated, ...left], (part) => part.party) === party, `all of ${id} are accounted for`);
    must(splitParties || seated.length + left.length === 1, `${id} stays together`);
    must(
      left.length > 0 ? partial && left[0].reason : sum(seated, ({ loads }) => loads?.boats ?? 0) === boats,
      `${id} rides with its loads, or is told why not`,
    );
    return sum(left, (part) => part.party);
  });
  const measures = { ...together(outings), unplanned };
  checkSummary(summary, trips, measures);
  return { group, summary, measures };
}

/** Gives each group with its summary and its measures, and the measures of the whole. Waits for pinned times do not count. */
export function checkPlan(plan, event) {
  expect(plan.detail).toBeUndefined();
  const groups = groupsOf(event).map((group) => checkGroup(plan, group, event.settings));
  const measures = together(groups.map((own) => own.measures));
  checkSummary(plan.summary, plan.trips, measures);
  return { groups, measures, summary: plan.summary };
}

/** A summary's bounds, as measures. */
function boundsIn({ bounds: { finish, firstDeparture, ...others } }) {
  return {
    ...others,
    ...(finish !== undefined && { finish: minutesOf(finish) }),
    ...(firstDeparture !== undefined && { headStart: -minutesOf(firstDeparture) }),
  };
}

/** No claim of a checked plan is refuted by the measures of another plan for the same vehicles. */
export function checkClaims({ summary, measures }, ranking, other) {
  if (summary.optimal) must(other.unplanned >= measures.unplanned, 'the most people ride');
  else expect(summary.lowerBound).toBe(Object.values(summary.bounds)[0]);
  if (other.unplanned > measures.unplanned || summary.riders === 0) return;
  if (summary.optimal)
    expect(other[ranking[0]], `the optimal ${ranking[0]}`).toBeGreaterThanOrEqual(measures[ranking[0]]);
  const bounds = boundsIn(summary);
  for (const measure of ranking.filter((one) => one in bounds)) {
    expect(other[measure], `the bound on ${measure}`).toBeGreaterThanOrEqual(bounds[measure]);
    if (other[measure] > measures[measure]) return;
  }
}
