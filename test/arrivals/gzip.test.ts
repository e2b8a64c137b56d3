import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { gunzip } from '../../functions/arrivals/containers/gzip.ts';
import { portableGunzip } from '../../functions/arrivals/containers/portable-gzip.ts';
import { collect } from '../../functions/model/bytes.ts';
import { inPieces, read } from '../plans.ts';
import { holds, oneOf, textOf } from '../property.ts';

afterEach(() => vi.restoreAllMocks());

const unpacked = (unpack, bytes, sizes) =>
  collect(unpack(inPieces(bytes, sizes).open())).then(
    (text) => Buffer.from(text).toString(),
    (error) => error.toJSON().detail,
  );

const texts = fc.array(textOf('ab1,\n', 40), { minLength: 1, maxLength: 3 });
const sizes = fc.array(oneOf(1, 7, 20, 9999), { minLength: 1 });
const packed = (members) => Buffer.concat(members.map((text) => gzipSync(text)));

test.each([gunzip, portableGunzip])('%o unpacks every member, whatever zeros pad the last', (unpack) =>
  holds(60, [texts, oneOf(0, 1, 30), sizes], async (members, padding, pieces) => {
    const bytes = Buffer.concat([packed(members), Buffer.alloc(padding)]);
    expect(await unpacked(unpack, bytes, pieces)).toBe(members.join(''));
  }),
);

test.each([gunzip, portableGunzip])('%o gives all of a damaged file or refuses it', (unpack) => {
  const damage = oneOf(
    (bytes, at) => bytes.subarray(0, -1 - (at % 15)),
    (bytes, at) => bytes.map((byte, index) => (index === at % bytes.length ? byte ^ 0x55 : byte)),
    (bytes, at) => Buffer.concat([bytes, Buffer.from('junk').subarray(at % 4)]),
  );
  return holds(150, [texts, damage, fc.nat(), sizes], async (members, harm, at, pieces) => {
    expect(await unpacked(unpack, harm(packed(members), at), pieces)).toBeOneOf([
      members.join(''),
      expect.stringContaining('damaged'),
    ]);
  });
});

test.each([gunzip, portableGunzip])('%o drops no member that follows padding', (unpack) =>
  holds(40, [oneOf(1, 2, 30), sizes], async (padding, pieces) => {
    const bytes = Buffer.concat([gzipSync('1\n'), Buffer.alloc(padding), gzipSync('2\n')]);
    expect(await unpacked(unpack, bytes, pieces)).toBeOneOf(['1\n2\n', expect.stringContaining('damaged')]);
  }),
);

test('a reader that stops early closes the source, having read little ahead', async () => {
  const member = gzipSync('1\n'.repeat(2 ** 15), { level: 0 });
  let [count, isClosed] = [0, false];
  async function* endless() {
    try {
      for (; ; count++) yield member;
    } finally {
      isClosed = true;
    }
  }
  await collect(gunzip(endless()), 10);
  expect(isClosed).toBe(true);
  expect(count * member.length).toBeLessThan(2 ** 23);
});

test('gzip is read where the platform has no zlib', async () => {
  const asked = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  expect(await read(gzipSync('name,arrival\nAna,5'))).toBe('Ana@5');
  expect(asked).toHaveBeenCalledWith('node:zlib');
});
