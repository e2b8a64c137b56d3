import { expect, test } from 'vitest';
import { compare, plan } from '../../functions/index.ts';
import { BOTH_WAYS, listOf, refusal, TO_GRAND, TRAVEL } from './examples.ts';

test('one van drops a rider at the airport and takes another back', async () => {
  const { summary, trips } = await plan(BOTH_WAYS.list, BOTH_WAYS.settings);
  expect(summary).toMatchObject({ optimal: true, vehicles: 1, driving: 80, longestWait: 0, finish: '10:50:00' });
  expect(trips.flatMap(({ riders }) => riders)).toMatchObject([
    { id: 'A', leg: 'Out', from: 'Grand', to: 'Airport', departure: '09:20:00', dropOff: '10:00:00' },
    { id: 'B', leg: 'In', from: 'Airport', to: 'Grand', departure: '10:10:00', dropOff: '10:50:00' },
  ]);
});

test('one coach that calls at three hotels is hired in place of three minibuses', async () => {
  const { summary, trips } = await plan('name,people,hotel\nA,14,Lodge\nB,15,Grand\nC,16,Inn\n', {
    ...{ travel: TRAVEL, fromColumn: 'hotel', to: 'Airport', time: '12:00', direction: 'drop-off', maxWait: 15 },
    vehicles: 'auto',
    fleet: [
      { name: 'Coach', seats: 50, count: 3, cost: 700 },
      { name: 'Minibus', seats: 16, count: 3, cost: 300 },
    ],
  });
  expect(summary).toMatchObject({ cost: 700, fleetOptimal: true, hire: [{ name: 'Coach', count: 1 }], driving: 50 });
  expect(trips.map(({ calls }) => calls.map(({ place }) => place))).toEqual([['Lodge', 'Inn', 'Grand', 'Airport']]);
});

test.each([
  [{ maxRide: 30 }, 'the direct way takes 40 min'],
  [{ start: '9:30', maxWait: 10 }, 'the vehicles start too late'],
  [{ finishBy: '10:00' }, 'be back by the finish'],
  [{ roundTo: 60, maxWait: 10 }, 'no round time to leave'],
  [{ fleet: [{ seats: 4, hours: [['6:00', '10:00']] }], capacity: undefined }, 'outside the hours'],
])('a ride that %j rules out is named, with the reason', async (limits, reason) => {
  const error = await refusal('name,time\nAna,9:05\n', { ...TO_GRAND, capacity: 4, ...limits });
  expect(error).toMatchObject({ code: 'infeasible', proven: true, row: 2, unplanned: [{ row: 2, id: 'Ana' }] });
  expect(error.detail).toContain('Row 2 ("Ana", ready at Airport at 09:05) does not fit');
  expect(error.unplanned[0].reason).toContain(reason);
});

test('rides that clash are named together, and no others', async () => {
  const error = await refusal('name,time\nAna,9:00\nBo,9:50\nCy,15:00\n', { ...TO_GRAND, capacity: 4, maxWait: 10 });
  expect(error.detail).toMatch(/These cannot all be carried: row 2 \("Ana".*\) and row 3 \("Bo".*?\)\./);
  expect(error.detail).not.toContain('Cy');
  expect(error.remedies.map(({ settings }) => settings)).toEqual([{ maxWait: 30 }, { vehicles: 2 }, { partial: true }]);
});

test('a comparison has each objective that suits the list, with the summary that planning gives', async () => {
  const settings = { ...BOTH_WAYS.settings, maxWait: 30 };
  const { plans } = await compare(BOTH_WAYS.list, settings);
  expect(new Set(plans.map(({ objective }) => objective))).toEqual(new Set(['driving', 'longest-wait', 'total-wait']));
  for (const { objective, vehicles, summary } of plans)
    expect(summary).toEqual((await plan(BOTH_WAYS.list, { ...settings, objective, vehicles })).summary);
});

test.each([{}, { partial: true, departures: ['9:00'] }, { vehicles: 'auto', maxWait: 5 }, { planBy: 'day' }])(
  'an empty list has an empty plan with %j',
  async (more) => {
    const { summary, trips } = await plan('name,time\n', { ...TO_GRAND, capacity: 4, ...more });
    expect([summary, trips]).toMatchObject([{ riders: 0, trips: 0, driving: 0, optimal: true }, []]);
  },
);

test.each([{ objective: 'total-wait' }, { maxWait: 5, partial: true }])(
  'six riders who are all alike get a proven plan with %j',
  async (more) => {
    const list = listOf('name,time', 6, (nth) => `P${nth},9:00`);
    expect((await plan(list, { ...TO_GRAND, capacity: 4, ...more })).summary.optimal).toBe(true);
  },
);
