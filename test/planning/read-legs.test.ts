import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_RIDES } from '../../functions/model/limits.ts';
import { sourceOf } from '../../functions/model/source.ts';
import { cellsOf, labelsOf, reading, readingError } from '../arrivals/reading.ts';
import { workbook } from '../arrivals/workbook.ts';
import { holds, oneOf } from '../property.ts';
import { BOTH_WAYS, ridesAfterRemedy, ridesIn, ridesOf, TRAVEL } from './ride-lists.ts';

const SETTINGS = { travel: TRAVEL, legs: BOTH_WAYS };
const HEADER = 'Name,Pax,Hotel,Lands,Flies';
const listOf = (...rows) => [HEADER, ...rows].join('\n');
const withLegs = (first, second = {}) => ({
  travel: TRAVEL,
  legs: [
    { ...BOTH_WAYS[0], ...first },
    { ...BOTH_WAYS[1], ...second },
  ],
});
const codesOf = ({ notices }) => notices.map(({ code }) => code);
const named = (name, content) => ({ ...sourceOf(content), name });

test("a row's legs follow one another, and a blank time is no ride", async () => {
  const found = await reading(listOf('Ana,2,Grand,09:00,17:00', 'Bo,1,inn,,18:00', 'Cy,3,Inn,10:00,n/a'), SETTINGS);
  expect(await ridesOf(found)).toEqual([
    'Ana In Airport>Grand@09:00x2',
    'Ana Out Grand>Airport@17:00x2',
    'Bo Out Inn>Airport@18:00',
    'Cy In Airport>Inn@10:00x3',
  ]);
  expect(found.notices.map(({ detail }) => detail)).toEqual([
    '1 row has no time for the leg "In", and so no ride on it: row 3.',
    '1 row has no time for the leg "Out", and so no ride on it: row 4.',
  ]);
  expect(found.headings).toEqual([HEADER.split(',')]);
  expect(found.inputs).toMatchObject([{ idColumn: 'Name', legs: [{ timeColumn: 'Lands' }, { timeColumn: 'Flies' }] }]);
  expect(found.inputs[0].timeColumn).toBeUndefined();
});

test("a leg has its own limits, or else the request's", async () => {
  const settings = { ...withLegs({ leeway: 20 }, { maxWait: '1h' }), maxWait: 30 };
  expect((await reading(listOf('Ana,2,Grand,09:00,17:00'), settings)).rides.legs).toEqual([
    { name: 'In', direction: 'pick-up', leeway: 1_200_000, maxWait: 1_800_000 },
    { name: 'Out', direction: 'drop-off', leeway: 0, maxWait: 3_600_000 },
  ]);
});

test('minute 0 is a time, and no mark for nothing', async () => {
  expect(await ridesIn(listOf('Ana,1,Inn,0,90'), SETTINGS)).toEqual(['Ana In Airport>Inn@0', 'Ana Out Inn>Airport@90']);
});

test("cells such as n/a do not hide a leg's column of days", async () => {
  const rows = ['Ana,Inn,Fri,09:00,n/a,n/a', 'Bo,Inn,Fri,09:00,-,-', 'Cy,Inn,Fri,09:00,Sun,08:00'];
  const list = ['Name,Hotel,Arrival day,Lands,Departure day,Flies', ...rows].join('\n');
  expect((await ridesIn(list, SETTINGS)).at(-1)).toBe('Cy Out Inn>Airport@Sun 08:00');
});

test('a way back in the small hours gets a notice, whose remedy puts it on the next day', async () => {
  const list = listOf('Ana,1,Inn,15:00,00:30');
  const [{ code, remedies }] = (await reading(list, SETTINGS)).notices;
  const after = await reading(list, { ...SETTINGS, ...remedies[0].settings });
  expect([code, codesOf(after), (await ridesOf(after))[1]]).toEqual([
    'legs-out-of-order',
    [],
    'Ana Out Inn>Airport@24:30',
  ]);
});

test('a row whose legs are in another order than most gets a notice', async () => {
  const usual = Array.from({ length: 5 }, () => 'Ana,1,Inn,09:00,17:00');
  const { notices } = await reading(listOf(...usual, 'Bo,1,Inn,18:00,17:00'), SETTINGS);
  expect(notices).toMatchObject([{ detail: expect.stringContaining('"Out" comes before that for "In": row 7.') }]);
  expect(codesOf(await reading(listOf(...usual), { ...SETTINGS, legs: BOTH_WAYS.toReversed() }))).toEqual([]);
});

