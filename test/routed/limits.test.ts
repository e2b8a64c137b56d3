// Work is counted in steps, so a small request that would take long is seen in its meter.
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS, MAX_RIDES } from '../../functions/model/limits.ts';
import { rendered } from '../plans.ts';
import { clockText } from './clock.ts';
import { listOf, TO_GRAND } from './examples.ts';

const VAN = { ...TO_GRAND, capacity: 4 };
const SIX = listOf('name,time', 6, (nth) => `P${nth},9:0${nth}`);
const CENTURY = 'name,time\nAna,1990-01-01 09:00\nBo,2090-01-01 09:00\n';
const times = (length, step) => Array.from({ length }, (_, nth) => clockText(360 + nth * step));
const road = Object.fromEntries(
  Array.from({ length: 299 }, (_, nth) => [`P${nth}`, { [`P${nth + 1}`]: 1 + (nth % 7) }]),
);
const ALONG_ROAD = { travel: road, fromColumn: 'from', toColumn: 'to', capacity: 6 };

const within = (steps, list, settings) =>
  rendered('summary', list, settings, { defaults: {}, limits: { ...DEFAULT_LIMITS, steps } }).then(
    JSON.parse,
    (error) => error.toJSON(),
  );

test.each([
  ['a million vehicles', SIX, { ...VAN, vehicles: 1e6 }],
  ['times a century apart', CENTURY, { ...VAN, roundTo: 1, timeZone: 'Europe/Berlin' }],
  [
    'a party of thousands',
    'name,time,people\nCrowd,9:00,1200\n',
    { ...VAN, capacity: 1000, vehicles: 2, splitParties: 'oversized' },
  ],
  [
    'six rides with no limit on waits or detours',
    listOf('name,time,from,to', 6, (nth) => `R${nth},9:0${nth},P${nth},P${11 - nth}`),
    { ...ALONG_ROAD, vehicles: 2, maxDetour: 600, objective: 'total-wait' },
  ],
  [
    'many groups among 300 places',
    listOf('name,time,from,to,team', 200, (nth) => `R${nth},9:00,P${nth},P299,T${nth}`),
    { ...ALONG_ROAD, planBy: 'team', effort: 'quick' },
  ],
])('%s take few steps to plan and prove', async (_name, list, settings) => {
  expect(await within(20e6, list, settings)).toMatchObject({ summary: { optimal: true } });
});

test.each([
  ['too many rides', listOf('name,time', MAX_RIDES + 1, (nth) => `P${nth},9:00`), VAN, '50,000'],
  ['too many parts', 'name,time,people\nCrowd,9:00,1000000000\n', { ...VAN, splitParties: true }, 'head counts'],
  ['too much work', listOf('name,time', 5000, (nth) => `P${nth},9:00`), VAN, 'more work than there is time for'],
  ['too many departures', CENTURY, { ...VAN, departures: times(40, 15) }, 'The timetable has too many times'],
  [
    'too many spans of hours',
    CENTURY,
    { ...TO_GRAND, fleet: times(5, 1).map((from) => ({ seats: 4, hours: [[from, '20:00']] })) },
    'spans of hours',
  ],
  [
    'a long timetable on each of many days',
    listOf('name,time', 300, (nth) => `P${nth},${new Date(Date.UTC(2026, 0, 1 + nth, 9)).toISOString()}`),
    { ...VAN, planBy: 'day', departures: times(900, 1), effort: 'quick' },
    'more work than there is time for',
  ],
])('a request with %s is refused', async (_name, list, settings, cause) => {
  expect(await within(20e6, list, settings)).toMatchObject({
    code: 'too-large',
    detail: expect.stringContaining(cause),
  });
});

test('a party that would make too many parts is not offered to be parted', async () => {
  const { remedies } = await within(20e6, 'name,time,people\nCrowd,9:00,1000000000\n', VAN);
  expect(remedies.map(({ settings }) => settings)).toEqual([{ partial: true }]);
});
