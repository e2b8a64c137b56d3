import { describe, expect, test } from 'vitest';
import { compare, plan, summarize } from '../../functions/index.ts';
import { layerSettings, parseSettings } from '../../functions/planning/settings.ts';
import { seededRandom } from '../property.ts';
import { checkPlan } from './checker.ts';
import { refused } from './days.ts';
import { manifestOf } from './manifests.ts';

const listOf = (...rows) => `name,time,party,needs\n${rows.join('\n')}\n`;
const tripsOf = async (list, settings, ...fields) =>
  (await plan(list, { roundTrip: 30, ...settings })).trips.map((trip) => fields.map((field) => trip[field]).join(' '));

test('parties pass each other to fill the seats', async () => {
  const list = listOf('A,9:00,3', 'B,9:00,3', 'C,9:00,1', 'D,9:00,1');
  expect(await tripsOf(list, { capacity: 4 }, 'load')).toEqual(['4', '4']);
  expect((await summarize(list, { capacity: 4, roundTrip: 30, vehicles: 'auto', maxWait: 0 })).summary).toMatchObject({
    vehicles: 2,
    fleetOptimal: true,
  });
});

describe('the setting', () => {
  test.each([
    ['14,7,7', [{ seats: 14 }, { seats: 7 }, { seats: 7 }]],
    [
      'Big bus=14, Van = 7x2',
      [
        { name: 'Big bus', seats: 14 },
        { name: 'Van', seats: 7, count: 2 },
      ],
    ],
    ['[{"seats": 9, "cost": 2.5}]', [{ seats: 9, cost: 2.5 }]],
  ])('may be written %s', (fleet, entries) => {
    expect(parseSettings({ fleet }).fleet).toEqual(entries);
  });

  test.each([
    [[{ seats: 4 }, { name: 'Van' }], 'Entry 2 of fleet ("Van") has no seats'],
    ['Bus=14,Van=0', 'Entry 2 of fleet ("Van") cannot have "0" as its seats'],
    ['Van=7,van=8', 'Entry 2 of fleet ("van") has the name of another'],
    ['Van=7x2,Van 2=8', 'Entry 2 of fleet ("Van 2") has the name of another'],
    [[{ seats: 4, hour: [] }], 'Entry 1 of fleet has a field "hour"'],
    [
      [{ seats: 4, name: 'Bus', hours: [['13:00', '9:00']] }],
      'Entry 1 of fleet ("Bus") has hours that end before they begin',
    ],
    [[{ seats: 4, hours: [['9:00', 'dusk']] }], 'Entry 1 of fleet has hours that cannot be read'],
  ])('%j names the entry at fault', async (fleet, detail) => {
    const error = await plan(listOf('A,9:00,1'), { fleet, roundTrip: 30 }).catch(refused);
    expect(error).toMatchObject({
      code: 'invalid-settings',
      setting: 'fleet',
      detail: expect.stringContaining(detail),
    });
  });

  test.each(['capacity', 'vehicles'])('cannot stand beside %s, but overrules it in a weaker layer', (setting) => {
    expect(() => parseSettings({ fleet: '14', [setting]: 3 })).toThrow(`${setting} cannot stand beside it`);
    expect(layerSettings({ [setting]: 3, roundTrip: 5 }, { fleet: [{ seats: 14 }] })).toEqual({
      fleet: [{ seats: 14 }],
      roundTrip: 5,
    });
  });

  test('gives way to a stronger capacity', () => {
    expect(layerSettings({ fleet: [{ seats: 14 }] }, { capacity: 3 })).toEqual({ capacity: 3 });
  });
});

describe('needs', () => {
  const settings = {
    fleet: [
      { name: 'Bus', seats: 8 },
      { name: 'Van', seats: 3, count: 2, features: ['Ramp'] },
    ],
    needsColumn: 'needs',
    roundTrip: 30,
  };

  test('may name a feature, a type or one vehicle, in any case', async () => {
    const list = listOf('A,9:00,3,ramp', 'B,9:00,3,van 1', 'C,9:00,2,BUS', 'D,9:00,4,');
    const { trips } = await plan(list, settings);
    const ridden = Object.fromEntries(
      trips.map(({ vehicleName, riders }) => [vehicleName, riders.map(({ id }) => id).join('')]),
    );
    expect(ridden).toEqual({ Bus: 'CD', 'Van 1': 'B', 'Van 2': 'A' });
    expect((await manifestOf(list, settings)).split('\n')[0]).toBe(
      'row,id,arrival,party,trip,vehicle,departure,wait,vehicleName,needs',
    );
  });

  test('name the party that no vehicle can take', async () => {
    const error = await plan(listOf('A,9:00,2,', 'B,9:00,5,ramp'), settings).catch(refused);
    expect(error).toMatchObject({
      code: 'infeasible',
      row: 3,
      proven: true,
      remedies: [{ settings: { splitParties: 'oversized' } }, { settings: { splitParties: true } }],
    });
  });
});

describe('hours', () => {
  const fleet = [
    {
      seats: 4,
      hours: [
        ['9:00', '12:30'],
        ['13:15', '18:00'],
      ],
    },
  ];

  test('keep a trip out of the lunch break', async () => {
    expect(await tripsOf(listOf('A,12:00,4', 'B,12:10,4'), { fleet }, 'departure')).toEqual(['12:00:00', '13:15:00']);
  });

  test('that end too soon are named with the row, and lengthened by the remedy', async () => {
    const [list, settings] = [listOf('A,12:00,4', 'B,17:50,1'), { fleet, roundTrip: 30 }];
    const error = await plan(list, settings).catch(refused);
    expect(error).toMatchObject({
      code: 'infeasible',
      setting: 'fleet',
      row: 3,
      detail: expect.stringContaining('end too soon'),
    });
    expect((await summarize(list, { ...settings, ...error.remedies[0].settings })).summary.finish).toBe('18:20:00');
  });

  test('hold by the clock on every day, also as the clocks change, and a night of waiting is remarked on', async () => {
    const list = listOf('A,2026-03-28 17:50,1', 'B,2026-03-29 12:20,4');
    const { trips, notices } = await plan(list, { fleet, roundTrip: 30, timeZone: 'Europe/Oslo' });
    expect(trips.map(({ departure }) => departure)).toEqual(['2026-03-29T09:00:00+02:00', '2026-03-29T13:15:00+02:00']);
    expect(notices.map(({ code }) => code)).toContain('outside-hours');
  });
});

