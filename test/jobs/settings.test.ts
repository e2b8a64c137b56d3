import { expect, test } from 'vitest';
import { takeSnapshot } from '../../functions/jobs/job-snapshot.ts';
import { metadataSettings } from '../../functions/jobs/metadata-settings.ts';
import { messagesFor } from '../../functions/jobs/queue-message.ts';
import { chunksOf } from '../storage/scratch.ts';
import { before, delivery, JOB, list, rig } from './rig.ts';

async function statusWith(metadata) {
  const site = rig();
  await site.inbox.put(JOB, list(40));
  site.metadata.set(JOB, metadata);
  await site.work();
  return site.status();
}

test("metadata beats a JSON file's own settings, then the nearest settings.json, then the defaults", async () => {
  const site = rig({ capacity: 1, roundTrip: 1, vehicles: 1, maxWait: 100 });
  const job = 'incoming/a/b/day.json';
  await site.inbox.put('settings.json', '{"objective":"fair"}');
  await site.inbox.put('incoming/a/settings.json', '{"capacity":2,"roundTrip":2,"vehicles":2}');
  await site.inbox.put(job, '{"capacity":3,"roundTrip":3,"arrivals":[1]}');
  site.metadata.set(job, { capacity: '4' });
  await site.work(job);
  const { settings, summary } = await site.status(job);
  expect(settings).toMatchObject({ capacity: 4, roundTrip: 3, vehicles: 2, maxWait: 100 });
  expect(summary.objective).toBe('finish');
});

test('a file is planned again when its settings.json lands, is corrected and is removed', async () => {
  const site = rig({});
  const key = 'incoming/settings.json';
  const change = async (text) => {
    await (text ? site.inbox.put(key, text) : site.inbox.delete(key));
    site.queue.push(...messagesFor(key, text ? 'created' : 'removed'));
    await site.drain();
    return (await site.status()).error;
  };
  await site.inbox.put(JOB, list(40));
  await site.work();
  expect((await site.status()).error).toMatchObject({ code: 'invalid-settings', setting: 'capacity' });
  expect(await change('{"capacity":2,')).toMatchObject({
    file: key,
    detail: expect.stringContaining('not valid JSON'),
  });
  expect(await change('{"capacty":2}')).toMatchObject({ file: key, detail: expect.stringContaining('capacity?') });
  await change('{"capacity":2,"roundTrip":20}');
  await site.expectDone(60);
  await change('{"capacity":2,"roundTrip":5}');
  await site.expectDone(45);
  expect(await change(undefined)).toMatchObject({ setting: 'capacity' });
});

test.each(['utf8', 'utf16le'])('a settings.json in %s with a byte-order mark is read', async (encoding) => {
  const site = rig();
  await site.inbox.write('settings.json', chunksOf(Buffer.from('\ufeff{"roundTrip":5}', encoding)));
  await site.inbox.put(JOB, list(40));
  await site.work();
  await site.expectDone(45);
});

test('an outsize settings.json is refused', async () => {
  const site = rig();
  await site.inbox.put('settings.json', `{}${' '.repeat(2 ** 23)}`);
  await site.inbox.put(JOB, list(40));
  await site.work();
  expect((await site.status()).error.detail).toContain('8 MiB');
});

test.each(['round-trip', 'roundtrip', 'round_trip'])('the metadata %s is a setting', async (name) => {
  expect((await statusWith({ [name]: '5' })).summary.finish).toBe(45);
});

test("other tools' metadata is left alone", async () => {
  const names =
    'row new mtime atime md5chksum s3cmd-attrs mode uid owner state object-id user-agent file-mtime src_last_modified_millis';
  const metadata = Object.fromEntries(names.split(' ').map((name) => [name, 'x']));
  expect(await statusWith(metadata)).toMatchObject({ state: 'done', warnings: [] });
});

test.each([
  ['fleet', 'north'],
  ['direction', 'inbound'],
  ['where', 'office'],
  ['steps', '4'],
])('the metadata %s=%s, which only looks like a newer setting, is ignored with a notice', async (name, value) => {
  const { summary, warnings, notices } = await statusWith({ [name]: value });
  expect(summary.finish).toBe(60);
  expect(notices).toEqual([{ code: 'metadata-ignored', detail: expect.stringContaining(`"${name}"`), remedies: [] }]);
  expect(warnings).toEqual([notices[0].detail]);
});

test('metadata takes lists and objects as JSON or in short, and two files must agree on their content', () => {
  const on = (...all) => metadataSettings(all.map((metadata, at) => ({ key: `${at}.csv`, metadata }))).settings;
  const json = { fleet: '[{"name":"Bus","seats":14}]', stops: '{"SFO":90}' };
  expect(on(json, json)).toEqual({ fleet: [{ name: 'Bus', seats: 14 }], stops: { SFO: 90 } });
  expect(on({ fleet: 'Bus=14' }, json).fleet).toEqual([{ name: 'Bus', seats: 14 }]);
  expect(() => on(json, { fleet: 'Bus=7' })).toThrow('disagrees');
  expect(() => on(json, { stops: 'SFO=45' })).toThrow('disagrees');
});

test("a fleet in settings.json overrules the deployment's capacity", async () => {
  const site = rig();
  await site.inbox.put(JOB, list(40));
  await site.inbox.put('settings.json', '{"fleet":[{"seats":3}]}');
  expect((await takeSnapshot(site.worker(), JOB)).defaults).toEqual({ fleet: [{ seats: 3 }], roundTrip: 20 });
});

test.each([
  ['capacty', 'capacity'],
  ['capactiy', 'capacity'],
  ['vehicle', 'vehicles'],
  ['round-trips', 'roundTrip'],
])('the misspelt metadata %s is refused', async (name, meant) => {
  const { error } = await statusWith({ [name]: '5' });
  expect(error).toMatchObject({ code: 'invalid-settings', setting: name, file: JOB });
  expect(error.detail).toContain(`${meant}?`);
});

test("a folder's files must not disagree in their metadata", async () => {
  const site = rig();
  for (const capacity of ['2', '3']) {
    await site.inbox.put(`batch/june/${capacity}.csv`, list(40));
    site.metadata.set(`batch/june/${capacity}.csv`, { capacity });
  }
  await site.work('batch/june');
  expect((await site.status('batch/june')).error).toMatchObject({ setting: 'capacity', file: 'batch/june/3.csv' });
});

test('settings that are mended while their fault is being reported leave a result', async () => {
  const site = rig({});
  await site.inbox.put(JOB, list(40));
  await site.inbox.put('settings.json', '{');
  const mend = () => site.inbox.put('settings.json', '{"capacity":2,"roundTrip":20}');
  await site.work(JOB, delivery(), before('results.put', mend));
  await site.expectDone(60);
});

test('a change to a setting that metadata overrules plans nothing again', async () => {
  const site = rig();
  await site.inbox.put(JOB, list(40));
  site.metadata.set(JOB, { capacity: '3' });
  await site.work();
  await site.inbox.put('settings.json', '{"capacity":9}');
  expect(await site.work()).toBe('up-to-date');
});
