// Up to six rides, from settings to the JSON plan, against the oracle.
import { describe, expect, test } from 'vitest';
import { checkClaims, checkPlan, hiredIn } from './checker.ts';
import { eventOf, forEvents, outcomeOf, WAYS, withSettings } from './events.ts';
import { inSingles, oracleFor } from './oracle.ts';
import { groupsOf, rankingsOf, sum } from './rules.ts';

const oraclesFor = (event) =>
  new Map(
    groupsOf(event).map((group) => [group.name, oracleFor(event.settings.splitParties ? inSingles(group) : group)]),
  );

function cheapestCost(fleet, oracles) {
  const leftOut = (isHired) => sum(oracles, (bestOf) => bestOf([], isHired).unplanned);
  const least = leftOut(() => true);
  const choices = fleet.reduce(
    (all, { count }) => all.flatMap((counts) => Array.from({ length: count + 1 }, (_, more) => [...counts, more])),
    [[]],
  );
  const costOf = (counts) => sum([...fleet.entries()], ([type, { cost }]) => cost * counts[type]);
  return costOf(
    choices
      .sort((a, b) => costOf(a) - costOf(b))
      .find((counts) => leftOut(({ type, nth }) => nth < counts[type]) === least),
  );
}

/** A party that no vehicle can hold is refused before any plan is sought. */
function expectNoPlan(found) {
  if (found.code === 'invalid-input') expect(found.detail).toContain('cannot ride');
  else expect(found).toMatchObject({ code: 'infeasible', proven: true });
}

async function expectBest(event) {
  const { partial, planBy, vehicles, fleet } = event.settings;
  const oracles = oraclesFor(event);
  if (!partial && [...oracles.values()].some((bestOf) => bestOf([]).unplanned > 0))
    return expectNoPlan(await outcomeOf(event));
  for (const [objective, ranking] of rankingsOf(event)) {
    for (const own of checkPlan(await outcomeOf(withSettings(event, { objective })), event).groups) {
      const { group, summary, measures } = own;
      const best = oracles.get(group.name)(ranking, hiredIn(summary));
      expect({ objective, ...measures, optimal: summary.optimal }).toMatchObject({ objective, ...best, optimal: true });
      checkClaims(own, ranking, best);
      if (vehicles !== 'auto' || objective !== 'longest-wait') continue;
      const served = planBy === 'day' ? [...oracles.values()] : [oracles.get(group.name)];
      expect(summary).toMatchObject({ cost: cheapestCost(fleet, served), fleetOptimal: true });
    }
  }
}

describe.each(WAYS)(
  'with %s, each objective is proven best in all its measures, or there is proven to be no plan',
  (_name, directions) => {
    test.each([
      ['up to four rides', 30, { rides: [1, 4], waits: 0.5 }],
      ['five or six rides', 6, { rides: [5, 6], waits: 1 }],
      ['a timetable', 8, { rides: [2, 4], also: { departures: true } }],
      ['days around a change of the clocks', 10, { rides: [1, 4], isDated: true, waits: 1 }],
      ['rides that may be put off to another day', 6, { rides: [1, 3], isDated: true, waits: 0 }],
      [
        'parties that may ride apart',
        15,
        { rides: [1, 2], also: { splitParties: true, heads: 2, loads: false, alone: false, apart: false } },
      ],
    ])('for %s', (_kind, runs, options) =>
      forEvents(runs, (dice) => eventOf(dice, { directions, ...options }), expectBest),
    );
  },
);

test.each([true, 'oversized'])(
  'with splitParties %s, no other way to part a party refutes what is proven',
  (splitParties) =>
    forEvents(
      60,
      (dice) => {
        const also = { splitParties, loads: false, hire: false, teams: false, alone: dice.chance(0.5), heads: 5 };
        const event = eventOf(dice, { rides: [1, 1], directions: dice.pick(WAYS)[1], also });
        const fleet = event.settings.fleet.map((entry) => ({ ...entry, seats: dice.between(1, 4) }));
        return withSettings(event, { fleet });
      },
      async (event) => {
        const [group] = groupsOf(event);
        const largest = Math.max(...group.vehicles.map(({ seats }) => seats));
        const [objective, ranking] = rankingsOf(event)[0];
        const mayPart = splitParties === true || group.rides[0].party > largest;
        const best = oracleFor(mayPart ? inSingles(group) : group)(ranking);
        const found = await outcomeOf(withSettings(event, { objective }));
        if (found.code) expect(best.unplanned > 0 || found.proven === false, found.detail).toBe(true);
        else checkClaims(checkPlan(found, event), ranking, best);
      },
    ),
);