test('a comparison speaks of vehicles by name', async () => {
  const { plans } = await compare(listOf('A,9:00,3', 'B,9:00,3'), { fleet: 'Bus=4,Van=3', roundTrip: 30 });
  expect(
    plans.filter(({ objective }) => objective === 'fair').map(({ change, summary }) => [change, summary.finish]),
  ).toEqual([
    ['without the Van', '10:00:00'],
    [undefined, '09:30:00'],
    ['with another Van', '09:30:00'],
  ]);
});

describe('a list too long to search', () => {
  const random = seededRandom(11);
  const below = (count) => Math.floor(random() * count);
  const list = Array.from({ length: 5000 }, () => ({
    arrival: 500 + below(20_000),
    party: 1 + below(4),
    stop: ['Quay', 'Mill'][below(2)],
    needs: below(9) ? '' : 'ramp',
  }));
  const fleet = [
    {
      seats: 14,
      count: 2,
      hours: [
        [0, 9000],
        [9100, 30_000],
      ],
    },
    { seats: 5, count: 2, features: ['ramp'] },
  ];
  const settings = {
    fleet,
    needsColumn: 'needs',
    stopColumn: 'stop',
    stops: { Quay: 20, Mill: 50 },
    roundTo: 5,
    leeway: 10,
    effort: 'quick',
  };

  test.each([
    { objective: 'finish' },
    { objective: 'longest-wait', direction: 'drop-off' },
    { objective: 'total-wait', splitParties: true },
    { objective: 'fair', splitParties: true, direction: 'drop-off', maxWait: 200 },
  ])('gets a sound plan with %j', async (more) => {
    checkPlan(await plan(list, { ...settings, ...more }), list, { ...settings, ...more });
  });

  test('says that a shortfall is not proven, and what is', async () => {
    const error = await plan(list, { ...settings, maxWait: 50 }).catch(refused);
    expect(error).toMatchObject({ code: 'infeasible', proven: false, detail: expect.stringContaining('not proven') });
    expect(error.lowerBound).toBeLessThan(error.best);
    expect(error.remedies).not.toEqual([]);
    for (const remedy of error.remedies) await summarize(list, { ...settings, maxWait: 50, ...remedy.settings });
  });

  test('says that a fleet is not proven smallest, and how small one could be', async () => {
    const { summary } = await summarize(list, {
      capacity: 5,
      stopColumn: 'stop',
      stops: settings.stops,
      vehicles: 'auto',
      maxWait: 30,
    });
    expect([summary.fleetOptimal, summary.fleetLowerBound < summary.vehicles]).toEqual([false, true]);
  });
});

test('auto may need more vehicles than there are rows, where parties split', async () => {
  const settings = { capacity: 4, roundTrip: 30, vehicles: 'auto', maxWait: 0, splitParties: true };
  expect((await summarize(listOf('A,9:00,11', 'B,9:10,5'), settings)).summary.vehicles).toBe(5);
});

describe('a party that only one of the vehicles can take', () => {
  const list = listOf('A,9:00,10', 'B,9:00,2');

  test('is named where a comparison leaves that one out', async () => {
    const { plans } = await compare(list, { fleet: 'Van=4,Bus=12', roundTrip: 30 });
    expect(plans[0].error).toMatchObject({
      proven: true,
      row: 2,
      detail: expect.stringContaining('the seats and features'),
    });
  });

  test('makes a hire take that one', async () => {
    const fleet = [
      { seats: 4, cost: 100, count: 3 },
      { seats: 12, cost: 250 },
    ];
    expect((await summarize(list, { fleet, roundTrip: 30, vehicles: 'auto', finishBy: '12:00' })).summary.cost).toBe(
      250,
    );
  });

  test('is offered another of it, though it is not the largest', async () => {
    const [needy, settings] = [
      listOf('A,9:00,2,Van', 'B,9:00,2,Van'),
      { fleet: 'Bus=12,Van=2', roundTrip: 30, needsColumn: 'needs', maxWait: 5 },
    ];
    const { remedies } = await plan(needy, settings).catch(refused);
    expect(remedies[1].label).toBe('Add 1 more like Van (2 seats)');
    expect((await summarize(needy, { ...settings, ...remedies[1].settings })).summary.longestWait).toBe(0);
  });
});

test.each(['Van=1,Extra Van 1=1', 'Van 1=1,Extra Van=1x2'])(
  'vehicles that are added to %s get a free name',
  async (fleet) => {
    const [list, settings] = ['1\n2\n3\n4\n5\n', { fleet, roundTrip: 30, maxWait: 0 }];
    const { remedies } = await summarize(list, settings).catch(refused);
    expect((await summarize(list, { ...settings, ...remedies.at(-1).settings })).summary.vehicles).toBe(5);
  },
);

test.each([Number.NaN, 4n])('%s as seats is refused as what it is', (seats) => {
  expect(() => parseSettings({ fleet: [{ seats }] })).toThrow(`cannot have "${seats}" as its seats`);
});
