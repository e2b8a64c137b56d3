// What the first rows of a table suggest that a plain reading of it misses.
import { Problem } from '../../model/problem.ts';
import type { Settings } from '../../model/settings.ts';
import { quoted } from '../../model/words.ts';
import { spell } from '../times/spelling.ts';
import { called, type Profile, share } from './columns.ts';
import type { SampleRow } from './sample.ts';

export interface Sight {
  rows: SampleRow[];
  columns: Profile[];
  time: Profile;
  date: Profile | undefined;
  half: Profile | undefined;
  settings: Settings;
}

type Caution = (sight: Sight) => string | undefined;

const cited = ({ number, cells }: SampleRow, { index }: Profile): string => `${quoted(cells[index])} in row ${number}`;

const missingPm: Caution = ({ rows, time, half }) => {
  const hourOf = (cell = ''): number => Number(/(?:^| )(\d\d?)[:.]\d\d(?::\d\d)?$/.exec(cell)?.[1]);
  if (half || share(time, 'clock', 'dated') === 0 || time.cells.some((cell) => hourOf(cell) > 12)) return undefined;
  const saysPm = /\bp\.?m\b/i.test(time.name) || time.cells.some((cell) => /p\.?m\.?$/i.test(cell));
  const isEarly = saysPm ? /(?:^| )[1-9][:.]/ : /(?:^| )[1-5][:.]/;
  const early = rows.find(({ cells }) => hourOf(cells[time.index]) > 0 && isEarly.test(cells[time.index]));
  if (!early || !(saysPm || time.cells.some((cell) => hourOf(cell) >= 9))) return undefined;
  return `The time ${cited(early, time)} was read as before noon. If it is after, add PM or use 24 hours.`;
};

/** 09:00-10:00 after a date is also a time with an offset, as in Hawaii. But the offsets of a list do not follow its times. */
const slots: Caution = ({ rows, time }) => {
  const endOf = (cell: string): string | undefined => {
    const [, from, to] = / (\d\d?):\d\d ?[-–] ?(\d\d?):\d\d$/.exec(cell) ?? [];
    return Number(to) >= Number(from) ? to : undefined;
  };
  const first = rows.find(({ cells }) => endOf(cells[time.index] ?? ''));
  if (!first || !time.cells.every(endOf)) return undefined;
  const remedy = 'Give one time in each cell, or put a T before a time that has an offset from UTC.';
  if (new Set(time.cells.map(endOf)).size === 1)
    return `${cited(first, time)} was read as a time and an offset. ${remedy}`;
  const facts = { row: first.number, column: time.label, value: first.cells[time.index] };
  throw new Problem('invalid-input', `Cells such as ${cited(first, time)} look like spans of time. ${remedy}`, facts);
};

const otherZones: Caution = ({ columns, time, settings: { timeZone = 'UTC' } }) => {
  const zones = columns.find(({ name, cells }) => /time ?_?zone|zeitzone|^tz$/i.test(name) && new Set(cells).size > 1);
  if (zones) return `The column ${called(zones)} was not used. Write each time with its offset, or all in one zone.`;
  const isOverruled = /\b(utc|gmt)\b/i.test(time.name.replaceAll('_', ' ')) && !/utc|gmt/i.test(timeZone);
  const spelling = spell(time.cells[0] ?? '');
  if (!isOverruled || spelling.type !== 'dated' || spelling.offset !== undefined) return undefined;
  return `The column ${called(time)} was read as times in ${timeZone}. If they are in UTC, set timeZone to UTC.`;
};

const overnight: Caution = ({ rows, columns, time, date }) => {
  const departure = columns.find(
    ({ name }) => /^(dep|abf|abflug|etd|salida|vertrek)/i.test(name) && !/date/i.test(name),
  );
  if (!date || !departure || departure === time || date.meaning.moment === 'arrival') return undefined;
  const late = rows.find(({ cells }) => {
    const [leaves, lands] = [departure, time].map(({ index }) => spell(cells[index] ?? ''));
    return leaves.type === 'clock' && lands.type === 'clock' && lands.clock < leaves.clock;
  });
  return (
    late && `The arrival ${cited(late, time)} comes before its departure. If it is on the next day, correct its date.`
  );
};

const CANCELLED =
  /^(cancell?ed|no[- ]show|refunded|storniert|abgesagt|annul[ée]e?|cancelad[oa]|annullat[oa]|geannuleerd)$/i;

const cancelled: Caution = ({ rows, columns, time }) => {
  const column = columns.find((other) => other !== time && other.cells.some((cell) => CANCELLED.test(cell)));
  const row = column && rows.find(({ cells }) => CANCELLED.test(cells[column.index] ?? ''));
  return row && `Every row was planned, even with ${cited(row, column)}. Remove those that need no seat.`;
};

export const cautionsFor = (sight: Sight): string[] =>
  [missingPm, slots, otherZones, overnight, cancelled].flatMap((caution) => caution(sight) ?? []);
