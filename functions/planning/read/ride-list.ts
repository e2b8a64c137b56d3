// Reads a list in which each row is a ride between two places, or one for each of several legs.
import { noArrivals, type ParsedTable, rereader } from '../../arrivals/read-file.ts';
import { notice } from '../../arrivals/remedies.ts';
import { excludedRowsOf } from '../../arrivals/weigh/excluded-rows.ts';
import type { ArrivalRow, LabelColumn } from '../../model/arrivals.ts';
import type { Notice } from '../../model/notice.ts';
import type { InputReport } from '../../model/overview.ts';
import type { RideColumns } from '../../model/rides.ts';
import type { Settings } from '../../model/settings.ts';
import { hasDays } from '../../model/timeline.ts';
import { quoted } from '../../model/words.ts';
import type { Files } from '../files.ts';
import { skippedRides } from './leg-faults.ts';
import { noticesForLegs, onEachLeg } from './leg-findings.ts';
import { excludedCount, sheetFindings, untimedNotices } from './leg-rows.ts';
import { assertEndsKnown, type ListLeg, legsOf, withLegsDeclared } from './leg-settings.ts';
import { type LegFile, readLegFiles, type Sheet } from './leg-sheets.ts';
import { areDifferentDays, keptNamesOf, type ListRequest, type ParsedList, withLoads } from './parsed-list.ts';
import { assertConnected, type Gazetteer, gazetteerOf, placesOf } from './places.ts';
import { mergedColumns, rideOrder } from './ride-columns.ts';

const NO_LABELS: LabelColumn = { values: [], codes: new Uint32Array(0) };

const tablesOf = (sheets: Sheet[]): ParsedTable[] => sheets.flat().map(({ found }) => found);

/** All who come on Friday may leave on Sunday. A day that a whole leg shares then matters, as it does beside other days. */
function needsLoneDays(tables: ParsedTable[]): boolean {
  const filled = tables.filter(({ arrivals }) => arrivals > 0);
  const lone = filled.filter(({ detection }) => detection.loneDay);
  return (
    areDifferentDays(lone) ||
    (lone.length > 0 && filled.some(({ format }) => hasDays({ kind: format.times.kind ?? 'minutes' })))
  );
}

function placesAndEnds(
  from: LabelColumn,
  to: LabelColumn,
  gazetteer: Gazetteer,
  settings: Settings,
): Pick<RideColumns, 'places' | 'from' | 'to'> {
  const visited = [...from.values, ...to.values];
  const places = placesOf(
    gazetteer,
    visited.map(({ text }) => text),
    settings,
  );
  const bases = (settings.fleet ?? [{ base: undefined }]).flatMap(({ base = gazetteer.base }) => base ?? []);
  assertConnected(places, [
    ...bases.map((name) => ({ name, where: 'a base' })),
    ...visited.map(({ text, row, file }) => ({ name: text, where: `row ${row}${file ? ` of ${quoted(file)}` : ''}` })),
  ]);
  const indexesOf = ({ values, codes }: LabelColumn): Uint16Array => {
    const indexes = values.map(({ text }) => places.named(text) ?? 0);
    return Uint16Array.from(codes, (code) => indexes[code]);
  };
  return { places, from: indexesOf(from), to: indexesOf(to) };
}

function reportOf(sheet: Sheet, { legs }: Settings): InputReport {
  const reports = sheet.map(({ found }) => found.report);
  if (!legs) return reports[0];
  const common = Object.entries(reports[0]).filter(([key, value]) =>
    reports.every((report) => report[key as keyof InputReport] === value),
  );
  const own = sheet.map(
    ({
      leg,
      found: {
        report: { file, container, gzip, encoding, delimiter, sheet, ...columns },
      },
    }) => ({ name: leg.name, ...columns }),
  );
  return { container: reports[0].container, ...Object.fromEntries(common), legs: own };
}

/** A slip in one leg's `where` would otherwise lose the whole leg unnoticed. */
function emptyLegNotices(legs: ListLeg[], sheets: Sheet[]): Notice[] {
  const isEmpty = (leg: ListLeg): boolean => {
    const rows = sheets
      .flat()
      .filter((one) => one.leg === leg)
      .map(({ found }) => found.evidence.legRows);
    return (
      rows.every(({ rides, untimed }) => rides.size + untimed.size === 0) &&
      rows.some(({ excluded }) => excluded.size > 0)
    );
  };
  return legs
    .filter(isEmpty)
    .map(({ name }) =>
      notice('leg-without-rides', `The leg ${quoted(name)} has no rides, since its filter leaves out every row.`),
    );
}

