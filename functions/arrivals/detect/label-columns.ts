// Which columns give each party's stop, needs, group, marks and loads, and what their cells may say.
import type { LabelRole } from '../../model/arrivals.ts';
import { fleetOf, isKnownNeed } from '../../model/fleet.ts';
import type { Remedy } from '../../model/notice.ts';
import type { Settings } from '../../model/settings.ts';
import { foldCase, quoted } from '../../model/words.ts';
import type { ColumnRef, LabelFormat } from '../format.ts';
import type { ListSettings } from '../list-settings.ts';
import { isNo, isNothing, loadIn } from '../marks.ts';
import { bookOfStops } from '../place-book.ts';
import { type Message, problem, remedy, someOf } from '../remedies.ts';
import {
  askWhich,
  type ColumnSetting,
  choicesOf,
  columnNamed,
  columnRemedies,
  columnsNamed,
} from './column-settings.ts';
import { bestBy, type Profile, refOf, share } from './columns.ts';

/** Why a row with this cell is a bad row, if it is. */
type Check = (text: string) => string | undefined;

function stopCheck(settings: Settings): Check {
  const [book, stops] = [bookOfStops(settings), Object.keys(settings.stops ?? {})];
  const hint = stops.length > 0 ? ` (the stops are ${someOf(stops)})` : '';
  return (text) => {
    if (text === '') return `names no stop${hint}`;
    return book.named(text) ? undefined : `is not a known stop${hint}`;
  };
}

function needsCheck({ fleet = [] }: Settings): Check {
  const types = fleetOf(fleet);
  const offers = [...new Set(fleet.flatMap(({ name, features = [] }) => [...(name ? [name] : []), ...features]))];
  const hint = offers.length > 0 ? `the fleet has ${someOf(offers)}` : 'the fleet names none';
  return (text) => (isNo(text) || isKnownNeed(types, text) ? undefined : `is not a vehicle or a feature (${hint})`);
}

function cellRules(role: LabelRole, settings: Settings): Pick<LabelFormat, 'faultOf' | 'respell'> {
  if (role === 'stop') {
    const book = settings.placeNames && bookOfStops(settings);
    return { faultOf: stopCheck(settings), respell: book && ((text) => book.named(text) ?? text) };
  }
  if (role === 'needs') {
    const isVehicle = (text: string): boolean =>
      settings.fleet?.some(({ name }) => foldCase(name ?? '') === foldCase(text)) === true;
    return { faultOf: needsCheck(settings), respell: (text) => (isNo(text) && !isVehicle(text) ? '' : text) };
  }
  if (role === 'alone') return { respell: (text) => (isNo(text) ? '' : text) };
  return role === 'apart' ? { respell: (text) => (isNothing(text) ? '' : text) } : {};
}

export const labelFormat = (role: LabelRole, column: ColumnRef, settings: Settings): LabelFormat => ({
  ...refOf(column),
  role,
  ...cellRules(role, settings),
});

/** Ways to plan for stops that `stops` does not list. */
export const otherStopRemedies = ({ stops = {}, roundTrip }: Settings): Remedy[] =>
  Object.entries(roundTrip === undefined ? stops : {})
    .slice(0, 3)
    .map(([stop, time]) => remedy(`Give other stops the round trip of ${quoted(stop)}`, { roundTrip: time }));

function stopSetting(settings: Settings): ColumnSetting {
  const { roundTrip, stops = {} } = settings;
  const check = stopCheck(settings);
  return {
    name: 'stopColumn',
    holds: 'the stops',
    none: roundTrip !== undefined || Object.keys(stops).length === 1 ? 'Everyone is at one stop' : undefined,
    fits: (column) => share(column, 'text') > 0.5 && !column.hasBlanks && !column.cells.some(check),
  };
}

