import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plan, summarize } from '../../functions/index.ts';
import { DEFAULT_LIMITS } from '../../functions/model/limits.ts';
import { sourceOf } from '../../functions/model/source.ts';
import { refusal, rendered } from '../plans.ts';
import { holds } from '../property.ts';
import { anySettings, days, objectives, refused, sometimes, upTo } from './days.ts';
import { sum } from './rules.ts';

describe('planBy a column', () => {
  test('gives each group the plan that it would get alone, and a summary of them all', () =>
    holds(
      80,
      [days(anySettings, { length: 9 }), objectives, sometimes(upTo(40, 10)), fc.boolean()],
      async (day, objective, maxWait, hires) => {
        const settings = { ...day.settings, objective, maxWait, ...(hires && maxWait && { vehicles: 'auto' }) };
        const list = day.list.map((party, at) => ({ ...party, site: ['East', 'West', 'EAST'][at % 3] }));
        const alone = [];
        for (const group of list.length > 1 ? ['East', 'West'] : ['East']) {
          const own = list.filter(({ site }) => site.toLowerCase() === group.toLowerCase());
          alone.push({ group, ...(await plan(own, settings).catch(refused)) });
        }
        const found = await plan(list, { ...settings, planBy: 'site' }).catch(refused);
        const failed = alone.find(({ code }) => code);
        if (failed) {
          expect(found).toMatchObject({ code: 'infeasible', group: failed.group });
          for (const remedy of found.remedies) await plan(list, { ...settings, planBy: 'site', ...remedy.settings });
          return;
        }
        expect(found.groups).toEqual(alone.map(({ group, summary, proof }) => ({ group, summary, proof })));
        const seatsOf = ({ vehicle, departure, riders }) => [
          vehicle,
          departure,
          riders.map(({ id, wait }) => [id, wait]),
        ];
        for (const { group, trips } of alone)
          expect(found.trips.filter((trip) => trip.group === group).map(seatsOf)).toEqual(trips.map(seatsOf));
        const all = (name) => alone.map(({ summary }) => summary[name]);
        for (const name of ['riders', 'trips', 'vehicles', 'totalWait'])
          expect(found.summary[name]).toBe(sum(all(name)));
        for (const name of ['finish', 'longestWait']) expect(found.summary[name]).toBe(Math.max(...all(name)));
      },
    ));

  test('reads the list once for a summary', async () => {
    const rows = Array.from({ length: 300_000 }, (_, at) => `${at % 700},S${at % 2000}\n`).join('');
    const [source, counted] = [sourceOf(`arrival,site\n${rows}`), { bytes: 0 }];
    const inPieces = {
      async *open() {
        for await (const all of source.open())
          for (let at = 0; at < all.length; at += 65_536, counted.bytes += 65_536) yield all.subarray(at, at + 65_536);
      },
    };
    const { groups, summary } = await summarize(inPieces, { capacity: 50, roundTrip: 20, planBy: 'site' });
    expect([groups.length, summary.trips]).toEqual([2000, 6000]);
    expect(counted.bytes).toBeLessThan(1.3 * source.size);
  });

  test('says so when rows have no value, and can leave them out', async () => {
    const [list, settings] = [
      'name,arrival,site\nA,1,East\nB,2,\nC,3,West\n',
      { capacity: 2, roundTrip: 5, planBy: 'site', where: 'site!=West' },
    ];
    const { code, remedies } = (await summarize(list, settings)).notices.at(-1);
    const { groups } = await summarize(list, { ...settings, ...remedies[0].settings });
    expect([code, groups.map(({ group }) => group)]).toEqual(['blank-group', ['East']]);
  });

  test('does not offer to leave out every row', async () => {
    const { notices } = await summarize('arrival,site\n1,\n2,\n', { capacity: 2, roundTrip: 5, planBy: 'site' });
    expect(notices).toMatchObject([{ code: 'blank-group', remedies: [] }]);
  });

  test('takes a column with blanks under any heading', async () => {
    const settings = { capacity: 2, roundTrip: 5, planBy: 'constructor', where: 'rides=y' };
    const { notices } = await summarize('arrival,constructor,rides\n1,East,y\n2,,y\n', settings);
    expect(notices[0].remedies[0].settings.where).toEqual({ rides: ['y'], constructor: { not: [''] } });
  });

  test.each([{ groups: 20 }, { steps: 20_000 }])('all groups count against the limit %j', async (limit) => {
    const list = `arrival,site\n${Array.from({ length: 50 }, (_, at) => `1,S${at}\n`).join('')}`;
    expect(await refusal(list, { planBy: 'site' }, { limits: { ...DEFAULT_LIMITS, ...limit } })).toMatchObject({
      code: 'too-large',
    });
  });
});

