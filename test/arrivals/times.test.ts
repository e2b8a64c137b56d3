import { expect, test } from 'vitest';
import { planned, read, refusal } from '../plans.ts';

const list = (...times) => `arrival\n${times.map((time) => `"${time}"`).join('\n')}`;
const arrivals = async (times, settings = {}) => (await read(list(...times), settings)).replaceAll('@', '').split(' ');

test.each([
  [1234.5, ['1234.5', '1,234.5', '+1234.50', '1.2345e3', "1'234.5", '1 234.5', '1234.5 min', '１２３４.５']],
  [0.5, ['0,5', ',5', '0,500']],
  [
    '09:05:00',
    [
      '9:05',
      '09:05:00',
      '9:05 AM',
      '9:05a.m.',
      '9h05',
      '9.05 Uhr',
      '9:05h',
      '0905 hrs',
      "'9:05",
      '09.05.00',
      'kl. 9.05',
    ],
  ],
  ['21:00:00', ['21:00', '9pm', '9 PM', '9:00\u202fPM', '21h', '21 Uhr', '21:00 pm']],
  ['00:00:00', ['0:00', '12:00 AM', '12am', 'midnight']],
  ['12:00:00', ['12:00', '12:00 PM', 'noon']],
  ['24:00:00', ['24:00']],
  ['125:10:30.250', ['125:10:30.25', '125:10:30,2504']],
  [
    '2026-07-14T09:05:00',
    [
      '2026-07-14T09:05',
      '2026-07-14 09:05:00.000',
      '2026/7/14 9:05',
      '14.07.2026 09:05',
      '14.7.26, 9.05',
      '14-Jul-26 9:05',
      'July 14th, 2026 at 9:05 AM',
      'Tue, 14 Jul 2026 09:05:00',
      'Tue Jul 14 09:05:00 2026',
      '9:05 14/07/2026',
      '20260714T0905',
      '202607140905',
      '14. Juli 2026 um 9:05 Uhr',
      'mardi 14 juillet 2026 à 9h05',
      '14 de julio de 2026 9:05',
      '7/14/2026 9:05 AM',
    ],
  ],
  ['2026-07-15T00:00:00', ['2026-07-14 24:00']],
  [
    '2026-07-14T09:05:00+02:00',
    ['2026-07-14T09:05+02:00', '2026-07-14 09:05:00 +0200', '2026-07-14 09:05:00+02', '14 Jul 2026 09:05 CEST'],
  ],
  [
    '2026-07-14T07:05:00Z',
    ['2026-07-14T07:05:00Z', '2026-07-14 07:05 UTC', '2026-07-14T09:05+02:00', '1784012700', '1784012700000'],
  ],
])('%s may be typed in many ways, in one column', async (time, spellings) => {
  expect(await arrivals(spellings)).toEqual(spellings.map(() => String(time)));
});

test.each([
  ['seconds', '90', '1.5'],
  ['minutes', '1784012700', '1784012700'],
  ['hhmm', '930', '09:30:00'],
  ['hhmm', '9.30', '09:30:00'],
  ['epoch-seconds', '60', '1970-01-01T00:01:00Z'],
  ['epoch-ms', '1', '1970-01-01T00:00:00.001Z'],
  ['excel', '46217.378472', '2026-07-14T09:05:00'],
  ['excel', '0.5', '12:00:00'],
  ['dmy', '01/02/26 9:05', '2026-02-01T09:05:00'],
  ['mdy', '01/02/26 9:05', '2026-01-02T09:05:00'],
])('timeFormat %s reads %s as %s', async (timeFormat, typed, time) => {
  expect(await arrivals([typed], { timeFormat })).toEqual([time]);
});

test.each([
  '9:60',
  '13:00 AM',
  '9:5',
  '2026-02-30 9:05',
  '2026-07-14',
  '2026-07-14 25:00',
  '2026-07-14 9:05 XYT',
  '9:05-9:30',
  '1.2.3.4',
  '0x10',
])('%s is no time', async (typed) => {
  const like = typed.length > 9 ? '2026-07-14 9:00' : '9:00';
  expect(await refusal(list(like, like, typed))).toMatchObject({ code: 'invalid-input', row: 4, value: typed });
});

test('any row settles day against month, however late', async () => {
  const early = Array(9000).fill('01/02/2026 9:05');
  expect((await arrivals([...early, '01/13/2026 9:05']))[0]).toBe('2026-01-02T09:05:00');
  expect((await arrivals([...early, '13/01/2026 9:05']))[0]).toBe('2026-02-01T09:05:00');
  expect(await arrivals(['1,250', '2,5'])).toEqual(['1.25', '2.5']);
  expect(await arrivals(['1,250', '2.5'])).toEqual(['1250', '2.5']);
});