test('every row is a ride, a bad row or left out, whichever legs it is on', () => {
  const cell = oneOf('09:00', '17:30', '', '-', 'soon');
  const rows = fc.array(fc.tuple(cell, cell, oneOf('Yes', 'No')), { maxLength: 8 });
  return holds(150, [rows], async (others) => {
    const all = [['08:00', '20:00', 'Yes'], ...others];
    const list = ['Name,Hotel,Lands,Flies,Seat', ...all.map((cells, at) => `P${at},Inn,${cells}`)].join('\n');
    const found = await reading(list, { ...SETTINGS, where: 'Seat=Yes', skipBadRows: true });
    const kept = all.map((cells, at) => ({ at, times: cells.slice(0, 2) })).filter(({ at }) => all[at][2] === 'Yes');
    const rides = kept.flatMap(({ at, times }) =>
      times.flatMap((time, leg) => (/\d/.test(time) ? `P${at} ${BOTH_WAYS[leg].name}` : [])),
    );
    expect((await ridesOf(found)).map((ride) => ride.split(' ', 2).join(' '))).toEqual(rides);
    expect(found.excludedRows).toBe(all.length - kept.length);
    expect(found.skipped.count).toBe(
      kept.filter(({ times }) => times.includes('soon') || !/\d/.test(times.join())).length,
    );
  });
});

describe('one timeline', () => {
  test('is that of the other legs where one is blank in every row', async () => {
    const { timeline, readTime } = await reading(listOf('Ana,2,Grand,,2027-06-10 17:00'), SETTINGS);
    expect([timeline.kind, readTime('start', '9:00').needsDay]).toEqual(['dated', true]);
  });

  test('has the days on which all come and all leave', async () => {
    const list = 'Name,Hotel,Arrival day,Lands,Departure day,Flies\nAna,Inn,Sun,15:00,Tue,10:00';
    const found = await reading(list, withLegs({}, { dateColumn: undefined }));
    expect(await ridesOf(found)).toEqual(['Ana In Airport>Inn@Sun 15:00', 'Ana Out Inn>Airport@Tue 10:00']);
    expect(found.columns.times[1] - found.columns.times[0]).toBe(43 * 3_600_000);
  });

  test('takes in a leg whose first time comes late in the list', async () => {
    const early = Array.from({ length: 250 }, (_, at) => `P${at},Inn,2027-06-10,09:00,,`);
    const list = ['Name,Hotel,Arrival date,Lands,Departure date,Flies', ...early, 'Zed,Inn,,,2027-06-12,17:00'];
    expect((await ridesIn(list.join('\n'), SETTINGS)).at(-1)).toBe('Zed Out Inn>Airport@2027-06-12T17:00');
  });

  test("takes the order of day and month from another leg's dates", async () => {
    const list = 'Name,Hotel,Arrival date,Lands,Departure date,Flies\nAna,Inn,6/10/2027,09:00,6/13/2027,17:00';
    const settings = withLegs({ dateColumn: 'Arrival date' }, { dateColumn: 'Departure date' });
    expect((await ridesIn(list, settings))[0]).toBe('Ana In Airport>Inn@2027-06-10T09:00');
  });

  test("may give a leg another leg's days, when asked", async () => {
    const list = 'Name,Hotel,Arrival date,Lands,Departure\nAna,Inn,2027-06-10,09:00,17:00';
    const rides = await ridesAfterRemedy(list, withLegs({}, { timeColumn: 'Departure' }));
    expect(rides[1]).toBe('Ana Out Inn>Airport@2027-06-10T17:00');
  });

  test('is refused where only one leg has days, or only one has a zone', async () => {
    expect((await readingError(listOf('Ana,1,Inn,2027-06-10 09:00,17:00'), SETTINGS)).detail).toMatch(
      /the leg "In" has dates with times, and the leg "Out" has clock times/,
    );
    const list = listOf('Ana,1,Inn,2027-06-10 09:00,2027-06-10 17:00');
    expect((await ridesAfterRemedy(list, withLegs({ timeZone: 'Europe/Oslo' })))[1]).toContain('T17:00:00+02:00');
  });
});

describe('a row with no ride', () => {
  const LIST = 'Name,Hotel,Lands,Flies,RSVP\nAna,Inn,09:00,17:00,Yes\nBo,Inn,,,Declined';

  test('is a bad row, once', async () => {
    expect(await readingError(LIST, SETTINGS)).toMatchObject({
      count: 1,
      rows: [{ row: 3, reason: 'has no time on any leg' }],
    });
  });

  test.each([0, 1])('is settled by remedy %i', async (nth) => {
    expect(await ridesAfterRemedy(LIST, SETTINGS, nth)).toHaveLength(2);
  });

  test('is still bad if only the filter of another leg leaves it out', async () => {
    expect((await readingError(LIST, withLegs({ where: 'RSVP=Yes' }))).row).toBe(3);
  });
});

