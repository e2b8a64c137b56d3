// Which columns give each party's stop, needs and group, and what their cells may say.
import type { LabelRole } from '../../model/arrivals.ts';
import { fleetOf, isKnownNeed } from '../../model/fleet.ts';
import { Problem } from '../../model/problem.ts';
import type { Settings } from '../../model/settings.ts';
import { foldCase, joinList, quoted } from '../../model/words.ts';
import { ambiguous, bestBy, choicesOf, columnNamed, type Profile } from './columns.ts';
import type { Place } from './layout.ts';

export interface LabelFormat extends Place {
  role: LabelRole;
  /** Why a row with this cell is a bad row, if it is. */
  faultOf?: (text: string) => string | undefined;
}

const MAX_LISTED = 12;

const listed = (names: string[]): string =>
  joinList([...names.slice(0, MAX_LISTED).map(quoted), ...(names.length > MAX_LISTED ? ['more'] : [])]);

function stopCheck({ stops = {}, roundTrip }: Settings): LabelFormat['faultOf'] {
  const known = new Set(Object.keys(stops).map(foldCase));
  const hint = known.size > 0 ? ` (the stops are ${listed(Object.keys(stops))})` : '';
  return (text) => {
    if (text === '') return `names no stop${hint}`;
    return roundTrip !== undefined || known.has(foldCase(text)) ? undefined : `is not a known stop${hint}`;
  };
}

function needsCheck({ fleet = [] }: Settings): LabelFormat['faultOf'] {
  const types = fleetOf(fleet);
  const offers = [...new Set(fleet.flatMap(({ name, features = [] }) => [...(name ? [name] : []), ...features]))];
  const hint = offers.length > 0 ? `the fleet has ${listed(offers)}` : 'the fleet names none';
  return (text) => (text === '' || isKnownNeed(types, text) ? undefined : `is not a vehicle or a feature (${hint})`);
}

export function labelFormat(role: LabelRole, { index, name, label }: Place, settings: Settings): LabelFormat {
  const faultOf = role === 'stop' ? stopCheck(settings) : role === 'needs' ? needsCheck(settings) : undefined;
  return { role, index, name, label, faultOf };
}

/** The column in which the most cells are among `stops`. One stop needs no column. */
function columnOfStops(columns: Profile[], stops: string[]): Profile | undefined {
  const known = new Set(stops.map(foldCase));
  const matches = ({ cells }: Profile): number => cells.filter((cell) => known.has(foldCase(cell))).length;
  const possible = columns.filter((column) => matches(column) > 0);
  const ours = bestBy(possible, ({ meaning }) =>
    meaning.moment === 'other' ? 0 : meaning.moment === 'arrival' ? 2 : 1,
  );
  const found = bestBy(ours, matches);
  if (found.length > 1) throw ambiguous(found, 'stopColumn', 'the stops');
  if (found.length === 1 || stops.length === 1 || columns.every(({ cells }) => cells.length === 0)) return found[0];
  const detail = `No column names the stops ${listed(stops)}. Set stopColumn to the one that says where each party is.`;
  throw new Problem('ambiguous-input', detail, { setting: 'stopColumn', choices: choicesOf(columns) });
}

export function findLabelColumns(columns: Profile[], settings: Settings): LabelFormat[] {
  const { stopColumn, stops, needsColumn, planBy } = settings;
  const found: [LabelRole, Profile | undefined][] = [];
  if (stopColumn === undefined) found.push(['stop', stops && columnOfStops(columns, Object.keys(stops))]);
  else if (stopColumn !== 'none') found.push(['stop', columnNamed(columns, 'stopColumn', stopColumn)]);
  if (needsColumn !== undefined) found.push(['needs', columnNamed(columns, 'needsColumn', needsColumn)]);
  if (planBy !== undefined && planBy !== 'day') found.push(['group', columnNamed(columns, 'planBy', planBy)]);
  return found.flatMap(([role, column]) => (column ? labelFormat(role, column, settings) : []));
}
