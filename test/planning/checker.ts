// Checks a JSON plan, in plain minutes, against its question. Shares no code with the product.
import assert from 'node:assert/strict';
import { endOf, faultOf, keepsLimits, sum, timesOf, vehiclesIn, waitAt } from './rules.ts';

function checkProof({ proof, summary }, list, settings, vehicles) {
  const lengths = new Set(list.map(({ stop }) => settings.stops?.[stop] ?? settings.roundTrip));
  assert.equal(proof === null, lengths.size > 1);
  if (!proof) return;
  const [length] = lengths;
  const { start = -Infinity, finishBy = Infinity, leeway = 0 } = settings;
  const isDropOff = settings.direction === 'drop-off';
  const [step, lead] = [settings.roundTo ?? 1, settings.stops ? length / 2 : 0];
  const counted = list.filter(({ arrival }) =>
    isDropOff
      ? step * Math.floor(Math.min(arrival - leeway - length / 2, finishBy - length) / step) <= proof.from
      : step * Math.ceil(Math.max(arrival + leeway, start + lead) / step) - lead >= proof.from,
  );
  // Rounding may hold up more riders than the proof needs to count.
  const people = sum(counted.map(({ party }) => party));
  assert(settings.roundTo ? proof.riders <= people : proof.riders === people, 'The proof miscounts.');
  assert.equal(proof.rounds, Math.ceil(proof.riders / sum(vehicles.map(({ seats }) => seats))));
  const bound = isDropOff ? proof.from - (proof.rounds - 1) * length : proof.from + proof.rounds * length;
  assert.equal(proof.earliestFinish, bound);
  assert(endOf(summary) >= (isDropOff ? -bound : bound));
}

/** `list` holds the parties in the order of their rows. */
export function checkPlan(plan, list, given) {
  const { summary, trips } = plan;
  const settings = given.vehicles === 'auto' && !given.fleet ? { ...given, vehicles: summary.vehicles } : given;
  const vehicles = vehiclesIn(settings);
  const backAt = new Map();
  const seats = trips.flatMap((trip, at) => {
    const riders = trip.riders.map(({ row, party }) => ({ ...list[row - 1], party }));
    const { taken, atStop, back } = timesOf(trip.departure, riders[0].stop, settings);
    assert.equal(faultOf(riders, vehicles[trip.vehicle - 1], trip.departure, settings), undefined);
    assert(trip.departure >= (trips[at - 1]?.departure ?? -Infinity), 'The trips are out of order.');
    assert(taken >= (backAt.get(trip.vehicle) ?? -Infinity), 'The vehicle is still away.');
    backAt.set(trip.vehicle, back);
    assert.deepEqual(
      [trip.trip, trip.stop, trip.setOut ?? taken, trip.dropOff ?? atStop, trip.return, trip.load],
      [at + 1, riders[0].stop, taken, atStop, back, sum(riders.map(({ party }) => party))],
    );
    for (const [nth, { arrival, wait }] of trip.riders.entries())
      assert.deepEqual([arrival, wait], [riders[nth].arrival, waitAt(atStop, riders[nth], settings)]);
    return trip.riders;
  });

  const parts = Map.groupBy(seats, ({ row }) => row);
  for (const [at, { party }] of list.entries()) {
    assert.equal(sum(parts.get(at + 1).map((part) => part.party)), party);
    assert(settings.splitParties || parts.get(at + 1).length === 1, 'A party was parted.');
  }
  const [riders, totalWait] = [sum(list.map(({ party }) => party)), sum(seats.map(({ party, wait }) => party * wait))];
  assert.partialDeepStrictEqual(summary, {
    riders,
    totalWait,
    trips: trips.length,
    finish: Math.max(...backAt.values()),
    longestWait: seats.reduce((longest, { wait }) => Math.max(longest, wait), 0),
    meanWait: totalWait / riders,
    ...(settings.direction === 'drop-off' && { firstDeparture: trips[0].departure }),
  });
  assert(keepsLimits({ ...summary, end: endOf(summary) }, settings), 'A limit is broken.');
  checkProof(plan, list, settings, summary.hire ? vehiclesIn({ fleet: summary.hire }) : vehicles);
}
