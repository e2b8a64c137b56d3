// Scheduling alone, on a line that is already sorted.
import assert from 'node:assert/strict';
import loadHighs from 'highs';
import { MINUTE } from '../../functions/model/units.ts';
import { Solver } from '../../functions/scheduler/solver.ts';
import { seededRandom } from '../property.ts';
import { instanceOf } from '../scheduler/instances.ts';
import { against, duration, heading, row, timed } from './measure.ts';

/** Riders who come at random, in whole `step`s, and fill four fifths of the seats that there are. */
function ridersOf(riders, vehicles, step, capacity = 12, roundTrip = 25 * MINUTE) {
  const random = seededRandom(riders + vehicles);
  const span = (riders * roundTrip) / (0.8 * capacity * vehicles);
  const times = Float64Array.from({ length: riders }, () => step * Math.floor((random() * span) / step)).sort();
  return { ...instanceOf([], { capacity, vehicles, roundTrip }), line: { times } };
}

const schedule = (instance, objective) => new Solver(instance).solve(objective);

/**
 * The least longest wait as a mixed-integer model. x_i_t says that rider i is on trip t or an earlier one. It is
 * given all that we know: riders board in order, vehicles take turns, and only so many trips fit.
 */
function modelOf({ line, kinds: [{ seats: capacity, count: vehicles }], roundTrips: [roundTrip] }) {
  const [a, m] = [Array.from(line.times, (time) => time / MINUTE), roundTrip / MINUTE];
  const trips = Math.ceil(a.length / capacity) + vehicles * Math.ceil((a.at(-1) - a[0]) / m);
  const big = a.at(-1) + m * Math.ceil(trips / vehicles);
  const rows = [];
  for (let t = 0; t < trips; t++) {
    rows.push(`${a.map((_, i) => `x${i}_${t}${t > 0 ? ` - x${i}_${t - 1}` : ''}`).join(' + ')} <= ${capacity}`);
    if (t > 0) rows.push(`d${t} - d${t - 1} >= 0`);
    if (t >= vehicles) rows.push(`d${t} - d${t - vehicles} >= ${m}`);
    for (const [i, arrival] of a.entries()) {
      rows.push(
        `d${t} - ${arrival} x${i}_${t} >= 0`,
        t > 0 ? `x${i}_${t} - x${i}_${t - 1} >= 0` : `x${i}_${trips - 1} = 1`,
      );
      rows.push(`w - d${t} - ${big} x${i}_${t}${t > 0 ? ` + ${big} x${i}_${t - 1}` : ''} >= ${-arrival - big}`);
      if (i > 0) rows.push(`x${i - 1}_${t} - x${i}_${t} >= 0`);
    }
  }
  const binaries = a.flatMap((_, i) => Array.from({ length: trips }, (_, t) => `x${i}_${t}`));
  return `Minimize\n w\nSubject To\n${rows.map((text, at) => ` c${at}: ${text}`).join('\n')}\nBinary\n${binaries.join('\n')}\nEnd`;
}

export async function scheduler() {
  heading(
    'Scheduling alone',
    'Objective',
    'Riders',
    'Vehicles',
    'Time',
    'Times a native sort of a million',
    'Proven best',
  );
  const random = seededRandom(1);
  const unsorted = Float64Array.from({ length: 1e6 }, random);
  const yardstick = (await timed(() => unsorted.toSorted())).seconds;
  for (const [objective, riders, vehicles, step, target] of [
    ['fair', 1e6, 1, 1, 2],
    ['fair', 1e6, 1000, 1, 2],
    ['total-wait', 10_000, 1, 1000, 1],
    ['total-wait', 1000, 3, 1000, 1],
    ['total-wait', 1000, 20, 1000, Infinity],
  ]) {
    const instance = ridersOf(riders, vehicles, step);
    const { seconds, result } = await timed(() => schedule(instance, objective));
    const gap = 1 - result.lowerBound / (objective === 'fair' ? result.measures.finish : result.measures.totalWait);
    const proven = against(gap === 0 ? 'yes' : `within ${(100 * gap).toFixed(0)}%`, gap === 0 || target === Infinity);
    row(
      objective,
      riders,
      vehicles,
      against(duration(seconds), seconds <= target),
      (seconds / yardstick).toFixed(1),
      proven,
    );
  }

  heading('longest-wait, 60 riders and 2 vehicles', 'Optimum', 'shuttleplan', 'HiGHS', 'Ratio');
  const [instance, highs] = [ridersOf(60, 2, MINUTE), await loadHighs()];
  const ours = await timed(() => schedule(instance, 'longest-wait'), 101);
  const theirs = await timed(() => highs.solve(modelOf(instance)), 1);
  assert.equal(theirs.result.Status, 'Optimal');
  assert.equal(Math.round(theirs.result.ObjectiveValue), ours.result.measures.longestWait / MINUTE);
  const ratio = theirs.seconds / ours.seconds;
  row(
    `${ours.result.measures.longestWait / MINUTE} min`,
    duration(ours.seconds),
    duration(theirs.seconds),
    against(`${ratio.toFixed(0)}x`, ratio >= 1000),
  );
}
