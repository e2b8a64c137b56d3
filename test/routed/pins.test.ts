import { describe, expect, test } from 'vitest';
import { plan } from '../../functions/index.ts';
import { rendered } from '../plans.ts';
import { BOTH_WAYS, listOf, refusal, seatsIn, TO_GRAND } from './examples.ts';

const VANS = { ...TO_GRAND, fleet: [{ name: 'Van', seats: 4, count: 2 }] };
const LIST = 'name,time\nAnnika,9:00\nBo,9:05\nBo,11:00\n';

test.each([
  [{ id: 'Anika', vehicle: 1 }, 'Did you mean "Annika"?'],
  [{ id: 'Bo', vehicle: 1 }, 'could be row 3 and row 4'],
  [{ id: 'Annika', vehicle: 'Bus' }, 'Give "Van 1" or "Van 2"'],
  [{ id: 'Annika', vehicle: 'Van' }, 'of which there are 2'],
  [{ id: 'Annika', departure: 'soon' }, 'cannot be read'],
])('the pin %j is refused by its entry', async (pin, advice) => {
  const error = await refusal(LIST, { ...VANS, pins: [pin] });
  expect(error).toMatchObject({ code: 'invalid-settings', setting: 'pins', detail: expect.stringContaining(advice) });
  expect(error.detail).toContain(`Entry 1 of pins ("${pin.id}")`);
});

test('a pin for someone with two rides needs a leg, and holds only there', async () => {
  const [list, pin] = ['name,due,ready\nA,10:00,12:00\n', { id: 'A', departure: '12:30' }];
  expect((await refusal(list, { ...BOTH_WAYS.settings, pins: [pin] })).detail).toContain('"Out" or "In"');
  const pinned = await plan(list, { ...BOTH_WAYS.settings, pins: [{ ...pin, leg: 'In' }] });
  expect(seatsIn(pinned)).toEqual(['A 1@09:20', 'A 1@12:30']);
});

test('a pinned time overrules maxWait, with a warning', async () => {
  const found = await plan(LIST, {
    ...VANS,
    maxWait: 10,
    pins: [{ id: 'Annika', vehicle: 'Van 2', departure: '9:45' }],
  });
  expect(seatsIn(found)).toContain('Annika 2@09:45');
  expect(found.notices).toContainEqual(
    expect.objectContaining({ code: 'pinned-wait', detail: expect.stringContaining('row 2 (45 min)') }),
  );
});

describe.each([4, 80])('a plan for %i parties that was made by hand', (length) => {
  // The vans leave in turn with two parties each, and have ten minutes to spare.
  const departureOf = (nth) => 600 + 45 * Math.floor(nth / 2);
  const list = listOf('name,time', length, (nth) => `P${nth},${departureOf(nth) - 5}`);
  const pins = Array.from({ length }, (_, nth) => ({
    id: `P${nth}`,
    vehicle: 1 + (Math.floor(nth / 2) % 2),
    departure: departureOf(nth),
  }));
  const settings = { ...VANS, timeFormat: 'minutes', effort: 'quick', pins };

  test('is handed out as it stands if it can be driven', async () => {
    expect(seatsIn(await plan(list, settings))).toEqual(
      pins.map(({ id, vehicle, departure }) => `${id} ${vehicle}@${departure}`),
    );
    expect((await rendered('messages', list, settings, { defaults: {} })).trim().split('\n')).toHaveLength(length + 1);
  });

  test('is refused with the pins that cannot be driven', async () => {
    const error = await refusal(list, { ...settings, pins: pins.with(-1, { ...pins.at(-1), vehicle: 1 }) });
    expect(error).toMatchObject({ code: 'infeasible', proven: true, setting: 'pins' });
    expect(error.detail).toMatch(
      new RegExp(`These cannot all be carried: the pinned row .* the pinned row ${length + 1} `),
    );
  });
});
