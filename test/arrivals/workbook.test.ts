import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { DEFAULT_LIMITS } from '../../functions/model/limits.ts';
import { planned, read, refusal, ridersOf } from '../plans.ts';
import { workbook } from './workbook.ts';

const [DATE, TIME, DATED, ELAPSED, MONEY] = [1, 2, 3, 4, 5].map((style) => (value) => ({ value, style }));
const GUESTS = [
  ['name', 'arrival'],
  ['Zoë', 10],
];

test("another library's workbook is read, with real dates", async () => {
  const when = { value: new Date('2026-07-14T09:05:00Z'), type: Date, format: 'dd/mm/yyyy hh:mm' };
  const bytes = await writeExcelFile([
    ['name', 'arrival', 'people'],
    ['Zoë & Bo', when, 2],
  ]).toBuffer();
  expect(await read(bytes)).toBe('Zoë & Bo@2026-07-14T09:05:00x2');
});

test.each([
  ['times', [['time'], [TIME(0.378472222222222)], ['9:30 PM'], [ELAPSED(1.25)]], '@09:05:00 @21:30:00 @30:00:00'],
  [
    'dates apart',
    [
      ['date', 'time'],
      [DATE(46217), TIME(0.5)],
    ],
    '@2026-07-14T12:00:00',
  ],
  [
    'dated times',
    [['time'], [DATED(46217)], [DATE(46217.5)], [TIME(46217.75)]],
    '@2026-07-14T00:00:00 @2026-07-14T12:00:00 @2026-07-14T18:00:00',
  ],
  ['formatted numbers', [['time'], [MONEY(0.1 + 0.2)], [1.125]], '@0.3 @1.125'],
  [
    'a table away from the corner',
    [[], [undefined, 'Guests of July'], [], [undefined, 'name', 'eta'], [undefined, 'A_x0026_B', 5]],
    'A&B@5',
  ],
])('%s', async (_name, rows, riders) => {
  expect(await read(workbook({ Sheet1: rows }))).toBe(riders);
});

test('a workbook may count from 1904', async () => {
  expect(await read(workbook({ Sheet1: [['time'], [DATED(44755.5)]] }, { from1904: true }))).toBe(
    '@2026-07-14T12:00:00',
  );
});

test('rows are numbered as the spreadsheet shows them', async () => {
  expect(await refusal(workbook({ Sheet1: [...GUESTS, [], [], ['Bo', '#N/A']] }))).toMatchObject({
    row: 5,
    value: '#N/A',
  });
});

test('the first visible sheet with arrivals is read, and the setting picks another', async () => {
  const later = [['time'], [20]];
  const bytes = workbook(
    {
      Empty: [],
      Cover: [
        ['Price', 'Fee'],
        ['Adult', 12],
      ],
      Old: later,
      Sat: GUESTS,
      Sun: later,
    },
    { hidden: 'Old' },
  );
  const plan = await planned(bytes);
  expect([ridersOf(plan), plan.inputs[0].sheet, plan.warnings]).toEqual([
    'Zoë@10',
    'Sat',
    [expect.stringContaining('For "Sun", set sheet')],
  ]);
  for (const sheet of ['sun', 5, 'Old']) expect(await read(bytes, { sheet })).toBe('@20');
  expect(await refusal(bytes, { sheet: 'Mon' })).toMatchObject({
    code: 'invalid-settings',
    choices: ['Empty', 'Cover', 'Old', 'Sat', 'Sun'],
  });
});

test('a damaged workbook is refused, even where it still parses', async () => {
  const bytes = Buffer.from(workbook({ Sheet1: GUESTS }, { level: 0 }));
  const altered = Buffer.from(bytes.toString('latin1').replace('<v>10<', '<v>70<'), 'latin1');
  for (const content of [bytes.subarray(0, -40), altered, zipSync({ 'xl/workbook.xml': strToU8('<a') })]) {
    expect(await refusal(content)).toMatchObject({ code: 'invalid-input', detail: expect.stringContaining('damaged') });
  }
});

test('a workbook that unpacks past the limit is too large', async () => {
  const bytes = workbook({ Sheet1: [['time'], ...Array(50_000).fill([1])] });
  expect(await refusal(bytes, {}, { limits: { ...DEFAULT_LIMITS, bytes: 2 ** 20 } })).toMatchObject({
    code: 'too-large',
  });
});

test('a cell far to the right makes no row wide', async () => {
  const rows = [['time', 'name'], ...Array(2000).fill([5, 'Ana'])];
  const limits = { ...DEFAULT_LIMITS, bytes: 2 ** 20 };
  const { trips } = await planned(workbook({ Sheet1: rows }, { letters: ['A', 'XFD'] }), {}, { limits });
  expect(trips[0].riders[0].id).toBe('Ana');
});

