// What the files of one plan say together: their bad rows, their warnings, and the kind of their times.
import { type BadRow, Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import type { Timeline } from '../model/timeline.ts';
import { joinList, pluralize, printable, quoted } from '../model/words.ts';
import { fixedZone } from '../model/zone.ts';
import type { Input } from './input.ts';
import { SHOWN_BAD_ROWS } from './tables/findings.ts';
import type { Place } from './tables/layout.ts';
import { isDitto } from './tables/time-cells.ts';
import type { TimeReader } from './times/time-reader.ts';

const KINDS = {
  minutes: 'plain minutes',
  clock: 'clock times',
  dated: 'dates with times',
  weekday: 'weekdays',
  yearless: 'dates without years',
};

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
  warnings: string[];
}

/** Throws for bad rows, unless they may be skipped and something is left to plan. */
export function badRowsOf(inputs: Input[], skip: boolean, arrivals: number): Skipped {
  const findings = inputs.flatMap(({ reading }) => reading?.findings ?? []);
  const count = findings.reduce((sum, { badCount }) => sum + badCount, 0);
  const rows = findings.flatMap(({ badRows }) => badRows.toSorted((a, b) => a.row - b.row)).slice(0, SHOWN_BAD_ROWS);
  if (count === 0) return { count, rows, warnings: [] };
  const examples = `${rows.slice(0, 3).map(described).join('; ')}${count > 3 ? '; and more' : ''}.`;
  if (skip && arrivals > 0)
    return { count, rows, warnings: [`Left out ${pluralize(count, 'row')} that could not be read: ${examples}`] };

  const [{ file, row, column, value }] = rows;
  const them = count === 1 ? 'it' : 'them';
  const layout = inputs.find(({ report }) => report.file === file)?.reading?.layout;
  const isIn = (...places: (Place | undefined)[]): boolean => places.some((place) => place && place.label === column);
  const mayFill = arrivals > 0 && isDitto(value) && isIn(layout?.time, layout?.date) && !layout?.fillDown;
  const remedies = [
    `Correct ${them}`,
    ...(mayFill ? ['set fillDown if such cells mean the same as the one above'] : []),
    ...(arrivals > 0 ? [`set skipBadRows to plan without ${them}`] : []),
    ...(arrivals === 0 && isIn(layout?.date) ? ['set dateColumn to none if all are on one day'] : []),
    ...(isIn(...(layout?.party ?? [])) ? ['set partyColumn to another column or none'] : []),
  ];
  if (remedies.length === 1) remedies.push('set timeColumn if the times are elsewhere');
  const detail = `${pluralize(count, 'row')} cannot be read: ${examples} ${remedies.join(', or ')}.`;
  const setting = mayFill ? 'fillDown' : undefined;
  throw new Problem('invalid-input', detail, { setting, file, row, column, value, rows, count });
}

/** For the files that have arrivals. Instants are shown in `timeZone`, or else at the offset that they share, or in UTC. */
export function timelineOf(inputs: Input[]): Timeline {
  const files = inputs.flatMap(({ report, reading }) =>
    reading ? { name: quoted(report.file ?? ''), times: reading.times } : [],
  );
  const find = (test: (times: TimeReader) => unknown) => files.find(({ times }) => test(times));
  if (files.length === 0) return { kind: 'minutes' };
  const { kind = 'minutes', zone, offset } = files[0].times;
  const other = find((times) => times.kind !== kind);
  if (other) {
    const detail = `The files hold different kinds of time: ${files[0].name} has ${KINDS[kind]}, and ${other.name} has ${KINDS[other.times.kind ?? kind]}.`;
    throw new Problem('invalid-input', `${detail} Write them all one way, or plan them apart.`);
  }
  const [wall, instant] = [find((times) => times.wall), find((times) => times.instant)];
  if (kind !== 'dated' || zone || !instant) return { kind, zone: kind === 'dated' ? zone : undefined };
  if (wall) {
    const detail = `The times in ${instant.name} have an offset from UTC, but those in ${wall.name} have none.`;
    throw new Problem('ambiguous-input', `${detail} Set timeZone to the zone of those without one.`, {
      setting: 'timeZone',
    });
  }
  return { kind, zone: fixedZone(find((times) => times.offset !== offset) ? 0 : offset) };
}

const MAX_WARNINGS = 50;

export function warningsOf(inputs: Input[]): string[] {
  const all = inputs.flatMap(({ report: { file }, warnings }) =>
    warnings.map((warning) => (file === undefined ? warning : `In ${printable(file)}: ${warning}`)),
  );
  const more = all.length - MAX_WARNINGS;
  return more > 1 ? [...all.slice(0, MAX_WARNINGS), `There are ${pluralize(more, 'more warning')}.`] : all;
}

/** Throws where rows were left out and none remain. */
export function excludedRowsOf(
  inputs: Input[],
  { where, skipMarkedRows }: Settings,
  arrivals: number,
): number | undefined {
  if (!where && !skipMarkedRows) return undefined;
  const count = inputs.reduce((sum, { excluded }) => sum + excluded, 0);
  const found = inputs.flatMap(({ excludedValues }) => [...excludedValues]).slice(0, 5);
  if (arrivals > 0 || found.length === 0) return count;
  const lists = found.map(([column, values]) => `${quoted(column)} has ${joinList(values.map(quoted))}`);
  throw new Problem('invalid-settings', `No row matches the setting where. The column ${lists.join('; ')}.`, {
    setting: 'where',
  });
}
