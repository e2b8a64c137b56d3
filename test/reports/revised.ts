// A plan, and its revision for another list or other settings, in any form.
import { parse } from 'csv-parse/sync';
import { makePlan } from '../../functions/planning/plan.ts';
import { requestOf } from '../plans.ts';
import { textOf } from './routed.ts';

export const jsonOf = async (plan) => JSON.parse(await textOf(plan, 'json'));

/** `first` holds for the earlier plan alone, and `later` for the revision alone. */
export async function revised(before, after, { first = {}, later = {}, ...settings }) {
  const previous = await jsonOf(await makePlan(requestOf(before, { ...settings, ...first }), ['json']));
  return makePlan(requestOf(after, { ...settings, ...later, previous }), ['json']);
}

export const recordsIn = async (plan, form) => parse(await textOf(plan, form), { columns: true, bom: true });

export const messagesOf = async (plan) =>
  (await recordsIn(plan, 'messages')).map(({ id, message }) => `${id}: ${message}`);

export const VANS = {
  fleet: 'Van=4x2',
  roundTrip: 30,
  maxWait: 0,
  keepColumns: ['phone'],
};

export const listOf = (...rows) => `name,time,people,phone\n${rows.join('\n')}\n`;

/** Pins parties to vans by number, as `{ Ida: 1 }`. */
export const inVans = (vans) => ({ pins: Object.entries(vans).map(([id, vehicle]) => ({ id, vehicle })) });

export const LEGS = {
  fleet: 'Van=4',
  travel: 'Pier>Inn=20,Inn>Mill=10',
  base: 'Pier',
  maxWait: 0,
  keepColumns: ['phone'],
  legs: [
    { name: 'in', timeColumn: 'in', from: 'Pier', toColumn: 'hotel' },
    { name: 'out', timeColumn: 'out', fromColumn: 'hotel', to: 'Pier' },
  ],
};

export const guestsOf = (...rows) => `name,hotel,in,out,phone\n${rows.join('\n')}\n`;
