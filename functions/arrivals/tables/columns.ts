import { Problem } from '../../model/problem.ts';
import type { Column, Direction } from '../../model/settings.ts';
import { joinList, quoted } from '../../model/words.ts';
import { indexNamed, type Meaning, meaningOf } from '../names.ts';
import type { CellType, SampleRow } from './sample.ts';

const MAX_CHOICES = 20;

export type ColumnSetting =
  | 'timeColumn'
  | 'dateColumn'
  | 'idColumn'
  | 'partyColumn'
  | 'keepColumns'
  | 'stopColumn'
  | 'needsColumn'
  | 'planBy'
  | 'where';

/** One column, as the sample shows it. */
export interface Profile {
  index: number;
  /** Its header, or empty. */
  name: string;
  /** What a setting would call it: its name where that is enough, or else its position. */
  label: string;
  meaning: Meaning;
  /** Its cells that are not empty, and the type of each. */
  cells: string[];
  types: CellType[];
}

export function profilesOf(names: string[], body: SampleRow[], direction?: Direction): Profile[] {
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const firstNamed = new Map([...names.entries()].reverse().map(([index, name]) => [name, index]));
  return Array.from({ length: width }, (_, index) => {
    const name = names[index] ?? '';
    const rows = body.filter(({ cells }) => cells[index]);
    return {
      index,
      name,
      label: name && name.length <= 200 && name !== 'none' && firstNamed.get(name) === index ? name : String(index + 1),
      meaning: meaningOf(name, direction),
      cells: rows.map(({ cells }) => cells[index]),
      types: rows.map(({ types }) => types[index]),
    };
  });
}

/** The part of a column's cells that are of these types. */
export const share = ({ types }: Profile, ...wanted: CellType[]): number =>
  types.filter((type) => wanted.includes(type)).length / Math.max(1, types.length);

/** Whether a column only numbers the rows. */
export const isCounter = ({ cells }: Profile): boolean =>
  cells.length > 1 && Number(cells[0]) <= 1 && cells.every((cell, at) => Number(cell) === Number(cells[0]) + at);

export const called = ({ label, name }: Profile): string => (label === name ? quoted(name) : `number ${label}`);

export const allCalled = (columns: Profile[], last = 'and'): string =>
  joinList([...columns.slice(0, MAX_CHOICES).map(called), ...(columns.length > MAX_CHOICES ? ['more'] : [])], last);

export const choicesOf = (columns: Profile[]): string[] => columns.slice(0, MAX_CHOICES).map(({ label }) => label);

/** The columns that tie for the highest score. */
export function bestBy(columns: Profile[], score: (column: Profile) => number): Profile[] {
  const best = columns.reduce((most, column) => Math.max(most, score(column)), -Infinity);
  return columns.filter((column) => score(column) === best);
}

export function columnNamed(columns: Profile[], setting: ColumnSetting, wanted: Column): Profile {
  const found =
    columns[
      indexNamed(
        columns.map(({ name }) => name),
        wanted,
      )
    ];
  if (found) return found;
  const detail = `The file has no column ${quoted(String(wanted))}. Set ${setting} to ${allCalled(columns, 'or')}.`;
  throw new Problem('invalid-settings', detail, { setting, value: wanted, choices: choicesOf(columns) });
}

export function ambiguous(columns: Profile[], setting: ColumnSetting, what: string, more = ''): Problem {
  const optional = setting !== 'timeColumn';
  const detail = `The columns ${allCalled(columns)} could each hold ${what}. Set ${setting} to the right one${optional ? ', or to none' : ''}.${more}`;
  return new Problem('ambiguous-input', detail, {
    setting,
    choices: [...choicesOf(columns), ...(optional ? ['none'] : [])],
  });
}
