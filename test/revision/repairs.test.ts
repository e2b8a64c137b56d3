import { expect, test } from 'vitest';
import { anySettings, days, objectives, refused, upTo } from '../planning/days.ts';
import { csvOf, manifestOf, rowsOf } from '../planning/manifests.ts';
import { faultOf, timesOf, vehiclesIn } from '../planning/rules.ts';
import { holds } from '../property.ts';

test('a long day can still be driven once it is repaired for a party whose time has changed', async () => {
  let moved = 0;
  await holds(
    12,
    [days(anySettings, { length: 60, span: 300 }), objectives, upTo(59), upTo(40, -40)],
    async (day, objective, late, delay) => {
      const settings = { ...day.settings, objective, effort: 'quick' };
      const first = await manifestOf(day.list, settings).catch(refused);
      if (first.code) return;
      const rows = rowsOf(first, true);
      const now = Math.min(...rows.map((row) => timesOf(row.departure, row.stop, settings).taken));
      rows[late % rows.length].arrival += delay;
      const again = await manifestOf(csvOf(rows), { ...settings, now }).then((text) => rowsOf(text, true), refused);
      if (again.code) return;
      expect(again.map(({ id, party }) => [id, party])).toEqual(rows.map(({ id, party }) => [id, party]));
      moved += again.filter(({ was }) => was !== '').length;

      const [vehicles, backAt] = [vehiclesIn(settings), new Map()];
      const trips = [...Map.groupBy(again, ({ trip }) => trip).values()].sort(([a], [b]) => a.departure - b.departure);
      for (const riders of trips) {
        const [{ vehicle, departure, stop }] = riders;
        const { taken, back } = timesOf(departure, stop, settings);
        expect(faultOf(riders, vehicles[vehicle - 1], departure, settings)).toBeUndefined();
        expect(taken).toBeGreaterThanOrEqual(backAt.get(vehicle) ?? now);
        backAt.set(vehicle, back);
      }
    },
  );
  expect(moved).toBeGreaterThan(0);
});
