// The rows that `where` and `skipMarkedRows` leave out.
import type { Row } from '../../model/row.ts';
import type { Settings } from '../../model/settings.ts';
import { foldCase } from '../../model/words.ts';
import { CellCache } from './cell-cache.ts';
import { columnNamed, profilesOf } from './columns.ts';
import type { Place } from './layout.ts';
import type { SampleRow } from './sample.ts';

const MAX_VALUES_FOUND = 20;

export interface Condition {
  column: Place;
  values: string[] | { not: string[] };
}

export interface Filter {
  conditions: Condition[];
  skipsMarked: boolean;
}

export function filterOf(names: string[], sample: SampleRow[], { where, skipMarkedRows = false }: Settings): Filter {
  const columns = where ? profilesOf(names, sample) : [];
  const conditions = Object.entries(where ?? {}).map(([name, values]) => ({
    column: columnNamed(columns, 'where', name),
    values,
  }));
  return { conditions, skipsMarked: skipMarkedRows };
}

/** Hidden, or struck through in its first cell or in most. One struck cell further on is more likely a correction. */
export function isMarked(row: Row): boolean {
  if (row.hidden || row.struck.length === 0) return row.hidden;
  const cells = row.texts();
  return row.struck[0] === cells.findIndex(Boolean) || 2 * row.struck.length >= cells.filter(Boolean).length;
}

export class RowFilter {
  readonly isActive: boolean;
  /** By column: the first few different cells of the rows that were left out. */
  readonly valuesFound = new Map<string, string[]>();
  readonly #skipsMarked: boolean;
  readonly #tests: CellCache<boolean>[];
  readonly #collectors: CellCache<void>[];

  constructor({ conditions, skipsMarked }: Filter) {
    this.isActive = skipsMarked || conditions.length > 0;
    this.#skipsMarked = skipsMarked;
    this.#tests = conditions.map(({ column, values }) => {
      const listed = new Set((Array.isArray(values) ? values : values.not).map(foldCase));
      return new CellCache(column.index, (text) => listed.has(foldCase(text)) === Array.isArray(values));
    });
    this.#collectors = conditions.map(
      ({ column: { index, label } }) =>
        new CellCache(index, (text) => {
          const found = this.valuesFound.get(label) ?? [];
          if (found.length < MAX_VALUES_FOUND && !found.includes(text)) this.valuesFound.set(label, [...found, text]);
        }),
    );
  }

  keeps(row: Row): boolean {
    for (let at = 0; at < this.#tests.length; at++) if (!this.#tests[at].get(row)) return false;
    return !(this.#skipsMarked && isMarked(row));
  }

  noteValues(row: Row): void {
    for (const collector of this.#collectors) collector.get(row);
  }
}
