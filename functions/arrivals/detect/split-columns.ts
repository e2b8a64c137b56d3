// Times and dates that are spread over columns, such as Hour, Minute and Second, or Year, Month and Day.
import { Problem } from '../../model/problem.ts';
import { type Meaning, namesAmPm } from '../headings.ts';
import { monthName } from '../times/date-words.ts';
import { hasClock } from '../times/spelling.ts';
import { allCalled, isMostly, joinedProfile, type Profile, share } from './columns.ts';
import type { SampleRow } from './sample.ts';

const upTo = (most: number) => (cell: string) => /^:?\d\d?$/.test(cell) && Number(cell.replace(':', '')) <= most;

const FITS = {
  hour: (cell: string) => upTo(47)(cell.replace(/ ?[ap]m$/i, '')),
  minute: upTo(59),
  second: (cell: string) => upTo(59)(cell.replace(/[.,]\d+$/, '')),
  year: (cell: string) => /^(?:\d\d){1,2}$/.test(cell),
  month: (cell: string) => /^[a-z]{3,9}$/.test(monthName(cell)),
  day: upTo(31),
};

/** "Arrival hour" may be followed by a bare "Minute" and "Second", which are then the arrival's too. */
function wayOf({ index, meaning: { way, part } }: Profile, parts: Profile[]): Meaning['way'] {
  const larger = part === 'second' ? 'minute' : part === 'minute' ? 'hour' : undefined;
  const before = parts.find((other) => other.index === index - 1 && other.meaning.part === larger);
  return way ?? (before && wayOf(before, parts));
}

/** The columns, with each set of parts in the place of its members. */
export function withPartsJoined(columns: Profile[], body: SampleRow[]): Profile[] {
  const parts = columns.filter((column) => {
    const { part } = column.meaning;
    return part !== undefined && part in FITS && isMostly(column, FITS[part as keyof typeof FITS]);
  });
  const joined = ([undefined, 'arrival', 'departure'] as const).flatMap((way) => {
    const find = (part: Meaning['part']): Profile | undefined =>
      parts.find((column) => column.meaning.part === part && wayOf(column, parts) === way);
    const findAfter = (before: Profile | undefined, part: Meaning['part']): Profile | undefined =>
      before && (find(part) ?? parts.find(({ index, meaning }) => index === before.index + 1 && meaning.part === part));
    const hour = find('hour');
    const minute = findAfter(hour, 'minute');
    const second = findAfter(minute, 'second');
    const clock = hour && minute && joinedProfile('clock', second ? [hour, minute, second] : [hour, minute], body);
    const [month, day] = [find('month'), find('day')];
    const year = find('year') ?? parts.find(({ meaning }) => meaning.part === 'year' && !meaning.way);
    return [
      ...(clock ? [{ ...clock, meaning: { ...hour.meaning, time: 2 as const } }] : []),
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

const columnAt = (columns: Profile[], place: number): Profile | undefined =>
  columns.find(({ index }) => index === place);

/** AM or PM may follow the minute or the second. */
const columnsAfter = (columns: Profile[], time: Profile): Profile[] =>
  (time.parts?.columns.slice(1) ?? [time.index]).flatMap((place) => columnAt(columns, place + 1) ?? []);

/** The columns on either side of the times that are mostly AM and PM, if the times need one. */
export function possibleAmPmColumns(columns: Profile[], time: Profile): Profile[] {
  if (!lacksAmPm(time)) return [];
  // A column that follows other times belongs to those.
  const earlier = columnAt(columns, time.index - 2);
  const before = earlier && share(earlier, 'clock', 'dated') > 0 ? undefined : columnAt(columns, time.index - 1);
  return [...columnsAfter(columns, time), ...(before ? [before] : [])].filter((column) => isMostly(column, isAmPm));
}

/** The column beside the times that says AM or PM. `columns` are those that have no role. */
export const findAmPmColumn = (columns: Profile[], time: Profile): Profile | undefined =>
  columnsAfter(columns, time).find(({ cells }) => cells.length > 0 && cells.every(isAmPm)) ??
  // An odd cell makes its own row a bad one. But under another heading, PM may be a workshop, a role or initials.
  possibleAmPmColumns(columns, time).find(({ name }) => name === '' || namesAmPm(name));

/** The columns of `timeColumn: A+B`. More may follow only if they hold seconds, by their heading, or AM and PM. */
export function joinedClock(members: Profile[], body: SampleRow[]): Profile {
  const [hour, minute, ...rest] = members;
  const second = rest.find(({ meaning }) => meaning.part === 'second');
  const time = joinedProfile('clock', second ? [hour, minute, second] : [hour, minute], body);
  const amPm = findAmPmColumn(members, time);
  if (rest.every((member) => member === second || member === amPm)) return time;
  const detail = `The setting timeColumn joins ${allCalled(members)}, but can join only an hour, a minute and a column headed Second.`;
  throw new Problem('invalid-settings', `${detail} Name those, and any day in dateColumn.`, {
    setting: 'timeColumn',
  });
}