test.each([
  [['01/02/2026 9:05'], { setting: 'timeFormat', choices: ['dmy', 'mdy'], row: 2 }],
  [['01/02/2026 9:05', '13/01/2026 9:05', '01/13/2026 9:05'], { setting: 'timeFormat' }],
  [['10', '1,250'], { setting: 'decimalMark', row: 3 }],
  [['2026-07-14 9:05', '2026-07-14 9:05Z'], { setting: 'timeZone' }],
])('%j is a question', async (times, facts) => {
  expect(await refusal(list(...times))).toMatchObject({ code: 'ambiguous-input', ...facts });
});

test.each([
  [['0930', '1015'], {}, 'set timeFormat to hhmm'],
  [['9.30', '10.15'], {}, 'set timeFormat to hhmm'],
  [['46217.378'], {}, 'set timeFormat to excel'],
  [['9:05', '0930'], {}, 'bare number among clock times'],
  [['23:30', '23:50', '0:10'], {}, 'both sides of midnight'],
  [['2026-03-29 02:30'], { timeZone: 'Europe/Oslo' }, 'the clocks skip'],
  [['2026-10-25 02:30'], { timeZone: 'Europe/Oslo' }, 'happens twice'],
])('%j is legal but doubtful', async (times, settings, warning) => {
  expect((await planned(list(...times), settings)).warnings).toEqual([expect.stringContaining(warning)]);
});

test('waits are right across a change of the clocks', async () => {
  const content = list('2026-03-29 01:50', '2026-03-29 03:10');
  expect((await planned(content)).summary).toMatchObject({ longestWait: 80, finish: '2026-03-29T03:20:00' });
  expect((await planned(content, { timeZone: 'Europe/Oslo' })).summary).toMatchObject({
    longestWait: 20,
    finish: '2026-03-29T03:20:00+02:00',
  });
});

test.each([
  [['10'], 30, 40],
  [['9:00'], '9.30 am', '09:40:00'],
  [['2026-07-14 9:00'], '9:30', '2026-07-14T09:40:00'],
  [['13/07/2026 9:00'], '01/08/2026 9:30', '2026-08-01T09:40:00'],
  [['2026-07-14T09:00+02:00'], '2026-07-14 9:30', '2026-07-14T09:40:00+02:00'],
  [['1784012700'], 1784012760, '2026-07-14T07:16:00Z'],
])('for %j, start may be %s', async (times, start, finish) => {
  expect((await planned(list(...times), { start })).summary.finish).toBe(finish);
});

test.each([
  [['10'], '9:30'],
  [['9:00'], 30],
  [['2026-07-14 9:00', '2026-07-15 9:00'], '9:30'],
  [['2026-07-14 9:00'], '01/08/2026 9:30'],
  [['2026-07-14 9:00'], '2026-07-14T09:30Z'],
])('for %j, start cannot be %s', async (times, start) => {
  expect(await refusal(list(...times), { start })).toMatchObject({ code: 'invalid-settings', setting: 'start' });
});

test('CST is the time of the zone that is set', async () => {
  const shanghai = await planned(list('2026-01-14 09:00 CST'), { timeZone: 'Asia/Shanghai' });
  expect([shanghai.summary.finish, shanghai.warnings]).toEqual(['2026-01-14T09:10:00+08:00', []]);
  expect(await arrivals(['2026-01-14 09:00 CST'], { timeZone: 'America/New_York' })).toEqual([
    '2026-01-14T10:00:00-05:00',
  ]);
});

test.each([
  ['afternoon', '11:30|12:10|1.15', '@11:30:00 @12:10:00 @13:15:00'],
  [
    'afternoon',
    '1h15|~2:15|3:15 Uhr|04:15|5:15 am|1:10+1',
    '@13:15:00 @14:15:00 @15:15:00 @04:15:00 @05:15:00 @25:10:00',
  ],
  ['afternoon', 'Fri 2:00|3:00 on Friday', '@Fri 14:00:00 @Fri 15:00:00'],
  ['overnight', '22:30|23:10|0:45|0115|1.20', '@22:30:00 @23:10:00 @24:45:00 @25:15:00 @25:20:00'],
  ['mmss', '41:02|41:02.50|41:03.5|~44:10|1:02:03', '@00:41:02 @00:41:02.500 @00:41:03.500 @00:44:10 @01:02:03'],
])('the format %s holds however a time is spelled: %s', async (timeFormat, cells, riders) => {
  expect(await read(`time\n${cells.replaceAll('|', '\n')}`, { timeFormat })).toBe(riders);
});

