// The whole path, from settings to the JSON plan, against exhaustive search.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare, plan, summarize } from '../../functions/index.ts';
import { holds } from '../property.ts';
import { checkPlan } from './checker.ts';
import {
  anySettings,
  days,
  equalVehicles,
  objectives,
  oneStop,
  refused,
  slacks,
  unequalVehicles,
  upTo,
  withLimits,
} from './days.ts';
import { allowedPlans, allPlans, bestValues } from './exhaustive.ts';
import { keepsLimits, PRIORITIES, sum, valuesOf, vehiclesIn } from './rules.ts';

const splitting = fc.constant({ splitParties: true });

test.each([
  ['single riders', 100, days([equalVehicles, oneStop], { heads: 1 })],
  ['whole parties', 150, days([equalVehicles, oneStop], { span: 15 })],
  ['split parties', 50, days([...anySettings, splitting], { length: 2, heads: 3 })],
  ['any mix of fleets, stops and directions', 200, days(anySettings)],
])('each objective is proven best in all its measures for %s, or there is no plan', (_name, runs, arbitrary) =>
  holds(runs, [arbitrary, slacks], async (day, slack) => {
    const plans = allPlans(day.list, day.settings);
    const limited = withLimits(day, slack, plans);
    for (const objective of Object.keys(PRIORITIES)) {
      const settings = { ...limited, objective };
      const best = bestValues(
        plans.filter((one) => keepsLimits(one, settings)),
        objective,
      );
      const found = await plan(day.list, settings).catch(refused);
      if (!best) return void expect(found).toMatchObject({ code: 'infeasible', proven: true });
      expect(found.detail).toBeUndefined();
      checkPlan(found, day.list, settings);
      expect([found.summary.optimal, valuesOf(found.summary)]).toEqual([true, best]);
    }
  }),
);

describe.each(Object.keys(PRIORITIES))('%s', (objective) => {
  test('gives sound plans for longer lists', () =>
    holds(
      10,
      [days([...anySettings, fc.record({ splitParties: fc.boolean() })], { length: 25, span: 200 })],
      async ({ list, settings }) => {
        const open = { ...settings, objective, fleet: settings.fleet?.map(({ hours: _, ...entry }) => entry) };
        checkPlan(await plan(list, open), list, open);
      },
    ));
});

test.each([false, true])('single riders board in order of arrival (splitParties: %s)', (splitParties) =>
  holds(
    60,
    [
      days([equalVehicles, oneStop, fc.constant({ splitParties })], {
        length: 40,
        span: 100,
        heads: splitParties ? 9 : 1,
      }),
      objectives,
    ],
    async ({ list, settings }, objective) => {
      const found = await plan(list, { ...settings, objective });
      checkPlan(found, list, settings);
      const seats = found.trips.flatMap(({ riders }) => riders);
      expect(seats).toEqual(seats.toSorted((a, b) => a.arrival - b.arrival || a.row - b.row));
      for (const [at, { departure, load }] of objective === 'finish' ? [] : found.trips.slice(0, -1).entries())
        expect(load === settings.capacity || found.trips[at + 1].riders[0].arrival > departure).toBe(true);
    },
  ),
);

const fewest = (list, settings) =>
  [1, 2, 3, 4].find((vehicles) => allowedPlans(list, { ...settings, vehicles }).length > 0);

test('auto finds the fewest vehicles that meet the limits, with parties too', () =>
  holds(150, [days([equalVehicles, ...anySettings.slice(1)], { length: 4, span: 20 }), slacks], async (day, slack) => {
    const settings = { ...withLimits(day, { ...slack, wait: slack.wait ?? 0 }), vehicles: 'auto' };
    const found = await plan(day.list, settings).catch(refused);
    expect(found.summary?.vehicles ?? found.code).toBe(fewest(day.list, settings) ?? 'infeasible');
    if (!found.summary) return;
    checkPlan(found, day.list, settings);
    expect(found.summary.fleetOptimal).toBe(true);
  }));

