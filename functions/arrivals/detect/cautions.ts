// What the sample suggests that a plain reading of the table misses.

import type { Notice } from '../../model/notice.ts';
import { Problem } from '../../model/problem.ts';
import type { Settings } from '../../model/settings.ts';
import { foldCase, quoted } from '../../model/words.ts';
import { SECTION_COLUMN } from '../containers/document/document.ts';
import type { Table } from '../containers/table.ts';
import { type Format, textIn, timeAsShown } from '../format.ts';
import { meaningOf, namesZones } from '../headings.ts';
import { type Message, notice, remedy, someOf } from '../remedies.ts';
import { spell } from '../times/spelling.ts';
import { planEach } from './column-settings.ts';
import { called, type Profile, share, varies } from './columns.ts';
import { daysIn } from './day-cells.ts';
import type { SampleRow } from './sample.ts';
import { possibleAmPmColumns } from './split-columns.ts';

export interface CautionContext {
  table: Table;
  format: Format;
  rows: SampleRow[];
  /** The columns that have no role. */
  unused: Profile[];
  time: Profile;
  date: Profile | undefined;
  /** The titles above the header. */
  titles: string[];
  settings: Settings;
}

type Caution = (context: CautionContext) => Notice | undefined;

const cited = (row: SampleRow, column: Profile): string => `${quoted(textIn(column, row))} in row ${row.number}`;

const unusedAmPm: Caution = ({ rows, time, unused }) => {
  const [column] = possibleAmPmColumns(unused, time);
  const row = column && rows.find((one) => /^p\.?m\.?$/i.test(textIn(column, one)));
  if (!row) return undefined;
  const finding = `The PM under ${called(column)} was not applied to the time ${cited(row, time)}.`;
  return notice('missing-pm', `${finding} If it belongs to that time, head its column AM/PM.`);
};

const missingPm: Caution = (context) => {
  const { rows, time, format, settings } = context;
  const hourOf = (cell = ''): number => Number(/(?:^|[ T])(\d\d?)[:.]\d\d(?::\d\d)?$/.exec(cell)?.[1]);
  if (format.amPm || format.times.clocks || share(time, 'clock', 'dated') === 0) return undefined;
  const beside = unusedAmPm(context);
  if (beside) return beside;
  // A workbook's cell that shows 1:15 PM has the text 13:15:00.
  const afterNoon = rows.filter((row) => hourOf(textIn(time, row)) > 12);
  if (afterNoon.some(({ showsAmPm }) => !showsAmPm)) return undefined;
  const saysPm =
    afterNoon.length > 0 || /\bp\.?m\b/i.test(time.name) || time.cells.some((cell) => /p\.?m\.?$/i.test(cell));
  const isEarly = saysPm ? /(?:^| )[1-9][:.]/ : /(?:^| )[1-5][:.]/;
  const early = rows.find((row) => hourOf(textIn(time, row)) > 0 && isEarly.test(timeAsShown(time, row)));
  if (!early || !(saysPm || time.cells.some((cell) => hourOf(cell) >= 9))) return undefined;
  const detail = `The time ${cited(early, time)} was read as before noon. If it is after, add PM or use 24 hours.`;
  const isCovered = settings.timeFormat === undefined && hourOf(textIn(time, early)) <= 7;
  return notice(
    'missing-pm',
    detail,
    isCovered && remedy('Times from 1:00 to 7:59 are after noon', { timeFormat: 'afternoon' }),
  );
};

/** A stopwatch shows 41:02 until an hour has passed, and then 1:02:03. */
const minutesAndSeconds: Caution = ({ rows, time, format }) => {
  const hoursOf = (pattern: RegExp): number[] =>
    time.cells.filter((cell) => pattern.test(cell)).map((cell) => Number.parseInt(cell, 10));
  const [long, short] = [hoursOf(/^\d+:\d\d:\d\d/), hoursOf(/^\d\d?:\d\d$/)];
  const [latest, greatest] = [Math.max(...long), Math.max(...short)];
  if (format.times.clocks || long.length === 0 || latest > 9 || greatest < 24 || greatest > 59) return undefined;
  const example = rows.find((row) => textIn(time, row).startsWith(`${greatest}:`));
  const detail: Message = [
    `The time ${example && cited(example, time)} was read as hours and minutes.`,
    'If it is minutes and seconds, set timeFormat to mmss.',
  ];
  return notice(
    'minutes-and-seconds',
    detail,
    remedy('Times like 41:02 are minutes and seconds', { timeFormat: 'mmss' }),
  );
};

/** 09:00-10:00 after a date is also a time with an offset, as in Hawaii. But the offsets of a list do not follow its times. */
const spans: Caution = ({ rows, time }) => {
  const endOf = (cell: string): string | undefined => {
    const [, from, to] = / (\d\d?):\d\d ?[-–] ?(\d\d?):\d\d$/.exec(cell) ?? [];
    return Number(to) >= Number(from) ? to : undefined;
  };
  if (share(time, 'dated') === 0 || !time.cells.every(endOf)) return undefined;
  const first = rows.find((row) => row.text(time.index));
  if (!first) return undefined;
  const advice = 'Give one time in each cell, or put a T before a time that has an offset from UTC.';
  if (new Set(time.cells.map(endOf)).size === 1)
    return notice('span-or-offset', `${cited(first, time)} was read as a time and an offset. ${advice}`);
  const facts = { row: first.number, column: time.label, value: first.text(time.index) };
  throw new Problem('invalid-input', `Cells such as ${cited(first, time)} look like spans of time. ${advice}`, facts);
};

