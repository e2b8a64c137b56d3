import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { collect } from '../../functions/model/bytes.ts';
import { ObjectChanged, WriteConflict } from '../../functions/storage/bucket.ts';
import { PART_BYTES } from '../../functions/storage/s3-upload.ts';
import { resetAfter, s3Error, startFakeAws } from '../e2e/fake-aws.ts';
import { chunksOf, keysIn } from './scratch.ts';

const MIB = 2 ** 20;
const aws = await startFakeAws();
const bucket = aws.inbox;
afterAll(aws.close);
afterEach(() => aws.intercept());

async function stored(bytes) {
  await aws.drop('file', bytes);
  return bucket.head('file');
}

test('a read that is reset again and again carries on from where it broke', async () => {
  const bytes = randomBytes(MIB);
  const entry = await stored(bytes);
  const ranges = [];
  aws.intercept(({ headers }, response) => {
    if (ranges.push(headers.range) < 7) resetAfter(response, 100_000);
  });
  expect(bytes.equals(await collect(bucket.read(entry)))).toBe(true);
  expect(ranges).toHaveLength(7);
  expect(ranges[1]).toMatch(/^bytes=[1-9]\d*-$/);
});

test('a read that gets nowhere gives up', async () => {
  const entry = await stored('some bytes');
  aws.intercept((_, response) => resetAfter(response, 0));
  await expect(collect(bucket.read(entry))).rejects.toMatchObject({ code: 'ECONNRESET' });
});

test('a resumed read does not join two versions', async () => {
  const entry = await stored(Buffer.alloc(MIB, 'a'));
  aws.intercept(async ({ method, headers }, response) => {
    if (headers.range) await aws.drop('file', Buffer.alloc(MIB, 'b'));
    else if (method === 'GET') resetAfter(response, MIB / 2);
  });
  await expect(collect(bucket.read(entry))).rejects.toThrow(ObjectChanged);
});

test('a reader that stops early frees its socket', async () => {
  const entry = await stored(Buffer.alloc(10 * MIB));
  const sockets = [];
  aws.intercept((_, response) => void sockets.push(response.socket));
  await collect(bucket.read(entry), 10);
  await vi.waitFor(() => expect(sockets[0].destroyed).toBe(true), 10_000);
});

test.each([0, PART_BYTES - 1, PART_BYTES, PART_BYTES + 1])('an object of %i bytes is written whole', async (size) => {
  const bytes = randomBytes(size);
  await bucket.write('edge', chunksOf(bytes.subarray(0, 5), bytes.subarray(5)), 'text/csv');
  expect(bytes.equals(await collect(bucket.read(await bucket.head('edge'))))).toBe(true);
});

test("a part's bytes are guarded by a signed CRC32, and not hashed a second time", async () => {
  const bytes = randomBytes(PART_BYTES);
  await bucket.write('summed', chunksOf(bytes), 'text/csv');
  const { headers } = aws.calls.findLast(({ query }) => query?.has('partNumber'));
  expect(headers['x-amz-content-sha256']).toBe('UNSIGNED-PAYLOAD');
  expect(Buffer.from(headers['x-amz-checksum-crc32'], 'base64').readUInt32BE()).toBe(crc32(bytes));
  expect(headers.authorization).toMatch(/SignedHeaders=[^,]*x-amz-checksum-crc32/);
});

test('a part that is sent again keeps its bytes while later parts overtake it', async () => {
  const bytes = randomBytes(5 * PART_BYTES + 7);
  let tries = 0;
  aws.intercept(async ({ query }, response, request) => {
    if (query.get('partNumber') !== '1' || tries++ > 0) return false;
    request.resume();
    await sleep(300);
    return s3Error(response, 503, 'SlowDown');
  });
  await bucket.write('long', chunksOf(bytes), 'text/csv');
  expect(tries).toBe(2);
  expect(bytes.equals(await collect(bucket.read(await bucket.head('long'))))).toBe(true);
}, 30_000);

test('a writer is held back while parts are stuck, and a failed upload is aborted', async () => {
  const stuck = Promise.withResolvers();
  let parts = 0;
  let made = 0;
  aws.intercept(async ({ query }, response, request) => {
    if (!query.has('partNumber')) return false;
    request.resume();
    if (++parts === 2) setTimeout(stuck.resolve, 200);
    await stuck.promise;
    return s3Error(response, 403, 'AccessDenied');
  });
  async function* endless() {
    for (; made < 200; made++) yield Buffer.alloc(MIB);
  }
  await expect(bucket.write('big', endless(), 'text/csv')).rejects.toThrow();
  expect(made).toBeLessThan(24);
  expect(aws.calls.at(-1).action).toBe('s3:AbortMultipartUpload');
});

