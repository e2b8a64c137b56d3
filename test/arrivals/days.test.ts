// However a list says which day a rider comes, its days are never folded into one.
import { describe, expect, test } from 'vitest';
import { sourceOf } from '../../functions/model/source.ts';
import { planned, read, refusal, rendered, ridersOf } from '../plans.ts';
import { reading } from './reading.ts';
import { workbook } from './workbook.ts';

const WEEKEND = 'Ana@Fri 15:00:00 Bo@Sat 09:00:00';
const JULY = 'Ana@Jul 17 15:00:00 Bo@Jul 18 09:00:00';
const FULL = 'Ana@2026-07-17T15:00:00 Bo@2026-07-18T09:00:00';

test.each([
  ['name,arrival\nAna,Fri 3pm\nBo,9:00 on Saturday', WEEKEND],
  ['Name;Ankunft\nAna;Fr. 15 Uhr\nBo;Samstag um 9:00', WEEKEND],
  ['name,arrival\nAna,July 17th at 3:00 PM\nBo,"Sat, 18 Jul 9am"', JULY],
  ['name,arrival\nAna,7/17 3pm\nBo,7/18 9:00', JULY],
  ['name,arrival\nAna,Jul 17 3pm\nBo,18 July 2026 9:00', JULY],
  ['name,arriving on,time\nAna,Friday,15:00\nBo,Saturday,9:00', WEEKEND],
  ['Navn;Dag;Ankomst\nAna;fre;15:00\nBo;lørdag;9:00', WEEKEND],
  ['name,date,time\nAna,Fri 17,15:00\nBo,Sat 18,9:00', WEEKEND],
  ['Name;Datum;Zeit\nAna;17.07.;15:00\nBo;18.07.;9:00', JULY],
  ['name,day,date,time\nAna,Fri,2026-07-17,15:00\nBo,Sat,2026-07-18,9:00', FULL],
  ['name,date,time\nAna,2026-07-17,Fri 3pm\nBo,2026-07-18,Sat 9am', FULL],
  ['name,day,month,time\nAna,17,July,15:00\nBo,18,juillet,9:00', JULY],
  ['Name;Tag;Monat;Jahr;Stunde;Minute\nAna;17;7;2026;15;0\nBo;18;7;2026;9;00', FULL],
  ['name,time\nFriday,\nAna,15:00\n,\nArrivals on Saturday,\nBo,9:00', WEEKEND],
  ['Freitag 17.07.;\nName;Ankunft\nAna;15:00\n\nSamstag 18.07.;\nName;Ankunft\nBo;9:00', JULY],
  ['time,name\n17 July 2026,\n15:00,Ana\n2026-07-18,\n9:00,Bo', FULL],
  ['Friday\n15:00\nSaturday\n9:00', '@Fri 15:00:00 @Sat 09:00:00'],
  ['Nombre,Día,Hora\nAna,Vi,15:00\nBo,Do,9:00', 'Ana@Fri 15:00:00 Bo@Sun 09:00:00'],
  ['Name,Tag,Zeit\nAna,Do,15:00\nBo,Fr,9:00', 'Ana@Thu 15:00:00 Bo@Fri 09:00:00'],
  ['name,flight,time\nAna,FR 1234,15:00\nBo,SA 900,9:00', 'Ana@15:00:00 Bo@09:00:00'],
  ['name,day,time\nAna,Sat,15:00\nBo,Saturday,9:00', 'Ana@15:00:00 Bo@09:00:00'],
])('%j', async (content, riders) => {
  expect(await read(content)).toBe(riders);
});

test('settings can join columns', async () => {
  const content = 'name,a,b,c,d,e\nAna,2026,7,17,15,0\nBo,2026,7,18,9,0';
  expect(await read(content, { dateColumn: 'a+b+c', timeColumn: 'd+e' })).toBe(FULL);
});

test.each([
  [['Mon 9:00', 'Sun 22:00'], 660, 'Mon 09:10:00'],
  [['Jan 1 1:00', 'Dec 31 23:00'], 120, 'Jan 1 01:10:00'],
  [['Feb 28 23:00', 'Mar 1 1:00'], 120, 'Mar 1 01:10:00'],
  [['Feb 28 23:00', 'Feb 29 9:00', 'Mar 1 1:00'], 1560, 'Mar 1 01:10:00'],
  [['Dec 31 0:00', 'Feb 29 0:00'], 60 * 1440, 'Feb 29 00:10:00'],
])('%j come in the order that spans the least time', async (times, longestWait, finish) => {
  expect((await planned(`time\n${times.join('\n')}`)).summary).toMatchObject({ longestWait, finish });
});

