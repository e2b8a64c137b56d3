// Lists that are kept for people to read, and so say less, or more, than their time column.
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { planned, read, refusal, ridersOf } from '../plans.ts';
import { workbook } from './workbook.ts';

test.each([
  ['AM and PM in a column', 'id,time,am/pm\nA,9:05,AM\nB,1:30,PM', 'A@09:05:00 B@13:30:00'],
  ['rough times, and the next day', 'id,time\nA,ca. 22:00\nB,~23:00\nC,06:05+1', 'A@22:00:00 B@23:00:00 C@30:05:00'],
  ["a form's question", 'id,time,How many of you?\nA,5,3', 'A@5x3'],
  ['numbered passengers', 'Passenger,Name,time\n1,Ida,5\n2,Max,9', 'Ida@5 Max@9'],
  ['the time of printing', 'id,time\nA,9:05\nLast updated,14:32', 'A@09:05:00'],
  ['a dated one', 'id,time\nA,2026-07-14 9:05\nExported on,2026-07-01 12:00', 'A@2026-07-14T09:05:00'],
  ['a bare sum', 'id,time,pax\nA,5,2\nB,9,3\n,,5', 'A@5x2 B@9x3'],
  ['a count', 'id,time\nA,5\nB,9\n2 guests', 'A@5 B@9'],
])('%s', async (_name, content, riders) => {
  expect(await read(content)).toBe(riders);
});

test.each([
  ['id,time\nA,11:30\nB,1:15', '"1:15" in row 3 was read as before noon'],
  ['id,time\nA,6:15 PM\nB,7:30', '"7:30" in row 3 was read as before noon'],
  ['id;time\nA;9,05\nB;9,30', 'hhmm'],
  ['id,day,time\nA,1,9:05\nB,2,9:05', 'same day'],
  ['id,booked for,time\nA,2026-07-14,9:05\nB,2026-07-15,9:05', 'same day'],
  ['id,time\nA,2026-07-14 09:00-10:00', 'a time and an offset'],
  ['id,time,time zone\nA,2026-07-14 09:00,EST\nB,2026-07-14 09:00,PST', '"time zone" was not used'],
  ['id,date,departs,arrives\nA,2026-07-14,22:00,06:05', 'before its departure'],
  ['id,time,status\nA,9:05,ok\nB,9:30,Cancelled', '"Cancelled" in row 3'],
  ['id,time,guests,kids\nA,9:05,2,2', '"guests+kids"'],
  ['id,time,party size\nA,9:05,two', 'one person'],
  ['id,time,total\nA,9:05,4\nB,9:30,2', 'one person'],
])('%j is planned with a warning', async (content, warning) => {
  expect((await planned(content)).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  'id,time\nA,01:30\nB,11:00',
  'id,time\nA,1:30\nB,13:00',
  'id,time,date of birth,room\nA,9:05,1990-01-20,12\nB,9:30,1985-03-22,14',
  'id,time,pax,adults,children\nA,9:05,3,2,1',
  'id,time\nA,2026-07-14 04:00-05:00\nB,2026-07-14 09:00-05:00',
])('%j needs no warning', async (content) => {
  expect((await planned(content)).warnings).toEqual([]);
});

test.each([
  ['Timestamp,id,Arrival\n2026-07-01 10:00,A,morning', { column: 'Arrival', value: 'morning' }],
  ['id,time,party size\nA,5,just me\nB,6,2\nC,7,just me', { row: 2, count: 2 }],
  ['id,time\nA,2026-07-14 09:00-10:00\nB,2026-07-14 10:00-11:00', { detail: expect.stringContaining('spans') }],
  ['id,time,pax\nA,5,2\nTotal Sport,TBC,3', { row: 3 }],
  ['id,time,pax\nA,5,2\n,,3', { row: 3 }],
  ['id,date,time\nA,first,9:05\nB,last,9:05', { detail: expect.stringContaining('dateColumn') }],
])('%j is refused', async (content, problem) => {
  expect(await refusal(content)).toMatchObject(problem);
});

test('head counts in several columns add up', async () => {
  const plan = await planned('id,time,adults,kids\nA,5,2,3\nB,9,2,\n', { partyColumn: 'adults+kids' });
  expect([ridersOf(plan), plan.inputs[0].partyColumn, plan.warnings]).toEqual(['A@5x5 B@9x2', 'adults+kids', []]);
  expect(await read('time,a+b,a,b\n5,7,1,1', { partyColumn: 'a+b' })).toBe('@5x7');
});

describe('fillDown', () => {
  const LIST = 'id,date,time\n,2026-07-14,\nA,,9:05\nB,〃,\nC,2026-07-15,ditto\nTotal,,\n';

  test('is offered for an empty cell', async () => {
    expect(await refusal('id,time\nA,9:05\nB,')).toMatchObject({ setting: 'fillDown', row: 3 });
  });

  test('takes times and dates from above, and makes no rider of a heading or a footer', async () => {
    expect(await read(LIST, { fillDown: true })).toBe(
      'A@2026-07-14T09:05:00 B@2026-07-14T09:05:00 C@2026-07-15T09:05:00',
    );
  });

  test('has nothing to give the first row', async () => {
    expect(await refusal('id,time\nA,\nB,9:05', { fillDown: true })).toMatchObject({ row: 2 });
  });
});

describe('in a workbook', () => {
  test('a merged time holds for each of its rows', async () => {
    const rows = [
      ['id', 'time'],
      ['A', { value: '9:05', rowSpan: 2 }],
      ['B', null],
      ['C', null],
    ];
    const file = (count) => writeExcelFile(rows.slice(0, count)).toBuffer();
    expect(await read(await file(3))).toBe('A@09:05:00 B@09:05:00');
    expect(await refusal(await file(4))).toMatchObject({ row: 4, count: 1 });
  });

  test('9.30 keeps its zero', async () => {
    const rows = [['time'], ...[9.3, 10, 10.15].map((value) => [{ value, format: '0.00' }])];
    expect(await read(await writeExcelFile(rows).toBuffer(), { timeFormat: 'hhmm' })).toBe(
      '@09:30:00 @10:00:00 @10:15:00',
    );
  });

  test.each([9.3, 10, 930])('%d typed into a cell for times is not so many days', async (value) => {
    const rows = [['time'], ...[0.25, 0.5, value].map((serial) => [{ value: serial, style: 2 }])];
    expect(await refusal(workbook({ Sheet1: rows }))).toMatchObject({ row: 4 });
  });

  test('a sheet of departures comes last', async () => {
    expect(await read(workbook({ Departures: [['time'], ['7:00']], Saturday: [['time'], ['9:00']] }))).toBe(
      '@09:00:00',
    );
  });
});
