import { describe, expect, test } from 'vitest';
import { plan } from '../../functions/index.ts';
import { refusal, seatsIn, TRAVEL } from './examples.ts';

const listOf = (...rows) => ['name,time,party,to', ...rows].join('\n');
const VANS = { travel: TRAVEL, from: 'Airport', toColumn: 'to', base: 'Grand', fleet: 'Van=4x2', maxWait: 60 };
const codesOf = ({ notices }) => notices.map(({ code }) => code);
const changesIn = ({ changes }) => changes.map(({ id, change }) => `${id} ${change}`);

describe('a new list', () => {
  const rows = ['Ana,10:00,2,Grand', 'Bo,10:30,1,Inn', 'Cy,14:00,1,Lodge'];

  test('that has not changed moves nobody, though a fresh plan would differ', async () => {
    const previous = await plan(listOf(...rows), { ...VANS, objective: 'longest-wait' });
    const revised = await plan(listOf(...rows.toReversed()), { ...VANS, previous });
    expect([seatsIn(revised), revised.changes]).toEqual([seatsIn(previous), []]);
    expect(changesIn(await plan(listOf(...rows), { ...VANS, previous, reshuffle: true }))).toHaveLength(1);
  });

  test('moves the smaller party where one must give way to a limit', async () => {
    const settings = { ...VANS, fleet: 'Van=4', maxWait: 100 };
    const previous = await plan(listOf('Ana,10:00,3,Grand', 'Bo,10:00,1,Grand'), settings);
    const revised = await plan(listOf('Ana,10:00,3,Grand', 'Bo,10:00,2,Grand'), { ...settings, previous });
    expect([seatsIn(revised), revised.summary.moved]).toEqual([['Anax3 1@10:00', 'Box2 1@11:20'], 2]);
  });

  test('says what keeping promises costs, and offers to plan afresh', async () => {
    const settings = { ...VANS, fleet: 'Van=4', maxWait: undefined };
    const previous = await plan(listOf('Ana,10:00,1,Grand'), settings);
    const list = listOf('Ana,10:00,1,Grand', 'Bo,10:05,1,Grand');
    const [notice] = (await plan(list, { ...settings, previous })).notices;
    expect(notice.detail).toMatch(/waits 75 min.*about 5 min/);
    expect((await plan(list, { ...settings, previous, ...notice.remedies[0].settings })).summary.longestWait).toBe(5);
  });

  test('points out a party that leaves as it was told, but is now taken a longer way', async () => {
    const settings = { ...VANS, fleet: 'Van=4', stopTime: 6 };
    const previous = await plan(listOf('Ana,10:00,1,Lodge'), settings);
    const revised = await plan(listOf('Ana,10:00,1,Lodge', 'Bo,10:00,1,Grand'), { ...settings, previous });
    expect([changesIn(revised), revised.warnings]).toEqual([
      ['Bo new'],
      [expect.stringContaining('"Ana" (row 2, 6 min later)')],
    ]);
  });

  test('keeps the vehicles that people were promised in a hire', async () => {
    const settings = { ...VANS, vehicles: 'auto', maxWait: 0 };
    const previous = await plan(listOf('Ana,10:00,1,Grand', 'Bo,10:10,1,Grand'), settings);
    const revised = await plan(listOf('Bo,10:10,1,Grand'), { ...settings, previous });
    expect([seatsIn(revised), changesIn(revised)]).toEqual([['Bo 2@10:10'], ['Ana cancelled']]);
  });
});

describe('on the day', () => {
  const settings = { ...VANS, fleet: 'Van=4' };

  test('a van that is on its way waits there for a party that is late', async () => {
    const previous = await plan(listOf('Ana,10:00,1,Grand'), settings);
    const revised = await plan(listOf('Ana,10:10,1,Grand'), { ...settings, previous, now: '9:55' });
    expect([seatsIn(revised), revised.summary.driving]).toEqual([['Ana 1@10:10'], 80]);
  });

  test('a van that went for nobody is still known to be away at the next revision', async () => {
    const both = { ...settings, from: undefined, fromColumn: 'from' };
    const list = (...rows) => ['name,time,from,to', 'Zed,18:00,Grand,Inn', ...rows].join('\n');
    const first = await plan(list('Ana,10:00,Airport,Grand'), both);
    const second = await plan(list(), { ...both, previous: first, now: '9:30' });
    const third = await plan(list('Bo,10:00,Grand,Inn'), { ...both, previous: second, now: '9:40' });
    expect(seatsIn(third)).toEqual(['Bo 1@10:40', 'Zed 1@18:00']);
  });

  test('a party that outgrows a trip that has left gets another for the rest, with a warning', async () => {
    const roomy = { ...settings, maxWait: 90 };
    const previous = await plan(listOf('Ana,10:00,4,Grand'), roomy);
    const revised = await plan(listOf('Ana,10:00,7,Grand'), { ...roomy, previous, now: '10:10' });
    expect([seatsIn(revised), codesOf(revised)]).toEqual([['Anax4 1@10:00', 'Anax3 1@11:20'], ['grown-after-leaving']]);
  });

  test('one of two equal vans breaks down: those aboard are named, and those to come get the other', async () => {
    const list = listOf('Ana,10:00,1,Grand', 'Bo,12:00,1,Grand');
    const previous = await plan(list, { ...VANS, pins: 'Ana=Van 2,Bo=Van 2' });
    const revised = await plan(list, { ...VANS, previous, now: '10:15', outages: 'Van 2=10:15' });
    expect([seatsIn(revised), changesIn(revised)]).toEqual([['Ana 2@10:00', 'Bo 1@12:00'], ['Bo moved']]);
    expect(revised.warnings).toEqual([expect.stringContaining('aboard: "Ana" (row 2)')]);
  });

  test('a ride that no vehicle can reach any more is named, with the reason', async () => {
    const previous = await plan(listOf('Ana,14:00,1,Grand'), settings);
    const error = await refusal(listOf('Ana,14:00,1,Grand', 'Bo,9:00,1,Inn'), { ...settings, previous, now: '9:45' });
    expect(error.unplanned).toMatchObject([{ id: 'Bo', reason: expect.stringContaining('from where they are now') }]);
  });

  test('with a plan for each day, the first day stands and the second keeps its promises', async () => {
    const days = { ...settings, planBy: 'day' };
    const rows = ['Ana,2027-03-01 10:00,1,Inn', 'Bo,2027-03-02 10:00,1,Inn'];
    const previous = await plan(listOf(...rows), days);
    const revised = await plan(listOf(...rows, 'Cy,2027-03-02 15:00,1,Inn'), {
      ...days,
      previous,
      now: '2027-03-01 10:20',
    });
    expect([revised.trips.slice(0, 2).map(({ departure }) => departure), changesIn(revised)]).toEqual([
      previous.trips.map(({ departure }) => departure),
      ['Cy new'],
    ]);
  });
});

