// Lists too long for any oracle: plans are held to the rules, and what they claim is held to each other.
import { expect, test } from 'vitest';
import { checkClaims, checkPlan } from './checker.ts';
import { eventOf, forEvents, outcomeOf, WAYS, withSettings } from './events.ts';
import { rankingsOf } from './rules.ts';

const longEvent = (dice, directions, rides, also = {}) => {
  const options = { rides, directions, isTight: false, isDated: dice.chance(0.25) };
  const splitParties = dice.sometimes(0.2, dice.pick([true, 'oversized']));
  const event = eventOf(dice, { ...options, also: { splitParties, heads: splitParties && 7, ...also } });
  return withSettings(event, { effort: 'quick' });
};

async function expectSound(event, moreEffort) {
  const rankings = new Map(rankingsOf(event));
  const requests = [...rankings.keys()].map((objective) => ({ objective }));
  if (moreEffort) requests.push({ objective: requests.at(-1).objective, effort: moreEffort });
  const outcomes = await Promise.all(requests.map((changes) => outcomeOf(withSettings(event, changes))));
  const plans = outcomes.filter(({ code }) => !code).map((found) => checkPlan(found, event));
  for (const { code, proven, detail } of outcomes.filter((found) => found.code)) {
    expect(code === 'infeasible' || detail.includes('cannot ride'), detail).toBe(true);
    if (plans.length > 0) expect(proven, detail).toBe(false);
  }
  for (const one of plans) {
    const ranking = rankings.get(one.summary.objective);
    for (const other of plans) {
      if (JSON.stringify(other.summary.hire) !== JSON.stringify(one.summary.hire)) continue;
      checkClaims(one, ranking, other.measures);
      for (const [at, own] of one.groups.entries()) checkClaims(own, ranking, other.groups[at].measures);
    }
  }
}

test.each(WAYS)('with %s, each plan can be driven, and none refutes the bounds of another', (_name, directions) =>
  forEvents(
    3,
    (dice) => longEvent(dice, directions, [13, 60]),
    (event) => expectSound(event),
  ),
);

test('a thorough search refutes no bound of a quick one', () =>
  forEvents(
    2,
    (dice) =>
      longEvent(dice, dice.pick(WAYS)[1], [13, 16], { hire: false, teams: false, splitParties: undefined, heads: 3 }),
    (event) => expectSound(event, 'thorough'),
  ));

test.each([
  ['any rules', 10, [2, 25], {}],
  ['a hire, whose plan is the start of the next search', 8, [14, 20], { hire: true, apart: true, teams: false }],
])('the order of the rows changes no figure of the summary, with %s', (_name, runs, rides, also) =>
  forEvents(
    runs,
    (dice) => longEvent(dice, dice.pick(WAYS)[1], rides, also),
    async (event) => {
      const [found, again] = [await outcomeOf(event), await outcomeOf({ ...event, rows: event.rows.toReversed() })];
      expect([again.code, again.summary]).toEqual([found.code, found.summary]);
    },
  ),
);