test("a workbook's parts may lie anywhere", async () => {
  const parts = Object.entries(unzipSync(workbook({ Sheet1: GUESTS })));
  const moved = parts.map(([path, bytes]) => [
    path.replace('xl/', 'Book/'),
    strToU8(strFromU8(bytes).replace('/xl/', '../Book/')),
  ]);
  const root =
    '<Relationships><Relationship Id="a" Type="x/officeDocument" Target="Book/workbook.xml"/></Relationships>';
  expect(await read(zipSync({ ...Object.fromEntries(moved), '_rels/.rels': strToU8(root) }))).toBe('Zoë@10');
});

test('sheets past the hundredth are not left out in silence', async () => {
  const dayAt = (at) => new Date(Date.UTC(2026, 0, 1 + at)).toISOString().slice(0, 10);
  const bytes = workbook(Object.fromEntries(Array.from({ length: 101 }, (_, at) => [dayAt(at), [['time'], ['9:05']]])));
  const { summary, notices } = await planned(bytes);
  const withCode = (wanted) => notices.find(({ code }) => code === wanted);
  expect(summary.riders).toBe(100);
  expect(withCode('other-sheets')?.remedies.map(({ settings }) => settings)).toEqual([{ sheet: dayAt(100) }]);
  expect(withCode('sheet-for-each-day').detail).toContain(`"${dayAt(19)}" and more were read`);
});

const FORMATTED = (value) => ({ value, style: 7 });
const timesIn = (format, cells) => workbook({ Sheet1: [['time'], ...cells.map((cell) => [cell])] }, { format });
const aroundNoon = (format, day = 0) =>
  timesIn(
    format,
    [11.5, 12.75, 1.25].map((hours) => FORMATTED(day + hours / 24)),
  );
const missingPm = async (bytes) => (await planned(bytes)).notices.find(({ code }) => code === 'missing-pm');

test.each([
  [20, 0, ''],
  ['h:mm:ss;@', 0, ''],
  ['&quot;Sat &quot;h:mm', 0, 'Sat '],
  [22, 46217, '2026-07-14T'],
])('1:15 in the format %j may be after noon', async (format, serial, day) => {
  const bytes = aroundNoon(format, serial);
  expect(await read(bytes)).toBe(`@${day}11:30:00 @${day}12:45:00 @${day}01:15:00`);
  const { remedies } = await missingPm(bytes);
  expect(await read(bytes, remedies[0].settings)).toBe(`@${day}11:30:00 @${day}12:45:00 @${day}13:15:00`);
});

test.each([18, 'h:mm AM/PM', 'h:mm a/p', 'hh:mm'])('1:15 in the format %j is before noon', async (format) => {
  expect(await missingPm(aroundNoon(format))).toBeUndefined();
  expect(await read(aroundNoon(format), { timeFormat: 'afternoon' })).toBe('@11:30:00 @12:45:00 @01:15:00');
});

test('a cell that shows 13:15 is a sign of a 24-hour clock, and one that shows 1:15 PM is not', async () => {
  const cells = [TIME(11.5 / 24), FORMATTED(13.25 / 24), TIME(2.5 / 24)];
  expect(await missingPm(timesIn(20, cells))).toBeUndefined();
  expect((await missingPm(timesIn(18, cells))).detail).toContain('"02:30:00" in row 4');
});

test('each cell of a column shows its own hour, bare or not', async () => {
  const typed = { text: '03:15', style: 2 };
  const bytes = timesIn('hh:mm', [TIME(11.5 / 24), TIME(1.25 / 24), FORMATTED(2.25 / 24), typed]);
  expect((await missingPm(bytes)).detail).toContain('"01:15:00" in row 3');
  expect(await read(bytes, { timeFormat: 'afternoon' })).toBe('@11:30:00 @13:15:00 @02:15:00 @03:15:00');
});

test('a kept time has two digits of hours, however the workbook shows it', async () => {
  const bytes = workbook(
    {
      Sheet1: [
        ['time', 'also'],
        [FORMATTED(1.25 / 24), FORMATTED(46217.375)],
      ],
    },
    { format: 20 },
  );
  const plan = await planned(bytes, { timeColumn: 'time', timeFormat: 'afternoon', keepColumns: ['time', 'also'] });
  expect(plan.trips[0].riders).toMatchObject([
    { arrival: '13:15:00', kept: { time: '01:15:00', also: '2026-07-14T09:00:00' } },
  ]);
});
