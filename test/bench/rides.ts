// The router, as whole processes of the command: rides between places, rules, busy days and revisions.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SHUTTLE_OBJECTIVES } from '../../functions/model/schedule.ts';
import { seededRandom } from '../property.ts';
import { busyDay, conference, withRules } from './events.ts';
import { against, duration, heading, row, runNode, scratch, timed } from './measure.ts';

const COMMAND = new URL('../../dist/cli.js', import.meta.url).pathname;

export function planned({ list, settings }, more = {}) {
  const [input, output] = ['event.json', 'plan.json'].map((name) => join(scratch, name));
  writeFileSync(input, JSON.stringify({ ...settings, ...more, arrivals: list }));
  const { seconds, megabytes } = runNode([COMMAND, 'plan', input, '--out', output]);
  return { seconds, megabytes, plan: JSON.parse(readFileSync(output, 'utf8')) };
}

export const percentAbove = (value, other) => `${(100 * (value / other - 1)).toFixed(1)}%`;

const within = (seconds, target) => against(duration(seconds), seconds <= target);

async function sizes() {
  const unsorted = Float64Array.from({ length: 1e6 }, seededRandom(1));
  const yardstick = (await timed(() => unsorted.toSorted())).seconds;
  heading(
    'Least driving',
    'Rides',
    'Days',
    'Time',
    'Native sorts of a million',
    'Peak MB',
    'Driving',
    'Bound',
    'quick',
    'thorough',
  );
  for (const [rides, days, target] of [
    [100, 1, 1],
    [400, 1, 3],
    [400, 4, 3],
    [1200, 3, 8],
    [2400, 6, 16],
  ]) {
    const event = conference(rides, days);
    const { seconds, megabytes, plan } = planned(event);
    const { driving, lowerBound = driving } = plan.summary;
    const other = (effort) => percentAbove(planned(event, { effort }).plan.summary.driving, driving);
    const memory = against(megabytes.toFixed(0), megabytes <= 300);
    row(
      rides,
      days,
      within(seconds, target),
      (seconds / yardstick).toFixed(0),
      memory,
      driving,
      percentAbove(lowerBound, driving),
      other('quick'),
      rides <= 400 ? other('thorough') : '',
    );
  }
}

function rulesAndRevisions() {
  const event = conference(400, 2);
  const [plain, ruled] = [planned(event), planned(withRules(event, 2))];
  const ratio = ruled.seconds / plain.seconds;
  const delayed = (ride, nth) => (nth % 50 === 0 && ride.ready ? { ...ride, ready: ride.ready + 70 } : ride);
  const list = [
    ...event.list.slice(3).map(delayed),
    ...conference(400, 2, 2)
      .list.slice(0, 3)
      .map((ride) => ({ ...ride, id: `New ${ride.id}` })),
  ];
  const revised = planned({ ...event, list }, { previous: plain.plan });
  heading('400 rides over two days', 'Plan', 'Time', 'Times the first');
  row('The first', duration(plain.seconds), '');
  row('With every rule', duration(ruled.seconds), against(ratio.toFixed(2), ratio <= 1.5));
  row(
    `A revision with ${revised.plan.changes.length} changes`,
    within(revised.seconds, 2),
    (revised.seconds / plain.seconds).toFixed(2),
  );
}

function busyDays() {
  heading('Busy days at three stops', 'Parties', 'Objective', 'Time', 'Longest wait', 'Total wait', 'Trips', 'Bounds');
  for (const [parties, target] of [
    [150, 1],
    [1500, 5],
  ])
    for (const objective of SHUTTLE_OBJECTIVES) {
      const { seconds, plan } = planned(busyDay(parties), { objective });
      const { longestWait, totalWait, trips, bounds } = plan.summary;
      row(parties, objective, within(seconds, target), longestWait, totalWait, trips, JSON.stringify(bounds));
    }
}

export async function rides() {
  await sizes();
  rulesAndRevisions();
  busyDays();
}

export function season() {
  heading('A season', 'Rides', 'Days', 'Time', 'Peak MB', 'Bound');
  const { seconds, megabytes, plan } = planned(conference(20_000, 50));
  row(20_000, 50, duration(seconds), megabytes.toFixed(0), percentAbove(plan.summary.lowerBound, plan.summary.driving));
}
