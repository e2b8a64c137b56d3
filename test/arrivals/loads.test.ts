import { expect, test } from 'vitest';
import { labelsOf, reading, readingError } from './reading.ts';

const listOf = (heading, cells) =>
  [`Name,Time,${heading}`, ...cells.map((cell, at) => `P${at},9:00,${cell}`)].join('\n');
const NOTHING = ['No', 'none', '-', 'N/A', '', '0'];

test('loads are counted in the order of their names, and columns add up', async () => {
  const list = listOf('Chair?,Kayaks,Canoes', ['Yes,2,1', 'no,,3', '-,n/a,None']);
  const { loads, labels } = (await reading(list, { loads: 'boats=Kayaks+Canoes,chairs=Chair?,skis=none' })).columns;
  expect([loads.map((counts) => [...counts]), labels]).toEqual([
    [
      [3, 3, 0],
      [1, 0, 0],
      [0, 0, 0],
    ],
    {},
  ]);
});

test.each(['-1', '1.5', 'some', '1.000'])('the load %j is a bad row', async (cell) => {
  const list = listOf('Bags', ['1', cell]);
  expect(await readingError(list, { loads: 'bags=Bags' })).toMatchObject({ row: 3, column: 'Bags', value: cell });
  expect([...(await reading(list, { loads: 'bags=Bags', skipBadRows: true })).columns.loads[0]]).toEqual([1]);
});

test.each([
  ['needs', 'Ramp'],
  ['alone', 'VIP'],
  ['apart', 'N'],
])('a mark for nothing is a blank under %s', async (role, mark) => {
  const settings = { [`${role}Column`]: 'X', fleet: [{ seats: 4, features: ['ramp'] }] };
  expect(labelsOf(await reading(listOf('X', [...NOTHING, mark]), settings), role)).toEqual([
    ...NOTHING.map(() => ''),
    mark,
  ]);
});

test('a column with one of these roles is no head count, time or id', async () => {
  const list = 'Name,Seats,Arrival,When\nRed,2,10,9:00\nBlue,3,20,9:30';
  const { inputs } = await reading(list, { loads: 'child seats=Seats,other=Arrival', apartColumn: 'Name' });
  expect(inputs).toMatchObject([{ timeColumn: 'When', idColumn: undefined, partyColumn: undefined }]);
});
