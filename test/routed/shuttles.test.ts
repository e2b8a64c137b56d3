// The router against the shuttle solvers, on lists that both can take. A rule that binds nothing sends a list to the router.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { plan } from '../../functions/index.ts';
import { anySettings, days, refused, sometimes, upTo } from '../planning/days.ts';
import { rendered } from '../plans.ts';
import { holds } from '../property.ts';

const MEASURES = {
  finish: ['end', 'trips'],
  fair: ['end', 'longestWait', 'trips'],
  'longest-wait': ['longestWait', 'end', 'trips'],
  'total-wait': ['totalWait'],
};

function figuresOf({ summary }, objective) {
  const figures = { ...summary, end: summary.firstDeparture ?? summary.finish };
  return ['optimal', 'riders', 'vehicles', ...MEASURES[objective]].map((name) => [name, figures[name]]);
}

const headingsOf = async (form, list, settings) =>
  (await rendered(form, JSON.stringify(list), settings, { defaults: {} })).split('\n')[0];

test('both give the same measures and columns, but for the reason to be left out, for each objective, or both find no plan', () =>
  holds(
    50,
    [days(anySettings), fc.record({ maxWait: sometimes(upTo(40)) })],
    async ({ list, settings: given }, limits) => {
      for (const objective of Object.keys(MEASURES)) {
        const settings = { ...given, ...limits, objective };
        const partial = { ...settings, partial: true };
        const [shuttled, routed] = [await plan(list, settings).catch(refused), await plan(list, partial)];
        if (shuttled.code) return void expect(routed.summary.unplanned).toBeGreaterThan(0);
        expect(figuresOf(routed, objective)).toEqual(figuresOf(shuttled, objective));
        for (const form of objective === 'fair' ? ['manifest', 'trips'] : [])
          expect(await headingsOf(form, list, partial)).toBe(
            (await headingsOf(form, list, settings)) + (form === 'manifest' ? ',reason' : ''),
          );
      }
    },
  ));
