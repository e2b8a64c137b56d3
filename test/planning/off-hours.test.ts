import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compare, plan, summarize } from '../../functions/index.ts';
import { holds } from '../property.ts';
import { refused } from './days.ts';

const listOf = (...rows) => `name,time,party\n${rows.join('\n')}\n`;
const waitsOf = ({ trips }) =>
  Object.fromEntries(trips.flatMap(({ riders }) => riders.map(({ id, wait }) => [id, wait])));
const noticeOf = ({ notices }, code) => notices.find((notice) => notice.code === code);

const HOURS = [
  ['8:00', '12:00'],
  ['12:45', '20:00'],
];
const DAY = { fleet: [{ name: 'Van', seats: 8, hours: HOURS }], roundTrip: 30, objective: 'fair' };
const LATE = listOf('Ann,2027-05-13 09:00,1', 'Bo,2027-05-13 15:00,1', 'Cy,2027-05-13 22:00,2');

describe.each([
  ['the shuttle solvers', {}],
  ['the router', { splitParties: 'oversized' }],
])('with %s, a wait for the hours', (_, more) => {
  const settings = { ...DAY, ...more };

  test('draws a notice that names the row and offers to excuse it', async () => {
    const notice = noticeOf(await plan(LATE, settings), 'outside-hours');
    expect(notice.detail).toContain('row 4 (10 h)');
    expect(notice.remedies.map((remedy) => remedy.settings)).toEqual([
      { fleet: [{ name: 'Van', seats: 8, hours: [HOURS[0], ['12:45', '22:30:00']] }] },
      { excuseOffHours: true },
    ]);
    expect(notice.remedies[0].label).toBe('Let Van work until 22:30 instead of 20:00');
  });

  test('keeps nobody else waiting once it is excused, and is still in the figures', async () => {
    const result = await plan(LATE, { ...settings, excuseOffHours: true });
    expect(waitsOf(result)).toEqual({ Ann: 0, Bo: 0, Cy: 600 });
    expect(result.summary).toMatchObject({
      longestWait: 600,
      totalWait: 1200,
      meanWait: 300,
      counted: { longestWait: 0, totalWait: 0 },
    });
    expect(noticeOf(result, 'off-hours-excused').detail).toMatch(/row 4 \(10 h\).*count neither/);
  });

  test('is named where it breaks maxWait, and every remedy gives a plan', async () => {
    const limited = { ...settings, maxWait: 20 };
    const error = await plan(LATE, limited).catch(refused);
    expect(error).toMatchObject({ code: 'infeasible', row: 4, detail: expect.stringMatching(/"Cy".*hours/) });
    expect(error.remedies.map((remedy) => remedy.settings)).toContainEqual({ excuseOffHours: true });
    for (const remedy of error.remedies) await summarize(LATE, { ...limited, ...remedy.settings });
  });

  test('is excused for one who must be brought early too', async () => {
    const due = { ...settings, direction: 'drop-off', excuseOffHours: true, maxWait: 0 };
    expect(waitsOf(await plan(LATE, due))).toEqual({ Ann: 0, Bo: 0, Cy: 135 });
  });

  test('is not excused where another vehicle that may take the party works', async () => {
    const taxi = (seats) => ({ ...settings, fleet: [...DAY.fleet, { seats }], excuseOffHours: true });
    expect((await plan(LATE, taxi(2))).summary.counted).toBeUndefined();
    expect(waitsOf(await plan(LATE, { ...taxi(1), maxWait: 0 })).Cy).toBe(600);
  });
});

test('without the setting, the released ranking lets others wait as long', async () => {
  expect(waitsOf(await plan(LATE, DAY)).Ann).toBe(360);
});

test('a hire is excused by the hours on offer, and not by those that it picks', async () => {
  const fleet = [
    { ...DAY.fleet[0], cost: 100 },
    { name: 'Night', seats: 8, cost: 300 },
  ];
  const { summary } = await summarize(LATE, { ...DAY, fleet, vehicles: 'auto', maxWait: 10, excuseOffHours: true });
  expect(summary).toMatchObject({ cost: 300, longestWait: 0 });
});

test('a comparison gives the figures that planning does', async () => {
  const settings = { ...DAY, excuseOffHours: true };
  const { plans } = await compare(LATE, settings);
  const { summary } = plans.find(({ objective, vehicles }) => objective === 'fair' && vehicles === 1);
  expect(summary).toEqual((await summarize(LATE, settings)).summary);
});

test('with vehicles to spare nobody has a wait that counts, and each waits as little as without the setting', () =>
  holds(
    40,
    [
      fc.array(fc.record({ minute: fc.nat(2879), party: fc.integer({ min: 1, max: 6 }) }), {
        minLength: 1,
        maxLength: 5,
      }),
      fc.constantFrom('pick-up', 'drop-off'),
      fc.constantFrom(
        { roundTrip: 50 },
        { roundTrip: 50, timeZone: 'Europe/Oslo', leeway: 20 },
        { travel: 'Pier>Inn=25,Inn>Yard=10', base: 'Yard', from: 'Pier', to: 'Inn', stopTime: 3 },
        { travel: 'Pier>Inn=25', from: 'Pier', to: 'Inn', stopTime: 3 },
      ),
    ],
    async (parties, direction, more) => {
      const at = (minute) => new Date(Date.UTC(2027, 2, 27, 4, minute)).toISOString().slice(0, 16);
      const list = listOf(...parties.map(({ minute, party }, nth) => `P${nth},${at(minute)},${party}`));
      const fleet = [
        { seats: 6, count: 5, hours: HOURS },
        { seats: 3, count: 5, hours: [['18:00', '26:00']] },
      ];
      const settings = { fleet, direction, objective: 'total-wait', ...more };
      const excused = await plan(list, { ...settings, excuseOffHours: true, maxWait: 0 });
      expect(waitsOf(excused)).toEqual(waitsOf(await plan(list, settings)));
      expect(excused.summary.totalWait).toBe((await plan(list, settings)).summary.totalWait);
    },
  ));
