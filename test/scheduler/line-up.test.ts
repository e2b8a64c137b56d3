import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineUp } from '../../functions/scheduler/line-up.ts';
import { holds, seededRandom } from '../property.ts';

function expectStablySorted(times) {
  const expected = times.map((_, index) => index).sort((a, b) => times[a] - times[b]);
  const order = new Int32Array(times.length);
  const line = lineUp(Float64Array.from(times), undefined, order);
  const unordered = lineUp(Float64Array.from(times));
  const wrong = expected.findIndex(
    (index, place) =>
      order[place] !== index || line.times[place] !== times[index] || unordered.times[place] !== times[index],
  );
  expect([wrong, line.times.length]).toEqual([-1, times.length]);
}

test('sorts any mix of near, far and equal times, keeping ties in input order', async () => {
  const time = fc.oneof(fc.integer({ min: 0, max: 5 }), fc.integer(), fc.integer({ min: -6e14, max: 6e14 }));
  await holds(200, [fc.array(time, { maxLength: 400, size: 'max' })], expectStablySorted);
});

test('sorts a list larger than the cache, with an outlier that leaves the rest in one bucket', () => {
  const random = seededRandom(1);
  expectStablySorted([6e14, ...Array.from({ length: 200_000 }, () => Math.floor(random() * 50_000) * 1000)]);
});

test.each([
  [1, 2 ** 32],
  [1, 2 ** 32 + 1],
  [600, 9000],
  [1000, 3e6],
  [60_000, 1],
])('sorts a long list in steps of %i ms, %i of them', (step, steps) => {
  const random = seededRandom(step);
  const ticks = [0, steps - 1, ...Array.from({ length: 50_000 }, () => Math.floor(random() * steps))];
  expectStablySorted(ticks.map((tick) => 1_784_012_700_007 + tick * step));
});

test('sorts a dense day by counting as it would by dealing', () =>
  holds(20, [fc.integer({ min: 1, max: 20_000 }), fc.integer({ min: 1 })], (steps, seed) => {
    const random = seededRandom(seed);
    expectStablySorted(Array.from({ length: 20_000 }, () => 1000 * Math.floor(random() ** 2 * steps) - 5e6));
  }));

test('counts the same people whether or not the order is wanted, however large a party is', () => {
  const rows = fc.array(fc.tuple(fc.nat(50), fc.integer({ min: 1, max: 9 })), { maxLength: 200, size: 'max' });
  return holds(200, [rows, fc.constantFrom(1, 255, 256, 1e12)], (some, last) => {
    const all = [...some, [25, last]];
    const column = (at) => Float64Array.from(all, (row) => row[at]);
    let sum = 0;
    const expected = Float64Array.from(
      all.toSorted((a, b) => a[0] - b[0]),
      ([, party]) => {
        sum += party;
        return sum;
      },
    );
    for (const order of [undefined, new Int32Array(all.length)])
      expect(lineUp(column(0), column(1), order).people).toEqual(expected);
  });
});

test('counts people along the line', () => {
  const line = lineUp(Float64Array.of(30, 10, 20), Float64Array.of(1, 4, 2));
  expect([...line.people]).toEqual([4, 6, 7]);
});
