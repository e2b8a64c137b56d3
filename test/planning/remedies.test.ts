import { describe, expect, test } from 'vitest';
import { plan, summarize } from '../../functions/index.ts';
import { rendered } from '../plans.ts';
import { refused } from './days.ts';

const listOf = (...rows) => `name,time,party\n${rows.join('\n')}\n`;
const LUNCH = [
  ['9:00', '12:30'],
  ['13:15', '18:00'],
];

describe.each([
  ['the shuttle solvers', {}],
  ['the router', { splitParties: 'oversized' }],
])('with %s', (_, more) => {
  /** The remedy that changes the fleet, after every remedy has been seen to give a plan. */
  async function fleetRemedy(list, own, start) {
    const settings = { roundTrip: 30, ...own, ...more };
    const { remedies } = await plan(list, settings).catch(refused);
    for (const remedy of remedies) await summarize(list, { ...settings, ...remedy.settings });
    return remedies.find(({ label }) => label.startsWith(start));
  }

  test('longer hours move one end of one vehicle, to the minute', async () => {
    const fleet = [
      { name: 'Bus', seats: 12, hours: [['9:00', '17:00']] },
      { name: 'Van', seats: 4, hours: LUNCH },
    ];
    const { label, settings } = await fleetRemedy(listOf('A,10:00,2', 'B,17:37,9'), { fleet }, 'Let');
    expect(label).toBe('Let Bus work until 18:07 instead of 17:00');
    expect(settings.fleet.map(({ hours }) => hours)).toEqual([[['9:00', '18:07:00']], LUNCH]);
  });

  test('vehicles that were given one list of hours do not all work longer', async () => {
    const fleet = [4, 12].map((seats) => ({ seats, hours: LUNCH }));
    const { settings } = await fleetRemedy(listOf('B,17:50,9'), { fleet }, 'Let');
    expect(settings.fleet.map(({ hours }) => hours[1][1])).toEqual(['18:00', '18:20:00']);
  });

  test('hours begin earlier for a drop-off, and use the wait that is allowed', async () => {
    const fleet = [{ name: 'Van', seats: 4, hours: LUNCH }];
    const early = await fleetRemedy(listOf('A,8:40,2'), { fleet, direction: 'drop-off' }, 'Let');
    expect(early.label).toBe('Let Van work from 08:25 instead of 09:00');
    const patient = await fleetRemedy(listOf('A,8:00,2'), { fleet, maxWait: 20 }, 'Let Van');
    expect(patient.label).toBe('Let Van work from 08:20 instead of 09:00');
  });

  test("no break is taken, not even the next day's by working through the night", async () => {
    const fleet = [{ name: 'Van', seats: 4, hours: LUNCH }];
    const list = listOf('A,2027-05-13 10:00,1', 'B,2027-05-14 12:35,1');
    expect(await fleetRemedy(list, { fleet, maxWait: 5 }, 'Let Van')).toBeUndefined();
  });

  test('the cheapest vehicles are added, however many types there are', async () => {
    const sizes = { Coach: [50, 900], Bus: [30, 700], Midi: [20, 600], Van: [8, 400], Taxi: [4, 60], Bike: [1, 90] };
    const fleet = Object.entries(sizes).map(([name, [seats, cost]]) => ({ name, seats, cost }));
    const list = listOf(...Array.from({ length: 9 }, (_, nth) => `P${nth},9:0${nth},2`));
    const { label } = await fleetRemedy(list, { fleet, maxWait: 0 }, 'Add');
    expect(label).toBe('Add 4 more like Taxi (4 seats), for 240');
  });

  test('two types are added where neither alone will do', async () => {
    const fleet = [
      { name: 'Bus', seats: 12 },
      { name: 'Van', seats: 4 },
    ];
    const list = 'name,time,party,needs\nA,9:00,9,\nB,9:01,9,\nC,9:02,1,Van\nD,9:03,1,Van\n';
    const { label } = await fleetRemedy(list, { fleet, needsColumn: 'needs', maxWait: 0 }, 'Add');
    expect(label).toBe('Add 1 more like Bus (12 seats) and 1 more like Van (4 seats)');
  });

  test.each(['text', 'html'])('a hire without prices is told in vehicles in the form %s', async (form) => {
    const settings = { fleet: 'Van=4x3', vehicles: 'auto', maxWait: 0, ...more };
    const text = await rendered(form, listOf('A,9:00,3', 'B,9:00,3'), settings);
    expect(text.replace(/\s+/g, ' ')).toContain('The hire is 2 vehicles.');
    expect(text).not.toMatch(/costs|>Cost<|cheaper/);
  });
});

test.each([
  [{ finishBy: '10:10' }, 'Row 3 ("B") could not be back by finishBy even alone.'],
  [
    { start: '9:30', maxWait: 10 },
    'Row 2 ("A") would wait 30 min even alone, given start, which is longer than maxWait.',
  ],
  [
    { start: '8:50', direction: 'drop-off' },
    'Row 2 ("A") cannot be on time: no vehicle that can take it can leave early enough, given start.',
  ],
])('an error names the party that clashes with %j', async (settings, sentence) => {
  const error = await plan(listOf('A,9:00,1', 'B,10:00,1'), { capacity: 4, roundTrip: 30, ...settings }).catch(refused);
  expect(error.detail).toContain(sentence);
});

test('a plan for each stop is offered only with the words that each gets a fleet', async () => {
  const { notices } = await plan('name,time,airport\nA,9:00,SFO\nB,9:00,OAK\n', { capacity: 50, roundTrip: 60 });
  const { label } = notices.flatMap(({ remedies }) => remedies).find(({ settings }) => settings.planBy);
  expect(label).toContain('a whole fleet of its own');
});
