// What every revision is held to. `trips` are as `tripsIn` gives them.
import { expect } from 'vitest';
import { minutesOf } from './clock.ts';
import { groupsOf, mayCarry, sum } from './rules.ts';

export const must = (isSo, what) => isSo || expect.fail(`Not so: ${what}`);

export const seatsOn = (trips) =>
  trips.flatMap(({ trip, vehicle, riders }) =>
    riders.map(({ id, party, departure, dropOff }) => ({ id, party, trip, vehicle, departure, dropOff })),
  );

const ridesIn = (event) => groupsOf(event).flatMap(({ rides }) => rides);

export function checkPast(before, after, event, now) {
  const groups = new Set(groupsOf(event).map(({ name }) => name));
  const gone = before.filter(
    ({ departure, group }) => departure < now && (event.settings.planBy !== 'team' || groups.has(group)),
  );
  for (const trip of gone) {
    const same = after.find((other) => other.trip === trip.trip);
    must(same?.vehicle === trip.vehicle && same.departure === trip.departure, `trip ${trip.trip} stands`);
    const made = ({ calls }) => calls.flatMap(({ place, arrival }) => (arrival < now ? `${place} ${arrival}` : []));
    expect(made(same), 'the calls that were made').toEqual(made(trip));
  }
  const [was, rides] = [seatsOn(gone), ridesIn(event)];
  for (const { party: _, ...seat } of was.filter(({ departure }) => departure < now)) {
    const ride = rides.find(({ id }) => id === seat.id);
    const told = sum(seatsOn(before), ({ id, party }) => (id === seat.id ? party : 0));
    if (ride && (ride.isDue || ride.time <= seat.departure) && ride.party >= told)
      expect(seatsOn(after), 'who has ridden').toContainEqual(expect.objectContaining(seat));
  }
  for (const { trip, departure } of after)
    must(departure >= now || gone.some((old) => old.trip === trip), `trip ${trip} does not begin in the past`);
}

function checkRiders({ rides, boardingTime }, vehicle, { trip, riders, calls }) {
  const parts = riders.map((rider) => ({
    ...rides.find(({ id }) => id === rider.id),
    ...{ party: rider.party, boats: rider.loads?.boats ?? 0, leaves: rider.departure, arrives: rider.dropOff },
  }));
  for (const { id, from, isDue, time, leaves, arrives, longest, maxWait, pinnedTime } of parts) {
    const wait = isDue ? time - arrives : leaves - time;
    must(wait >= 0 && arrives - leaves <= longest, `${id} is in time`);
    must(pinnedTime === undefined ? wait <= maxWait : leaves === pinnedTime, `${id} keeps its limit or pin`);
    must(boardingTime(from, leaves, 1) === leaves, `${id} may board then`);
  }
  for (const { departure } of calls) {
    const aboard = parts.filter(({ leaves, arrives }) => leaves <= departure && departure < arrives);
    must(mayCarry(vehicle, aboard), `trip ${trip} may carry its riders`);
  }
}

/** `seen` has, by vehicle, the last place that it had set out for under any of the plans so far. */
function checkNewTrip(group, trip, { now, seen, outages }) {
  const { drive, vehicles } = group;
  const [vehicle, [first], last] = [vehicles[trip.vehicle - 1], trip.calls, trip.calls.at(-1)];
  must(vehicle, `trip ${trip.trip} has a vehicle of the fleet`);
  checkRiders(group, vehicle, trip);
  const { place = vehicle.base, arrival = -Infinity } = seen.get(trip.key) ?? {};
  must(first.arrival >= arrival + drive(place, first.place), `vehicle ${trip.vehicle} comes from ${place}`);
  // A vehicle with nothing more to do has gone back to its base.
  const way = Math.min(drive(place, first.place), drive(vehicle.base, first.place));
  must(first.departure >= now + way, `vehicle ${trip.vehicle} sets out no sooner than now`);
  must(
    vehicle.spans.some(([from, to]) => from <= first.arrival && Math.max(last.departure, trip.return) <= to),
    `trip ${trip.trip} is within hours`,
  );
  for (const { from, until = Infinity } of outages.filter((outage) => outage.vehicle === trip.vehicle))
    must(trip.return <= from || first.departure >= until, `vehicle ${trip.vehicle} is in service`);
}

export function checkDrivable(trips, event, day) {
  const groups = groupsOf(event);
  const [{ drive, stopTime }] = groups;
  for (const own of Map.groupBy(trips, ({ key }) => key).values()) {
    const calls = own.flatMap((trip) => trip.calls);
    for (const [at, { place, arrival, departure }] of calls.entries()) {
      const last = calls[at - 1];
      const isShared = last?.place === place && last.arrival === arrival;
      must(
        !last || isShared || arrival >= last.departure + drive(last.place, place),
        `it can be at ${place} by ${arrival}`,
      );
      must(departure >= arrival + stopTime, `the call at ${arrival} is long enough`);
    }
  }
  for (const trip of trips.filter(({ departure }) => departure >= day.now))
    checkNewTrip(
      groups.find(({ name }) => name === (trip.group ?? '')),
      trip,
      day,
    );
}

export function checkSummary({ summary, positions, unplanned = [] }, trips, event) {
  const riders = trips.flatMap((trip) => trip.riders);
  for (const { id, party } of event.rows)
    must(sum([...riders, ...unplanned], (one) => (one.id === id ? one.party : 0)) === party, `all of ${id} are there`);
  expect(summary, 'the summary').toMatchObject({
    riders: sum(riders, ({ party }) => party),
    trips: trips.length,
    longestWait: Math.max(0, ...riders.map(({ wait }) => wait)),
    totalWait: sum(riders, ({ party, wait }) => party * wait),
  });
  if (trips.length === 0) return;
  // A vehicle that went for nobody has driven more than its trips show.
  const compare = positions ? 'toBeGreaterThanOrEqual' : 'toBe';
  if ('driving' in trips[0]) expect(summary.driving, 'the driving')[compare](sum(trips, ({ driving }) => driving));
  const ends = trips.flatMap((trip) => [trip.return, trip.calls.at(-1).arrival + (event.settings.stopTime ?? 0)]);
  expect(minutesOf(summary.finish), 'the finish')[compare](Math.max(...ends));
  for (const [measure, bound] of Object.entries(summary.bounds)) {
    const excess = minutesOf(summary[measure]) - minutesOf(bound);
    must(measure === 'firstDeparture' ? excess <= 0 : excess >= 0, `the plan keeps to its own bound on ${measure}`);
  }
}
