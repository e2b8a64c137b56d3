import type { Column, Settings } from '../../model/settings.ts';
import { quoted } from '../../model/words.ts';
import type { TimeOptions } from '../times/time-reader.ts';
import { isLabelled, isRule } from './asides.ts';
import { cautionsFor } from './cautions.ts';
import { type ColumnSetting, columnNamed, type Profile, profilesOf, share } from './columns.ts';
import { findLabelColumns, type LabelFormat } from './label-columns.ts';
import { type Preamble, preambleOf } from './preamble.ts';
import { findIdColumn, findPartyColumn, termsOf } from './rider-columns.ts';
import type { Filter } from './row-filter.ts';
import type { SampleRow } from './sample.ts';
import { type Choice, findDateColumn, findHalfColumn, findTimeColumn } from './time-column.ts';
import { timeOptionsFor } from './time-options.ts';

export type Place = Pick<Profile, 'index' | 'name' | 'label'>;

/** Where things are in a table. */
export interface Layout {
  /** The header's cells, or none. */
  names: string[];
  /** By row number. */
  preamble: Map<number, Preamble>;
  time: Place;
  date: Place | undefined;
  id: Place | undefined;
  /** The columns that add up to the head count. */
  party: Place[];
  /** Holds AM or PM. */
  half: Place | undefined;
  fillDown: boolean;
  kept: Place[];
  labels: LabelFormat[];
  filter: Filter;
  times: TimeOptions;
  /** Whether the times are plain to see or plainly named, so that this is surely a list of arrivals. */
  evident: boolean;
  warnings: string[];
}

export const placeOf = ({ index, name, label }: Profile): Place => ({ index, name, label });

/** `keys` are the names of JSON's columns, which have no header or other rows above them. */
export function layoutOf(
  sample: SampleRow[],
  header: SampleRow | undefined,
  keys: string[] | undefined,
  filter: Filter,
  settings: Settings,
): Layout {
  const names = [...(keys ?? header?.cells ?? [])];
  const below = sample.filter(({ number }) => number > (header?.number ?? 0));
  const body = keys ? sample : below.filter(({ cells }) => !isLabelled(cells) && !isRule(cells));
  const columns = profilesOf(names, body.length > 0 || header ? body : sample, settings.direction);

  const taken = new Set<Profile | undefined>();
  const given = (setting: ColumnSetting, wanted: Column | undefined): Choice | undefined => {
    if (wanted === undefined) return undefined;
    const column = wanted === 'none' && setting !== 'timeColumn' ? undefined : columnNamed(columns, setting, wanted);
    taken.add(column);
    return { column, warnings: [] };
  };
  const free = (): Profile[] => columns.filter((column) => !taken.has(column));
  const take = <T extends Choice>(choice: T): T => {
    taken.add(choice.column);
    return choice;
  };
  const [givenDate, givenId] = [given('dateColumn', settings.dateColumn), given('idColumn', settings.idColumn)];
  const givenParty = termsOf(settings.partyColumn, names).flatMap((term) => given('partyColumn', term)?.column ?? []);
  const labels = findLabelColumns(columns, settings);
  for (const { role, index } of labels) if (role !== 'group') taken.add(columns[index]);
  const time = take(
    settings.timeColumn === undefined
      ? findTimeColumn(free().length > 0 ? free() : columns)
      : { column: columnNamed(columns, 'timeColumn', settings.timeColumn), warnings: [] },
  );
  const date = givenDate ?? take(findDateColumn(free(), time.column, settings));
  const day =
    settings.planBy === 'day' &&
    !date.column &&
    share(time.column, 'dated') === 0 &&
    free().find(({ name }) => /^day$/i.test(name));
  if (day) labels.push({ ...placeOf(day), role: 'group' });
  for (const { index } of labels) taken.add(columns[index]);
  const party = settings.partyColumn === undefined ? take(findPartyColumn(free(), keys !== undefined)) : undefined;
  const half = findHalfColumn(free(), time.column);
  taken.add(half);
  const id = givenId ? givenId.column : findIdColumn(free());

  const preamble = keys ? new Map() : preambleOf(sample, header, time.column.index);
  const headings = [names, ...below.filter(({ number }) => preamble.has(number)).map(({ cells }) => cells)];
  const heading = [date.column, time.column].flatMap((column) =>
    column ? headings.map((cells) => cells[column.index] ?? '') : [],
  );
  const times = timeOptionsFor(time.column, date.column !== undefined, heading.join(' ').trim(), settings);
  const isKnown =
    columns.some(({ meaning }) => meaning.time || meaning.date || meaning.id) || settings.timeColumn !== undefined;
  const unknown =
    header && !isKnown
      ? [`Row ${header.number} (${quoted(names.filter(Boolean).join(', '))}) was taken as the header.`]
      : [];
  const cautions = cautionsFor({ rows: body, columns, time: time.column, date: date.column, half, settings });
  return {
    names,
    preamble,
    time: placeOf(time.column),
    date: date.column && placeOf(date.column),
    id: id && placeOf(id),
    party: (party?.column ? [party.column] : givenParty).map(placeOf),
    half: half && placeOf(half),
    fillDown: settings.fillDown ?? false,
    kept: (settings.keepColumns ?? []).map((wanted) => placeOf(columnNamed(columns, 'keepColumns', wanted))),
    labels,
    filter,
    times: times.options,
    evident:
      (share(time.column, 'clock', 'dated') > 0.5 && time.column.cells.length > 1) ||
      ((time.column.meaning.time > 0 || settings.timeColumn !== undefined) &&
        share(time.column, 'number', 'clock', 'dated') > 0),
    warnings: [...unknown, ...[time, date, party, times].flatMap((found) => found?.warnings ?? []), ...cautions],
  };
}
