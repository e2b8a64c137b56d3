// One file, from its tables to its arrivals: detect a format, parse against it, and weigh the evidence.
import type { ArrivalRow } from '../model/arrivals.ts';
import type { Notice } from '../model/notice.ts';
import type { InputReport } from '../model/overview.ts';
import type { Settings } from '../model/settings.ts';
import { inFile } from '../model/words.ts';
import type { Table } from './containers/table.ts';
import type { Detection } from './detect/detect.ts';
import { partyLabel } from './detect/party-columns.ts';
import { chooseTables } from './detect/sheets.ts';
import { type Detected, detected } from './detect/survey.ts';
import type { Format } from './format.ts';
import type { ArrivalList } from './list.ts';
import { ColumnWatch } from './parse/column-watch.ts';
import type { Evidence } from './parse/evidence.ts';
import { withJoinedId } from './parse/joined-id.ts';
import { RowParser } from './parse/row-parser.ts';
import { notice } from './remedies.ts';
import type { TimeDialect } from './times/dialect.ts';
import type { TimeEvidence } from './times/time-evidence.ts';
import { detectAgain, formatForTimes } from './weigh/revise.ts';
import { rowNotices } from './weigh/row-notices.ts';
import { assertTimesSettled, timeNotices } from './weigh/time-doubts.ts';

/** A table that has been read through. It holds none of its rows, but knows how to read them again. */
export interface ParsedTable {
  /** Among the file's tables. */
  index: number;
  report: InputReport;
  arrivals: number;
  format: Format;
  detection: Detection;
  evidence: Evidence;
}

export interface ParsedFile {
  /** None for a file with no rows, and several for a workbook with a sheet for each day. */
  tables: ParsedTable[];
  reports: InputReport[];
  notices: Notice[];
}

export interface FileContext {
  settings: Settings;
  /** Set where there are several files. */
  name: string | undefined;
  list: ArrivalList;
  /** Whether to use a day that all of the file's rows share, since other files have other days. */
  usesLoneDay: boolean;
}

/** One pass. It stops as soon as the times contradict the format, and then gives the format to try next. */
async function parse(table: Table, format: Format, { name, list }: FileContext, watch?: ColumnWatch) {
  list.beginPass(format.labels.map(({ role }) => role));
  const parser = new RowParser(table, format, name, list, watch);
  let next: Format | undefined;
  for await (const _ of table.rows(parser.visit)) {
    list.checkRows(parser.rows);
    next = formatForTimes(table, format, parser.evidence.times);
    if (next) break;
  }
  parser.end();
  return { evidence: parser.evidence, next };
}

/** Parses until the evidence agrees with the format. The sample grows only once, so that this ends. */
async function settle(
  first: Detected,
  context: FileContext,
): Promise<Pick<ParsedTable, 'format' | 'detection' | 'evidence'>> {
  const { table, sample } = first.survey;
  let { detection } = first;
  let { format } = detection;
  for (let isWatched = !sample.isWhole; ; ) {
    const watch = isWatched ? new ColumnWatch(sample, detection.openColumns) : undefined;
    const { evidence, next } = await parse(table, format, context, watch);
    if (next) {
      format = next;
      continue;
    }
    const again = watch?.hasNews ? detectAgain(first, watch, context.settings) : undefined;
    detection = again?.detection ?? detection;
    if (!again?.isOther) return { format, detection, evidence };
    [format, isWatched] = [detection.format, false];
  }
}

function timeFormatUsed({ kind, numbers, clocks, order }: TimeDialect, evidence: TimeEvidence): string | undefined {
  if (evidence.order.either ?? evidence.order[order.way]) return order.way;
  return (
    (numbers === 'h.mm' ? 'hhmm' : numbers) ?? clocks ?? (evidence.withoutOffset ? undefined : evidence.epochs) ?? kind
  );
}

function reportOf(table: Table, file: string | undefined, format: Format, evidence: Evidence): InputReport {
  const labelOf = (wanted: string): string | undefined => format.labels.find(({ role }) => role === wanted)?.label;
  return {
    file,
    ...table.report,
    timeColumn: format.time.label,
    dateColumn: format.date?.label,
    idColumn: format.id?.label,
    partyColumn: partyLabel(format.party) || undefined,
    stopColumn: labelOf('stop'),
    needsColumn: labelOf('needs'),
    groupColumn: labelOf('group'),
    timeFormat: timeFormatUsed(format.times, evidence.times),
  };
}

export async function readFile(tables: Table[], context: FileContext): Promise<ParsedFile> {
  const { settings, list, usesLoneDay } = context;
  const chosen = await chooseTables(tables, settings);
  const notices = [...tables[0].notices, ...chosen.notices].map((one) => placed(one, context.name));
  const parsed: ParsedTable[] = [];
  for (const found of chosen.tables) {
    const { table } = found.survey;
    // Each sheet numbers its own rows, so where several are read each counts as a file.
    const name =
      chosen.tables.length > 1 ? [context.name, table.report.sheet].filter(Boolean).join(': ') : context.name;
    const first = usesLoneDay ? detected({ ...found.survey, usesLoneDay }, settings) : found;
    const { format, detection, evidence } = await settle(first, { ...context, name });
    assertTimesSettled(table, format, evidence.times);
    const arrivals = list.endTable();
    const report = reportOf(table, name, format, evidence);
    const done = { index: tables.indexOf(table), report, arrivals, format, detection, evidence };
    parsed.push(done);
    const own = [...detection.notices, ...rowNotices(done, settings), ...timeNotices(format, evidence.times, settings)];
    notices.push(...own.map((one) => placed(one, name)));
  }
  if (!parsed.some(({ arrivals }) => arrivals > 0))
    notices.push(placed(notice('no-arrivals', 'The list has no arrivals.'), context.name));
  const reports =
    parsed.length > 0 ? parsed.map(({ report }) => report) : [{ file: context.name, ...tables[0].report }];
  return { tables: parsed, reports, notices };
}

function placed(one: Notice, file: string | undefined): Notice {
  if (file === undefined) return one;
  const place = inFile(file);
  return { ...one, detail: place + one.detail, ...(one.finding && { finding: place + one.finding }) };
}

/** Visits the same arrivals again, yielding between batches. */
export async function* rereadFile(
  file: ParsedFile,
  tables: Table[],
  visit: (arrival: ArrivalRow) => void,
): AsyncIterable<void> {
  for (const { index, format, report, evidence } of file.tables) {
    // The labels are known by now. They are read again only to pass over the rows that had a bad one.
    const needed = evidence.badCount > 0 ? format : { ...format, labels: [] };
    const sink = { add: withJoinedId(format, visit), codeOf: () => 0 };
    yield* tables[index].rows(new RowParser(tables[index], needed, report.file, sink).visit);
  }
}
