// Large files: the command against DuckDB, as whole processes.
import assert from 'node:assert/strict';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { BYTES } from '../../functions/model/memory.ts';
import { KINDS } from './kinds.ts';
import { against, attempt, duration, heading, inTurns, row, runNode, scratch } from './measure.ts';
import { PLAIN, SHAPES, SPELLINGS, VARIANTS, writeShape } from './shapes.ts';

export const ROWS = Number(process.env.ROWS ?? 1e7);
/** A short run varies more, so a summary is the median of several. A manifest is written once. */
const [SUMMARY_ROUNDS, MANIFEST_ROUNDS] = [5, 1];
const [input, ours, theirs] = ['arrivals', 'ours.csv', 'theirs.csv'].map((name) => join(scratch, name));

const READ_ONLY = `const fs = require('fs'), file = fs.openSync(process.argv[1]), buffer = Buffer.alloc(2 ** 18); while (fs.readSync(file, buffer));`;

export const command = (path, { seats, tripMs, flags }, ...more) =>
  runNode(['dist/cli.js', 'plan', path, '--capacity', String(seats), '--round-trip', `${tripMs}ms`, ...flags, ...more]);
const plan = (shape, ...more) => command(input, shape, ...more);
const duckdb = (shape, ...more) => runNode(['test/bench/duckdb.ts', JSON.stringify(shape), input, ...more]);

function milliseconds(time) {
  if (typeof time === 'number') return Math.round(time * 60_000);
  if (time.includes('T')) return Date.parse(/Z|[+-]\d\d:\d\d$/.test(time) ? time : `${time}Z`);
  return time.split(':').reduce((sum, part) => 60 * sum + Number(part), 0) * 1000;
}

/** A checksum of every cell of a manifest, however its times are spelled. */
async function digest(path, { kind, rule }) {
  const group = rule === 'grouped' ? ', "group"' : '';
  const type = { TIMESTAMP: 'TIMESTAMPTZ' }[KINDS[kind].written] ?? KINDS[kind].written;
  const ms = (column) => (type === 'DOUBLE' ? `round(${column} * 60000)` : `epoch_ms(${column})`);
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  const answer = await connection.runAndReadAll(`SET TimeZone = 'UTC';
    SELECT count(*), sum(hash(row, id, ${ms('arrival')}, party, trip, vehicle, ${ms('departure')}, round(wait * 60000)${group}))
    FROM read_csv('${path}', types={arrival: '${type}', departure: '${type}', wait: 'DOUBLE'})`);
  connection.closeSync();
  instance.closeSync();
  return answer.getRows()[0];
}

/** The finish, the trips and the longest and total wait, with times in milliseconds. */
function figuresIn({ out }) {
  const { finish, trips, longestWait, totalWait } = JSON.parse(out).summary;
  return [milliseconds(finish), trips, longestWait * 60_000, totalWait * 60_000];
}

function assertSameFigures([finish, trips, ...waits], [theirFinish, theirTrips, ...theirWaits]) {
  assert.deepEqual([finish, trips], [theirFinish, theirTrips], 'The summaries differ.');
  // A total past 2^53 milliseconds is rounded.
  assert(
    waits.every((wait, at) => Math.abs(wait - theirWaits[at]) <= 1e-12 * theirWaits[at]),
    `The waits differ: ${waits} against ${theirWaits}.`,
  );
}

/** A list of plain times may take 100 MB and these bytes a row. Head counts and labels add what is budgeted for them. */
const ROW_BYTES = { summary: 16, manifest: 28 };
const MORE_BYTES = { split: BYTES.party, grouped: BYTES.label };

const mostMegabytes = (shape, form) => 100 + ((ROW_BYTES[form] + (MORE_BYTES[shape.rule] ?? 0)) * ROWS) / 1e6;

function versus(shape, form, [us, them]) {
  const [ratio, target] = [them.seconds / us.seconds, shape.targets[form]];
  const most = mostMegabytes(shape, form);
  return [
    `${duration(us.seconds)} / ${duration(them.seconds)}`,
    target ? against(`${ratio.toFixed(2)}x for ${target}x`, ratio >= target) : `${ratio.toFixed(2)}x`,
    against(`${us.megabytes.toFixed(0)} of ${most.toFixed(0)} / ${them.megabytes.toFixed(0)}`, us.megabytes <= most),
  ];
}

