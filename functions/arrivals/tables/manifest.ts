// Under `now`, the input is a manifest that we wrote. Settings that describe the original list do not apply to it.
import type { LabelRole } from '../../model/arrivals.ts';
import { APOSTROPHE } from '../../model/ascii.ts';
import { Problem } from '../../model/problem.ts';
import type { Row } from '../../model/row.ts';
import type { Settings } from '../../model/settings.ts';
import type { Table } from '../containers/table.ts';
import { indexNamed } from '../names.ts';
import { type Profile, profilesOf } from './columns.ts';
import { labelFormat } from './label-columns.ts';
import { type Layout, type Place, placeOf } from './layout.ts';
import { preambleOf } from './preamble.ts';
import type { Condition } from './row-filter.ts';
import type { SampleRow } from './sample.ts';
import { timeOptionsFor } from './time-options.ts';

const ALWAYS_OWN = 'row id arrival party trip vehicle departure wait vehicleName setOut dropOff was missed'.split(' ');
const CLASH_MARK = ' (input)';

function dropFormulaGuards(row: Row): Row {
  const { bytes, bounds } = row;
  for (let column = 0; column < row.width; column++) {
    if (bytes[bounds[2 * column]] === APOSTROPHE && /^'[=+\-@＝＋－＠]/.test(row.text(column))) bounds[2 * column]++;
  }
  return row;
}

/** Takes off the apostrophe that a manifest puts before a formula sign. */
export const withoutFormulaGuards = (table: Table): Table => ({
  ...table,
  rows: (visit) => table.rows((row) => visit(dropFormulaGuards(row))),
});

/** Without its setting, a column named stop, needs or group came from the organiser's list. */
const ownNames = ({ stops, stopColumn = 'none', needsColumn, planBy }: Settings): string[] => [
  ...ALWAYS_OWN,
  ...(stops || stopColumn !== 'none' ? ['stop'] : []),
  ...(needsColumn === undefined ? [] : ['needs']),
  ...(planBy === undefined ? [] : ['group']),
];

function ownColumns(columns: Profile[], settings: Settings): Map<string, Profile> {
  // People add the column of missed trips by hand.
  const isNamed = (column: Profile, name: string): boolean =>
    name === (name === 'missed' ? column.name.toLowerCase() : column.name);
  return new Map(
    ownNames(settings).flatMap((name) => {
      const column = columns.find((other) => isNamed(other, name));
      return column ? [[name, column] as const] : [];
    }),
  );
}

function keptColumns(columns: Profile[], own: Map<string, Profile>): Place[] {
  const owned = new Set(own.values());
  return columns
    .filter((column) => !owned.has(column) && (column.name || column.cells.length > 0))
    .map(({ index, name, label }) => {
      const original = name.slice(0, -CLASH_MARK.length);
      return { index, label, name: name.endsWith(CLASH_MARK) && own.has(original) ? original : name };
    });
}

function conditionsOf({ where = {} }: Settings, kept: Place[], own: Map<string, Profile>): Condition[] {
  const names = kept.map(({ name }) => name);
  return Object.entries(where).flatMap(([name, values]) => {
    // A position counted the original list's columns.
    const column = /^\d+$/.test(name) ? undefined : (kept[indexNamed(names, name)] ?? own.get(name));
    return column ? { column, values } : [];
  });
}

export function manifestLayout(
  sample: SampleRow[],
  header: SampleRow | undefined,
  keys: string[] | undefined,
  settings: Settings,
): Layout {
  const names = [...(keys ?? header?.cells ?? [])];
  const columns = profilesOf(
    names,
    sample.filter(({ number }) => number > (header?.number ?? 0)),
  );
  const own = ownColumns(columns, settings);
  const [time, id, party] = ['arrival', 'id', 'party'].map((name) => own.get(name));
  const missing = ['departure', 'vehicle', 'arrival'].find((name) => !own.has(name));
  if (missing || !time) {
    const detail = `The setting now needs the manifest of an earlier plan, and this file has no column "${missing}".`;
    const advice = 'Plan the list without now, save its manifest, and replan from that.';
    throw new Problem('invalid-input', `${detail} ${advice}`, { setting: 'now' });
  }
  const { timeFormat, timeZone } = settings;
  const order = timeFormat === 'dmy' || timeFormat === 'mdy' ? timeFormat : undefined;
  const { options } = timeOptionsFor(time, false, '', { timeFormat: order, timeZone, decimalMark: 'point' });
  const groupsByTime =
    settings.planBy === 'day' &&
    (options.kind === 'dated' || own.get('group')?.cells.every((cell) => cell === 'Day 1'));
  const roles: LabelRole[] = [
    'departure',
    'vehicle',
    'missed',
    'stop',
    'needs',
    ...(groupsByTime ? [] : ['group' as const]),
  ];
  const kept = keptColumns(columns, own);
  return {
    names,
    preamble: keys ? new Map() : preambleOf(sample, header, time.index),
    time: placeOf(time),
    date: undefined,
    id: id && placeOf(id),
    party: party ? [placeOf(party)] : [],
    half: undefined,
    fillDown: false,
    kept,
    labels: roles.flatMap((role) => {
      const column = own.get(role);
      return column ? labelFormat(role, column, settings) : [];
    }),
    filter: { conditions: conditionsOf(settings, kept, own), skipsMarked: settings.skipMarkedRows ?? false },
    times: { ...options, eitherMark: true },
    evident: true,
    warnings: [],
  };
}
