import { expect, test } from 'vitest';
import { MINUTE } from '../../functions/model/units.ts';
import { description, faultsAgainst } from '../api/client.ts';
import { rendered } from '../plans.ts';
import { DAY, routedPlan, textOf } from './routed.ts';

test('a tour is cut where the vehicle is empty, and a call can end one trip and begin the next', async () => {
  expect(await textOf(await routedPlan(DAY), 'trips')).toBe(`trip,vehicle,departure,return,load,setOut,driving,calls
1,1,09:10:00,10:00:00,3,08:55:00,63,Inn 09:10:00 > Grand 09:18:00 to 09:20:00 > Airport 10:00:00
2,1,10:05:00,10:45:00,3,10:05:00,40,Airport 10:05:00 > Grand 10:45:00
3,1,15:00:00,16:02:00,2,14:20:00,100,Airport 15:00:00 > Inn 15:45:00
`);
});

test('a vehicle with no base begins at its first call and ends at its last', async () => {
  const trips = [...(await routedPlan({ ...DAY, base: 'none' })).timetable()];
  expect(trips[0]).toMatchObject({ comesFrom: undefined, setOut: trips[0].departure, driving: 48 * MINUTE });
  expect(trips[2]).toMatchObject({ comesFrom: 'Grand', returnsTo: undefined, return: trips[2].dropOff });
});

test("the manifest has a line for each ride, with the wait of its leg's direction", async () => {
  expect(
    await textOf(await routedPlan(DAY), 'manifest'),
  ).toBe(`row,id,arrival,party,trip,vehicle,departure,wait,leg,from,to,dropOff
2,Ida,10:10:00,2,1,1,09:10:00,0,out,Inn,Airport,10:00:00
3,Max,10:15:00,1,1,1,09:20:00,5,out,Grand,Airport,10:00:00
4,Uma,10:00:00,3,2,1,10:05:00,5,in,Airport,Grand,10:45:00
5,Ida,15:00:00,2,3,1,15:00:00,0,in,Airport,Inn,15:45:00
`);
});

test('in JSON a trip has its calls and a rider its ride, as the API describes them', async () => {
  const plan = JSON.parse(await textOf(await routedPlan(DAY), 'json'));
  expect(faultsAgainst(description.components.schemas.Plan, plan)).toEqual([]);
  expect(plan.trips[1]).toMatchObject({
    calls: [
      { place: 'Airport', arrival: '10:00:00', departure: '10:05:00' },
      { place: 'Grand', arrival: '10:45:00', departure: '10:45:00' },
    ],
    riders: [{ id: 'Uma', leg: 'in', from: 'Airport', to: 'Grand', departure: '10:05:00', dropOff: '10:45:00' }],
  });
});

test('the queue holds each party for as long as it waits', async () => {
  const { joining, leaving } = (await routedPlan(DAY)).queue();
  expect([...joining.times].map((time) => time / MINUTE)).toEqual([600, 600, 600, 900]);
  expect([...leaving.times].map((time) => time / MINUTE)).toEqual([600, 605, 605, 900]);
});

const LIST = 'name,time,people,gate\nIda,9:00,3,North\nMax,12:00,1,South\n';
const STOPS = { stops: 'North=20,South=40', stopColumn: 'gate', capacity: 3, objective: 'longest-wait', leeway: 5 };

test.each([
  ['pick-up', ['North 9:05 9:05 +0', 'Base 9:15 9:15 -0', 'South 12:05 12:05 +1', 'Base 12:25 12:25 -1']],
  ['drop-off', ['Base 8:45 8:45 +0', 'North 8:55 8:55 -0', 'Base 11:35 11:35 +1', 'South 11:55 11:55 -1']],
])('tours that serve stops print as a shuttle plan does, for a %s', async (direction, calls) => {
  const settings = { ...STOPS, direction };
  const plan = await routedPlan({ list: LIST, settings, tours: [calls], base: 'Base' });
  for (const form of ['json', 'trips', 'manifest', 'messages', 'text', 'html'])
    expect(await textOf(plan, form)).toBe(await rendered(form, LIST, settings));
});