/** Legs may keep different columns. The plan has them all, and a ride has a blank under those of other legs. */
function keptBy(tables: ParsedTable[], legs: ListLeg[]): { names: string[]; placesIn: number[][] } {
  const [keys, names]: string[][] = [[], []];
  const owns = legs.map(({ name, settings: { keepColumns = [] } }) => {
    const table = tables.find(({ leg }) => leg === name);
    const own = table ? keptNamesOf(table) : keepColumns.map(String);
    // A leg may keep two columns with one heading.
    return own.map((heading, at) => {
      const key = `${own.slice(0, at).filter((other) => other === heading).length} ${heading}`;
      if (!keys.includes(key)) names[keys.push(key) - 1] = heading;
      return key;
    });
  });
  return { names, placesIn: owns.map((own) => keys.map((key) => own.indexOf(key))) };
}

/** Gives each row of a sheet to all of its legs in turn. */
async function* reread(
  files: Files,
  parsed: LegFile[],
  placesIn: number[][],
  visit: (arrival: ArrivalRow) => void,
): AsyncIterable<void> {
  for (const [index, { sheets }] of parsed.entries()) {
    for (const sheet of sheets) {
      const table = (await files.open(index, sheet[0].leg.settings))[sheet[0].found.index];
      const visitors = sheet.map(({ leg, found }) => {
        const keptColumns = placesIn[leg.index].map((at) => found.format.kept[at]?.index ?? -1);
        return rereader(table, found, (arrival) => visit({ ...arrival, keptColumns }));
      });
      yield* table.rows((row) => {
        for (const visitor of visitors) visitor(row);
      });
    }
  }
}

export async function readRideList(request: ListRequest): Promise<ParsedList> {
  const { files, settings } = request;
  const gazetteer = gazetteerOf(settings);
  const legs = legsOf(settings, gazetteer);
  await onEachLeg(
    legs.map((leg) => ({ leg })),
    settings,
    ({ leg }) => assertEndsKnown(leg.settings, gazetteer),
  );
  let { lists, parsed, sheets } = await readLegFiles(request, legs, false);
  if (needsLoneDays(tablesOf(sheets))) ({ lists, parsed, sheets } = await readLegFiles(request, legs, true));

  const [tables, order, declared] = [tablesOf(sheets), rideOrder(sheets), withLegsDeclared(settings)];
  const skipped = skippedRides(sheets, order.length, gazetteer.book, settings);
  const filtered = await onEachLeg(
    legs.map((leg) => ({ leg })),
    settings,
    ({ leg }) =>
      excludedRowsOf(
        tables.filter((table) => table.leg === leg.name),
        order.length,
        leg.settings,
      ),
  );
  const merged = mergedColumns(
    lists.map((list) => list.columns()),
    order,
  );
  const { from = NO_LABELS, to = NO_LABELS, ...labels } = merged.labels;
  const kept = keptBy(tables, legs);
  const isEmpty = (file: LegFile): boolean => tablesOf(file.sheets).every(({ arrivals }) => arrivals === 0);
  return {
    settings: declared,
    columns: withLoads({ ...merged, labels }, declared),
    rides: {
      ...placesAndEnds(from, to, gazetteer, settings),
      legs: legs.map(({ name, direction, leeway, maxWait }) => ({ name, direction, leeway, maxWait })),
      leg: Uint8Array.from(order, ({ leg }) => leg),
    },
    shape: { order: true, parties: merged.parties !== undefined, labels: Object.keys(merged.labels).length },
    tables,
    inputs: parsed.flatMap((file) =>
      file.sheets.length > 0 ? file.sheets.map((sheet) => reportOf(sheet, settings)) : file.report,
    ),
    headings: parsed.flatMap((file) =>
      file.sheets.length > 0 ? file.sheets.map(([{ found }]) => [...found.format.names]) : [[]],
    ),
    keptColumns: kept.names,
    notices: [
      ...parsed.flatMap((file) => [
        ...noticesForLegs([...file.notices, ...file.sheets.flatMap(sheetFindings)], settings),
        ...file.sheets.flatMap(untimedNotices),
        ...(isEmpty(file) ? [noArrivals(file.report.file)] : []),
      ]),
      ...emptyLegNotices(legs, sheets),
    ],
    skipped,
    excludedRows: filtered.some(({ found }) => found !== undefined)
      ? sheets.reduce((sum, sheet) => sum + excludedCount(sheet), 0)
      : undefined,
    rows: (visit) => reread(files, parsed, kept.placesIn, visit),
  };
}
