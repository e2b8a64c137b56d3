// The rows of all files that could not be read.
import type { Notice, Remedy } from '../../model/notice.ts';
import type { BadRow } from '../../model/problem.ts';
import type { Settings } from '../../model/settings.ts';
import { pluralize, printable, quoted } from '../../model/words.ts';
import { noneRemedy } from '../detect/column-settings.ts';
import { DATE_COLUMN } from '../detect/days.ts';
import { otherStopRemedies } from '../detect/label-columns.ts';
import { PARTY_COLUMN } from '../detect/party-columns.ts';
import { SHOWN_BAD_ROWS } from '../parse/evidence.ts';
import type { ParsedTable } from '../read-file.ts';
import { notice, problem, remedy } from '../remedies.ts';

function described({ file, row, column, value, reason }: BadRow): string {
  const place = [
    file && printable(file),
    `row ${row}`,
    column && `column ${/^\d+$/.test(column) ? column : quoted(column)}`,
  ];
  return `${place.filter(Boolean).join(', ')}: ${value ? quoted(value) : 'the cell'} ${reason}`;
}

export interface Skipped {
  count: number;
  rows: BadRow[];
  notices: Notice[];
}

/** One way to mend the list, as a clause of the error's text and as remedies. */
type Fix = [advice: string, remedies: Remedy[]];

/** What would make the first bad row of a table readable, or rightly leave it out. */
function fixesFor(
  { format, evidence, detection }: ParsedTable,
  bad: BadRow,
  arrivals: number,
  settings: Settings,
): Fix[] {
  if (settings.now !== undefined) return [];
  const isIn = (column: { label: string } | undefined): boolean => column !== undefined && column.label === bad.column;
  const declined = detection.declined.filter(({ rows }) => rows.includes(bad.row)).map((one) => one.remedy);
  const isUnknownStop = bad.value !== '' && format.labels.some((label) => label.role === 'stop' && isIn(label));
  const isDayAtFault = arrivals === 0 ? isIn(format.date) : format.dayHeadings && bad.reason.includes('heading');
  const fixes: [applies: unknown, ...Fix][] = [
    [declined.length > 0, 'set where to leave out those who need no seat', declined],
    [
      evidence.hasFillableRow && !format.fillDown,
      'set fillDown if such cells mean the same as the one above',
      [remedy('An empty cell means the same as the one above', { fillDown: true })],
    ],
    [
      arrivals === 0 && /^\d{11,12}$/.test(bad.value) && isIn(format.time) && settings.timeFormat === undefined,
      'set timeFormat if they are epochs',
      [remedy('They are milliseconds from 1970', { timeFormat: 'epoch-ms' })],
    ],
    [isUnknownStop, 'add the stop to stops', otherStopRemedies(settings)],
    [isDayAtFault, 'set dateColumn to none if all are on one day', [noneRemedy(DATE_COLUMN)]],
    [
      format.party.some(({ column }) => isIn(column)),
      'set partyColumn to another column or none',
      [noneRemedy(PARTY_COLUMN)],
    ],
    [arrivals === 0 && isIn(format.time), 'set timeColumn if the times are elsewhere', detection.otherTimeColumns],
  ];
  return fixes.flatMap(([applies, ...fix]) => (applies ? [fix] : []));
}

/** Throws for bad rows, unless they may be skipped and something is left to plan. */
export function badRowsOf(tables: ParsedTable[], arrivals: number, settings: Settings): Skipped {
  const faulty = tables.filter(({ evidence }) => evidence.badCount > 0);
  const count = faulty.reduce((sum, { evidence }) => sum + evidence.badCount, 0);
  const rows = faulty
    .flatMap(({ evidence }) => evidence.badRows.toSorted((a, b) => a.row - b.row))
    .slice(0, SHOWN_BAD_ROWS);
  if (count === 0) return { count, rows, notices: [] };
  const examples = `${rows.slice(0, 3).map(described).join('; ')}${count > 3 ? '; and more' : ''}.`;
  const fixes = fixesFor(faulty[0], rows[0], arrivals, settings);
  const mends = fixes.flatMap(([, remedies]) => remedies);
  if (settings.skipBadRows && arrivals > 0) {
    const detail = `Left out ${pluralize(count, 'row')} that could not be read: ${examples}`;
    return { count, rows, notices: [notice('bad-rows-skipped', detail, ...mends)] };
  }

  const [{ file, row, column, value }] = rows;
  const them = count === 1 ? 'it' : 'them';
  const skip = remedy(`Plan without ${count === 1 ? 'this row' : `these ${pluralize(count, 'row')}`}`, {
    skipBadRows: true,
  });
  if (arrivals > 0) fixes.push([`set skipBadRows to plan without ${them}`, [skip]]);
  const advice = [`Correct ${them}`, ...fixes.map(([clause]) => clause)].join(', or ');
  throw problem('invalid-input', [`${pluralize(count, 'row')} cannot be read: ${examples}`, `${advice}.`], {
    setting: mends.some(({ settings: { fillDown } }) => fillDown) ? 'fillDown' : undefined,
    ...{ file, row, column, value, rows, count },
    remedies: fixes.flatMap(([, remedies]) => remedies),
  });
}