/** The column in which the most cells are among `stops`. One stop needs no column. */
export function columnOfStops(columns: Profile[], settings: Settings): Profile | undefined {
  const stops = Object.keys(settings.stops ?? {});
  const book = bookOfStops(settings);
  const matches = ({ cells }: Profile): number => cells.filter((cell) => book.listed(cell)).length;
  const rank = ({ meaning: { event } }: Profile): number => (event === 'opposite' ? 0 : event === 'ours' ? 2 : 1);
  const found = bestBy(bestBy(columns.filter(matches), rank), matches);
  if (found.length > 1) throw askWhich({ ...stopSetting(settings), fits: () => true }, found);
  if (found.length === 1 || stops.length === 1 || columns.every(({ cells }) => cells.length === 0)) return found[0];

  const [other] = otherStopRemedies(settings);
  const remedies = columnRemedies(stopSetting({ ...settings, ...other?.settings }), columns).map(
    ({ label, settings: choice }) =>
      other
        ? remedy(`${label}, with the round trip of ${quoted(stops[0])}`, { ...choice, ...other.settings })
        : remedy(label, choice),
  );
  const detail: Message = [
    `No column names the stops ${someOf(stops)}.`,
    'Set stopColumn to the one that says where each party is.',
  ];
  throw problem('ambiguous-input', detail, { setting: 'stopColumn', choices: choicesOf(columns), remedies });
}

function stopColumnIn(columns: Profile[], settings: Settings): Profile | undefined {
  const { stopColumn, stops } = settings;
  if (stopColumn === undefined) return stops && columnOfStops(columns, settings);
  return stopColumn === 'none' ? undefined : columnNamed(columns, stopSetting(settings), stopColumn);
}

function loadFormats(columns: Profile[], { loads = {} }: Settings): LabelFormat[] {
  return Object.entries(loads).flatMap(([name, wanted], load) => {
    const setting: ColumnSetting = {
      name: 'loads',
      holds: `the count of ${quoted(name)}`,
      fits: ({ cells }) => cells.length > 0 && cells.every((cell) => loadIn(cell) >= 0),
      settingsFor: (label) => ({ loads: { ...loads, [name]: label } }),
    };
    const faultOf: Check = (text) =>
      loadIn(text) >= 0 ? undefined : `is not a count of ${quoted(name)}: a whole number from 0, or Yes or No`;
    const terms = wanted === 'none' ? [] : columnsNamed(columns, setting, wanted);
    return terms.map((column, term): LabelFormat => ({ ...refOf(column), role: `load ${load} ${term}`, faultOf }));
  });
}

const MARKS = {
  alone: { name: 'aloneColumn', holds: 'the marks of those who ride alone', none: 'Anyone may share' },
  apart: { name: 'apartColumn', holds: 'the marks of those who ride apart', none: 'Keep nobody apart' },
} as const;

/** A leg has two places in place of a stop, and `findRideEnds` finds those. */
export function findLabelColumns(columns: Profile[], settings: ListSettings): LabelFormat[] {
  const { needsColumn, planBy, leg } = settings;
  const found: [LabelRole, Profile | undefined][] = leg ? [] : [['stop', stopColumnIn(columns, settings)]];
  if (needsColumn !== undefined) {
    const check = needsCheck(settings);
    const needs: ColumnSetting = { name: 'needsColumn', holds: 'the needs', fits: ({ cells }) => !cells.some(check) };
    found.push(['needs', columnNamed(columns, needs, needsColumn)]);
  }
  if (planBy !== undefined && planBy !== 'day') {
    const fits = (column: Profile): boolean => share(column, 'text', 'date') > 0.5;
    found.push(['group', columnNamed(columns, { name: 'planBy', holds: 'the groups', fits }, planBy)]);
  }
  for (const role of ['alone', 'apart'] as const) {
    const wanted = settings[MARKS[role].name] ?? 'none';
    const fits = ({ cells, hasBlanks }: Profile): boolean => cells.length > 0 && (hasBlanks || cells.some(isNo));
    if (wanted !== 'none') found.push([role, columnNamed(columns, { ...MARKS[role], fits }, wanted)]);
  }
  const labels = found.flatMap(([role, column]) => (column ? labelFormat(role, column, settings) : []));
  return [...labels, ...loadFormats(columns, settings)];
}
