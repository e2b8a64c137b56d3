import { describe, expect, test } from 'vitest';
import { sourceOf } from '../../functions/model/source.ts';
import { cellsOf, labelsOf, reading, readingError } from './reading.ts';

const LIST = 'Airport,Guest,Arrival,Access,Team\nSFO,Ana,9:00,,2\n oak ,Bo,9:10,Ramp,7\nsfo,Cy,9:20,van 2,2\n';
const STOPS = { SFO: 90, OAK: 50 };
const FLEET = [{ seats: 7, name: 'Van', count: 2, features: ['ramp'] }];
const NO_DEFAULTS = { defaults: { capacity: 4 } };

describe('label columns', () => {
  test('give each party a code, and each value its first place', async () => {
    const read = await reading(LIST, { stops: STOPS, fleet: FLEET, needsColumn: 'access', planBy: 'Team' });
    expect(['stop', 'needs', 'group'].map((role) => labelsOf(read, role))).toEqual([
      ['SFO', 'oak', 'SFO'],
      ['', 'Ramp', 'van 2'],
      ['2', '7', '2'],
    ]);
    expect(read.columns.labels.stop?.values[1]).toEqual({ text: 'oak', row: 3, column: 'Airport' });
    expect(read.inputs[0]).toMatchObject({
      idColumn: 'Guest',
      stopColumn: 'Airport',
      needsColumn: 'Access',
      groupColumn: 'Team',
    });
    expect(read.notices).toEqual([]);
  });

  test('are never the id or the head count', async () => {
    const { inputs } = await reading('Party,Place,time\n3,Pier,9:00\n4,Dock,9:05', { planBy: 'Party', stopColumn: 2 });
    expect([inputs[0].idColumn, inputs[0].partyColumn]).toEqual([undefined, undefined]);
  });

  test.each([
    [`${LIST}SJC,Di,9:30,,2`, { stops: STOPS }, 'the stops are "SFO" and "OAK"'],
    [`${LIST},Di,9:30,,2`, { stopColumn: 1, roundTrip: 5 }, 'names no stop'],
    [`${LIST}SFO,Di,9:30,lift,2`, { fleet: FLEET, needsColumn: 4, roundTrip: 5 }, '"Van" and "ramp"'],
  ])('an unknown value is a bad row: %#', async (content, settings, hint) => {
    expect(await readingError(content, settings, NO_DEFAULTS)).toMatchObject({
      row: 5,
      detail: expect.stringContaining(hint),
    });
    const read = await reading(content, { ...settings, skipBadRows: true }, NO_DEFAULTS);
    expect([read.skipped.count, (await cellsOf(read)).length]).toEqual([1, 3]);
  });

  test.each([
    ['stop', 'SJC,new'],
    ['group', `LAX,${'x'.repeat(1000)}`],
  ])('a row that is skipped for its %s leaves no value in the other column', async (_, bad) => {
    const content = `Airport,Team,Arrival\nSFO,a,9:00\n${bad},9:10\nOAK,b,9:20\n${bad},9:30\n`;
    const settings = { stops: { ...STOPS, LAX: 60 }, planBy: 'Team', skipBadRows: true };
    const { columns, skipped } = await reading(content, settings, NO_DEFAULTS);
    const valuesOf = (role) => columns.labels[role].values.map(({ text }) => text);
    expect([valuesOf('stop'), valuesOf('group'), skipped.count]).toEqual([['SFO', 'OAK'], ['a', 'b'], 2]);
  });

  test('roundTrip serves the stops that are not listed', async () => {
    expect(labelsOf(await reading(LIST, { stops: { SFO: 90 } }), 'stop')).toEqual(['SFO', 'oak', 'SFO']);
  });

  test('one stop needs no column, and several do', async () => {
    expect((await reading(LIST, { stops: { Pier: 5 } })).columns.labels).toEqual({});
    expect((await reading(LIST, { stops: STOPS, stopColumn: 'none' })).columns.labels).toEqual({});
    expect(await readingError(LIST, { stops: { Pier: 5, Dock: 5 } })).toMatchObject({ setting: 'stopColumn' });
  });

  test('day is a column only where the times have no days', async () => {
    expect(labelsOf(await reading('day,time\nfirst,9:00\nlast,9:00', { planBy: 'day' }), 'group')).toEqual([
      'first',
      'last',
    ]);
    expect((await reading('day,time\n2026-07-14,9:00', { planBy: 'day' })).columns.labels).toEqual({});
  });

  test('many values keep their codes', async () => {
    const groups = Array.from({ length: 30_000 }, (_, at) => `team ${(at * 7919) % 9001}`);
    const content = `team,time\n${groups.map((group) => `${group},5`).join('\n')}`;
    expect(labelsOf(await reading(content, { planBy: 'team' }), 'group')).toEqual(groups);
  });

  test('a file that is parsed twice keeps the riders and labels of the files before it', async () => {
    const files = ['id,time,team\nA,2026-01-01 9:00,x', 'id,time,team\nB,1/2/2026 9:00,y\nC,1/13/2026 9:00,X'];
    const read = await reading(
      files.map((file) => sourceOf(file)),
      { planBy: 'team' },
    );
    expect(labelsOf(read, 'group')).toEqual(['x', 'y', 'x']);
    expect([...read.columns.times]).toEqual([1, 2, 13].map((day) => Date.UTC(2026, 0, day, 9)));
  });
});

