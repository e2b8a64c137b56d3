// Whole parties and unequal vehicles, from a list in memory to its summary.
import assert from 'node:assert/strict';
import loadHighs from 'highs';
import { summarize } from '../../functions/index.ts';
import { SHUTTLE_OBJECTIVES } from '../../functions/model/schedule.ts';
import { seededRandom } from '../property.ts';
import { against, duration, heading, median, row, timed } from './measure.ts';

const SIZES = [1, 1, 2, 2, 2, 3, 3, 4, 5, 6];
const DAYS = 10;
const GRID = 5;

/** Families on `flights` that land within `minutes`, on the grid. */
function families(count, flights, minutes, seed) {
  const random = seededRandom(seed);
  const below = (most) => Math.floor(random() * most);
  const landings = Array.from({ length: flights }, () => ({
    arrival: GRID * below(minutes / GRID),
    stop: 'AB'[below(2)],
  }));
  return Array.from({ length: count }, () => ({ ...landings[below(flights)], party: SIZES[below(SIZES.length)] }));
}

async function days() {
  heading(`${DAYS} days of 150 parties`, 'Fleet', 'Objective', 'Median', 'Slowest', 'Proven best');
  for (const [name, settings] of [
    ['4 × 16 seats', { capacity: 16, vehicles: 4, roundTrip: 60 }],
    ['50 seats and 3 × 8', { fleet: '50,8x3', roundTrip: 75 }],
    ['30 seats and 3 × 14, two stops', { fleet: '30,14x3', stopColumn: 'stop', stops: 'A=50,B=80' }],
  ]) {
    for (const objective of SHUTTLE_OBJECTIVES) {
      const runs = [];
      for (let day = 1; day <= DAYS; day++)
        runs.push(await timed(() => summarize(families(150, 30, 600, day), { ...settings, objective }), 1));
      const times = runs.map(({ seconds }) => seconds);
      const proven = runs.filter(({ result }) => result.summary.optimal).length;
      row(
        name,
        objective,
        duration(median(times)),
        against(duration(Math.max(...times)), Math.max(...times) <= 1),
        proven,
      );
    }
  }
}

async function million() {
  heading(
    'A million parties, at 95% of the seats',
    'Fleet',
    'Objective',
    'Time',
    'Times a native sort of a million',
    'Proven best',
  );
  const list = families(1e6, 1e6, 1.6e6, 1);
  const csv = Buffer.from(`arrival,party\n${list.map(({ arrival, party }) => `${arrival},${party}\n`).join('')}`);
  const unsorted = Float64Array.from({ length: 1e6 }, seededRandom(1));
  const yardstick = (await timed(() => unsorted.toSorted())).seconds;
  for (const fleet of ['14x4', '28,14,7x2']) {
    for (const [objective, target] of [
      ['finish', 3],
      ['fair', 10],
    ]) {
      const { seconds, result } = await timed(() => summarize(csv, { fleet, roundTrip: 30, objective }), 1);
      row(
        fleet,
        objective,
        against(duration(seconds), seconds <= target),
        (seconds / yardstick).toFixed(0),
        result.summary.optimal ? 'yes' : 'no',
      );
    }
  }
}

/**
 * The least total wait as a time-indexed model, which has the tightest relaxation of the usual ones. y_v_t says that
 * vehicle v leaves at step t of the grid, and x_i_v_t that party i is aboard. Nobody waits over `longest`.
 */
function modelOf(list, seats, roundTrip, longest) {
  const steps = (Math.max(...list.map(({ arrival }) => arrival)) + longest) / GRID + 1;
  const rides = list.flatMap(({ arrival, party }, i) =>
    seats.flatMap((_, v) =>
      Array.from({ length: longest / GRID + 1 }, (_, late) => ({
        name: `x${i}_${v}_${arrival / GRID + late}`,
        i,
        v,
        t: arrival / GRID + late,
        party,
        late,
      })),
    ),
  );
  const trips = seats.flatMap((_, v) => Array.from({ length: steps }, (_, t) => ({ name: `y${v}_${t}`, v, t })));
  const total = (terms, weight = () => 1) => terms.map((term) => `${weight(term)} ${term.name}`).join(' + ');
  const rows = [
    ...list.map((_, i) => `${total(rides.filter((ride) => ride.i === i))} = 1`),
    ...rides.map(({ name, v, t }) => `${name} - y${v}_${t} <= 0`),
    ...trips.flatMap(({ name, v, t }) => {
      const aboard = rides.filter((ride) => ride.v === v && ride.t === t);
      const overlapping = trips.filter((other) => other.v === v && other.t >= t && other.t < t + roundTrip / GRID);
      const load = aboard.length > 0 ? [`${total(aboard, ({ party }) => party)} - ${seats[v]} ${name} <= 0`] : [];
      return [`${total(overlapping)} <= 1`, ...load];
    }),
  ];
  const [wait, names] = [
    total(rides, ({ party, late }) => party * late * GRID),
    [...rides, ...trips].map(({ name }) => name),
  ];
  return `Minimize\n ${wait}\nSubject To\n${rows.map((text, at) => ` c${at}: ${text}`).join('\n')}\nBinary\n${names.join('\n')}\nEnd`;
}

async function againstHighs() {
  heading(
    'total-wait with 12 and 7 seats, and no wait over 2 hours',
    'Parties',
    'Optimum',
    'shuttleplan',
    'HiGHS',
    'Ratio',
  );
  const highs = await loadHighs();
  for (const count of [20, 25, 30]) {
    const list = families(count, 12, 8 * count, count);
    const settings = { fleet: '12,7', roundTrip: 45, maxWait: 120, objective: 'total-wait' };
    const ours = await timed(() => summarize(list, settings), 21);
    const model = modelOf(list, [12, 7], settings.roundTrip, settings.maxWait);
    const theirs = await timed(() => highs.solve(model, { mip_rel_gap: 0 }), 1);
    const { optimal, totalWait } = ours.result.summary;
    assert.deepEqual(
      [theirs.result.Status, Math.round(theirs.result.ObjectiveValue), optimal],
      ['Optimal', totalWait, true],
    );
    const ratio = theirs.seconds / ours.seconds;
    row(
      count,
      `${totalWait} min`,
      duration(ours.seconds),
      duration(theirs.seconds),
      against(`${ratio.toFixed(0)}x`, ratio >= 100),
    );
  }
}

export async function parties() {
  await days();
  await million();
  await againstHighs();
}
