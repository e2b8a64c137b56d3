import { isUtf8 } from 'node:buffer';
import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Tokenizer } from '../../functions/arrivals/containers/tokenizer.ts';
import { holds, oneOf, textOf } from '../property.ts';

function tokenized(text, delimiter, size) {
  const rows = [];
  const visit = ({ bytes, bounds, width }) =>
    rows.push(
      Array.from({ length: width }, (_, at) =>
        Buffer.from(bytes.subarray(bounds[2 * at], bounds[2 * at + 1])).toString(),
      ),
    );
  const tokenizer = new Tokenizer(delimiter, size);
  for (let rest = tokenizer.add(Buffer.from(text)); rest.length > 0; rest = tokenizer.add(rest))
    tokenizer.cut(visit, false);
  tokenizer.cut(visit, true);
  return rows;
}

test('the tokenizer agrees with csv-parse, wherever its buffer ends', async () => {
  const quoted = textOf(['a', 'é', '"', ',', ';', '\t', '\n', '\r', ' ', '😀']).map(
    (text) => `"${text.replaceAll('"', '""')}"`,
  );
  const bare = textOf(['a', '1', 'é', ' ', 'x"', '\x01']);
  const row = fc.tuple(fc.array(fc.oneof(quoted, bare), { minLength: 1, maxLength: 20 }), oneOf('\n', '\r\n', '\r'));
  await holds(
    1500,
    [fc.array(row), oneOf(',', ';', '\t', '|'), fc.integer({ min: 2, max: 64 }), fc.boolean()],
    (rows, delimiter, size, cut) => {
      const whole = rows.map(([cells, end]) => cells.join(delimiter) + end).join('');
      const text = cut ? whole.replace(/\r?\n?$/, '') : whole;
      const options = {
        delimiter,
        record_delimiter: ['\r\n', '\n', '\r'],
        relax_column_count: true,
        relax_quotes: true,
      };
      expect(tokenized(text, delimiter, size)).toEqual(parse(text, options));
    },
  );
});

test.each([',', ';', '\t', '|', ' ', '!', '~', undefined])(
  'no byte outside ASCII slips past the delimiter %j',
  (mark) => {
    const lines = Array.from({ length: 128 }, (_, low) => String.fromCharCode(128 + low)).flatMap((byte) => [
      `ab${byte}cd\n`,
      `"ab${byte}cd"\n`,
      'abcde\n',
    ]);
    const [tokenizer, flags] = [new Tokenizer(mark, 4096), []];
    tokenizer.add(Buffer.from(lines.join(''), 'latin1'));
    tokenizer.cut((row) => flags.push(row.hasNonAscii), true);
    expect(flags).toEqual(lines.map((line) => line !== 'abcde\n'));
  },
);

test('a row is malformed exactly when it is not UTF-8, wherever the buffer ends', () => {
  const pieces = oneOf('61', '2c', 'c3a9', 'e282ac', 'f09f9880', 'c3', 'a9', 'e282', 'eda080', 'c0af', 'ff');
  const line = fc
    .tuple(fc.array(pieces, { maxLength: 5 }), oneOf('', '22'))
    .map(([hex, quote]) => Buffer.from(`${quote}${hex.join('')}${quote}0a`, 'hex'));
  return holds(1000, [fc.array(line), fc.integer({ min: 2, max: 32 })], (lines, size) => {
    const [tokenizer, flags] = [new Tokenizer(',', size), []];
    const visit = (row) => flags.push(row.malformed);
    for (let rest = tokenizer.add(Buffer.concat(lines)); rest.length > 0; rest = tokenizer.add(rest))
      tokenizer.cut(visit, false);
    tokenizer.cut(visit, true);
    expect(flags).toEqual(lines.map((bytes) => !isUtf8(bytes)));
  });
});