const wanted = (shapes) =>
  Object.entries(shapes).filter(([name]) => new RegExp(process.env.SHAPE ?? '', 'i').test(name));
const sizeOf = (path) => (statSync(path).size / 1e6).toFixed(0);

function removeFiles() {
  for (const path of [input, ours, theirs]) rmSync(path, { force: true });
}

async function againstDuckDb(shapes) {
  const columns = ['Summary', 'Manifest'].flatMap((form) => [form, 'Ratio and target', 'Peak MB']);
  heading(`${ROWS} unsorted rows: shuttleplan / DuckDB`, 'Shape', 'MB', 'Reading alone', ...columns);
  for (const [name, shape] of wanted(shapes)) {
    await attempt(name, async () => {
      writeShape(input, shape, ROWS);
      const [reading, ...summaries] = inTurns(
        [() => runNode(['-e', READ_ONLY, input]), () => plan(shape, '--format', 'summary'), () => duckdb(shape)],
        SUMMARY_ROUNDS,
      );
      assertSameFigures(figuresIn(summaries[0]), JSON.parse(summaries[1].out));
      const manifests = inTurns([() => plan(shape, '--out', ours), () => duckdb(shape, theirs)], MANIFEST_ROUNDS);
      assert.deepEqual(await digest(ours, shape), await digest(theirs, shape), 'The manifests differ.');
      const cells = [...versus(shape, 'summary', summaries), ...versus(shape, 'manifest', manifests)];
      row(name, sizeOf(input), duration(reading.seconds), ...cells);
    });
    removeFiles();
  }
}

async function againstPlainCsv(shapes) {
  if (wanted(shapes).length === 0) return;
  heading(`${ROWS} unsorted rows: another spelling / plain CSV`, 'Shape', 'MB', 'Summary', 'Times as long', 'Peak MB');
  const plain = join(scratch, 'plain');
  writeShape(plain, PLAIN, ROWS);
  for (const [name, shape] of wanted(shapes)) {
    await attempt(name, () => {
      writeShape(input, shape, ROWS);
      const [other, usual] = inTurns(
        [input, plain].map((path) => () => command(path, shape, '--format', 'summary')),
        SUMMARY_ROUNDS,
      );
      assertSameFigures(figuresIn(other), figuresIn(usual));
      const [ratio, most] = [other.seconds / usual.seconds, mostMegabytes(shape, 'summary')];
      row(
        name,
        sizeOf(input),
        `${duration(other.seconds)} / ${duration(usual.seconds)}`,
        against(`${ratio.toFixed(2)}x for at most 2x`, ratio <= 2),
        against(`${other.megabytes.toFixed(0)} of ${most.toFixed(0)}`, other.megabytes <= most),
      );
    });
    removeFiles();
  }
  rmSync(plain);
}

export async function files() {
  await againstDuckDb(SHAPES);
  await againstPlainCsv(SPELLINGS);
}

export const variants = () => againstDuckDb(VARIANTS);

export async function huge() {
  heading('Ten times the rows', 'Rows', 'Summary', 'Peak MB', 'Manifest', 'Peak MB');
  const shape = PLAIN;
  const [small, large] = [ROWS, 10 * ROWS].map((rows) => {
    writeShape(input, shape, rows);
    const both = inTurns([
      () => plan(shape, '--format', 'summary'),
      () => plan(shape, '--format', 'manifest', '--out', '/dev/null'),
    ]);
    assert.equal(JSON.parse(both[0].out).summary.riders, rows);
    row(
      rows,
      ...both.flatMap(({ seconds, megabytes }) => [duration(seconds), against(megabytes.toFixed(0), megabytes < 3008)]),
    );
    return both;
  });
  const ratios = large.map(({ seconds }, at) => seconds / small[at].seconds);
  row('Ratio', ...ratios.flatMap((ratio) => [against(`${ratio.toFixed(1)}x`, ratio <= 12), '']));
  rmSync(input);
}
