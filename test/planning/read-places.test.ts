import { describe, expect, test } from 'vitest';
import { labelsOf, reading, readingError } from '../arrivals/reading.ts';
import { ridesAfterRemedy, ridesIn, TRAVEL } from './ride-lists.ts';

const LIST = 'Name,Time,Hotel\nAna,09:00,Grand\nBo,10:00,Inn';
const SETTINGS = { travel: TRAVEL, from: 'Airport', toColumn: 'Hotel' };

async function minutesBetween(content, settings) {
  const { names, travel, named } = (await reading(content, settings)).rides.places;
  return (from, to) => travel[named(from) * names.length + named(to)] / 60_000;
}

test('a pair holds both ways unless each is given, and the quickest way may lead through other places', async () => {
  const minutes = await minutesBetween(LIST, { ...SETTINGS, travel: `${TRAVEL},inn>GRAND=11,Airport>Inn=60` });
  expect([minutes('Grand', 'Airport'), minutes('Grand', 'Inn'), minutes('Inn', 'Grand')]).toEqual([40, 8, 11]);
  expect([minutes('Airport', 'Station'), minutes('Station', 'Airport'), minutes('Inn', 'Inn')]).toEqual([60, 63, 0]);
});

test("a vehicle's base is its own, or else the request's", async () => {
  const { places } = (await reading(LIST, { ...SETTINGS, base: 'inn' })).rides;
  expect([undefined, 'Station'].map((own) => places.names[places.baseOf(own)])).toEqual(['Inn', 'Station']);
  expect((await reading(LIST, SETTINGS)).rides.places.baseOf(undefined)).toBeUndefined();
});

describe('without travel', () => {
  const legs = [{ name: 'In' }];

  test('each stop lies half its round trip from the base', async () => {
    const settings = { legs, base: 'Hall', stops: { Grand: 90, Inn: '3ms' } };
    const minutes = await minutesBetween(LIST, settings);
    expect([minutes('Hall', 'Grand'), minutes('Hall', 'Inn') * 60_000, minutes('Inn', 'Hall') * 60_000]).toEqual([
      45, 1, 2,
    ]);
    expect(await ridesIn(LIST, settings)).toEqual(['Ana In Grand>Hall@09:00', 'Bo In Inn>Hall@10:00']);
  });

  test('a stop that is not listed has the round trip', async () => {
    const minutes = await minutesBetween(LIST, { legs, stops: 'Grand=90', roundTrip: 20, stopColumn: 'Hotel' });
    expect([minutes('Base', 'Inn'), minutes('Grand', 'Inn')]).toEqual([10, 55]);
  });

  test('a name for the near end is not taken for one more stop', async () => {
    expect(await ridesAfterRemedy('Name,Time\nAna,09:00', { legs, from: 'Pier', to: 'Hall' })).toEqual([
      'Ana In Pier>Hall@09:00',
    ]);
  });
});

describe('an end that no setting gives', () => {
  test.each([
    [LIST, { stopColumn: 'Hotel', base: 'Station' }, 'Ana Grand>Station@09:00'],
    [LIST, { stopColumn: 'Hotel', base: 'Station', direction: 'drop-off' }, 'Ana Station>Grand@09:00'],
    ['Name,Time,To,From\nAna,09:00,Grand,Inn', {}, 'Ana Inn>Grand@09:00'],
    ['Name,Time\nAna,09:00', { travel: 'Hall>Pier=9', base: 'Hall' }, 'Ana Pier>Hall@09:00'],
  ])('is plain in %j with %j', async (list, settings, ride) => {
    expect((await ridesIn(list, { travel: TRAVEL, ...settings }))[0]).toBe(ride);
  });

  test('is asked for where a column could be meant in place of the base', async () => {
    const settings = { travel: TRAVEL, from: 'Airport', base: 'Station' };
    expect(await readingError(LIST, settings)).toMatchObject({ code: 'ambiguous-input', setting: 'toColumn' });
    expect((await ridesAfterRemedy(LIST, settings, 0))[0]).toBe('Ana Airport>Grand@09:00');
    expect((await ridesAfterRemedy(LIST, settings, 1))[0]).toBe('Ana Airport>Station@09:00');
  });
});

test('to serves blank cells, and without it they are bad rows', async () => {
  const list = `${LIST}\nCy,11:00,`;
  expect((await ridesIn(list, { ...SETTINGS, to: 'Station' }))[2]).toBe('Cy Airport>Station@11:00');
  expect((await readingError(list, SETTINGS)).detail).toMatch(
    /row 4.*names no place.*set to to the place for blank cells/,
  );
});

test('an unknown place names its rows and the nearest name, and the remedy respells it', async () => {
  const list = `${LIST}\nCy,11:00,Grand Hotel\nDi,12:00,Statoin\nEd,13:00,TXL`;
  const settings = { ...SETTINGS, placeNames: 'grand=TXL' };
  const { rows, remedies } = await readingError(list, settings);
  expect(rows.map(({ row, reason }) => [row, /"(.*)"/.exec(reason)[1]])).toEqual([
    [4, 'Grand'],
    [5, 'Station'],
  ]);
  expect(remedies[0].settings).toEqual({ placeNames: { grand: ['TXL', 'Grand Hotel'], Station: ['Statoin'] } });
  expect((await ridesAfterRemedy(list, settings)).slice(2).join()).toMatch(/>Grand@.*>Station@.*>Grand@/);
});

test('placeNames also respells a stop', async () => {
  const list = 'Name,Time,Airport\nAna,09:00,TXL\nBo,10:00,tegel\nCy,11:00,BER';
  const found = await reading(list, { stops: 'Tegel=60,BER=90', placeNames: 'Tegel=TXL' });
  expect(labelsOf(found, 'stop')).toEqual(['Tegel', 'Tegel', 'BER']);
});

test.each([
  [{ base: 'Statoin' }, 'base'],
  [{ fleet: [{ seats: 4, base: 'Statoin' }] }, 'fleet'],
  [{ from: 'Statoin' }, 'from'],
])('the unknown place in %j is refused, with the nearest', async (given, setting) => {
  const settings = { ...SETTINGS, ...given };
  expect(await readingError(LIST, settings)).toMatchObject({ setting, detail: expect.stringContaining('"Station"') });
  expect(await ridesAfterRemedy(LIST, settings)).toHaveLength(2);
});

test.each([
  [{ travel: 'Airport>Grand=40,Inn>Station=5' }, 'No way leads from "Airport" (row 2) to "Inn" (row 3).'],
  [{ travel: `${TRAVEL},Isle>Cove=5`, base: 'Isle' }, 'No way leads from "Isle" (a base) to "Airport" (row 2).'],
  [{ from: 'inn' }, 'row 3, column "Hotel": "Inn" makes a ride from "Inn" to the same place'],
  [{ toColumn: 'none', to: 'airport' }, 'from and to both name "Airport"'],
  [{ stopColumn: 'Hotel' }, 'Both stopColumn and from say where the rides start'],
])('%j is refused', async (given, detail) => {
  expect((await readingError(LIST, { ...SETTINGS, ...given })).detail).toContain(detail);
});

test('a place that cannot be reached does no harm if nothing names it', async () => {
  expect(await ridesIn(LIST, { ...SETTINGS, travel: `${TRAVEL},Isle>Cove=5` })).toHaveLength(2);
});
