import { expect, test } from 'vitest';
import { HOUR } from '../../functions/model/units.ts';
import { preview } from '../../functions/planning/preview.ts';
import { workbook } from '../arrivals/workbook.ts';
import { planned, requestOf } from '../plans.ts';

const previewOf = (content, settings) => preview(requestOf(content, settings));
const rolesIn = ({ columns }) => columns.map(({ roles }) => roles.join());

const GUESTS = `First name,Last name,Adults,Children,Coming,Station,Date,Arrival,Phone,Booked
Ida,Berg,2,1,yes,North,2026-07-14,9:00,555-0101,2026-01-05
Max,Holm,1,0,no,West,2026-07-14,9:30,555-0102,2026-01-06
Uma,Dahl,2,0,YES,South,2026-07-15,17:00,555-0103,2026-01-07
`;

test('gives the roles, the rows that are left out, and the stops of those who ride', async () => {
  const shown = await previewOf(GUESTS, { where: 'Coming!=no', stopColumn: 'Station', keepColumns: 'Phone' });
  expect(rolesIn(shown)).toEqual(['name', 'name', 'party', 'party', 'filter', 'stop', 'date', 'time', 'kept', '']);
  expect(shown.rows.map(({ number, isLeftOut }) => [number, isLeftOut])).toEqual([
    [2, false],
    [3, true],
    [4, false],
  ]);
  expect(shown.stops).toEqual(['North', 'South']);
  expect(shown.columns[4].values).toEqual([
    { text: 'yes', rows: 2 },
    { text: 'no', rows: 1 },
  ]);
  expect(shown.columns.filter(({ contact }) => contact).map(({ name }) => name)).toEqual(['Phone']);
  expect(shown.times).toEqual({ kind: 'dated', earliest: 9 * HOUR, latest: 17 * HOUR, spansDays: true });
});

test('a filter does not turn the header into a title line', async () => {
  const { notices } = await planned(GUESTS, { where: 'Coming!=no' });
  expect(notices.map(({ code }) => code)).not.toContain('title');
});

test('has the table where reading ends in a question', async () => {
  const shown = await previewOf('name,a,b\nIda,9:00,9:10\nMax,9:30,9:40\n');
  expect(shown.rows.map(({ cells, isLeftOut }) => [cells[0], isLeftOut])).toEqual([
    ['Ida', false],
    ['Max', false],
  ]);
  expect([rolesIn(shown), shown.times]).toEqual([['', '', ''], undefined]);
});

test('names columns with no heading by their position', async () => {
  const shown = await previewOf('Ida,9:00\nMax,9:30\n');
  expect([shown.columns.map(({ label }) => label), rolesIn(shown)]).toEqual([
    ['1', '2'],
    ['name', 'time'],
  ]);
});

test('cuts a long list short, but keeps its bad rows and counts values to its end', async () => {
  const rows = Array.from({ length: 900 }, (_, at) => `R${at},${at === 800 ? '9:75' : '9:00'},${at < 899 ? 'A' : 'B'}`);
  const shown = await previewOf(`name,time,team\n${rows.join('\n')}`);
  expect([shown.rowCount, shown.rows.length, shown.rows.at(-1).number]).toEqual([900, 501, 802]);
  expect(shown.badRows).toMatchObject([{ row: 802, column: 'time' }]);
  expect(shown.rows.filter(({ isLeftOut }) => isLeftOut)).toEqual([]);
  expect(shown.columns.map(({ values }) => values?.length)).toEqual([undefined, 2, 2]);
});

test("does not mark one day's sheet with the faults of another", async () => {
  const sheet = (time) => [
    ['name', 'time'],
    ['Ida', '9:00'],
    ['Max', time],
    ['Uma', '9:20'],
  ];
  const shown = await previewOf(workbook({ Friday: sheet('9:10'), Saturday: sheet('9:75') }));
  expect([shown.sheet, shown.sheets, shown.badRows]).toEqual(['Friday', ['Friday', 'Saturday'], []]);
});
