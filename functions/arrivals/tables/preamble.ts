import { meaningOf } from '../names.ts';
import { isFact, isLabelled, isRule } from './asides.ts';
import { isTime, type SampleRow } from './sample.ts';

/** What a row at the top of a table is, if not a rider's. A `stray` looks like one, but stands above the header. */
export type Preamble = 'header' | 'title' | 'stray';

/** The rows above the data, each with what it is. */
export function preambleOf(
  sample: SampleRow[],
  header: SampleRow | undefined,
  timeColumn: number,
): Map<number, Preamble> {
  const preamble = new Map<number, Preamble>();
  const [usual] = sample.slice(-Math.ceil(sample.length / 2)).filter(({ types }) => isTime(types[timeColumn]));
  for (const [at, row] of sample.entries()) {
    const type = row.types[timeColumn];
    if (row === header) preamble.set(row.number, 'header');
    else if (header && row.number < header.number) {
      const adjoins = header.number - row.number === sample.indexOf(header) - at;
      const isRider =
        isTime(type) &&
        type === usual?.types[timeColumn] &&
        2 * row.filled > usual.filled &&
        adjoins &&
        !isFact(row.cells);
      preamble.set(row.number, isRider ? 'stray' : 'title');
    } else if (
      isRule(row.cells) ||
      (header ? isSubheading(row, timeColumn) : isTitle(row, sample[at + 1], timeColumn))
    ) {
      preamble.set(row.number, 'title');
    } else break;
  }
  return preamble;
}

/** With no header below it, a lone name may be a rider without a time. A title says more, or stands apart. */
function isTitle(row: SampleRow, next: SampleRow | undefined, timeColumn: number): boolean {
  if (isLabelled(row.cells) || row.cells.find(Boolean)?.endsWith(':')) return true;
  if (row.filled > 1 || !next || isTime(row.types[timeColumn])) return false;
  const text = row.cells.join('');
  return (
    next.number > row.number + 1 || (/\s.*\s.*\s|\s\p{Ll}{4}|\b20\d\d\b|arrival/iu.test(text) && !/^\W*\d/.test(text))
  );
}

/** Whether a row under the header only adds to it, with units or a second line of names. */
function isSubheading({ cells, types }: SampleRow, timeColumn: number): boolean {
  if (types.some((type) => type !== 'text' && type !== 'empty')) return false;
  if (cells.every((cell) => /^[-–]?$/.test(cell))) return true;
  const told = cells[timeColumn] ? [cells[timeColumn]] : cells.filter(Boolean);
  return told.map((cell) => meaningOf(cell)).every(({ unit, time }) => unit || time === 2);
}
