import { CR, LF } from '../../model/ascii.ts';
import { collect, concat } from '../../model/bytes.ts';
import { MAX_ROW_BYTES } from '../../model/limits.ts';
import { decode } from '../../model/row.ts';
import type { DecimalMark } from '../../model/settings.ts';
import { isRecord, parseJson, Records } from './records.ts';
import { rowTooLong } from './size-errors.ts';
import { type Stream, sliced } from './stream.ts';
import type { Table } from './table.ts';

const LINE_END = /\r\n?|\n/;

function parsedLine(line: string): unknown {
  try {
    return parseJson(line);
  } catch {
    return undefined;
  }
}

/** A lone object is a list of one, unless it is meant to be settings with arrivals. */
const isArrival = (value: unknown): boolean =>
  isRecord(value) &&
  !Object.entries(value).some(
    ([key, field]) => Array.isArray(field) || /^(arrivals|capacity|round-?trip|stops)$/i.test(key),
  );

/** The first few lines that are not blank, and whether all of the text was searched for them. */
async function firstLines(text: Stream): Promise<{ lines: string[]; whole: boolean }> {
  const linesIn = (bytes: Uint8Array): string[] => (decode(bytes).match(/\S[^\r\n]*/g) ?? []).slice(0, 4);
  const lines = linesIn(text.head);
  if (text.whole || lines.length > 3) return { lines, whole: text.whole };
  const bytes = await collect(text.open(), 3 * MAX_ROW_BYTES);
  return { lines: linesIn(bytes), whole: bytes.length <= 3 * MAX_ROW_BYTES };
}

export async function isJsonLines(text: Stream): Promise<boolean> {
  const { lines, whole } = await firstLines(text);
  const [first, second, third] = lines;
  if (second === undefined)
    return whole && !first.includes('"arrivals"') && first[0] === '{' && isArrival(parsedLine(first));
  // The first line may be the broken one.
  return (
    parsedLine(first) !== undefined ||
    (/^\{.*:/.test(first) &&
      !first.includes('[') &&
      [second, third ?? second].every((line) => isRecord(parsedLine(line))))
  );
}

/** Whole lines, in batches. A CR that ends a chunk waits for the LF that may follow. */
async function* linesOf(text: Stream, nextRow: () => number): AsyncIterable<string[]> {
  let rest = new Uint8Array();
  for await (const chunk of sliced(text.open())) {
    const bytes = concat([rest, chunk]);
    const end = Math.max(bytes.lastIndexOf(LF), bytes.subarray(0, -1).lastIndexOf(CR)) + 1;
    rest = bytes.subarray(end);
    yield decode(bytes, 0, end).split(LINE_END).slice(0, -1);
    if (rest.length > MAX_ROW_BYTES) throw rowTooLong(nextRow());
  }
  yield [decode(rest)];
}

export function jsonLinesTable(text: Stream, mark: DecimalMark | undefined): Table {
  const records = new Records(decode(text.head).trimStart().startsWith('['), mark);
  return {
    report: { container: 'json-lines' },
    notices: [],
    keys: records.keys,
    async *rows(visit) {
      let number = 0;
      for await (const lines of linesOf(text, () => number + 1)) {
        for (const padded of lines) {
          number++;
          const line = padded.trim();
          if (line === '') continue;
          const value = parsedLine(line);
          visit(value === undefined ? records.brokenRow(number, line) : records.rowOf(number, value));
        }
        yield;
      }
    },
  };
}
