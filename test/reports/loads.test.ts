import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { loadTexts } from '../../functions/reports/loads.ts';
import { description, faultsAgainst } from '../api/client.ts';
import { bytesOf, DAY, routedPlan, sheetLines, textOf } from './routed.ts';
import { recordsOf, sheetsOf } from './sheets.ts';

test.each([
  ['boats', 1, '1 boat'],
  ['boats', 6, '6 boats'],
  ['canoes', 1, '1 canoe'],
  ['boxes', 1, '1 box'],
  ['buggies', 1, '1 buggy'],
  ['cases', 1, '1 case'],
  ['double bass', 1, '1 double bass'],
  ['luggage', 2, '2 luggage'],
])('%s are counted in their own words: %i', (name, count, text) => {
  expect(loadTexts({ settings: { loads: { [name]: 'A' } } }, [{ ride: { loads: [count] } }])).toEqual([text]);
});

const more = {
  settings: { loads: { wheelchairs: 'A', boats: 'B' } },
  labels: { alone: { values: [{ text: '' }, { text: 'VIP' }], codes: [0, 0, 1, 0] } },
};
const LADEN = {
  ...DAY,
  more,
  loads: [
    [1, 2],
    [1, 0],
    [0, 0],
    [0, 1],
  ],
};

test("a driver's sheet says what each party brings, what is aboard, and which ride is private", async () => {
  expect((await sheetLines(await routedPlan(LADEN))).slice(3, 9)).toEqual([
    'Ida 1 wheelchair 2 boats 2 Airport due 10:10',
    expect.stringMatching(/^Grand .* 3 aboard with 2 wheelchairs and 2 boats$/),
    'Max 1 wheelchair 1 Airport due 10:15',
    expect.stringMatching(/^Airport .* 3 aboard$/),
    'Getting off Ida (2 people, 1 wheelchair, 2 boats), Max (1 wheelchair)',
    'Uma private 3 Grand arrives 10:00',
  ]);
});

test("a shuttle's trip counts its loads in its heading", async () => {
  const plan = await routedPlan({
    list: 'name,time,people,gate\nA,9:00,2,Ford\nB,9:00,1,Ford\n',
    settings: { stops: 'Ford=20', stopColumn: 'gate' },
    tours: [['Ford 9:00 9:00 +0 +1', 'Base 9:10 9:10 -0 -1']],
    loads: [
      [0, 2],
      [0, 4],
    ],
    more: { settings: more.settings },
  });
  expect((await sheetLines(plan))[1]).toMatch(/Trip 1 · 3 riders · 6 boats$/);
});

test('JSON, the manifest and the workbook have the loads and the private ride', async () => {
  const plan = await routedPlan(LADEN);
  const json = JSON.parse(await textOf(plan, 'json'));
  expect(faultsAgainst(description.components.schemas.Plan, json)).toEqual([]);
  expect(json.trips[0].riders[0].loads).toEqual({ wheelchairs: 1, boats: 2 });
  expect(json.trips.map(({ riders }) => riders[0].alone)).toEqual([undefined, true, undefined]);

  const lines = parse(await textOf(plan, 'manifest'), { columns: true });
  expect(lines.map(({ alone, wheelchairs, boats }) => `${alone} ${wheelchairs} ${boats}`)).toEqual([
    ' 1 2',
    ' 1 0',
    'Yes 0 0',
    ' 0 1',
  ]);

  const sheets = sheetsOf(await bytesOf(plan, 'xlsx'));
  expect(recordsOf(sheets.Riders)[0]).toMatchObject({ wheelchairs: 1, boats: 2 });
  const rows = recordsOf(sheets['Vehicle 1'].slice(2));
  expect(rows[1]).toMatchObject({ Rider: 'Ida', Brings: '1 wheelchair, 2 boats' });
  expect(rows[5]).toMatchObject({ Rider: 'Uma', Private: 'Yes' });
});
