// The router beside OR-Tools, and beside published optima. Both need something that the project does not ship.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { conference, READING } from './events.ts';
import { against, duration, heading, row } from './measure.ts';
import { percentAbove, planned } from './rides.ts';

function quickestWays(roads) {
  const places = [...new Set(Object.entries(roads).flatMap(([from, ends]) => [from, ...Object.keys(ends)]))];
  const road = (a, b) => (a === b ? 0 : (roads[a]?.[b] ?? roads[b]?.[a] ?? Infinity));
  const ways = Object.fromEntries(places.map((a) => [a, Object.fromEntries(places.map((b) => [b, road(a, b)]))]));
  for (const via of places)
    for (const a of places) for (const b of places) ways[a][b] = Math.min(ways[a][b], ways[a][via] + ways[via][b]);
  return ways;
}

/** PYTHON names an interpreter that has OR-Tools. It gets ten times as long as the whole command took. */
export function orTools() {
  heading(
    'Least driving, beside OR-Tools',
    'Rides',
    'Time',
    'Driving',
    'Its time',
    'Its driving',
    'Rides that it left out',
  );
  for (const [count, seed] of [
    [50, 1],
    [100, 1],
    [100, 2],
    [200, 1],
    [400, 1],
  ]) {
    const event = conference(count, 1, seed);
    const { seconds, plan } = planned(event);
    const { travel, base, fleet, maxWait, stopTime } = event.settings;
    const seats = fleet.flatMap((type) => Array(type.count).fill(type.seats));
    const limits = { maxWait, stopTime, maxDetour: 20, hours: fleet[0].hours[0], seconds: 10 * seconds };
    const input = JSON.stringify({ rides: event.list, travel: quickestWays(travel), base, seats, ...limits });
    const script = new URL('or-tools.py', import.meta.url).pathname;
    const { driving, leftOut } = JSON.parse(execFileSync(process.env.PYTHON ?? 'python3', [script], { input }));
    const theirs = driving === undefined ? 'no plan' : `${driving} (${percentAbove(driving, plan.summary.driving)})`;
    row(
      count,
      duration(seconds),
      against(plan.summary.driving, leftOut > 0 || plan.summary.driving < driving),
      duration(limits.seconds),
      theirs,
      leftOut,
    );
  }
}

/** The proven optima of Cordeau's dial-a-ride instances (Operations Research 54, 2006; Ropke, Cordeau and Laporte, 2007). */
const OPTIMA = {
  'a2-16': 294.25,
  'a2-24': 431.12,
  'a3-30': 494.85,
  'a4-32': 485.5,
  'a4-48': 668.82,
  'a5-50': 686.62,
  'a6-48': 604.12,
  'a6-72': 916.05,
  'a8-96': 1229.66,
};

/** A window there is for the start of a call of three minutes, and only one end of each request has a narrow one. */
function instanceIn(text) {
  const [head, ...lines] = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const nodes = lines.map(([name, x, y, , party, from, until]) => ({ name: `Node ${name}`, x, y, party, from, until }));
  const requests = Math.floor((nodes.length - 1) / 2);
  const used = nodes.slice(0, 2 * requests + 1);
  const distances = (a) => used.flatMap((b) => (a === b ? [] : [[b.name, Math.hypot(a.x - b.x, a.y - b.y)]]));
  const list = used.slice(1, requests + 1).map((on, nth) => {
    const off = used[requests + nth + 1];
    const times =
      on.until - on.from < off.until - off.from ? { ready: on.from + 3, due: '' } : { ready: '', due: off.until };
    return { id: on.name, from: on.name, to: off.name, party: on.party, ...times };
  });
  const fleet = [{ count: head[0], seats: head[3], hours: [[0, head[2]]] }];
  const travel = Object.fromEntries(used.map((node) => [node.name, Object.fromEntries(distances(node))]));
  return {
    list,
    settings: { ...READING, travel, base: used[0].name, fleet, maxRide: head[4], maxWait: 15, stopTime: 3 },
  };
}

/** INSTANCES names a folder with those files, such as a2-16.txt. */
export function published() {
  heading('Published dial-a-ride instances', 'Instance', 'Optimum', 'normal', 'Time', 'thorough', 'Time');
  for (const [name, optimum] of Object.entries(OPTIMA)) {
    const event = instanceIn(readFileSync(join(process.env.INSTANCES ?? '.', `${name}.txt`), 'utf8'));
    const runs = ['normal', 'thorough'].map((effort) => planned(event, { effort }));
    row(
      name,
      optimum,
      ...runs.flatMap(({ plan, seconds }) => [percentAbove(plan.summary.driving + 0.005, optimum), duration(seconds)]),
    );
  }
}