test('throttling and server errors are retried', async () => {
  const faults = [
    [503, 'SlowDown'],
    [500, 'InternalError'],
  ];
  aws.intercept((_, response) => faults.length > 0 && s3Error(response, ...faults.pop()));
  await bucket.write('retried', chunksOf('whole'), 'text/csv');
  expect([faults, (await bucket.get('retried')).text]).toEqual([[], 'whole']);
});

test('a long run of faults does not use up the retries of later calls', async () => {
  const failed = new Set();
  aws.intercept(({ key }, response) => !failed.has(key) && failed.add(key) && s3Error(response, 500, 'InternalError'));
  const keys = Array.from({ length: 60 }, (_, index) => `run/${index + 10}`);
  await Promise.all(keys.map((key) => bucket.put(key, '1')));
  expect(await keysIn(bucket, 'run/')).toEqual(keys);
});

test('a call that keeps failing is given up', async () => {
  let calls = 0;
  aws.intercept((_, response) => ++calls && s3Error(response, 500, 'InternalError'));
  await expect(bucket.put('doc', '1')).rejects.toMatchObject({ name: 'InternalError' });
  expect(calls).toBe(4);
});

test('a document that is cut short is fetched again', async () => {
  await bucket.put('doc', 'the whole text');
  let calls = 0;
  aws.intercept((_, response) => void (++calls < 3 && resetAfter(response, 4)));
  expect((await bucket.get('doc')).text).toBe('the whole text');
});

test.each([
  [409, 'ConditionalRequestConflict'],
  [404, 'NoSuchKey'],
])('a conditional write that gets %i is a conflict', async (status, code) => {
  aws.intercept((_, response) => s3Error(response, status, code));
  await expect(bucket.put('doc', '1', '"etag"')).rejects.toThrow(WriteConflict);
});

test.each([
  [403, 'AccessDenied'],
  [404, 'NoSuchBucket'],
])('%i %s is not taken for a missing key', async (status, name) => {
  aws.intercept((_, response) => s3Error(response, status, name));
  await expect(bucket.get('doc')).rejects.toMatchObject({ name });
});

test('a listing goes past 1,000 keys', async () => {
  const keys = Array.from({ length: 1005 }, (_, index) => `many/${1000 + index}`);
  await Promise.all(keys.map((key) => bucket.put(key, '1')));
  expect(await keysIn(bucket, 'many/')).toEqual(keys);
});

test.each([
  `=?UTF-8?B?${Buffer.from('Arrivée prévue').toString('base64')}?=`,
  `=?UTF-8?B?${Buffer.from(Buffer.from('Arrivée prévue').toString('latin1')).toString('base64')}?=`,
  '=?UTF-8?Q?Arriv=C3=A9e_?= =?UTF-8?Q?pr=C3=A9vue?=',
])('metadata that comes as %s is decoded', async (value) => {
  await aws.drop('file', '1', { 'time-column': value });
  expect((await bucket.head('file')).metadata).toEqual({ 'time-column': 'Arrivée prévue' });
});

test('a purge hides each object, then deletes every page of its versions, and its markers last', async () => {
  await bucket.put('gone/a', '1');
  const item = (kind, id) => `<${kind}><Key>gone/a</Key><VersionId>${id}</VersionId></${kind}>`;
  const more =
    '<IsTruncated>true</IsTruncated><NextKeyMarker>gone/a</NextKeyMarker><NextVersionIdMarker>v2</NextVersionIdMarker>';
  const deleted = [];
  // fauxqs keeps no versions, so their listing is played here.
  aws.intercept(({ method, query }, response) => {
    if (method === 'DELETE') deleted.push(query.get('versionId') ?? 'current');
    if (!query.has('versions')) return false;
    expect(query.get('prefix')).toBe('gone/');
    const page =
      query.get('version-id-marker') === 'v2'
        ? item('Version', 'v1')
        : more + item('DeleteMarker', 'marker') + item('Version', 'v2');
    return response.end(`<ListVersionsResult>${page}</ListVersionsResult>`);
  });
  await bucket.purge('gone/');
  expect([deleted[0], deleted.slice(1, 3).sort(), deleted.slice(3)]).toEqual(['current', ['v1', 'v2'], ['marker']]);
});