describe('where', () => {
  const GUESTS = 'Guest,Shuttle?,Arrival\nAna,Yes,9:00\nBo,No,driving\nCy, y ,9:30\nDi,,2026-07-14 9:00\nTotal,,\n';

  test('leaves rows out, counts them, and needs no time from them', async () => {
    const read = await reading(GUESTS, { where: 'shuttle?=yes,Y' });
    expect([await cellsOf(read), read.excludedRows]).toEqual([[['Ana'], ['Cy']], 2]);
    expect((await reading(GUESTS, { where: { 'Shuttle?': { not: ['No', ''] } } })).excludedRows).toBe(2);
  });

  test('rows that are left out say nothing of the format', async () => {
    const content = `go,time\n${'no,13/01/2026 9:00\nno,45\nno,46\n'.repeat(200)}yes,01/02/2026 9:00\nyes,01/13/2026 9:00`;
    expect((await reading(content, { where: 'go=yes' })).columns.times[0]).toBe(Date.UTC(2026, 0, 2, 9));
  });

  test('that matches nothing lists the values found', async () => {
    const { setting, detail } = await readingError(GUESTS, { where: 'Shuttle?=Ja' });
    expect([setting, detail]).toEqual(['where', expect.stringContaining('"Yes", "No", "y"')]);
  });
});

test('a drop-off takes the departure columns', async () => {
  const content = 'Guest,Arrival date,Arrival time,Departure date,Departure time\nAna,2027-06-11,9:00,2027-06-13,8:45';
  const { inputs, notices } = await reading(content, { direction: 'drop-off' });
  expect([inputs[0].dateColumn, inputs[0].timeColumn]).toEqual(['Departure date', 'Departure time']);
  expect(notices.map(({ code }) => code)).toEqual(['other-direction']);
});

test('a drop-off that may have taken the way in offers the other column of times', async () => {
  const content = 'Guest,When does your train get in?,Train home\nAna,9:00,16:10\nBo,9:20,17:00';
  const { notices } = await reading(content, { direction: 'drop-off' });
  expect(notices[0].remedies[0].settings).toEqual({ timeColumn: 'Train home' });
});

test.each([3, 400_000])('a JSON file of %i arrivals gives its nested settings', async (count) => {
  const settings = { fleet: FLEET, stops: { SFO: 90 }, where: { go: ['yes'] } };
  const arrivals = Array(count).fill({ arrival: 5, go: 'yes' });
  const content = JSON.stringify({ fleet: settings.fleet, arrivals, stops: settings.stops, where: settings.where });
  expect((await reading(content)).settings).toMatchObject(settings);
});
