// From the work to what the planner is asked, and from a remedy back to the work.
import type { RowFilter, Settings } from '../../model/settings.ts';
import type { Preview } from '../../planning/preview.ts';
import { fleetSettings, withFleet } from './fleet.ts';
import { keptColumns } from './roles.ts';
import { hasStops, readableStops, typedRoundTrip, withRoundTrip } from './stops.ts';
import {
  type Edit,
  only,
  SPELLING_SETTINGS,
  type Work,
  withOtherDirection,
  without,
  withSettings,
  withVehicle,
} from './work.ts';

const COLUMN_SETTINGS = ['timeColumn', 'dateColumn', 'idColumn', 'partyColumn', 'stopColumn', 'needsColumn'] as const;
const READING_SETTINGS = [
  ...COLUMN_SETTINGS,
  ...SPELLING_SETTINGS,
  'keepColumns',
  'where',
  'planBy',
  'timeZone',
  'direction',
] as const;
/** A replan reads a manifest in place of the list. These settings could only misread it or drop its riders. */
const FIRST_READING_SETTINGS = ['encoding', 'sheet', 'where', 'skipBadRows', 'skipMarkedRows'] as const;

const isEmpty = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? Object.keys(value).length === 0
    : value === undefined || value === false || String(value).trim() === '';

const filledIn = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => !isEmpty(value))) as T;

/** A filter that was just chosen leaves out nothing yet. */
const activeFilters = (where: RowFilter = {}): RowFilter =>
  Object.fromEntries(Object.entries(where).filter(([, test]) => Array.isArray(test) || test.not.length > 0));

/** All that bears on how the list is read. */
export const readingSettings = ({ settings }: Work): Settings =>
  filledIn(only({ ...settings, where: activeFilters(settings.where) }, READING_SETTINGS));

export function planSettings(work: Work, preview: Preview): Settings {
  const { settings, choice, replans } = work;
  const all = {
    ...settings,
    where: activeFilters(settings.where),
    stops: hasStops(settings) ? readableStops(settings) : undefined,
    keepColumns: keptColumns(settings, preview),
    ...fleetSettings(work, preview.times?.kind),
    excuseOffHours: work.vehicles.some(({ hours }) => hours) && settings.excuseOffHours !== false,
    objective: choice.objective,
  };
  const replan = replans.at(-1);
  return filledIn(replan ? { ...without(all, FIRST_READING_SETTINGS), now: replan.now, clock: replan.clock } : all);
}

/** Whatever else was chosen stays: filters and stops are added to those that there are. */
export const withRemedy =
  ({ fleet, vehicles, capacity, objective, direction, now: _, where, stops, ...others }: Settings): Edit =>
  (given) => {
    const turns = direction !== undefined && direction !== (given.settings.direction ?? 'pick-up');
    // Unless the other way has been planned, a remedy that turns the plan around is about this very one.
    const turned = turns && given.otherLeg ? withOtherDirection(given) : given;
    let work = withSettings({ ...others, ...(direction && { direction }) })(turned);
    if (where) work = withSettings({ where: { ...work.settings.where, ...where } })(work);
    for (const [stop, time] of Object.entries(stops ?? {})) {
      if (!typedRoundTrip(work.settings, stop).trim()) work = withRoundTrip(stop, time)(work);
    }
    if (objective) work = { ...work, choice: { objective } };
    if (fleet) work = withFleet(work, fleet);
    if (capacity) work = withVehicle(0, { seats: String(capacity) })(work);
    if (typeof vehicles === 'number') work = withVehicle(0, { count: String(vehicles) })(work);
    return work;
  };

/** For a list that lacks a column which an earlier list had. */
export const withRolesReset: Edit = (work) => ({
  ...work,
  settings: without(work.settings, [...COLUMN_SETTINGS, 'keepColumns', 'where', 'planBy', 'sheet']),
});
