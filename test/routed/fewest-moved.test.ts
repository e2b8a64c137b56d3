import { expect, test } from 'vitest';
import { eventOf, forEvents, outcomeOf, withSettings } from './events.ts';
import { oracleFor } from './oracle.ts';
import { groupsOf, sum } from './rules.ts';

/** Tries each choice of the parties that keep their seats, by pinning them. */
function fewestMoved(group, previous) {
  const seats = previous.trips.flatMap(({ vehicle, riders }) => riders.map((rider) => ({ ...rider, vehicle })));
  const rideOf = (seat) => group.rides.find(({ id }) => id === seat.id);
  const isInTime = (seat) =>
    rideOf(seat).time <= seat.departure && seat.departure <= rideOf(seat).time + rideOf(seat).maxWait;
  const choices = seats.filter(isInTime).reduce((all, seat) => all.flatMap((kept) => [kept, [...kept, seat]]), [[]]);
  const canBeKept = (kept) => {
    const rides = group.rides.map((ride) => {
      const seat = kept.find(({ id }) => id === ride.id);
      return { ...ride, pinnedVehicle: seat?.vehicle, pinnedTime: seat?.departure };
    });
    return oracleFor({ ...group, rides })(['driving']).unplanned === 0;
  };
  const people = (own) => sum(own, (seat) => rideOf(seat).party);
  return people(seats) - people(choices.sort((a, b) => people(b) - people(a)).find(canBeKept));
}

test('a revision of a short list moves the fewest people', async () => {
  let moved = 0;
  await forEvents(
    25,
    (dice) =>
      eventOf(dice, {
        rides: [3, 4],
        directions: ['pick-up'],
        also: { pins: false, partial: false, hire: false, teams: false },
      }),
    async (event) => {
      const previous = await outcomeOf(event);
      if (previous.code) return;
      event.rows[0].ready += 9;
      event.rows.push({ ...event.rows[1], id: 'New', ready: event.rows[1].ready + 2 });
      const { code, summary } = await outcomeOf(withSettings(event, { previous }));
      if (code) return void expect(code).toBe('infeasible');
      expect(summary.moved).toBe(fewestMoved(groupsOf(event)[0], previous));
      moved += summary.moved;
    },
  );
  expect(moved).toBeGreaterThan(0);
});
