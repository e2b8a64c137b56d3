import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ROUNDS = 3;

export const scratch = mkdtempSync(join(tmpdir(), 'shuttleplan-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

const PEAK = new URL('peak.mjs', import.meta.url).href;

/** A whole Node process, from its start to its end. */
export function runNode(args, withPeak = true) {
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, [...(withPeak ? ['--import', PEAK] : []), ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${output[2]}`);
  return { seconds, megabytes: Number(output[3]) / 1e6, out: output[1] };
}

/** Runs the contenders in turns. Each gets its median time, its highest peak of memory and its last output. */
export function inTurns(contenders, rounds = ROUNDS) {
  const turns = Array.from({ length: rounds }, () => contenders.map((run) => run()));
  return contenders.map((_, at) => ({
    seconds: median(turns.map((turn) => turn[at].seconds)),
    megabytes: Math.max(...turns.map((turn) => turn[at].megabytes)),
    out: turns.at(-1)[at].out,
  }));
}

/** The median time of some work in this process, and its result. */
export async function timed(work, rounds = ROUNDS) {
  const times = [];
  let result = null;
  for (let round = 0; round < rounds; round++) {
    const started = performance.now();
    result = await work();
    times.push((performance.now() - started) / 1000);
  }
  return { seconds: median(times), result };
}

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  console.log(`|${'---|'.repeat(columns.length)}`);
}

export const duration = (seconds) =>
  seconds < 0.1 ? `${(seconds * 1000).toPrecision(2)} ms` : `${seconds.toFixed(2)} s`;

/** A miss is shown, and fails nothing: only a wrong answer does. */
export const against = (text, isMet) => (isMet ? text : `${text} (missed)`);

/** A failure is shown and fails the run, which goes on so that the other figures are not lost. */
export async function attempt(name, work) {
  try {
    await work();
  } catch (error) {
    console.error(`${name} FAILED:`, error);
    process.exitCode = 1;
  }
}
