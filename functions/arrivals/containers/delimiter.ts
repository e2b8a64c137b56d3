import { Problem } from '../../model/problem.ts';
import type { DecimalMark } from '../../model/settings.ts';
import { meaningOf } from '../headings.ts';
import { spell } from '../times/spelling.ts';
import type { Stream } from './stream.ts';
import { Tokenizer } from './tokenizer.ts';

/** Of equals the first wins, since a tab is seldom part of a value and a comma often is. */
const DELIMITERS = ['\t', ';', '|', ','];
export const SNIFFED_BYTES = 2 ** 15;
const SNIFFED_ROWS = 40;
/** The most evidence that a row can give. */
const STRONG = 2;

export function firstRows({ head, whole }: Stream, delimiter: string | undefined): string[][] {
  const rows: string[][] = [];
  const tokenizer = new Tokenizer(delimiter, Math.min(head.length, SNIFFED_BYTES));
  const rest = tokenizer.add(head);
  try {
    tokenizer.cut(
      (row) => {
        const cells = rows.length < SNIFFED_ROWS && !row.isBlank() ? row.texts() : [];
        if (cells.some(Boolean)) rows.push(cells);
      },
      whole && rest.length === 0,
    );
  } catch (error) {
    // A wrong delimiter can break the quoting. If this one is right, reading will meet the fault again.
    if (!(error instanceof Problem)) throw error;
  }
  return rows;
}

/** A wrong delimiter may well cut out a number, but seldom a clock time or a heading for times. */
function evidenceIn(cell: string): number {
  const { type } = spell(cell);
  if (type === 'text') return !/[\t;|,]/.test(cell) && meaningOf(cell).time === 2 ? STRONG : 0;
  return { empty: 0, number: 1, date: 1, clock: STRONG, dated: STRONG }[type];
}

interface Trial {
  delimiter: string;
  rows: string[][];
  evidence: number;
  /** How many of the rows it splits. */
  split: number;
}

function trial(stream: Stream, delimiter: string): Trial {
  const rows = firstRows(stream, delimiter);
  const evidence = rows.reduce(
    (sum, cells) => sum + cells.reduce((most, cell) => Math.max(most, evidenceIn(cell)), 0),
    0,
  );
  return { delimiter, rows, evidence, split: rows.filter((cells) => cells.length > 1).length };
}

/** The delimiter that brings the most times to light; undefined for one value a line. */
export function sniffDelimiter(stream: Stream, decimalMark: DecimalMark | undefined): string | undefined {
  const start = stream.head.subarray(0, SNIFFED_BYTES);
  const present = DELIMITERS.filter((delimiter) => start.includes(delimiter.charCodeAt(0)));
  if (present.length === 0)
    return start.length < stream.head.length && !start.includes(0x0a) && !start.includes(0x0d) ? ',' : undefined;
  const [best] = present
    .map((delimiter) => trial(stream, delimiter))
    .sort(
      (a, b) => b.evidence - a.evidence || Number(2 * b.split > b.rows.length) - Number(2 * a.split > a.rows.length),
    );
  if (best.delimiter !== ',') return best.delimiter;

  // Commas may all belong to the values: 1,5 or Jul 14, 2026 9:05.
  const lines = firstRows(stream, undefined).flat();
  let lead = STRONG * lines.length - best.evidence;
  for (let at = 0; at < lines.length && lead >= 0; at++) lead -= STRONG - evidenceIn(lines[at]);
  if (lead !== 0) return lead > 0 ? undefined : ',';
  const onlyInTimes = lines.every((line) => !line.includes(',') || spell(line).type !== 'text');
  return onlyInTimes && (best.split < best.rows.length || decimalMark === 'comma') ? undefined : ',';
}