test.each([
  ['Feb 28,25:10\nMar 1,2:00', {}, '@Mar 1 01:10:00 @Mar 1 02:00:00'],
  ['Feb 28,1:10\nMar 1,22:00', { timeFormat: 'overnight' }, '@Mar 1 01:10:00 @Mar 1 22:00:00'],
  ['Feb 28,25:10\nFeb 29,2:00', {}, '@Feb 29 01:10:00 @Feb 29 02:00:00'],
  ['2/28,25:10\n2/29,25:00', {}, '@Feb 29 01:10:00 @Mar 1 01:00:00'],
])('the night after Feb 28 is Feb 29 only if the list names that day: %j', async (rows, settings, riders) => {
  expect(await read(`date,time\n${rows}`, settings)).toBe(riders);
});

test('every form writes weekdays, and settings read them', async () => {
  const content = 'name,time\nAna,Sun 23:00\nBo,Mon 9:00';
  expect(await rendered('manifest', content, { start: 'monday 10am' })).toContain(
    'Sun 23:00:00,1,1,1,Mon 10:00:00,660',
  );
  expect(await rendered('html', content)).not.toMatch(/undefined|NaN|1970/);
});

test.each([
  ['name,time\nAna,15:00\nSaturday,\nBo,9:00', 'no heading above it'],
  ['name,date,time\nAna,Fri 17,9:00\nBo,Fri 24,9:00', 'different weeks'],
  ['name,time\nAna,Fri 3pm\nBo,Fri 4pm\nCy,17:00', 'a weekday with a time is expected'],
  ['name,time\nAna,Fri 10:00-11:00', 'span of time'],
  ['name,time\nAna,1/2 9:00', 'day first or month first'],
])('%j is refused', async (content, detail) => {
  expect((await refusal(content)).detail).toContain(detail);
});

test('another column may show the order of day and month', async () => {
  const content = 'Arrival date,Arrival time,Departure date\n6/10/2027,9:00,6/13/2027';
  expect(await read(content)).toMatch(/@2027-06-10T09:00:00$/);
});

describe('one list a day', () => {
  const [ana, bo] = [
    ['Ana', '15:00'],
    ['Bo', '9:00'],
  ].map((row) => [['name', 'time'], row]);

  test.each([
    [{ Friday: ana, Notes: [['Bring a coat']], 'Sat arrivals': bo, 'Sun departures': bo }, WEEKEND],
    [{ '17.07': ana, '18.07': bo }, JULY],
    [{ One: [['Fri 17 July 2026'], ...ana], Two: [['Sat 18 July 2026'], ...bo] }, FULL],
  ])('sheets %#', async (sheets, riders) => {
    const plan = await planned(workbook(sheets));
    expect([ridersOf(plan), plan.inputs.length, plan.notices[0].code]).toEqual([riders, 2, 'sheet-for-each-day']);
  });

  test('a sheet of everyone is not read twice', async () => {
    expect(await read(workbook({ All: [...ana, bo[1]], Fri: ana, Sat: bo }))).toBe('Ana@15:00:00 Bo@09:00:00');
  });

  test('files', async () => {
    const files = ['name,day,time\nAna,Fri,15:00', 'Saturday\nname,time\nBo,9:00'];
    expect(ridersOf(await planned(files.map((file) => sourceOf(file))))).toBe(WEEKEND);
  });
});

describe('what first shows after the sample', () => {
  const late = (header, usual, last, count = 700) => `${header}\n${`${usual}\n`.repeat(count)}${last}\n`;

  test.each([
    [late('name,date,time', 'Ana,17 July,9:00', 'Bo,18 July,8:00', 30_000), 'Jul 18 08:10:00'],
    [late('name,day,time', 'Ana,Fri,9:00', 'Bo,Sat,8:00'), 'Sat 08:10:00'],
    [late('name,time\nFriday', 'Ana,9:00', 'Saturday\nBo,8:00'), 'Sat 08:10:00'],
  ])('a second day counts: %#', async (content, finish) => {
    expect(JSON.parse(await rendered('summary', content, { capacity: 1e6 })).summary.finish).toBe(finish);
  });

  test.each([
    [late('name,time,status', 'Ana,9:00,ok', 'Bo,9:00,Cancelled', 30_000), 'may-not-ride'],
    [late('name,time,airport', 'Ana,9:00,SFO', 'Bo,9:00,OAK'), 'several-stops'],
    [late('name,time', 'Ana,9:00', 'Bo + 1,9:00'), 'head-counts-added'],
    [late('name,time,guests', 'Ana,9:00,1', 'Bo,9:00,0'), 'guests-are-companions'],
    [late('name,time,children', 'Ana,9:00,', 'Bo,9:00,2'), 'head-counts-added'],
    [late('name,time', 'Ana,41:02', 'Bo,1:02:03'), 'minutes-and-seconds'],
    [late('name,time', 'Ana,11:30', 'Bo,1:15'), 'missing-pm'],
  ])('a notice is given: %#', async (content, code) => {
    expect((await reading(content)).notices.map((notice) => notice.code)).toEqual([code]);
  });

  test('a notice is withdrawn', async () => {
    expect((await reading(late('name,time', 'Ana,930', 'Bo,975'))).notices).toEqual([]);
  });
});
