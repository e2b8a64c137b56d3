import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../functions/model/limits.ts';
import { sourceOf } from '../../functions/model/source.ts';
import { planned, refusal, rendered } from '../plans.ts';

const named = (files) => Object.entries(files).map(([name, text]) => ({ ...sourceOf(text), name }));
const summary = async (content, settings, more = {}) => JSON.parse(await rendered('summary', content, settings, more));

test('the first trip takes the remainder, and the proof counts the riders that force the finish', async () => {
  const plan = await planned('[70, {"id": "Ida", "arrival": 5}, 52.5, 50, 51]', { capacity: 2, roundTrip: 15 });
  expect(plan).toMatchObject({
    formatVersion: 1,
    summary: {
      objective: 'finish',
      optimal: true,
      riders: 5,
      trips: 3,
      finish: 85,
      longestWait: 17.5,
      totalWait: 18.5,
    },
    proof: { from: 70, riders: 1, rounds: 1, earliestFinish: 85 },
    warnings: [],
  });
  expect(plan.trips.map(({ load }) => load)).toEqual([1, 2, 2]);
  expect(plan.trips[0]).toEqual({
    trip: 1,
    vehicle: 1,
    departure: 5,
    return: 20,
    load: 1,
    riders: [{ row: 2, id: 'Ida', arrival: 5, party: 1, wait: 0 }],
  });
});

test.each(['[]', '', 'name,arrival\n'])('no arrivals finish at 0: %j', async (content) => {
  expect(await planned(content)).toMatchObject({ summary: { riders: 0, finish: 0 }, proof: null, trips: [] });
});

test('no error builds up over many trips', async () => {
  expect((await summary('0\n'.repeat(30_000), { capacity: 1, roundTrip: 0.1 })).summary.finish).toBe(3000);
});

describe('settings', () => {
  test.each([
    [90, 90],
    ['90s', 1.5],
    ['1h30m', 90],
    ['1:30', 90],
    ['600ms', 0.01],
    ['2,5', 2.5],
  ])('a round trip of %s is %d minutes', async (roundTrip, minutes) => {
    expect((await planned('0', { roundTrip })).summary.finish).toBe(minutes);
  });

  test.each([
    ['capacity', 0],
    ['capacity', 2.5],
    ['roundTrip', 0],
    ['roundTrip', 'soon'],
    ['vehicles', -1],
    ['objective', 'quick'],
    ['timeZone', 'Mars/Base'],
    ['start', '9:00'],
  ])('%s cannot be %s', async (setting, value) => {
    expect(await refusal('1\n2\n', { [setting]: value })).toMatchObject({ code: 'invalid-settings', setting });
  });

  test('an unknown one gets the nearest name', async () => {
    expect((await refusal('1', { capcity: 3 })).detail).toContain('capacity');
  });

  test("a file's own are weaker than the request's and stronger than defaults", async () => {
    const file = '{"capacity":1,"roundTrip":7,"arrivals":[0,0]}';
    expect((await planned(file)).summary.finish).toBe(14);
    expect((await planned(file, { capacity: 2 })).summary.finish).toBe(7);
  });
});

describe('parties', () => {
  const LIST = 'name,arrival,party\nElks,0,5\nOwls,1,0\nFoxes,2,1\n';

  test('one that outnumbers the seats names its row and the remedy', async () => {
    expect(await refusal(LIST, { capacity: 4 })).toMatchObject({ row: 2, setting: 'splitParties' });
  });

  test('a split one has a line of the manifest for each part, and one of nobody is only counted', async () => {
    const settings = { capacity: 4, splitParties: true };
    expect((await rendered('manifest', LIST, settings)).split('\n').slice(1, -1)).toEqual([
      '2,Elks,0,2,1,1,0,0',
      '2,Elks,0,3,2,1,10,10',
      '4,Foxes,2,1,2,1,10,8',
    ]);
    expect((await planned(LIST, settings)).warnings).toEqual(['Left out 1 party of 0 people: row 3.']);
  });

  test('a billion people take no memory each', async () => {
    const limits = { ...DEFAULT_LIMITS, memory: 2 ** 20 };
    const found = await summary('arrival,party\n0,1000000000\n', { capacity: 500, splitParties: true }, { limits });
    expect(found.summary).toMatchObject({ riders: 1e9, trips: 2e6, finish: 2e7 });
  });
});

describe('several files', () => {
  test('make one plan, whose manifest names the file last', async () => {
    const files = named({ 'a.csv': 'name,time\nIda,9:30\n', 'b.json': '[{"id":"Max","arrival":"9:00"}]' });
    expect(await rendered('manifest', files)).toBe(
      'row,id,arrival,party,trip,vehicle,departure,wait,file\n' +
        '2,Ida,09:30:00,1,1,1,09:30:00,0,a.csv\n1,Max,09:00:00,1,1,1,09:30:00,30,b.json\n',
    );
  });

  test('must hold one kind of time', async () => {
    const { detail } = await refusal(named({ 'a.csv': '9:30\n', 'b.csv': '45\n' }));
    expect(detail).toContain('"a.csv" has clock times, and "b.csv" has plain minutes');
  });

  test('say which has the bad row', async () => {
    expect(await refusal(named({ 'a.csv': '1\n', 'b.csv': '1\n-2\n' }))).toMatchObject({ file: 'b.csv', row: 2 });
  });
});

test('a list that does not fit the memory is too large', async () => {
  const limits = { ...DEFAULT_LIMITS, memory: 10_000 };
  expect(await refusal('1\n'.repeat(1000), {}, { limits })).toMatchObject({ code: 'too-large' });
});
