import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { CellCache } from '../../functions/arrivals/parse/cell-cache.ts';
import { Row } from '../../functions/model/row.ts';
import { holds } from '../property.ts';

function expectCached(cells) {
  const computed = [];
  const cache = new CellCache(0, (text) => computed.push(text) - 1);
  const [row, twice] = [new Row(), [...cells, ...cells]];
  expect(twice.map((cell) => computed[cache.get(row.fill(1, [cell, 'next']))])).toEqual(twice);
  expect(computed).toEqual([...new Set(cells)]);
}

test('a cell means what its text does, which is worked out once', () =>
  holds(200, [fc.array(fc.string({ unit: fc.constantFrom(...'ab1é') }), { size: 'medium' })], expectCached));

test('no cell is lost as the table grows', () => expectCached(Array.from({ length: 10_000 }, (_, at) => `Site ${at}`)));

test('a number below zero is not remembered', () => {
  const answers = [-1, 7, 8];
  const [cache, row] = [new CellCache(0, () => answers.shift()), new Row().fill(1, ['a'])];
  expect([cache.get(row), cache.get(row), cache.get(row)]).toEqual([-1, 7, 7]);
});