test('a fault on one leg names it, and leaves the other ride', async () => {
  const list = listOf('Ana,1,Inn,09:00,tbd', 'Bo,1,Inn,10:00,18:00');
  expect((await readingError(list, withLegs({ skipBadRows: true }))).rows).toMatchObject([{ row: 2, leg: 'Out' }]);
  const found = await reading(list, withLegs({}, { skipBadRows: true }));
  expect([found.skipped.count, found.columns.times.length]).toEqual([1, 3]);
  expect(await ridesAfterRemedy(list, withLegs({}, { skipBadRows: false }), -1)).toHaveLength(3);
});

test('what all legs find is said once, and of all their rows', async () => {
  const list = `Spring meeting\n\n${listOf('Ana,,Inn,09:00,', 'Bo,,Inn,,18:00', 'Report Lee,2,Inn,,19:00', 'Total,4,,,')}`;
  const { notices } = await reading(list, SETTINGS);
  expect(notices.map(({ detail }) => detail)).toEqual([
    'Skipped 1 title line: row 1 ("Spring meeting").',
    'Took 2 parties with no head count as one person each: row 4 and row 5.',
    'Skipped 1 footer, total or note: row 7 ("Total, 4").',
    '2 rows have no time for the leg "In", and so no ride on it: row 5 and row 6.',
    '1 row has no time for the leg "Out", and so no ride on it: row 4.',
  ]);
  expect(notices[1].remedies.at(-1).settings).toEqual({ partyColumn: 'none' });
});

test('a notice of one leg says which, and its remedy changes only that leg', async () => {
  const list = listOf('Ana,1,Inn,05:30,11:30', 'Bo,1,Inn,6:15,2:15');
  const { notices } = await reading(list, SETTINGS);
  expect(notices.map(({ detail }) => detail)).toEqual([expect.stringMatching(/^On the leg "Out": The time "2:15"/)]);
  const after = await reading(list, { ...SETTINGS, ...notices[0].remedies[0].settings });
  expect([codesOf(after), ...(await ridesOf(after)).slice(2)]).toEqual([
    [],
    'Bo In Airport>Inn@06:15',
    'Bo Out Inn>Airport@14:15',
  ]);
});

test("a remedy for all legs also overrules a leg's own setting", async () => {
  const settings = { ...withLegs({ idColumn: 'Who' }), idColumn: 'Who' };
  expect((await ridesAfterRemedy(listOf('Ana,1,Inn,09:00,17:00'), settings))[0]).toMatch(/^Ana In/);
});

describe('a leg with no column', () => {
  const LIST = 'Name,Hotel,Lands,Home\nAna,Inn,09:00,17:00';

  test('is named, with the columns that it could have', async () => {
    expect((await readingError(LIST, SETTINGS)).detail).toMatch(/^On the leg "Out": The file has no column "Flies"/);
    expect((await ridesAfterRemedy(LIST, SETTINGS, 1))[1]).toBe('Ana Out Inn>Airport@17:00');
  });

  test("does not take another leg's", async () => {
    const legs = [{ name: 'In' }, { name: 'Out', direction: 'drop-off' }];
    expect((await readingError('Name,Arrival\nAna,09:00', { legs })).detail).toMatch(
      /^On the leg "Out": It has no column of times/,
    );
  });
});

test('legs may share the columns, each with its own rows', async () => {
  const list = 'Name,Kind,Time\nAna,there,09:00\nAna,back,17:00\nBo,other,12:00';
  const legs = [
    { name: 'A', where: 'Kind=there' },
    { name: 'B', where: 'Kind=back', direction: 'drop-off' },
    { name: 'C', where: 'Kind=bakc' },
  ];
  const found = await reading(list, { legs });
  expect(await ridesOf(found)).toEqual(['Ana A Stop>Base@09:00', 'Ana B Base>Stop@17:00']);
  expect([found.excludedRows, codesOf(found)]).toEqual([1, ['leg-without-rides']]);
});

test('legs that read different sheets come by sheet, and each sheet is an input', async () => {
  const book = workbook({
    Departures: [
      ['Name', 'Time'],
      ['Bo', '17:00'],
    ],
    Arrivals: [
      ['Time', 'Name'],
      ['09:00', 'Ana'],
      ['10:00', 'Bo'],
    ],
  });
  const found = await reading(book, { legs: [{ name: 'In' }, { name: 'Out', direction: 'drop-off' }] });
  expect(await ridesOf(found)).toEqual(['Ana In Stop>Base@09:00', 'Bo In Stop>Base@10:00', 'Bo Out Base>Stop@17:00']);
  expect([found.inputs.map(({ file }) => file), found.headings, found.notices]).toEqual([
    ['Arrivals', 'Departures'],
    [
      ['Time', 'Name'],
      ['Name', 'Time'],
    ],
    [],
  ]);
});

