// The router on shuttles: what it claims where the shuttle search is cut short, and how its objectives agree on busy days.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plan, summarize } from '../../functions/index.ts';
import { SHUTTLE_OBJECTIVES } from '../../functions/model/schedule.ts';
import { MINUTE } from '../../functions/model/units.ts';
import { Improver } from '../../functions/scheduler/improver.ts';
import { RANKINGS } from '../../functions/scheduler/schedule.ts';
import { Solver } from '../../functions/scheduler/solver.ts';
import { busyDay } from '../bench/events.ts';
import { rendered } from '../plans.ts';
import { holds } from '../property.ts';
import { instanceOf } from './instances.ts';

const upTo = (max, min = 0) => fc.integer({ min, max });
const minutes = (max, min) => upTo(max, min).map((count) => count * MINUTE);

/** Long enough that the router does not try every plan, and short enough that the shuttle search does. */
const instances = fc
  .record({
    groups: fc.array(fc.record({ time: minutes(60), heads: upTo(5, 1) }), { minLength: 13, maxLength: 15 }),
    fleet: fc.array(fc.record({ seats: upTo(9, 5), count: upTo(2, 1) }), { minLength: 1, maxLength: 2 }),
    roundTrips: fc.array(minutes(30, 5), { minLength: 1, maxLength: 2 }),
    split: fc.boolean(),
  })
  .map(({ groups, roundTrips, ...settings }) => ({
    ...instanceOf(groups, settings),
    stops: Uint32Array.from(groups, (_, place) => place % roundTrips.length),
    roundTrips,
  }));

const newMeter = () => ({ improving: 0, most: Infinity, report() {} });
const cutShort = (instance, meter = newMeter()) => new Improver(instance, { effort: 0, steps: 4e5, meter });
const boundsOf = ({ lowerBound, laterBounds }) => [lowerBound, ...laterBounds];

test.each(SHUTTLE_OBJECTIVES)('for %s, no bound of the router passes the best plan', async (objective) => {
  const meter = newMeter();
  await holds(12, [instances], (instance) => {
    const [found, best, unaided] = [cutShort(instance, meter), new Solver(instance), new Solver(instance, 0)].map(
      (one) => one.solve(objective),
    );
    for (const [rank, measure] of RANKINGS[objective].entries()) {
      expect(boundsOf(found)[rank]).toBeLessThanOrEqual(best.measures[measure]);
      if (best.measures[measure] !== found.measures[measure]) break;
    }
    const [first] = RANKINGS[objective];
    expect(found.measures[first]).toBeGreaterThanOrEqual(best.lowerBound);
    expect(found.measures[first]).toBeLessThanOrEqual(unaided.measures[first]);
  });
  // Had the shuttle solvers proven every plan, no bound of the router's would have been checked.
  expect(meter.improving).toBeGreaterThan(0);
});

test('a limit that can be met is never called impossible, and a fleet that can is never short of seats', () =>
  holds(15, [instances], (instance) => {
    const { longestWait } = new Solver(instance).solve('longest-wait').measures;
    const limited = cutShort({ ...instance, maxWait: longestWait });
    expect(limited.feasibility()).not.toBe('impossible');
    expect(limited.leastSeats()).toBeLessThanOrEqual(
      instance.kinds.reduce((sum, { seats, count }) => sum + seats * count, 0),
    );
  }));

describe('a busy day', () => {
  const { list, settings } = busyDay(160, 3);
  const summaryFor = async (more, rows = list) =>
    (await summarize(rows, { ...settings, effort: 'quick', ...more })).summary;

  test('has no objective that beats another at its own aim', async () => {
    const [finish, fair, patient] = await Promise.all(
      ['finish', 'fair', 'longest-wait'].map((objective) => summaryFor({ objective })),
    );
    expect(finish.finish - fair.finish || finish.trips - fair.trips).toBeLessThanOrEqual(0);
    expect(fair.finish - patient.finish || fair.longestWait - patient.longestWait).toBeLessThanOrEqual(0);
    expect(patient.longestWait).toBeLessThanOrEqual(fair.longestWait);
  });

  test('can be held to the longest wait that it was given', async () => {
    const { longestWait } = await summaryFor({ objective: 'longest-wait' });
    expect((await summaryFor({ maxWait: longestWait })).longestWait).toBeLessThanOrEqual(longestWait);
  });

  test('has the same figures whatever the order of its rows', async () => {
    expect(await summaryFor({ objective: 'fair' }, list.toReversed())).toEqual(await summaryFor({ objective: 'fair' }));
  });

  test('is not said to have the fewest trips, but how few there might be', async () => {
    const { summary } = await plan(list, { ...settings, effort: 'quick' });
    const text = (await rendered('text', JSON.stringify(list), { ...settings, effort: 'quick' })).replaceAll(
      /\s+/g,
      ' ',
    );
    expect(summary.bounds.trips).toBeLessThan(summary.trips);
    expect(text).not.toContain('fewest');
    expect(text).toContain('not proven best; it cannot be');
  });
});