describe('planBy day', () => {
  const SETTINGS = { capacity: 1, roundTrip: 60, planBy: 'day' };
  const NIGHT = 'name,time\nA,2026-03-06 23:40\nB,2026-03-07 00:10\nC,2026-03-07 09:00\n';
  const tripsOf = async (list, settings) =>
    (await plan(list, settings)).trips.map(
      ({ group, vehicle, departure }) => `${group} ${vehicle} ${departure.slice(5, 16)}`,
    );

  test('a vehicle that is still out at midnight is not ready until it is back', async () => {
    expect(await tripsOf(NIGHT, SETTINGS)).toEqual([
      '2026-03-06 1 03-06T23:40',
      '2026-03-07 1 03-07T00:40',
      '2026-03-07 1 03-07T09:00',
    ]);
    expect((await tripsOf(NIGHT, { ...SETTINGS, vehicles: 2 })).slice(0, 2)).toEqual([
      '2026-03-06 1 03-06T23:40',
      '2026-03-07 2 03-07T00:10',
    ]);
  });

  test("the evening's drop-offs are back in time for those after midnight", async () => {
    expect((await tripsOf(NIGHT, { ...SETTINGS, direction: 'drop-off' })).slice(0, 2)).toEqual([
      '2026-03-06 1 03-06T22:40',
      '2026-03-07 1 03-06T23:40',
    ]);
  });

  test('what another plan for the day before could beat is not called proven', async () => {
    const list = 'name,time\nA,2027-05-13 23:00\nB,2027-05-13 23:50\nC,2027-05-14 00:05\n';
    const settings = { ...SETTINGS, capacity: 4 };
    expect((await summarize(list, settings)).summary).toMatchObject({ longestWait: 50, optimal: false });
    expect((await summarize(list, { ...settings, objective: 'longest-wait' })).summary).toMatchObject({
      longestWait: 55,
      optimal: false,
    });
    const limited = { ...settings, objective: 'total-wait', maxWait: 50 };
    expect(await plan(list, limited).catch(refused)).toMatchObject({ code: 'infeasible', proven: false });
    expect((await summarize(list, { ...limited, vehicles: 'auto' })).summary).toMatchObject({
      fleetOptimal: false,
      fleetLowerBound: 1,
    });
  });

  test('nothing is called proven that a trip before the last of the day before could beat', async () => {
    const list = 'name,time,party\nA,2027-05-13 23:45,3\nB,2027-05-13 23:55,2\nC,2027-05-14 00:10,3\n';
    const settings = { capacity: 4, roundTrip: 30, objective: 'total-wait' };
    const [whole, byDay] = [await summarize(list, settings), await summarize(list, { ...settings, planBy: 'day' })];
    expect(whole.summary).toMatchObject({ totalWait: 115, optimal: true });
    expect(byDay.summary).toMatchObject({ totalWait: 145, optimal: false });
    expect(byDay.summary.lowerBound).toBeLessThanOrEqual(115);
  });

  test('nor is it called proven that there is no plan, where such a trip would give one', async () => {
    const list = 'name,time,stop\nA,2027-05-13 23:55,Far\nB,2027-05-14 00:00,Near\n';
    const settings = { capacity: 4, stops: { Far: 60, Near: 10 }, start: '2027-05-13 23:55', maxWait: 45 };
    expect((await summarize(list, settings)).summary.longestWait).toBe(40);
    expect(await summarize(list, { ...settings, planBy: 'day' }).catch(refused)).toMatchObject({ proven: false });
  });

  test('one hire serves all days', async () => {
    const { summary, groups } = await summarize(NIGHT, { ...SETTINGS, vehicles: 'auto', maxWait: 10 });
    expect([summary.vehicles, groups.length]).toEqual([2, 2]);
  });

  test('no vehicle is ever on two trips at once', () =>
    holds(60, [days(anySettings, { length: 12, span: 150 }), objectives], async ({ list, settings }, objective) => {
      const dated = list.map((party) => ({
        ...party,
        arrival: new Date(Date.UTC(2026, 2, 6, 14, party.arrival + 30)).toISOString(),
      }));
      const fleet = settings.fleet?.map(({ hours: _, ...entry }) => entry);
      const { trips, summary } = await plan(dated, {
        ...settings,
        fleet,
        start: undefined,
        finishBy: undefined,
        objective,
        planBy: 'day',
      });
      expect(summary.riders).toBe(sum(list.map(({ party }) => party)));
      for (const own of Map.groupBy(trips, ({ vehicle }) => vehicle).values()) {
        const spans = own
          .map((trip) => [trip.setOut ?? trip.departure, trip.return])
          .sort()
          .flat();
        expect(spans).toEqual(spans.toSorted());
      }
    }));

  test('a clock time as a limit holds on each day, and so does its remedy', async () => {
    const list = 'name,time\nA,2026-03-06 17:00\nB,2026-03-07 17:20\nC,2026-03-08 17:45\n';
    const error = await plan(list, { ...SETTINGS, finishBy: '18:00' }).catch(refused);
    expect(error).toMatchObject({ code: 'infeasible', group: '2026-03-07', best: '18:45:00' });
    expect((await summarize(list, { ...SETTINGS, ...error.remedies[0].settings })).summary.trips).toBe(3);
  });

  test('is offered for a clock time that needs a date', async () => {
    const error = await plan(NIGHT, { ...SETTINGS, planBy: undefined, start: '8:00' }).catch(refused);
    expect(error).toMatchObject({ setting: 'start', remedies: [{ settings: { planBy: 'day' } }] });
  });

  test('needs times that have days', async () => {
    expect(await refusal('1\n2\n', { planBy: 'day' })).toMatchObject({ code: 'invalid-settings', setting: 'planBy' });
  });

  test('an empty list has no groups', async () => {
    expect(JSON.parse(await rendered('json', '[]', { planBy: 'day' }))).toMatchObject({
      groups: [],
      trips: [],
      summary: { riders: 0 },
    });
  });
});
