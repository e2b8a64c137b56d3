import { describe, expect, test } from 'vitest';
import { description, faultsAgainst } from '../api/client.ts';
import { guestsOf, inVans, jsonOf, LEGS, listOf, recordsIn, revised, VANS } from './revised.ts';
import { bytesOf, DAY, routedPlan, textOf } from './routed.ts';
import { recordsOf, sheetsOf } from './sheets.ts';

const [IDA, MAX, UMA] = ['Ida,9:00,2,01', 'Max,10:00,1,02', 'Uma,11:00,3,03'];
const ONE_VAN = { ...VANS, fleet: 'Van=4' };
const kinds = ({ overview }) => overview.changes.map(({ id, change }) => `${id} ${change}`);

describe('changes', () => {
  test('name each ride that is new, moved or cancelled, with what it had, as the API describes them', async () => {
    const plan = await jsonOf(
      await revised(listOf(IDA, MAX, UMA), listOf('Zed,8:00,1,04', 'Uma,11:20,3,03', IDA), ONE_VAN),
    );
    const van = { vehicle: 1, vehicleName: 'Van' };
    expect(plan.changes).toEqual([
      { id: 'Zed', change: 'new', row: 2 },
      { id: 'Uma', change: 'moved', row: 3, was: { trip: 3, ...van, departure: '11:00:00', party: 3 } },
      { id: 'Max', change: 'cancelled', was: { trip: 2, ...van, departure: '10:00:00', party: 1 } },
    ]);
    expect(plan.summary.moved).toBe(3);
    expect(faultsAgainst(description.components.schemas.Plan, plan)).toEqual([]);
  });

  test('leave out a party that grows in its seat, and one that leaves the list after its ride', async () => {
    const plan = await revised(listOf(IDA, MAX), listOf('Max,10:00,3,02'), { ...ONE_VAN, later: { now: '9:10' } });
    expect(plan.overview).toMatchObject({ changes: [], summary: { moved: 0 } });
  });

  test('follow a ride that loses its seat, still has none, and gets one', async () => {
    const [settings, clash] = [{ ...ONE_VAN, partial: true }, listOf(UMA, 'Max,11:05,1,02')];
    expect(kinds(await revised(listOf(UMA, MAX), clash, settings))).toEqual(['Max cancelled']);
    expect(kinds(await revised(clash, clash, settings))).toEqual([]);
    expect(kinds(await revised(clash, listOf(UMA, MAX), settings))).toEqual(['Max new']);
  });

  test('count only those of a split party who have another seat, and list the parts that it had', async () => {
    const [settings, eight] = [{ ...VANS, splitParties: true, maxWait: 60 }, listOf('Ida,9:00,8,01')];
    const { overview } = await revised(eight, eight, { ...settings, later: { outages: 'Van 2=8:00' } });
    expect(overview.summary.moved).toBe(4);
    expect(overview.changes[0].was.parts.map(({ vehicle, party }) => [vehicle, party])).toEqual([
      [1, 4],
      [2, 4],
    ]);
  });

  test('a vehicle that has left the fleet keeps its name on the trips that it made', async () => {
    const first = { fleet: 'Bus=9,Van=4', ...inVans({ Ida: 'Bus', Max: 'Bus' }) };
    const plan = await revised(listOf(IDA, MAX), listOf(IDA, MAX), { ...ONE_VAN, first, later: { now: '9:40' } });
    expect((await recordsIn(plan, 'manifest')).map(({ vehicleName }) => vehicleName)).toEqual(['Bus', 'Van']);
    expect(plan.overview.changes).toMatchObject([{ id: 'Max', was: { vehicle: 1, vehicleName: 'Bus' } }]);
  });

  test('stand near the top of the text and the report, whose verdict claims no more than is known', async () => {
    const lists = [listOf(IDA, MAX), listOf('Ida,9:15,2,01')];
    const plan = await revised(...lists, ONE_VAN);
    const text = await textOf(plan, 'text');
    expect(text).toContain(`
Changes to rides: 1 moved (2 people) and 1 cancelled
  Ida: moved. Was 09:00 (Van), now 09:15 (Van)
  Max: cancelled. Was 10:00 (Van), now off the list
Drivers to tell: Van.

Trip `);
    const page = await textOf(plan, 'html');
    expect(page).toMatch(/Who must be told.*Ida.*moved.*Max.*cancelled.*Drivers to tell: Van\..*<h2>Timeline/s);
    for (const form of [text, page]) expect(form).toContain('Of the plans that move as few people, the ');
    const reshuffled = await revised(...lists, { ...ONE_VAN, later: { reshuffle: true } });
    expect(await textOf(reshuffled, 'text')).not.toMatch(/few people/);
  });
});

