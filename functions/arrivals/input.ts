// One file, from its tables to its arrivals.

import type { ArrivalRow, LabelRole } from '../model/arrivals.ts';
import type { InputReport } from '../model/overview.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { joinList, quoted } from '../model/words.ts';
import type { Table } from './containers/table.ts';
import { meaningOf } from './names.ts';
import type { Findings } from './tables/findings.ts';
import { findHeader } from './tables/header.ts';
import type { ParsedRow } from './tables/label-cells.ts';
import { type Layout, layoutOf } from './tables/layout.ts';
import { manifestLayout } from './tables/manifest.ts';
import { filterOf, RowFilter } from './tables/row-filter.ts';
import { RowReader } from './tables/row-reader.ts';
import { type SampleRow, sampleOf } from './tables/sample.ts';
import { assertSettled, timeWarnings } from './times/doubts.ts';
import { TimeReader } from './times/time-reader.ts';

/** Takes a file's arrivals. The file may have to be read again from its start, once its rows have shown how. */
export interface Sink {
  beginFile(roles: LabelRole[]): void;
  add(arrival: ParsedRow): void;
  /** Awaited between batches, with the file's rows so far, whether arrivals or not. */
  pause(rows: number): Promise<void>;
  restart(): void;
  /** Returns how many arrivals the file had. */
  endFile(): number;
}

/** A file that has been read through. It holds none of the file, but knows how to read it again. */
export interface Input {
  report: InputReport;
  arrivals: number;
  excluded: number;
  /** By column of `where`: the first few values that it left out. */
  excludedValues: Map<string, string[]>;
  warnings: string[];
  /** Undefined for a file with nothing in it. */
  reading?: { layout: Layout; times: TimeReader; findings: Findings; accented: boolean; table: number };
}

const EMPTY = 'The list has no arrivals.';

interface Candidate {
  table: Table;
  sample: SampleRow[];
  layout?: Layout;
  problem?: Problem;
}

async function layoutIn(table: Table, sample: SampleRow[], settings: Settings): Promise<Layout> {
  const isManifest = settings.now !== undefined;
  const header = table.keys ? undefined : findHeader(sample, isManifest ? { timeColumn: 'arrival' } : settings);
  if (isManifest) return manifestLayout(sample, header, table.keys, settings);
  const filter = filterOf(table.keys ?? header?.cells ?? [], sample, settings);
  const test = new RowFilter(filter);
  const top = header?.number ?? 0;
  const kept = test.isActive ? await sampleOf(table, (row) => row.number <= top || test.keeps(row)) : sample;
  return layoutOf(kept.some(({ number }) => number > top) ? kept : sample, header, table.keys, filter, settings);
}

async function examine(table: Table, settings: Settings): Promise<Candidate> {
  const sample = await sampleOf(table);
  try {
    return { table, sample, layout: sample.length > 0 ? await layoutIn(table, sample, settings) : undefined };
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    return { table, sample, problem };
  }
}

/** The first table that has arrivals, and the names of any other sheets that have. */
async function chooseTable(tables: Table[], settings: Settings): Promise<Candidate & { others: string[] }> {
  const all: Candidate[] = [];
  for (const table of tables) all.push(await examine(table, settings));
  const evident = all.filter(({ layout, problem }) => layout?.evident || problem?.code === 'ambiguous-input');
  // A list of departures counts only where there is no other.
  const isOther = ({ table }: Candidate): number =>
    Number(meaningOf(table.report.sheet ?? '', settings.direction).moment === 'other');
  const chosen =
    evident.sort((a, b) => isOther(a) - isOther(b))[0] ??
    all.find(({ layout }) => layout) ??
    all.find(({ problem }) => problem) ??
    all[0];
  if (chosen.problem) throw chosen.problem;
  return {
    ...chosen,
    others: evident
      .slice(1, settings.now === undefined ? undefined : 1)
      .map(({ table }) => quoted(table.report.sheet ?? '')),
  };
}

function formatUsed({ kind, numbers, order, epochs, wall }: TimeReader): string | undefined {
  const [way] = Object.keys(order.proofs);
  if (order.doubt || way) return order.doubt ? order.assumed : way;
  return numbers ?? (wall ? undefined : epochs) ?? kind;
}

const columnsOf = ({ time, date, id, party, labels }: Layout): Partial<InputReport> => ({
  timeColumn: time.label,
  dateColumn: date?.label,
  idColumn: id?.label,
  partyColumn: party.map(({ label }) => label).join('+') || undefined,
  stopColumn: labels.find(({ role }) => role === 'stop')?.label,
  needsColumn: labels.find(({ role }) => role === 'needs')?.label,
  groupColumn: labels.find(({ role }) => role === 'group')?.label,
});

export async function readInput(
  tables: Table[],
  settings: Settings,
  file: string | undefined,
  sink: Sink,
): Promise<Input> {
  const { table, sample, others, ...chosen } = await chooseTable(tables, settings);
  let { layout } = chosen;
  if (!layout)
    return {
      report: { file, ...table.report },
      arrivals: 0,
      excluded: 0,
      excludedValues: new Map(),
      warnings: [...table.warnings, EMPTY],
    };

  sink.beginFile(layout.labels.map(({ role }) => role));
  for (let times = new TimeReader(layout.times); ; sink.restart()) {
    const reader = new RowReader(table, layout, times, file, sink.add);
    let isMisread = false;
    for await (const _ of table.rows(reader.visit)) {
      await sink.pause(reader.rows);
      // At once, since the fast path takes only cells that agree with what is assumed.
      isMisread = times.settle();
      if (isMisread) break;
    }
    reader.end();

    // A field that no record of the sample had may be the head count.
    const before = JSON.stringify(columnsOf(layout));
    if (table.keys && table.keys.length > layout.names.length) layout = await layoutIn(table, sample, settings);
    // The point in a stored number is a decimal point, whatever the typed ones beside it have.
    const isTyped = table.report.container !== 'csv' && table.report.container !== 'list';
    if (isTyped && times.mark.doubt?.value.includes('.')) times.mark.prove('point', times.mark.doubt);
    if (times.settle() || isMisread || before !== JSON.stringify(columnsOf(layout))) {
      times = times.again(layout.times);
      continue;
    }

    assertSettled(times, { time: layout.time.label, date: (layout.date ?? layout.time).label }, table.report.delimiter);
    const sheets = `Only the sheet ${quoted(table.report.sheet ?? '')} was read. For ${joinList(others, 'or')}, set sheet.`;
    const { findings, accented } = reader;
    const arrivals = sink.endFile();
    return {
      arrivals,
      excluded: reader.excluded,
      excludedValues: reader.filter.valuesFound,
      report: { file, ...table.report, ...columnsOf(layout), timeFormat: formatUsed(times) },
      warnings: [
        ...table.warnings,
        ...(others.length > 0 ? [sheets] : []),
        ...layout.warnings,
        ...findings.warnings(),
        ...timeWarnings(times),
        ...(arrivals > 0 ? [] : [EMPTY]),
      ],
      reading: { layout, times, findings, accented, table: tables.indexOf(table) },
    };
  }
}

/** Visits the same arrivals again, yielding between batches. */
export async function* rereadInput(
  { report, reading }: Input,
  tables: Table[],
  visit: (arrival: ArrivalRow) => void,
): AsyncIterable<void> {
  if (!reading) return;
  const { layout, times } = reading;
  const table = tables[reading.table];
  yield* table.rows(new RowReader(table, layout, times.again(layout.times), report.file, visit).visit);
}