test('auto hires the cheapest set from a fleet on offer', () =>
  holds(
    80,
    [days([unequalVehicles({ count: upTo(2, 1), cost: upTo(9) }), ...anySettings.slice(1)], { length: 4 }), upTo(30)],
    async (day, maxWait) => {
      const settings = { ...day.settings, maxWait, vehicles: 'auto' };
      const sets = settings.fleet.reduce(
        (some, entry) =>
          some.flatMap((set) =>
            Array.from({ length: entry.count + 1 }, (_, count) => [...set, ...Array(count).fill(entry)]),
          ),
        [[]],
      );
      const costOf = (set) => sum(set.map(({ cost }) => cost));
      const cheapest = sets
        .sort((a, b) => costOf(a) - costOf(b))
        .find((set) => allowedPlans(day.list, settings, set).length > 0);
      const found = await plan(day.list, settings).catch(refused);
      expect(found.summary?.cost ?? found.code).toBe(cheapest ? costOf(cheapest) : 'infeasible');
      if (!cheapest) return;
      checkPlan(found, day.list, settings);
      const used = [...new Set(found.trips.map(({ vehicle }) => vehicle))].map(
        (vehicle) => vehiclesIn(settings)[vehicle - 1],
      );
      expect([found.summary.fleetOptimal, costOf(used)]).toEqual([true, costOf(cheapest)]);
    },
  ));

test('limits that cannot be met come back with the least that can, and every remedy works', async () => {
  const named = new Set();
  await holds(400, [days(anySettings, { length: 4 }), slacks], async (day, slack) => {
    const { list } = day;
    const settings = withLimits(day, slack);
    if (allowedPlans(list, settings).length > 0) return;
    const { setting, best, vehicles, remedies } = await plan(list, settings).catch(refused);
    named.add(setting);
    for (const remedy of remedies) {
      const settled = { ...settings, ...remedy.settings };
      const result = await plan(list, settled);
      const { counted } = result.summary;
      checkPlan(result, list, counted ? { ...settled, maxWait: undefined } : settled);
      if (counted) expect(counted.longestWait).toBeLessThanOrEqual(settled.maxWait);
    }
    const plans = allPlans(list, settings);
    if (plans.length === 0) return void expect(setting).toBe('fleet');
    const otherKept = plans.filter((one) => keepsLimits(one, { ...settings, [setting]: undefined }));
    const values = (otherKept.length > 0 ? otherKept : plans).map((one) =>
      setting === 'maxWait' ? one.longestWait : one.end,
    );
    expect(setting === 'start' ? -best : best).toBe(Math.min(...values));
    expect(remedies[0].settings[setting]).toBe(best);
    if (!settings.fleet) expect(vehicles).toBe(fewest(list, settings));
  });
  expect([...named].sort()).toEqual(['finishBy', 'fleet', 'maxWait', 'start']);
});

describe('a comparison', () => {
  test('says what each plan would, for one vehicle fewer and one more too', () =>
    holds(
      30,
      [days(anySettings, { length: 10 }), fc.option(upTo(40), { nil: undefined })],
      async ({ list, settings: given }, maxWait) => {
        const settings = { ...given, maxWait };
        const { plans, vehicles: asked } = await compare(list, settings);
        expect(plans.map(({ vehicles }) => vehicles - asked).join('')).toBe(`${asked > 1 ? '-1-1-1-1' : ''}00001111`);
        for (const { objective, vehicles, fleet, summary, error } of plans) {
          const found = await summarize(list, { ...settings, objective, ...(fleet ? { fleet } : { vehicles }) }).catch(
            refused,
          );
          if (found.code && found.code !== 'infeasible') expect(error.code).toBe('infeasible');
          else if (found.row && found.setting === 'splitParties') expect(error.code).toBe('infeasible');
          else expect(summary ?? error).toEqual(found.summary ?? found);
        }
      },
    ));

  test('has a point for each number of trips that buys a shorter wait, and each can be planned', () =>
    holds(60, [days(anySettings)], async ({ list, settings }) => {
      const plans = allowedPlans(list, settings);
      const expected = [];
      for (const maxWait of [...new Set(plans.map(({ longestWait }) => longestWait))].sort((a, b) => a - b)) {
        const [, trips] = bestValues(
          plans.filter(({ longestWait }) => longestWait <= maxWait),
          'finish',
        );
        if (!(expected[0]?.trips <= trips)) expected.unshift({ trips, longestWait: maxWait });
      }
      const { tradeOff } = await compare(list, settings);
      expect(tradeOff).toEqual(expected);
      for (const point of tradeOff)
        expect((await summarize(list, { ...settings, maxWait: point.longestWait })).summary).toMatchObject(point);
    }));
});