const zoneColumn: Caution = ({ unused, settings }) => {
  const zones = unused.find((column) => namesZones(column.name) && varies(column));
  const advice = 'Write each time with its offset, or all in one zone.';
  return (
    zones && notice('zones-not-used', `The column ${called(zones)} was not used. ${advice}`, planEach(zones, settings))
  );
};

const zoneInHeading: Caution = ({ time, settings: { timeZone = 'UTC' } }) => {
  if (/utc|gmt/i.test(timeZone) || !/\b(utc|gmt)\b/i.test(time.name.replaceAll('_', ' '))) return undefined;
  const spelling = spell(time.cells[0] ?? '');
  if (spelling.type !== 'dated' || spelling.offset !== undefined) return undefined;
  const detail: Message = [
    `The column ${called(time)} was read as times in ${timeZone}.`,
    'If they are in UTC, set timeZone to UTC.',
  ];
  return notice('zone-in-heading', detail, remedy('The times are in UTC', { timeZone: 'UTC' }));
};

const overnightFlight: Caution = ({ rows, unused, time, date, settings }) => {
  const departure = unused.find(({ meaning }) => meaning.way === 'departure' && !meaning.date);
  if (!date || !departure || date.meaning.way === 'arrival' || settings.direction === 'drop-off') return undefined;
  if (unused.some((column) => column.meaning.way === 'departure' && daysIn(column))) return undefined;
  const late = rows.find((row) => {
    const [leaves, lands] = [departure, time].map((column) => spell(textIn(column, row)));
    return leaves.type === 'clock' && lands.type === 'clock' && lands.clock < leaves.clock;
  });
  const advice = 'If it is on the next day, correct its date.';
  return late && notice('overnight-flight', `The arrival ${cited(late, time)} comes before its departure. ${advice}`);
};

const departures: Caution = ({ table, time, titles, settings }) => {
  const ways = [time.name, table.report.sheet ?? '', titles.join(' ')].map((text) => meaningOf(text).way);
  if (settings.direction !== undefined || time.index < 0 || ways.find(Boolean) !== 'departure') return undefined;
  const detail = `The times were taken from the column ${called(time)}, and look like departures, but were planned as pick-ups.`;
  return notice(
    'departures-as-pick-ups',
    [detail, 'If people must be at the stop by then, set direction to drop-off.'],
    remedy('Take people to their departures', { direction: 'drop-off' }),
    remedy('Fetch people at these times', { direction: 'pick-up' }),
  );
};

/** Codes such as SFO show a column of airports even where its heading, such as "To", does not. */
function holdsStops({ name, meaning, cells }: Profile, { direction }: Settings): boolean {
  if (meaning.event === 'opposite') return false;
  const mayBeStops =
    meaning.event === 'ours' ||
    (direction === 'drop-off' ? /^(?:from|where)?$/i : /^(?:to|into|where|at)?$/i).test(name);
  return meaning.topic === 'stop' || (mayBeStops && cells.every((cell) => /^[A-Z]{3}$/.test(cell)));
}

const severalStops: Caution = ({ format, unused, settings }) => {
  const namesEnd = format.leg && (settings.from ?? settings.to ?? settings.fromColumn ?? settings.toColumn);
  if (settings.stopColumn !== undefined || settings.stops || settings.travel || namesEnd) return undefined;
  const stopsIn = ({ cells }: Profile): string[] => [...new Map(cells.map((cell) => [foldCase(cell), cell])).values()];
  const column = unused.find(
    (other) => share(other, 'text') > 0.5 && holdsStops(other, settings) && stopsIn(other).length > 1,
  );
  if (!column) return undefined;
  const detail = `The column ${called(column)} names several stops (${someOf(stopsIn(column))}), and trips mix them.`;
  return notice(
    'several-stops',
    [detail, 'To give each trip one stop, set stopColumn, and stops for their round trips.'],
    !column.hasBlanks && remedy('Give each trip one stop', { stopColumn: column.label }),
    planEach(column, settings),
    remedy('Let trips mix the stops', { stopColumn: 'none' }),
  );
};

const sections: Caution = ({ table, unused, settings }) => {
  const isDocument = table.report.container === 'markdown' || table.report.container === 'lines';
  const column = isDocument ? unused.find((other) => other.name === SECTION_COLUMN && varies(other)) : undefined;
  if (!column) return undefined;
  const detail = `The rows under ${someOf([...new Set(column.cells)])} were planned together.`;
  return notice(
    'several-sections',
    [
      detail,
      `If those are stops, set stopColumn to ${SECTION_COLUMN}. Set planBy to it only if each has a whole fleet of its own, as days do.`,
    ],
    planEach(column, settings),
    !column.hasBlanks && !settings.stops && remedy('Each heading is a stop', { stopColumn: column.label }),
  );
};

const CAUTIONS = [
  missingPm,
  minutesAndSeconds,
  spans,
  zoneColumn,
  zoneInHeading,
  overnightFlight,
  departures,
  severalStops,
  sections,
];

export const cautionsFor = (context: CautionContext): Notice[] => CAUTIONS.flatMap((caution) => caution(context) ?? []);
