// Which columns give each party's stop, needs and group, and what their cells may say.
import type { LabelRole } from '../../model/arrivals.ts';
import { fleetOf, isKnownNeed } from '../../model/fleet.ts';
import type { Remedy } from '../../model/notice.ts';
import type { Settings } from '../../model/settings.ts';
import { foldCase, quoted } from '../../model/words.ts';
import type { ColumnRef, LabelFormat } from '../format.ts';
import { type Message, problem, remedy, someOf } from '../remedies.ts';
import { askWhich, type ColumnSetting, choicesOf, columnNamed, columnRemedies } from './column-settings.ts';
import { bestBy, type Profile, refOf, share } from './columns.ts';

/** Why a row with this cell is a bad row, if it is. */
type Check = (text: string) => string | undefined;

function stopCheck({ stops = {}, roundTrip }: Settings): Check {
  const known = new Set(Object.keys(stops).map(foldCase));
  const hint = known.size > 0 ? ` (the stops are ${someOf(Object.keys(stops))})` : '';
  return (text) => {
    if (text === '') return `names no stop${hint}`;
    return roundTrip !== undefined || known.has(foldCase(text)) ? undefined : `is not a known stop${hint}`;
  };
}

function needsCheck({ fleet = [] }: Settings): Check {
  const types = fleetOf(fleet);
  const offers = [...new Set(fleet.flatMap(({ name, features = [] }) => [...(name ? [name] : []), ...features]))];
  const hint = offers.length > 0 ? `the fleet has ${someOf(offers)}` : 'the fleet names none';
  return (text) => (text === '' || isKnownNeed(types, text) ? undefined : `is not a vehicle or a feature (${hint})`);
}

export function labelFormat(role: LabelRole, column: ColumnRef, settings: Settings): LabelFormat {
  const faultOf = role === 'stop' ? stopCheck(settings) : role === 'needs' ? needsCheck(settings) : undefined;
  return { ...refOf(column), role, faultOf };
}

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
function columnOfStops(columns: Profile[], settings: Settings): Profile | undefined {
  const stops = Object.keys(settings.stops ?? {});
  const known = new Set(stops.map(foldCase));
  const matches = ({ cells }: Profile): number => cells.filter((cell) => known.has(foldCase(cell))).length;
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

export function findLabelColumns(columns: Profile[], settings: Settings): LabelFormat[] {
  const { stopColumn, stops, needsColumn, planBy } = settings;
  const found: [LabelRole, Profile | undefined][] = [];
  if (stopColumn === undefined) found.push(['stop', stops && columnOfStops(columns, settings)]);
  else if (stopColumn !== 'none') found.push(['stop', columnNamed(columns, stopSetting(settings), stopColumn)]);
  if (needsColumn !== undefined) {
    const check = needsCheck(settings);
    const needs: ColumnSetting = { name: 'needsColumn', holds: 'the needs', fits: ({ cells }) => !cells.some(check) };
    found.push(['needs', columnNamed(columns, needs, needsColumn)]);
  }
  if (planBy !== undefined && planBy !== 'day') {
    const fits = (column: Profile): boolean => share(column, 'text', 'date') > 0.5;
    found.push(['group', columnNamed(columns, { name: 'planBy', holds: 'the groups', fits }, planBy)]);
  }
  return found.flatMap(([role, column]) => (column ? labelFormat(role, column, settings) : []));
}
