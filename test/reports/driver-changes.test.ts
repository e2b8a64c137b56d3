import { expect, test } from 'vitest';
import { makePlan } from '../../functions/planning/plan.ts';
import { planned, rendered, requestOf } from '../plans.ts';
import { guestsOf, inVans, LEGS, listOf, revised, VANS } from './revised.ts';
import { bytesOf, textOf } from './routed.ts';
import { sheetsOf } from './sheets.ts';

const [IDA, MAX, UMA] = ['Ida,9:00,2,01', 'Max,10:00,1,02', 'Uma,11:00,3,03'];

/** For each sheet of the report: what it says of changes, and the marks beside its riders. */
async function reportSheets(plan) {
  const sheets = (await textOf(plan, 'html')).split('<section class="sheet').slice(2);
  const textsIn = (sheet, pattern) => Array.from(sheet.matchAll(pattern), ([text]) => text.replace(/<[^>]*>/g, ''));
  return sheets.map((sheet) => ({
    lines: textsIn(sheet, /<li>.*?<\/li>|[^>]*since the last plan[^<]*/g),
    marks: textsIn(sheet, /<td><bdi>[^<]*<\/bdi> <mark>.*?<\/mark>/g),
  }));
}

test('a changed sheet lists and marks its changes, and another says that it has none', async () => {
  const before = listOf(IDA, MAX, UMA, 'Bo,13:00,1,05');
  const after = listOf('Ida,9:00,3,01', 'Uma,11:20,3,03', 'Zed,9:00,1,04', 'Bo,13:00,1,05');
  const pins = { first: inVans({ Ida: 1, Max: 1, Uma: 1, Bo: 2 }), later: inVans({ Zed: 1, Uma: 1 }) };
  const plan = await revised(before, after, { ...VANS, ...pins });
  const lines = [
    '6 changes since the last plan.',
    'Head count: Ida at 09:00 is 3 people instead of 2',
    'Added: Zed (1 person) at 09:00, on trip 1',
    'Taken away: all of trip 2',
    'Taken away: Max (1 person) at 10:00',
    'Taken away: all of trip 3',
    'New time: Uma (3 people) at 11:20 instead of 11:00, on trip 5',
  ];
  const none = 'Nothing has changed for you since the last plan.';
  expect(await reportSheets(plan)).toEqual([
    { lines, marks: ['Ida was 2 people', 'Zed new', 'Uma was 11:00'] },
    { lines: [none], marks: [] },
  ]);
  const sheets = sheetsOf(await bytesOf(plan, 'xlsx'));
  const [, , heading, columns, ...rows] = sheets['Van 1'];
  expect([heading, ...rows.slice(0, 6)].flat()).toEqual(lines);
  expect(rows.slice(6).map((row) => row[columns.indexOf('Change')])).toEqual(['was 2 people', 'new', 'was 11:00']);
  expect([sheets['Van 2'][2], sheets.Trips[0]].flat()).toEqual([none, 'Drivers to tell: Van 1.']);
});

test('a driver who now has no trip is named, and has a sheet', async () => {
  const settings = { ...VANS, first: inVans({ Ida: 1 }), later: { outages: 'Van 1=8:00' } };
  const plan = await revised(listOf(IDA), listOf(IDA), settings);
  const lines = [
    '2 changes since the last plan. You now have no trip.',
    'Taken away: all of trip 1',
    'Taken away: Ida (2 people) at 09:00',
  ];
  expect(await textOf(plan, 'text')).toContain('Drivers to tell: Van 2 and Van 1 (who now has no trip).');
  expect((await reportSheets(plan))[1].lines).toEqual(lines);
  expect(sheetsOf(await bytesOf(plan, 'xlsx'))['Van 1'].flat()).toEqual(expect.arrayContaining(lines));
});

test('a replan from a manifest tells both drivers of a party that changes its vehicle', async () => {
  const manifest = 'row,id,arrival,party,trip,vehicle,departure,wait\n2,Ida,11:00:00,1,1,1,11:00:00,0\n';
  const fleet = [
    { name: 'Red', seats: 4, hours: [['8:00', '10:00']] },
    { name: 'Blue', seats: 4 },
  ];
  const settings = { fleet, roundTrip: 30, now: '10:00' };
  const sheets = await reportSheets(await makePlan(requestOf(manifest, settings), ['html']));
  expect(sheets.map(({ lines }) => lines.at(-1))).toEqual([
    'Added: Ida (1 person) at 11:00, on trip 1',
    'Taken away: Ida (1 person) at 11:00',
  ]);
  expect(await rendered('text', manifest, settings)).not.toContain('few people');
  expect(await rendered('text', manifest, { ...settings, reshuffle: false })).toContain('that move as few people');
});

test('a plan with no trip left still tells its riders and drivers', async () => {
  const later = { outages: 'Van=8:00', partial: true };
  const plan = await revised(listOf(IDA), listOf(IDA), { ...VANS, fleet: 'Van=4', later });
  expect(await textOf(plan, 'html')).toMatch(/Who must be told.*Ida.*cancelled.*You now have no trip/s);
});

test("a driver is told of times that are no rider's change, and of nothing in the past", async () => {
  const [before, after] = [guestsOf('Al,Inn,9:00,16:00,01', 'Bo,Inn,8:00,,02'), guestsOf('Al,Inn,9:00,16:00,01')];
  const later = { travel: 'Pier>Inn=25,Inn>Mill=10', now: '12:00' };
  const plan = await revised(before, after, { ...LEGS, later });
  expect(plan.overview.changes).toEqual([]);
  expect((await reportSheets(plan))[0].lines).toEqual([
    '1 change since the last plan.',
    'New time: trip 3 reaches Pier at 16:25 instead of 16:20',
  ]);
});

test("a rider's name stays text in the list of changes", async () => {
  const plan = await revised(listOf(IDA, '<i>Max</i>,10:00,1,02'), listOf(IDA), VANS);
  const page = await textOf(plan, 'html');
  expect(page.match(/&#60;i&#62;Max/g)).toHaveLength(2);
  expect(page).not.toContain('<i>Max');
});

test('a revised workbook is read as one list, though its sheets list changes', async () => {
  const plan = await revised(listOf(IDA, MAX, UMA), listOf('Ida,9:10,2,01', 'Uma,11:10,3,03'), VANS);
  const { warnings, summary } = await planned(await bytesOf(plan, 'xlsx'), { ...VANS, now: '8:00' });
  expect(summary.riders).toBe(5);
  expect(warnings.join()).not.toMatch(/sheet/);
});