test.each([
  ['AM/PM,Time\nAM,9:30\nPM,6:15', '@09:30:00 @18:15:00'],
  ['Departure,AM/PM,Arrival\n9:30,AM,11:00\n11:15,AM,12:30', '@11:00:00 @12:30:00'],
  ['Session,Time\nAM,9:30 AM\nPM,6:15 PM', '@09:30:00 @18:15:00'],
  ['Time,Session\n9:30,AM\n10:00,AM\n19:00,Late', '@09:30:00 @10:00:00 @19:00:00'],
])('a column of AM and PM is read if the times beside it need one: %j', async (content, riders) => {
  expect(await read(content, { idColumn: 'none' })).toBe(riders);
});

test.each([
  'name,Workshop,Arrival\nAna,AM,9:05\nBo,PM,10:30\nCy,PM,8:30\nDi,PM,9:00\nEd,PM,9:00',
  'name,Role,Arrival\nAna,Dev,9:05\nBo,PM,10:30\nCy,PM,8:30\nDi,PM,9:00\nEd,PM,9:00',
  'name,Arrival,Workshop\nAna,9:05,both\nBo,10:30,PM\nCy,8:30,PM\nDi,9:00,PM\nEd,9:00,PM',
])('PM under another heading moves no time, and is warned of: %j', async (content) => {
  expect(await read(content)).toBe('Ana@09:05:00 Bo@10:30:00 Cy@08:30:00 Di@09:00:00 Ed@09:00:00');
  expect((await planned(content)).notices).toMatchObject([
    { code: 'missing-pm', detail: expect.stringContaining('"10:30" in row 3') },
  ]);
});

test.each(['', 'ampm', 'A.M./P.M.', 'AM or PM', 'arrival_am_pm', 'Meridiem'])(
  'the heading %j lets AM and PM stand before the times',
  async (heading) => {
    expect(await read(`name,${heading},Time\nAna,AM,9:30\nBo,PM,6:15`)).toBe('Ana@09:30:00 Bo@18:15:00');
  },
);

test('an odd cell among AM and PM is a bad row, and does not put the others before noon', async () => {
  expect(await refusal('name,Time,AM/PM\nAna,9:30,AM\nBo,6:15,PM\nCy,7:15,PM?')).toMatchObject({ row: 4, count: 1 });
});

test('timeColumn joins an hour, a minute and AM or PM, and refuses to drop any other part', async () => {
  const content = 'name,Day,Hour,Minute,Half\nAna,1,9,30,AM\nBo,1,6,15,PM';
  expect(await read(content, { timeColumn: 'Hour+Minute+Half' })).toBe('Ana@09:30:00 Bo@18:15:00');
  expect(await refusal(content, { timeColumn: 'Day+Hour+Minute' })).toMatchObject({
    code: 'invalid-settings',
    setting: 'timeColumn',
  });
});

test.each([
  ['name,Hour,Minute,Second\nAna,9,30,5\nBo,18,15,', 'Hour+Minute+Second'],
  ['name,Hour,Arrival minute,Second\nAna,9,30,5\nBo,18,15,0', '2+3+4'],
  ['name,Stunde,Minute,Sekunde\nAna,9,30,5\nBo,18,15,0', 'Stunde+Minute+Sekunde'],
  ['name,Hour,Minute,Seconds,Half\nAna,9,30,05,AM\nBo,6,15,0,PM', 'Hour+Minute+Seconds+Half'],
  ['name,Hour,Minute,Half,Sec\nAna,9,30,AM,5\nBo,6,15,PM,0', 'Hour+Minute+Sec'],
  ['name,Departure hour,Min,Sec,Arrival hour,Min,Sec\nAna,7,1,2,9,30,5\nBo,8,3,4,18,15,0', '5+6+7'],
])('a column of seconds is part of the time, found or named: %j', async (content, timeColumn) => {
  for (const settings of [{}, { timeColumn }]) {
    const { trips, warnings } = await planned(content, settings);
    expect(trips.flatMap(({ riders }) => riders.map(({ arrival }) => arrival))).toEqual(['09:30:05', '18:15:00']);
    expect(warnings).toEqual([]);
  }
});

test('seconds may have a fraction, and unreadable ones make a bad row', async () => {
  const content = 'name,Hour,Minute,Second\nAna,9,30,5.25\nBo,9,31,40.5';
  expect(await read(content)).toBe('Ana@09:30:05.250 Bo@09:31:40.500');
  expect(await refusal(`${content}\nCy,9,32,75`)).toMatchObject({ row: 4, value: '9:32:75' });
});

test("another time's seconds are left alone", async () => {
  expect(await read('name,Hour,Minute,Departure hour,Min,Sec\nAna,9,30,7,1,2')).toBe('Ana@09:30:00');
});

test('seconds that timeColumn leaves out are not offered as a head count', async () => {
  const content = 'name,Hour,Minute,Second\nAna,9,30,5\nBo,18,15,2';
  expect((await planned(content, { timeColumn: 'Hour+Minute' })).warnings).toEqual([]);
});
