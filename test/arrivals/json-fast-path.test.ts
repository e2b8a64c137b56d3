import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { largeJsonRows } from '../../functions/arrivals/containers/json.ts';
import { jsonLinesTable } from '../../functions/arrivals/containers/json-lines.ts';
import { streamJson } from '../../functions/arrivals/containers/json-stream.ts';
import { parsedOrUndefined, Records } from '../../functions/arrivals/containers/records.ts';
import { streamOf } from '../../functions/arrivals/containers/stream.ts';
import { decode, Row } from '../../functions/model/row.ts';
import { inPieces, read } from '../plans.ts';
import { holds, oneOf, textOf } from '../property.ts';

afterEach(() => vi.restoreAllMocks());

const often = (usual, rare, weight = 12) => fc.oneof({ weight, arbitrary: usual }, rare);
const number = fc
  .tuple(
    oneOf('', '', '-'),
    oneOf('0', '7', '120', '123456789012345', '9007199254740993', '12345678901234567890123'),
    oneOf('', '', '', '.0', '.5', '.250', '.000001', '.0000001', '.30000000000000004', 'e2'),
  )
  .map((parts) => parts.join(''));
const value = often(
  fc.oneof(
    textOf([...'ab 9:,{]é€😀\x7f'], 9).map((text) => `"${text}"`),
    number,
    oneOf('5', 'null', 'true', 'false'),
  ),
  oneOf(String.raw`"a\"b"`, String.raw`"\u00e9\n"`, String.raw`"\\"`, '[1,"a"]', '[]', '{}', '{"b":1}'),
);
const brokenValue = oneOf('01', '1.', '-', '.5', 'nul', 'truer', '"a\tb"', '"a', '', '1}', '1]', '[1');
const keys = fc.array(oneOf('id', 'arrival', 'Arrival', ' id', 'é', '7', 'a.b', String.raw`q\":`), { maxLength: 4 });

/** A way to write values as a record. */
const style = (gaps) =>
  fc
    .tuple(keys, oneOf(...gaps), oneOf('flat', 'flat', 'flat', 'nested', 'list', 'bare'))
    .map(([names, gap, kind]) => (values) => {
      if (kind === 'bare') return values[0];
      if (kind === 'list') return `[${values.slice(0, names.length).join(`,${gap}`)}]`;
      const fields = `{${gap}${names.map((name, at) => `"${name}"${gap}:${gap}${values[at]}`).join(`,${gap}`)}}`;
      return kind === 'flat' ? fields : `{"a":${fields},"z":${values[4]}}`;
    });

/** Records that are mostly in one style. */
const recordsOf = (values, gaps) =>
  fc
    .tuple(
      fc.array(style(gaps), { minLength: 3, maxLength: 3 }),
      fc.array(fc.tuple(oneOf(0, 0, 0, 1, 1, 2), fc.array(values, { minLength: 5, maxLength: 5 })), {
        maxLength: 90,
        size: 'max',
      }),
    )
    .map(([styles, rows]) => rows.map(([choice, cells]) => styles[choice](cells)));

const marks = oneOf(undefined, 'comma');
const textIn = (bytes) => streamOf(inPieces(bytes, [70_001, 13]).open);

/** What a reader shows its visitor, also through a copy of each row, and how it ends. */
async function outcomeOf(rows) {
  const seen = [];
  const copy = new Row();
  const visit = (row) => {
    copy.copy(row, 0, '');
    seen.push([row.number, row.kind, row.texts(), copy.texts()]);
  };
  try {
    for await (const _ of rows(visit));
    return { seen };
  } catch (error) {
    return { error: error.toJSON() };
  }
}

async function expectSameLines(bytes, mark) {
  const table = jsonLinesTable(await textIn(bytes), mark);
  const rowOf = vi.spyOn(Records.prototype, 'rowOf');
  const fast = await outcomeOf(table.rows);
  const parsed = rowOf.mock.calls.length;
  rowOf.mockRestore();
  const records = new Records(table.keys === undefined, mark);
  const general = await outcomeOf((visit) =>
    decode(bytes)
      .split(/\r\n?|\n/)
      .map((padded, at) => {
        const [line, parsed] = [padded.trim(), parsedOrUndefined(padded.trim())];
        return line && visit(parsed === undefined ? records.brokenRow(at + 1, line) : records.rowOf(at + 1, parsed));
      }),
  );
  expect([JSON.stringify(fast), table.keys]).toEqual([JSON.stringify(general), records.keys]);
  return (fast.seen?.filter(([, kind]) => kind === 'data').length ?? 0) - parsed;
}

