// The columns of the organiser's own list.

import type { ArrivalRow } from '../../model/arrivals.ts';
import { MAX_COLUMNS } from '../../model/limits.ts';
import type { Plan } from '../../model/plan.ts';
import { Problem } from '../../model/problem.ts';
import { readsManifest } from '../../model/settings.ts';
import { formatCount } from '../../model/words.ts';
import { distinctNames } from '../columns.ts';

/** Leaves room for the plan's columns. */
const MAX_OWN_COLUMNS = MAX_COLUMNS - 20;

export interface OwnColumns {
  names: string[];
  /** For each of `names`, its index in the arrival's row, or -1 if that file has no such column. */
  indexesIn(arrival: ArrivalRow): number[];
}

/** By file, the columns in which any party has a cell. A row may be wider than its header. */
async function filledColumns(plan: Plan): Promise<Map<string | undefined, boolean[]>> {
  const byFile = new Map<string | undefined, boolean[]>();
  const batches = plan.seats(({ arrival: { file, row, isIdJoined } }) => {
    const filled = byFile.get(file) ?? [];
    byFile.set(file, filled);
    const width = isIdJoined ? row.width - 1 : row.width;
    for (let column = 0; column < width; column++) filled[column] ||= row.text(column) !== '';
  });
  for await (const _ of batches);
  return byFile;
}

/** Files that are combined share the columns that have the same heading. */
export async function ownColumnsOf(plan: Plan): Promise<OwnColumns> {
  // In a manifest, every column that is not the plan's is a kept one.
  if (readsManifest(plan.settings)) return { names: plan.keptColumns, indexesIn: ({ keptColumns }) => keptColumns };
  const filledByFile = await filledColumns(plan);
  const files = plan.overview.inputs.map(({ file }, at) => {
    const [headings, filled] = [plan.headings[at], filledByFile.get(file) ?? []];
    const all = Array.from({ length: Math.max(headings.length, filled.length) }, (_, column) => column);
    const used = all.filter((column) => headings[column] || filled[column]);
    const names = distinctNames(used.map((column) => headings[column] || `Column ${column + 1}`));
    return { file, indexes: new Map(names.map((name, nth) => [name, used[nth]])) };
  });
  const names = [...new Set(files.flatMap(({ indexes }) => [...indexes.keys()]))];
  if (names.length > MAX_OWN_COLUMNS) {
    const detail = `The list has ${formatCount(names.length)} columns, and a sheet has no room for the plan's beside them.`;
    throw new Problem('too-large', `${detail} Ask for the manifest.`);
  }
  const byFile = new Map(files.map(({ file, indexes }) => [file, names.map((name) => indexes.get(name) ?? -1)]));
  return { names, indexesIn: ({ file }) => byFile.get(file) ?? [] };
}