describe('an outage', () => {
  test('with an end holds on that day only, and needs no previous plan', async () => {
    const list = listOf('Ana,2027-03-01 10:00,1,Grand', 'Bo,2027-03-02 10:00,1,Grand');
    const outages = [{ vehicle: 1, from: '2027-03-01 8:00', until: '2027-03-01 10:00' }];
    const { trips } = await plan(list, { ...VANS, fleet: 'Van=4', outages });
    expect(trips.map(({ departure }) => departure)).toEqual(['2027-03-01T10:40:00', '2027-03-02T10:00:00']);
  });

  test.each([
    ['Van 3=9:00', /not among the 2 vehicles/],
    ['Van 1=9:00..8:00', /ends before it begins/],
  ])('%s is refused', async (outages, detail) => {
    expect(await refusal(listOf('Ana,10:00,1,Grand'), { ...VANS, outages })).toMatchObject({
      setting: 'outages',
      detail: expect.stringMatching(detail),
    });
  });
});

test('a van with no hours that stays away overnight is pointed out', async () => {
  const list = listOf('Ana,2027-03-01 20:00,1,Lodge', 'Bo,2027-03-02 10:00,1,Lodge');
  const settings = { ...VANS, fleet: [{ seats: 4 }] };
  expect(codesOf(await plan(list, settings))).toEqual(['night-away']);
  expect(codesOf(await plan(list, { ...settings, fleet: [{ seats: 4, hours: [['6:00', '23:00']] }] }))).toEqual([]);
});

test('a list that has not changed keeps its times of getting there', async () => {
  const list = listOf('Ana,10:00,1,Grand', 'Bo,10:00,1,Inn');
  const previous = await plan(list, VANS);
  const [{ calls, riders }] = previous.trips;
  const later = { arrival: '10:55:00', departure: '10:55:00' };
  Object.assign(calls.at(-1), later);
  riders.find(({ to }) => to === calls.at(-1).place).dropOff = later.arrival;
  const revised = await plan(list, { ...VANS, previous });
  expect(revised.trips[0].riders.map(({ dropOff }) => dropOff)).toEqual(riders.map(({ dropOff }) => dropOff));
});

test('a clock that is set back forgets where a van had only later set out for', async () => {
  const settings = { ...VANS, fleet: 'Van=4' };
  const list = listOf('Ana,10:00,1,Grand', 'Bo,14:00,1,Grand');
  const late = await plan(list, { ...settings, previous: await plan(list, settings), now: '13:50' });
  expect(changesIn(await plan(list, { ...settings, previous: late, now: '8:00' }))).toEqual([]);
});

test('a van with no base begins its next span of hours where it was planned to', async () => {
  const hours = [
    ['9:00', '11:00'],
    ['13:00', '16:00'],
  ];
  const settings = { ...VANS, base: undefined, fleet: [{ seats: 4, hours }] };
  const list = listOf('Ana,10:00,1,Grand', 'Bo,13:10,1,Grand');
  const previous = await plan(list, settings);
  for (const now of ['12:50', '13:05']) {
    const revised = await plan(list, { ...settings, previous, now });
    expect([changesIn(revised), revised.summary.driving]).toEqual([[], 80]);
  }
});

test('the same revision twice counts a run for nobody once', async () => {
  const settings = { ...VANS, fleet: 'Van=4', base: 'Airport', from: undefined, fromColumn: 'from' };
  const list = (...rows) => ['name,time,from,to', 'Ana,10:00,Airport,Lodge', ...rows].join('\n');
  const first = await plan(list('Bo,10:55,Inn,Airport'), settings);
  const once = await plan(list(), { ...settings, previous: first, now: '10:52' });
  const twice = await plan(list(), { ...settings, previous: once, now: '10:52' });
  expect([once.summary.driving, twice.summary.driving]).toEqual([100, 100]);
});

test('a vehicle with no base still needs the time of its drive across a short outage', async () => {
  const list = 'name,time,from,to\nAna,10:00,Airport,Grand\nBo,10:45,Airport,Grand';
  const settings = {
    travel: { Airport: { Grand: 40 } },
    fromColumn: 'from',
    toColumn: 'to',
    fleet: 'Van=4',
    maxRide: 40,
  };
  const outages = [{ vehicle: 'Van', from: '10:40', until: '10:45' }];
  const planned = await plan(list, { ...settings, outages, objective: 'total-wait' });
  expect(seatsIn(planned)).toEqual(['Ana 1@10:00', 'Bo 1@11:20']);
});
