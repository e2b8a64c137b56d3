// From a remedy back to the work.
import type { Settings } from '../../model/settings.ts';
import { COLUMN_SETTINGS } from '../../planning/event/saved-work/settings.ts';
import { withOtherDirection, without } from '../../planning/event/saved-work/work.ts';
import { withFleet } from './fleet.ts';
import { typedRoundTrip, withRoundTrip } from './stops.ts';
import { type Edit, withSettings, withVehicle } from './work.ts';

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
