// Times and dates that are spread over columns, such as Hour and Minute, or Year, Month and Day.
import { Problem } from '../../model/problem.ts';
import type { Meaning } from '../headings.ts';
import { monthName } from '../times/date-words.ts';
import { hasClock } from '../times/spelling.ts';
import { allCalled, isMostly, joinedProfile, type Profile, share } from './columns.ts';
import type { SampleRow } from './sample.ts';

const upTo = (most: number) => (cell: string) => /^:?\d\d?$/.test(cell) && Number(cell.replace(':', '')) <= most;

const FITS = {
  hour: (cell: string) => upTo(47)(cell.replace(/ ?[ap]m$/i, '')),
  minute: upTo(59),
  year: (cell: string) => /^(?:\d\d){1,2}$/.test(cell),
  month: (cell: string) => /^[a-z]{3,9}$/.test(monthName(cell)),
  day: upTo(31),
};

/** The columns, with each set of parts in the place of its members. */
export function withPartsJoined(columns: Profile[], body: SampleRow[]): Profile[] {
  const parts = columns.filter((column) => {
    const { part } = column.meaning;
    return part !== undefined && part in FITS && isMostly(column, FITS[part as keyof typeof FITS]);
  });
  const joined = ([undefined, 'arrival', 'departure'] as const).flatMap((way) => {
    const find = (part: Meaning['part']): Profile | undefined =>
      parts.find(({ meaning }) => meaning.part === part && meaning.way === way);
    const hour = find('hour');
    // "Arrival hour" may be followed by a bare "Minute".
    const minute =
      hour &&
      (find('minute') ?? parts.find(({ index, meaning }) => index === hour.index + 1 && meaning.part === 'minute'));
    const [month, day] = [find('month'), find('day')];
    const year = find('year') ?? parts.find(({ meaning }) => meaning.part === 'year' && !meaning.way);
    return [
      ...(hour && minute
        ? [{ ...joinedProfile('clock', [hour, minute], body), meaning: { ...hour.meaning, time: 2 as const } }]
        : []),
      ...(month && day ? [joinedProfile('date', [year, month, day], body)] : []),
    ];
  });
  const members = new Set(joined.flatMap((column) => column.parts?.columns ?? []));
  return [...columns.filter(({ index }) => !members.has(index)), ...joined];
}

/** The columns of `dateColumn: A+B+C`. They go by their headings, or else are year, month and day in that order. */
export function joinedDate(members: Profile[], body: SampleRow[]): Profile {
  const [year, month, day] = ['year', 'month', 'day'].map((part) =>
    members.find(({ meaning }) => meaning.part === part),
  );
  const rest = members.find((member) => member !== month && member !== day);
  return joinedProfile('date', month && day ? [year ?? rest, month, day] : [undefined, ...members].slice(-3), body);
}

const isAmPm = (cell: string): boolean => /^[ap]\.?m\.?$/i.test(cell);

/** Whether each time could be before or after noon, as 6:15 could and 18:15 could not. */
const lacksAmPm = ({ cells, types }: Profile): boolean =>
  types.some(hasClock) &&
  cells.every((cell, at) => types[at] === 'text' || /(?:^| )(?:0?[1-9]|1[0-2])[:.]\d\d(?::\d\d)?$/.test(cell));

/** The column beside the times that says AM or PM. `columns` are those that have no role. */
export function findAmPmColumn(columns: Profile[], time: Profile): Profile | undefined {
  const at = (place: number): Profile | undefined => columns.find(({ index }) => index === place);
  const after = at((time.parts?.columns.at(-1) ?? time.index) + 1);
  if (after?.cells.length && after.cells.every(isAmPm)) return after;
  if (!lacksAmPm(time)) return undefined;
  // A column that follows other times belongs to those.
  const earlier = at(time.index - 2);
  const before = earlier && share(earlier, 'clock', 'dated') > 0 ? undefined : at(time.index - 1);
  // An odd cell makes its own row a bad one. To drop the column for it would put every time before noon.
  return [after, before].find((column) => column && isMostly(column, isAmPm));
}

/** The columns of `timeColumn: A+B`. A third may only be the one that says AM or PM. */
export function joinedClock(members: Profile[], body: SampleRow[]): Profile {
  const time = joinedProfile('clock', members.slice(0, 2), body);
  const amPm = findAmPmColumn(members, time);
  if (members.slice(2).every((member) => member === amPm)) return time;
  const detail = `The setting timeColumn joins ${allCalled(members)}, but can join only an hour and a minute.`;
  throw new Problem('invalid-settings', `${detail} Name those two, and any day in dateColumn.`, {
    setting: 'timeColumn',
  });
}