test('several files come one after another, and a fault names its file', async () => {
  const files = [
    named('a.csv', listOf('Ana,1,Inn,09:00,17:00')),
    named('b.csv', 'Flies,Lands,Hotel,Name\n18:00,08:00,Grand,Bo'),
  ];
  expect((await ridesIn(files, SETTINGS)).map((ride) => ride.split(' ', 2).join(' '))).toEqual([
    'Ana In',
    'Ana Out',
    'Bo In',
    'Bo Out',
  ]);
  expect((await readingError([files[0], named('c.csv', listOf('Cy,1,Inn,,'))], SETTINGS)).file).toBe('c.csv');
});

test('each ride has the kept cells, the group and the loads of its own leg', async () => {
  const list = 'Name,Hotel,Lands,Flies,In no,Out no,Team,Skis\nAna,Inn,09:00,17:00,X1,X2,Red,2';
  const settings = withLegs(
    { keepColumns: 'In no', planBy: 'Team' },
    { keepColumns: 'Out no', planBy: 'Hotel', loads: 'skis=Skis' },
  );
  const found = await reading(list, settings);
  expect([found.keptColumns, await cellsOf(found)]).toEqual([
    ['In no', 'Out no'],
    [
      ['Ana', 'X1', ''],
      ['Ana', '', 'X2'],
    ],
  ]);
  expect([labelsOf(found, 'group'), [...found.columns.loads[0]]]).toEqual([
    ['Red', 'Inn'],
    [0, 2],
  ]);
  expect(found.settings).toMatchObject({ planBy: 'Team', loads: { skis: 'none' } });
});

test('a list with too many rides is refused before it has all been read', async () => {
  let chunks = 0;
  const rows = new TextEncoder().encode('Ana,1,Inn,09:00,17:00\n'.repeat(MAX_RIDES / 10));
  const endless = {
    async *open() {
      yield new TextEncoder().encode(`${HEADER}\n`);
      for (chunks = 0; chunks < 1000; chunks++) yield rows;
    },
  };
  expect((await readingError(endless, SETTINGS)).code).toBe('too-large');
  expect(chunks).toBeLessThan(20);
});

describe('time', () => {
  test('serves blank cells, with their own dates', async () => {
    const list = 'Name,Date,Arrival\nAna,2027-06-10,09:00\nBo,2027-06-11,';
    const { columns, writeTime } = await reading(list, { time: '12:00' });
    expect(writeTime({ time: columns.times[1], needsDay: false })).toBe('2027-06-11T12:00:00');
  });

  test.each([
    ['Guest,Party size,Hotel\nAna,2,Inn\nBo,1,Grand', 'x2'],
    ['Our guests\n\nGuest,Hotel\nAna,Inn\nBo,Grand', ''],
    ['Timestamp,Name,Hotel\n2027-01-05 10:12,Ana,Inn\n2027-01-06 11:00,Bo,Grand', ''],
    ['[{"id": "Ana", "Hotel": "Inn"}, {"id": "Bo", "Hotel": "Grand"}]', ''],
  ])('serves all rows of %j', async (list, party) => {
    const found = await reading(list, { travel: TRAVEL, fromColumn: 'Hotel', to: 'Station', time: '3:30 PM' });
    expect(await ridesOf(found)).toEqual([`Ana Inn>Station@15:30${party}`, 'Bo Grand>Station@15:30']);
    expect([found.inputs[0].timeColumn, found.readTime('start', '14:00').time]).toEqual([undefined, 14 * 3_600_000]);
  });

  test('of one leg does not give way to a column unasked', async () => {
    const legs = [
      { name: 'There', time: '15:00' },
      { name: 'Back', time: '23:00', direction: 'drop-off' },
    ];
    const found = await reading('Name,Arrival\nAna,09:00', { legs });
    expect([await ridesOf(found), codesOf(found)]).toEqual([
      ['Ana There Stop>Base@15:00', 'Ana Back Base>Stop@23:00'],
      ['times-not-used'],
    ]);
  });

  test('of one leg raises no alarm about the column that another leg found', async () => {
    const legs = [{ name: 'In' }, { name: 'Out', time: '23:00', direction: 'drop-off' }];
    expect(codesOf(await reading('Name,Arrival\nAna,09:00', { legs }))).toEqual([]);
  });

  test.each(['Ana Lind\nBo Ek', 'Guest\nAna Lind\nBo Ek', 'Ana Lind,2\nBo Ek,3'])(
    'serves both riders of %j',
    async (list) => {
      const found = await reading(list, { time: '9:00' });
      expect([await cellsOf(found), [...found.columns.times]]).toEqual([
        [['Ana Lind'], ['Bo Ek']],
        [32_400_000, 32_400_000],
      ]);
    },
  );

  test('is named if it is no time, and offered for a list with none', async () => {
    expect((await readingError('Name\nAna', { time: 'teatime' })).detail).toContain(
      '"teatime" (the setting time) is not a time',
    );
    expect((await readingError('Name,Hotel\nAna,Inn')).detail).toContain('set time to give all rows one');
  });
});
