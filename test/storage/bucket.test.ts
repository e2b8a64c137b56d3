import { randomBytes } from 'node:crypto';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { collect } from '../../functions/model/bytes.ts';
import { type Bucket, ObjectChanged, WriteConflict } from '../../functions/storage/bucket.ts';
import { FolderBucket } from '../../functions/storage/folder-bucket.ts';
import { startFakeAws } from '../e2e/fake-aws.ts';
import { chunksOf, keysIn, scratchFolder } from './scratch.ts';

const MIB = 2 ** 20;
const kinds = {
  folder: async () => new FolderBucket(scratchFolder()),
  S3: async () => {
    const aws = await startFakeAws();
    onTestFinished(aws.close);
    return aws.results;
  },
};

describe.each(Object.keys(kinds))('a bucket on %s', (kind) => {
  let bucket: Bucket;
  beforeEach(async () => {
    bucket = await kinds[kind]();
  });
  const bytesOf = async (key) => Buffer.from(await collect(bucket.read(await bucket.head(key))));

  test('has nothing at a missing key, a folder, or a key below a file', async () => {
    await bucket.put('a/b', '1');
    for (const key of ['nope', 'a', 'a/b/c']) {
      expect([await bucket.head(key), await bucket.get(key)]).toEqual([undefined, undefined]);
      await bucket.delete(key);
    }
    expect(await keysIn(bucket)).toEqual(['a/b']);
    expect(await keysIn(bucket, 'nope/')).toEqual([]);
  });

  test.each(['a b+c.csv', '100%25 é/ü & <x>?#.csv'])('keeps the key %s as it is', async (key) => {
    await bucket.put(key, '"é"');
    expect((await bucket.get(key)).text).toBe('"é"');
    expect(await keysIn(bucket)).toEqual([key]);
    await bucket.delete(key);
    expect(await keysIn(bucket)).toEqual([]);
  });

  test('describes a version alike in a listing and in a head', async () => {
    await bucket.put('a/b', '123');
    const [listed] = await Array.fromAsync(bucket.list('a/'));
    expect(await bucket.head('a/b')).toEqual({ ...listed, size: 3, metadata: {} });
  });

  test('lists one folder in order, from after a key', async () => {
    for (const key of ['in/b', 'in/a/z', 'in/a.csv', 'in/a0', 'inner/x']) await bucket.put(key, '1');
    expect(await keysIn(bucket, 'in/')).toEqual(['in/a.csv', 'in/a/z', 'in/a0', 'in/b']);
    expect(await keysIn(bucket, 'in/', 'in/a/z')).toEqual(['in/a0', 'in/b']);
  });

  test.each([0, 5, 17 * MIB])('streams %i bytes in and out', async (size) => {
    const bytes = randomBytes(size);
    await bucket.write('file', chunksOf(bytes.subarray(0, 3), bytes.subarray(3)), 'text/csv');
    expect((await bytesOf('file')).equals(bytes)).toBe(true);
  });

  test('stores a stream whose chunks share one buffer', async () => {
    const bytes = randomBytes(17 * MIB);
    async function* throughOneBuffer() {
      const buffer = Buffer.alloc(MIB);
      for (let at = 0; at < bytes.length; at += MIB) yield buffer.subarray(0, bytes.copy(buffer, 0, at));
    }
    await bucket.write('file', throughOneBuffer(), 'text/csv');
    expect((await bytesOf('file')).equals(bytes)).toBe(true);
  });

  test.each([5, 17 * MIB])('keeps the old object when a stream fails after %i bytes', async (size) => {
    await bucket.put('file', 'old');
    const error = new Error('cut');
    await expect(bucket.write('file', chunksOf(Buffer.alloc(size), error), 'text/csv')).rejects.toBe(error);
    expect(String(await bytesOf('file'))).toBe('old');
  });

  test('refuses to read a version that was overwritten or deleted', async () => {
    await bucket.put('file', 'one');
    const first = await bucket.head('file');
    await bucket.put('file', 'two');
    await expect(collect(bucket.read(first))).rejects.toThrow(ObjectChanged);
    const second = await bucket.head('file');
    await bucket.delete('file');
    await expect(collect(bucket.read(second))).rejects.toThrow(ObjectChanged);
  });

  test('purges one folder and no other', async () => {
    for (const key of ['a/1', 'a/b/2', 'ab/3']) await bucket.put(key, '1');
    await bucket.purge('a/');
    await bucket.purge('nope/');
    expect(await keysIn(bucket)).toEqual(['ab/3']);
  });

  test('writes conditionally', async () => {
    const first = await bucket.put('doc', '1', null);
    await expect(bucket.put('doc', '2', null)).rejects.toThrow(WriteConflict);
    const second = await bucket.put('doc', '2', first);
    await expect(bucket.put('doc', '3', first)).rejects.toThrow(WriteConflict);
    expect(await bucket.get('doc')).toEqual({ text: '2', revision: second });
    await bucket.delete('doc');
    await expect(bucket.put('doc', '3', second)).rejects.toThrow(WriteConflict);
  });

  test('lets exactly one of many racing writes win', async () => {
    const revision = await bucket.put('doc', 'start');
    const race = await Promise.allSettled(['a', 'b', 'c', 'd', 'e'].map((text) => bucket.put('doc', text, revision)));
    const winners = race.filter(({ status }) => status === 'fulfilled');
    expect(winners).toEqual([{ status: 'fulfilled', value: (await bucket.get('doc')).revision }]);
  });
});
