import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { rendered } from '../plans.ts';
import { holds, seededRandom } from '../property.ts';

const parties = fc.array(fc.record({ arrival: fc.nat(60), party: fc.integer({ min: 1, max: 9 }), site: fc.nat(2) }), {
  minLength: 1,
  maxLength: 60,
  size: 'max',
});

const choices = fc.record(
  { capacity: fc.integer({ min: 1, max: 12 }), direction: fc.constant('drop-off'), planBy: fc.constant('site') },
  { requiredKeys: ['capacity'] },
);

/** A line for each person, with the id and the trip, in the manifest's order. */
async function people(rows, settings) {
  const lines = rows.map(({ id, arrival, party, site }) => `R${id},${arrival},${party},S${site}\n`);
  const manifest = await rendered('manifest', `id,arrival,party,site\n${lines.join('')}`, settings);
  const [, ...seats] = parse(manifest);
  return seats.flatMap(([, id, , heads, trip]) => Array(Number(heads)).fill([Number(id.slice(1)), Number(trip)]));
}

test('split parties ride as the same people would one by one, and their parts are in order', () =>
  holds(100, [parties, choices], async (list, settings) => {
    const rows = list.map((row, id) => ({ ...row, id }));
    const singles = rows.flatMap((row) => Array(row.party).fill({ ...row, party: 1 }));
    const expected = (await people(singles, settings)).toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
    expect(await people(rows, { ...settings, splitParties: true })).toEqual(expected);
  }));

test('each seat of a long manifest agrees with its own row and with its trip', async () => {
  const random = seededRandom(1);
  const below = (count) => Math.floor(random() * count);
  // Split, these are more seats than are looked up at a time.
  const rows = Array.from({ length: 50_000 }, () => [below(9000), 1 + below(5), 'AB'[below(2)], `S${below(7)}`]);
  const list = `arrival,party,stop,site\n${rows.join('\n')}`;
  const settings = { capacity: 4, vehicles: 9, stops: { A: 20, B: 30 }, planBy: 'site', splitParties: true };
  const recordsOf = async (form) => parse(await rendered(form, list, settings), { columns: true });
  const [seats, trips] = [await recordsOf('manifest'), await recordsOf('trips')];
  const wrong = seats.find((seat) => {
    const [, , stop, site] = rows[seat.row - 2];
    const trip = trips[seat.trip - 1];
    const isAsTrip = ['vehicle', 'departure', 'stop', 'setOut', 'group'].every((name) => seat[name] === trip[name]);
    return !isAsTrip || seat.stop !== stop || seat.group !== site;
  });
  expect(seats.length).toBeGreaterThan(2 ** 16);
  expect(wrong).toBeUndefined();
});
