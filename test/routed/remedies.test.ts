import { expect, test } from 'vitest';
import { checkPlan } from './checker.ts';
import { eventOf, forEvents, outcomeOf, WAYS, withSettings } from './events.ts';

test.each([
  ['a few rides', 60, { rides: [1, 6] }],
  ['dated rides', 25, { rides: [1, 6], isDated: true }],
  ['parties that are too large', 15, { rides: [1, 2], also: { heads: 8 } }],
  ['longer lists', 6, { rides: [13, 20], waits: 1, also: { hours: true, pins: true } }],
])('each remedy of an error gives a plan that can be driven, for %s', async (_name, runs, { also, ...options }) => {
  let tried = 0;
  await forEvents(
    runs,
    (dice) => eventOf(dice, { ...options, directions: dice.pick(WAYS)[1], also: { ...also, partial: false } }),
    async (event) => {
      const { code, remedies = [] } = await outcomeOf(event);
      if (code) expect(remedies).not.toEqual([]);
      for (const { label, settings } of remedies) {
        const changed = withSettings(event, settings);
        const found = await outcomeOf(changed);
        expect(found.detail, label).toBeUndefined();
        // The checker counts every minute of a wait, also those outside the vehicles' hours.
        if (!settings.excuseOffHours) checkPlan(found, changed);
        tried++;
      }
    },
  );
  expect(tried).toBeGreaterThan(0);
});
