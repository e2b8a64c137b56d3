// Between the role that a column is given in the table and the settings that name it.

import type { RowFilter } from '../../model/settings.ts';
import { foldCase } from '../../model/words.ts';
import { keptColumns } from '../../planning/event/saved-work/settings.ts';
import type { Draft } from '../../planning/event/saved-work/work.ts';
import type { Preview, PreviewColumn, Role } from '../../planning/preview.ts';
import type { Edit } from './work.ts';

export const ROLE_ORDER: Role[] = ['name', 'time', 'date', 'party', 'stop', 'filter', 'needs', 'group', 'kept'];

/** What the organiser has chosen shows at once. For the other roles, the preview says what was detected. */
function holdersOf(role: Role, settings: Draft, preview: Preview): PreviewColumn[] {
  const { timeColumn, dateColumn, idColumn, partyColumn, stopColumn, needsColumn, planBy, where = {} } = settings;
  const chosen = {
    time: timeColumn,
    date: dateColumn,
    name: idColumn,
    party: partyColumn,
    stop: stopColumn,
    needs: needsColumn ?? [],
    group: planBy === undefined || planBy === 'day' ? [] : planBy,
    filter: Object.keys(where),
    kept: keptColumns(settings, preview),
  }[role];
  if (chosen === undefined) return preview.columns.filter(({ roles }) => roles.includes(role));
  const labelled = (labels: string[]): PreviewColumn[] => preview.columns.filter(({ label }) => labels.includes(label));
  const whole = labelled([chosen].flat().map(String));
  return whole.length > 0 || Array.isArray(chosen) ? whole : labelled(String(chosen).split('+'));
}

/** A column's roles, in `ROLE_ORDER`. Its heading shows the first. */
export const rolesOf = (column: PreviewColumn, settings: Draft, preview: Preview): Role[] =>
  ROLE_ORDER.filter((role) => holdersOf(role, settings, preview).includes(column));

/** The settings that give `labels` a role, and take it from all other columns. */
function settingsFor(role: Role, labels: string[], { where = {} }: Draft): Draft {
  const joined = labels.join('+') || 'none';
  const last = labels.at(-1);
  const filters = labels.map((label) => [label, Object.hasOwn(where, label) ? where[label] : { not: [] }]);
  return {
    time: { timeColumn: last },
    date: { dateColumn: last ?? 'none' },
    name: { idColumn: joined },
    party: { partyColumn: joined },
    stop: { stopColumn: last ?? 'none' },
    needs: { needsColumn: last },
    group: { planBy: last },
    filter: { where: Object.fromEntries(filters) },
    kept: { keepColumns: labels },
  }[role];
}

/** Names are joined and head counts added up, so several columns may have these roles. */
const SHARED_ROLES: Role[] = ['name', 'party', 'filter', 'kept'];

function roleChange(column: PreviewColumn, role: Role | undefined, settings: Draft, preview: Preview): Draft {
  const others = (held: Role): PreviewColumn[] => holdersOf(held, settings, preview).filter((one) => one !== column);
  const giving = (held: Role, holders: PreviewColumn[]): Draft => {
    const labels = preview.columns.filter((one) => holders.includes(one)).map(({ label }) => label);
    return settingsFor(held, labels, settings);
  };
  const taken = rolesOf(column, settings, preview).map((old) => giving(old, others(old)));
  const given = role && giving(role, [column, ...(SHARED_ROLES.includes(role) ? others(role) : [])]);
  return Object.assign({}, ...taken, given);
}

/** Only vehicles that are entered kind by kind can say which needs they meet. */
export const withRole =
  (column: PreviewColumn, role: Role | undefined, preview: Preview): Edit =>
  (work) => ({
    ...work,
    settings: { ...work.settings, ...roleChange(column, role, work.settings, preview) },
    isFleet: work.isFleet || role === 'needs',
  });

type Test = RowFilter[string];

export function passes(test: Test, value: string): boolean {
  const listed = Array.isArray(test) ? test : test.not;
  return listed.some((other) => foldCase(other) === foldCase(value)) === Array.isArray(test);
}

/** It lists those who do not ride, so that a value which turns up later gets a seat and is not lost. */
export const toggled = (test: Test, value: string, values: string[]): Test => ({
  not: values.filter((other) => passes(test, other) === (other === value)),
});
