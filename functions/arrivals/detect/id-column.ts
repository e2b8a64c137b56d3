// Which column names each rider.
import { ID_RANK } from '../headings.ts';
import type { ColumnSetting } from './column-settings.ts';
import { bestBy, joinedProfile, type Profile, share } from './columns.ts';
import { daysIn } from './day-cells.ts';
import type { SampleRow } from './sample.ts';

export const ID_COLUMN: ColumnSetting = {
  name: 'idColumn',
  holds: 'the names',
  none: 'Show no names',
  fits: (column) => share(column, 'text') > 0.5,
};

/** Beside a first name, a plain "Name" or "Nom" is the last name, and the other way round. */
function joinedName(columns: Profile[], body: SampleRow[]): Profile | undefined {
  const filled = columns.filter(({ cells }) => cells.length > 0);
  const [first, last] = ['first-name', 'last-name'].map((part) => filled.find(({ meaning }) => meaning.part === part));
  const half = first ?? last;
  const isOtherHalf = ({ index, meaning, cells }: Profile): boolean =>
    Math.abs(index - (half?.index ?? -9)) === 1 &&
    meaning.id === ID_RANK.name &&
    !cells.some((cell) => half?.cells.some((part) => cell !== part && cell.split(/[ ,]/).includes(part)));
  const other = first && last ? undefined : filled.find(isOtherHalf);
  const members = [first ?? other, last ?? other];
  if (members.includes(undefined)) return undefined;
  const joined = joinedProfile('name', members, body);
  return {
    ...joined,
    meaning: { ...joined.meaning, id: Math.max(...members.map((member) => member?.meaning.id ?? 0)) },
  };
}

/** The best named, or else the first column of text in which most cells differ. */
export function findIdColumn(columns: Profile[], body: SampleRow[], isForm: boolean): Profile | undefined {
  const joined = joinedName(columns, body);
  const whole = columns.filter(({ index }) => !joined?.parts?.columns.includes(index));
  const rank = (column: Profile): number => {
    // A form numbers its answers under "ID". A program's own `id` is what it will look its riders up by.
    const isSerial =
      column.meaning.id === ID_RANK.id && (isForm || (column.name !== 'id' && share(column, 'number') === 1));
    return column.cells.length === 0 && body.length > 0 ? 1 : isSerial ? ID_RANK.reference + 0.5 : column.meaning.id;
  };
  const best = bestBy(
    [...whole, ...(joined ? [joined] : [])].filter(({ meaning }) => meaning.id > 0),
    rank,
  );
  const [named] = bestBy(best, (column) => share(column, 'text') * new Set(column.cells).size);
  const tellsApart = (column: Profile): boolean =>
    share(column, 'text') > 0.5 &&
    2 * new Set(column.cells).size > column.cells.length &&
    !/note|comment|remark/i.test(column.name) &&
    !daysIn(column);
  return named ?? columns.find(tellsApart);
}
