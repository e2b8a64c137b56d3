// A new version of shuttleplan must find every finished job up to date.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fingerprintOf } from '../../functions/jobs/fingerprint.ts';
import { takeSnapshot } from '../../functions/jobs/job-snapshot.ts';
import { isUpToDate } from '../../functions/jobs/up-to-date.ts';
import { parseSettings } from '../../functions/planning/settings.ts';
import { chunksOf } from '../storage/scratch.ts';

const json = (path) => JSON.parse(readFileSync(`test/stored/${path}`, 'utf8'));
/** Inboxes, each with the fingerprint that version 1.0 gave its job. */
const RELEASED = json('fingerprints-1.0.json');
const version = (key) => ({ key, size: 32, etag: 'e', modified: '2026-01-01T00:00:00Z' });

function deploymentOf({ defaults, files, settings }) {
  const metadata = { ...files, ...(settings && { 'settings.json': {} }) };
  const inbox = {
    head: async (key) => metadata[key] && { ...version(key), metadata: metadata[key] },
    list: () => ReadableStream.from(Object.keys(files).map(version)),
    read: () => chunksOf(settings),
  };
  return { inbox, defaults: parseSettings(defaults) };
}

async function stillHolds({ job, files, fingerprint, error }, deployment) {
  const status = {
    state: error ? 'failed' : 'done',
    inputs: Object.keys(files).map(version),
    error,
    run: { fingerprint },
  };
  return isUpToDate(deployment, status, await takeSnapshot(deployment, job));
}

test.each(Object.keys(RELEASED))('a job of version 1.0 with %s is up to date', async (name) => {
  expect(await stillHolds(RELEASED[name], deploymentOf(RELEASED[name]))).toBe(true);
});

test('a job of version 1.0 still follows its settings', async () => {
  const stored = RELEASED['a batch'];
  expect(await stillHolds(stored, deploymentOf({ ...stored, defaults: { capacity: 3 } }))).toBe(false);
});

test('an API job of version 1.0 is up to date', async () => {
  const folder = 'v1/results/jobs/f12ece0d-798a-46e7-848c-9962cb1d7793';
  const status = json(`${folder}/arrivals/status.json`);
  const deployment = {
    inbox: { head: async () => ({ ...status.inputs[0], metadata: {} }) },
    results: { get: async () => ({ text: JSON.stringify(json(`${folder}/job.json`)) }) },
  };
  expect(isUpToDate(deployment, status, await takeSnapshot(deployment, status.job))).toBe(true);
});

test.each([
  ['defaults and a settings.json', '83acd44769f74dc8'],
  ['metadata, ours and foreign', 'f4a859cbabb7d21a'],
  ['bad metadata', '9d2c6282d6e49440'],
])('the fingerprint of a job with %s never changes', async (name, start) => {
  const { fingerprint } = await takeSnapshot(deploymentOf(RELEASED[name]), RELEASED[name].job);
  expect(fingerprint.slice(0, 16)).toBe(start);
});

test('a fingerprint sees into lists and objects, and ignores the order of keys', () => {
  const of = (fleet, stops) => fingerprintOf([], { fleet, stops });
  const first = of([{ seats: 14, name: 'Bus' }, { seats: 7 }], { SFO: 90, OAK: 50 });
  expect(of([{ name: 'Bus', seats: 14 }, { seats: 7 }], { OAK: 50, SFO: 90 })).toBe(first);
  expect(of([{ seats: 7 }, { seats: 14, name: 'Bus' }], { SFO: 90, OAK: 50 })).not.toBe(first);
  expect(of([{ seats: 14, name: 'Bus' }, { seats: 7 }], { SFO: 90, OAK: 55 })).not.toBe(first);
});
