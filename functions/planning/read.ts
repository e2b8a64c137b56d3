// The first stage: from files to columns of times, head counts and labels.
import { type Input, readInput, rereadInput } from '../arrivals/input.ts';
import { ArrivalList } from '../arrivals/list.ts';
import { midnightNotices } from '../arrivals/midnight.ts';
import { timeSettingsFor } from '../arrivals/time-settings.ts';
import { badRowsOf, excludedRowsOf, timelineOf, warningsOf } from '../arrivals/verdict.ts';
import type { ArrivalColumns, ArrivalRow, GivenTime } from '../model/arrivals.ts';
import { DEFAULT_LIMITS } from '../model/limits.ts';
import { budgetAfter, type MemoryBudget } from '../model/memory.ts';
import type { Notice } from '../model/notice.ts';
import type { InputReport } from '../model/overview.ts';
import { type BadRow, Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import type { Timeline } from '../model/timeline.ts';
import { Files } from './files.ts';
import type { PlanRequest } from './request.ts';
import { complete, layerSettings, parseSettings } from './settings.ts';

/** All that the later stages know of the input. */
export interface Reading {
  /** All layers together. */
  settings: Settings;
  /** The later stages may sort these in place. */
  columns: ArrivalColumns;
  timeline: Timeline;
  inputs: InputReport[];
  notices: Notice[];
  /** How many rows `skipBadRows` left out, and the first few. */
  skipped: { count: number; rows: BadRow[] };
  /** Undefined where no setting leaves rows out. */
  excludedRows: number | undefined;
  /** The headers of the kept columns. */
  keptColumns: string[];
  /** For each input, the cells of its header, if it has one. */
  headings: string[][];
  /** Whether any id, kept cell, header or file name is not ASCII. */
  hasNonAscii: boolean;
  memory: MemoryBudget;
  /**
   * Reads a time in a setting as the arrivals were read, or throws a Problem. The list must not be empty.
   * For a cell of a manifest's column of departures, `setting` is `departure`.
   */
  readTime(setting: string, value: number | string): GivenTime;
  /** The value for a setting that `readTime` reads back as this very time. */
  writeTime(time: GivenTime): number | string;
  /** Reads the files again and visits the same parties in the same order, yielding between batches. */
  rows(visit: (arrival: ArrivalRow) => void): AsyncIterable<void>;
}

/** A JSON file's own settings, where the request does not overrule them. */
async function settingsIn(files: Files, index: number, request: PlanRequest): Promise<Settings> {
  const [table] = await files.open(index);
  return layerSettings(parseSettings(table.settings ?? {}), request.settings);
}

/** The first file's settings hold for all, so a later file must not have others. */
function assertAgrees(own: Settings, settings: Settings): void {
  const [setting] =
    Object.entries(own).find(
      ([name, value]) =>
        JSON.stringify(value) !== JSON.stringify(settings[name as keyof Settings]) &&
        (typeof value === 'object' || String(value) !== String(settings[name as keyof Settings])),
    ) ?? [];
  if (!setting) return;
  throw new Problem(
    'invalid-settings',
    `Its ${setting} differs from the first file's. Give the setting once, for all files.`,
    { setting },
  );
}

/** `withOrder` is whether a form will list riders, which takes more memory for each row. */
export async function read(request: PlanRequest, withOrder: boolean): Promise<Reading> {
  const { limits = DEFAULT_LIMITS } = request;
  const files = new Files(request);
  const settings = complete(layerSettings(request.defaults, await settingsIn(files, 0, request).catch(files.blame(0))));
  const list = new ArrivalList(limits, withOrder, settings);
  const readFile = async (index: number): Promise<Input> => {
    if (index > 0) assertAgrees(await settingsIn(files, index, request), settings);
    return readInput(await files.open(index), settings, files.nameOf(index), list);
  };
  const inputs: Input[] = [];
  for (let index = 0; index < files.count; index++) inputs.push(await readFile(index).catch(files.blame(index)));

  const skipped = badRowsOf(inputs, settings.skipBadRows ?? false, list.length);
  const excludedRows = excludedRowsOf(inputs, settings, list.length);
  const filled = inputs.filter(({ arrivals }) => arrivals > 0);
  const timeline = timelineOf(filled);
  files.stage = 'scheduling';
  files.report(0);
  const columns = list.columns();
  const kept = inputs.find((input) => input.reading)?.reading?.layout.kept;
  const keptColumns = kept?.map(({ name, label }) => name || label) ?? settings.keepColumns?.map(String) ?? [];
  const headings = [...keptColumns, ...inputs.map(({ report }) => report.file ?? '')];
  return {
    settings,
    columns,
    timeline,
    inputs: inputs.map(({ report }) => report),
    notices: [
      ...[...warningsOf(inputs), ...skipped.warnings].map((detail) => ({ code: 'input', detail, remedies: [] })),
      ...(timeline.kind === 'clock' ? midnightNotices(columns.times) : []),
    ],
    skipped,
    excludedRows,
    keptColumns,
    headings: inputs.map((input) => input.reading?.layout.names ?? []),
    hasNonAscii: inputs.some((input) => input.reading?.accented) || /[^ -~]/.test(headings.join('')),
    memory: budgetAfter(limits, list.length, list.shape),
    ...timeSettingsFor(filled, settings, timeline, columns.times[0]),
    async *rows(visit) {
      files.stage = 'writing';
      for (const [index, input] of inputs.entries()) yield* rereadInput(input, await files.open(index), visit);
    },
  };
}
