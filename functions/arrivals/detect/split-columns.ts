// Times and dates that are spread over columns, such as Hour and Minute, or Year, Month and Day.
import type { Meaning } from '../headings.ts';
import { monthName } from '../times/date-words.ts';
import { isMostly, joinedProfile, type Profile } from './columns.ts';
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
