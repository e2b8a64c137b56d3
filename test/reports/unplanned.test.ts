// Rides that `partial` left out, and the timetable for walk-ups.
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { description, faultsAgainst } from '../api/client.ts';
import { bytesOf, DAY, routedPlan, textOf } from './routed.ts';
import { recordsOf, sheetsOf } from './sheets.ts';

const unplanned = [{ row: 5, id: 'Ida', leg: 'in', party: 2, reason: 'No vehicle is <free>.' }];
const departures = [
  { place: 'Airport', departure: '10:05:00', trips: [2], freeSeats: 4 },
  { place: 'Airport', departure: '11:05:00', trips: [], freeSeats: 0 },
];
const PARTIAL = {
  ...DAY,
  tours: [DAY.tours[0].slice(0, 4)],
  more: { settings: { partial: true }, overview: { unplanned, departures } },
};
const printed = async (form, day = PARTIAL) => textOf(await routedPlan(day), form);
const records = async (form, day) => parse(await printed(form, day), { columns: true });
const LINE = 'Ida (row 5, 2 people, leg in): No vehicle is <free>.';

test('those with no seat stand above the figures of the text and the report', async () => {
  expect(await printed('text')).toContain(`No seat for 2 riders\n  ${LINE}\n\nFinish`);
  expect(await printed('html')).toMatch(/<\/header><section class="unplanned"><h2>No seat for 2 riders.*&#60;free/);
});

test('the manifest keeps their line, with the reason and no trip', async () => {
  const lines = await records('manifest');
  expect(lines.map(({ reason }) => reason)).toEqual(['', '', '', unplanned[0].reason]);
  expect(lines[3]).toMatchObject({
    party: '2',
    trip: '',
    vehicle: '',
    departure: '',
    wait: '',
    to: 'Inn',
    dropOff: '',
  });
});

test('the list of trips names them first', async () => {
  const lines = await records('trips');
  expect(lines.map((line) => `${line.trip}|${line.load}|${line.unplanned}`)).toEqual([`||${LINE}`, '1|3|', '2|3|']);
});

test('the workbook keeps their row, and lists them on a sheet that its first line points to', async () => {
  const sheets = sheetsOf(await bytesOf(await routedPlan(PARTIAL), 'xlsx'));
  expect(sheets.Riders[0]).toEqual(['No seat for 2 riders: see the sheet "No seat"']);
  expect(recordsOf(sheets.Riders.slice(1))[3]).toMatchObject({ trip: undefined, reason: unplanned[0].reason });
  expect(sheets['No seat'][1]).toEqual(['Ida', 5, 'in', 2, unplanned[0].reason]);
});

test('JSON has them as the API describes, and on no trip', async () => {
  const plan = JSON.parse(await printed('json'));
  expect(faultsAgainst(description.components.schemas.Plan, plan)).toEqual([]);
  expect(plan.trips.flatMap(({ riders }) => riders.map(({ row }) => row))).toEqual([2, 3, 4]);
});

test('a message promises only the seats that there are', async () => {
  expect((await records('messages'))[0].message).toBe(
    'Your shuttle from Inn to Airport leaves at 09:10 and gets there at about 10:00. ' +
      'We have no seat for you from Airport to Inn after 15:00.',
  );
});

test('a plan that carries nobody does not say that nobody arrives', async () => {
  const day = { ...PARTIAL, tours: [], settings: { vehicles: 1 }, more: { overview: { unplanned } } };
  for (const form of ['text', 'html']) expect(await printed(form, day)).not.toContain('Nobody arrives');
  expect((await records('messages', day))[1].message).toBe('We have no seat for you from Grand to Airport by 10:15.');
});

test('walk-ups are shown the free seats, and which times are unused', async () => {
  expect(await printed('text')).toMatch(/^Airport +10:05:00 +Grand +2 +4\nAirport +11:05:00 +unused$/m);
  expect(await printed('html')).toMatch(/<td>10:05<td>Grand<td>2<td>4<tr>.*<td>11:05<td><td><td>unused/);
  expect(recordsOf(sheetsOf(await bytesOf(await routedPlan(PARTIAL), 'xlsx')).Timetable)).toEqual([
    { Place: 'Airport', Leaves: '10:05', 'Going to': 'Grand', Trips: 2, 'Free seats': 4 },
    { Place: 'Airport', Leaves: '11:05', 'Free seats': 'unused' },
  ]);
});