describe('trip numbers', () => {
  test('stay with their trips in every form, and new ones follow the highest', async () => {
    const after = listOf('Zed,8:00,1,04', IDA, 'Uma,11:00,3,03');
    const settings = { ...ONE_VAN, departures: '8:00,9:00,10:00,11:00' };
    const plan = await revised(listOf(IDA, MAX, UMA), after, settings);
    const { trips, departures } = await jsonOf(plan);
    expect(trips.map(({ trip, riders }) => `${trip} ${riders[0].id}`)).toEqual(['4 Zed', '1 Ida', '3 Uma']);
    expect(departures.map((time) => time.trips)).toEqual([[4], [1], [], [3]]);
    for (const form of ['trips', 'manifest'])
      expect((await recordsIn(plan, form)).map(({ trip }) => trip)).toEqual(['4', '1', '3']);
    const { Riders } = sheetsOf(await bytesOf(plan, 'xlsx'));
    expect(recordsOf(Riders).map(({ trip }) => trip)).toEqual([4, 1, 3]);
    expect(await textOf(plan, 'text')).toMatch(/ 4 +Van .* Zed\n +1 +Van .* Ida \(2\)\n +3 +Van .* Uma/);
    expect(await textOf(plan, 'html')).toMatch(/Trip 4 ·.*?Zed.*Trip 1 ·.*?Ida.*Trip 3 ·.*?Uma/s);
  });

  test('a trip in another vehicle is another trip', async () => {
    const settings = { ...VANS, first: inVans({ Ida: 1 }), later: inVans({ Ida: 2 }) };
    expect((await revised(listOf(IDA), listOf(IDA), settings)).timetable().at(0).trip).toBe(2);
  });

  test('a trip that has gone is printed with no load once its riders have left the list', async () => {
    const [al, bo] = ['Al,Inn,9:00,16:00,01', 'Bo,Inn,11:00,17:00,02'];
    const plan = await revised(guestsOf(al, bo), guestsOf(bo), { ...LEGS, later: { now: '9:05' } });
    expect((await recordsIn(plan, 'trips'))[0]).toMatchObject({ trip: '1', departure: '09:00:00', load: '0' });
    expect(plan.overview.changes).toMatchObject([{ id: 'Al', leg: 'out', change: 'cancelled' }]);
    expect(sheetsOf(await bytesOf(plan, 'xlsx')).Van.filter((row) => row.includes('Nobody'))).toHaveLength(2);
    expect(await textOf(plan, 'html')).not.toContain('NaN');
  });
});

test('calls with nobody on or off make no trip, and the way to them counts as driving', async () => {
  const calls = ['Grand 8:00 8:30', 'Inn 9:10 9:10 +0', 'Airport 9:55 9:55 -0', 'Depot 10:25 14:00'];
  const tours = [[...calls, 'Airport 15:00 15:00 +3', 'Inn 15:45 15:45 -3', 'Grand 15:53 16:00'], ['Inn 9:00 9:00']];
  expect(await recordsIn(await routedPlan({ ...DAY, tours }), 'trips')).toMatchObject([
    { setOut: '09:02:00', return: '10:25:00', driving: '93' },
    { setOut: '14:30:00', return: '16:10:00', driving: '93' },
  ]);
});

test('a wait below 0 is written with its sign', async () => {
  const plan = await routedPlan({ ...DAY, tours: [['Inn 9:20 9:20 +0', 'Airport 10:05 10:05 -0']] });
  expect((await recordsIn(plan, 'manifest'))[0].wait).toBe('-5');
});