async function expectSameDocument(document, areArrays, mark) {
  const text = await textIn(Buffer.from(document));
  const [fast, general] = [0, 1].map(() => ({ records: new Records(areArrays, mark) }));
  const rowOf = vi.spyOn(fast.records, 'rowOf');
  const cut = await outcomeOf((visit) => largeJsonRows(text, fast.records, visit, (root) => (fast.root = root)));
  const streamed = await outcomeOf((visit) =>
    streamJson(
      text.open(),
      (at, record) => visit(general.records.rowOf(at, record)),
      (root) => (general.root = root),
    ),
  );
  expect(JSON.stringify(cut)).toBe(JSON.stringify(streamed));
  if (cut.error) return 0;
  expect([fast.root, fast.records.keys]).toEqual([general.root, general.records.keys]);
  return cut.seen.length - rowOf.mock.calls.length;
}

test('marked lines give the rows that parsed ones do', async () => {
  const lines = recordsOf(often(value, brokenValue, 30), ['', '', ' ']);
  const ends = fc.array(oneOf('\n', '\n', '\r\n', '\r', '\n\n', ' \n', 'x\n'), { minLength: 1 });
  let marked = 0;
  await holds(200, [lines, ends, oneOf('utf8', 'utf8', 'latin1'), marks], async (records, breaks, encoding, mark) => {
    const text = records.map((record, at) => (at > 0 ? breaks[at % breaks.length] : '') + record).join('');
    marked += await expectSameLines(Buffer.from(text, encoding), mark);
  });
  expect(marked).toBeGreaterThan(500);
});

test('a list that is cut and marked gives the rows, the settings and the errors that a streamed one does', async () => {
  const lists = recordsOf(often(value, brokenValue, 600), ['', '', ' ', '\r\n\t']);
  const frames = often(
    oneOf(['[', ']'], [' [\n', '\n]\n'], ['{"a":{"arrivals":[1]},"b":"],", "arrivals" : [', '],"capacity":2}']),
    oneOf(
      ['[', ',]'],
      ['[', ''],
      ['[', '}'],
      ['[', '] 1'],
      ['{"a" 1,"arrivals":[', ']}'],
      ['{"arrivals":[', '],"arrivals":[4]}'],
      [String.raw`{"\u0061rrivals":[`, ']}'],
    ),
    3,
  );
  let marked = 0;
  await holds(200, [lists, frames, oneOf(',', ',\n  ', ' ,'), marks], async (records, [open, close], comma, mark) => {
    marked += await expectSameDocument(open + records.join(comma) + close, records[0]?.[0] === '[', mark);
  });
  expect(marked).toBeGreaterThan(500);
});

test('a record may lie across two windows at any of its bytes', async () => {
  const record = `{"id":"Zoë","note":"${'x'.repeat(1000)}","arrival":12.50}`;
  for (let shift = 0; shift < 64; shift++) {
    // The first window ends within the last 30 bytes of one record, or the first 30 of the next.
    const first = `{"id":"${'x'.repeat(2 ** 17 - 120 * (record.length + 3) - 43 + shift)}"}`;
    const records = [first, ...Array(125).fill(record)];
    expect(await expectSameLines(Buffer.from(records.join('\r\n')))).toBeGreaterThan(80);
    if (shift % 4 === 0) expect(await expectSameDocument(`[${records.join(', ')}]`, false)).toBeGreaterThan(80);
  }
});

test('a record in a known layout is still held to the longest row', async () => {
  const lines = `{"id":"a","arrival":1}\n{"id":"${'x'.repeat(2 ** 20 + 1)}","arrival":2}\n`;
  await expect(read(lines)).rejects.toMatchObject({ code: 'too-large' });
});
