// Changes to the vehicles that would meet the limits. Each has been tried before it is offered.
import { fleetOf, vehicleCount } from '../../model/fleet.ts';
import type { Remedy } from '../../model/notice.ts';
import type { FleetEntry } from '../../model/settings.ts';
import { MINUTE } from '../../model/units.ts';
import { foldCase, pluralize } from '../../model/words.ts';
import type { Feasibility } from '../../scheduler/solver.ts';
import type { PosedList } from '../pose/pose.ts';
import { SETTINGS } from '../settings-schema.ts';
import { ampleCount, countsOf, entriesOf, hireFrom, withFleet } from './fleet-choice.ts';
import { EXPLAINING_EFFORT, withoutLimits } from './relaxation.ts';
import { Scenario } from './scenario.ts';

/** By how much hours are lengthened, in turn, until they are enough. */
const LONGER_HOURS = [15, 30, 60, 120, 240, 480, 1440].map((minutes) => minutes * MINUTE);
const TYPES_TO_TRY = 3;

/** Whether `name` is `other`, or could be that of one of several vehicles that are called `other`. */
const isNamedAfter = (name: string, other: string): boolean =>
  [foldCase(name), foldCase(name).replace(/ \d+$/, '')].includes(foldCase(other));

/** More of one of the entries, as a new last one, so that all other vehicles keep their numbers. */
function extraEntry(entries: FleetEntry[], like: FleetEntry, count: number): FleetEntry {
  if (like.name === undefined) return { ...like, count };
  let name = `Extra ${like.name}`;
  while (entries.some(({ name: other = '' }) => isNamedAfter(name, other) || isNamedAfter(other, name))) name += '+';
  return { ...like, name, features: [like.name, ...(like.features ?? [])], count };
}

type Addition = { vehicles: number; remedy: Remedy } | Feasibility;

/** As few more vehicles of one type as will do, or else whether it is proven that no number of the largest will. */
export function moreVehicles(posed: PosedList, counts: number[]): Addition {
  const entries = entriesOf(posed.fleet, counts);
  const [largest, ...others] = entries.toSorted((a, b) => b.seats - a.seats).slice(0, TYPES_TO_TRY);
  const first = moreLike(posed, counts, largest);
  // A smaller type may be the one that parties need, or the one whose hours suit.
  for (const other of typeof first === 'string' ? others : []) {
    const found = moreLike(posed, counts, other);
    if (typeof found !== 'string') return found;
  }
  return first;
}

function moreLike(posed: PosedList, counts: number[], like: FleetEntry): Addition {
  const { groups, terms, reading } = posed;
  const entries = entriesOf(posed.fleet, counts);
  const extra = extraEntry(entries, like, ampleCount(posed, like.seats));
  const larger = withFleet(
    posed,
    reading.settings.fleet ? [...entries, extra] : [{ ...extra, count: counts[0] + (extra.count ?? 0) }],
  );
  const failure = new Scenario(larger, { terms, counts: countsOf(larger), effort: EXPLAINING_EFFORT }).failure();
  if (failure) return failure.feasibility;

  const offer = larger.fleet.map(({ seats, count }, type) => ({
    seats,
    cost: 1,
    least: type < larger.fleet.length - 1 ? count : (counts[type] ?? 0) + 1,
    most: count,
  }));
  const fleet = entriesOf(larger.fleet, hireFrom(larger, groups, offer, EXPLAINING_EFFORT).counts);
  const vehicles = vehicleCount(fleetOf(fleet));
  if (!reading.settings.fleet)
    return { vehicles, remedy: { label: `Use ${pluralize(vehicles, 'vehicle')}`, settings: { vehicles } } };
  if (!SETTINGS.fleet.schema.safeParse(fleet).success) return 'unknown';
  const added = pluralize(vehicles - vehicleCount(fleetOf(entries)), 'more vehicle');
  return { vehicles, remedy: { label: `Add ${added} with ${pluralize(extra.seats, 'seat')}`, settings: { fleet } } };
}

/** Each vehicle's last span ends later, or for drop-offs its first begins earlier. */
function lengthened({ frame, reading }: PosedList, entry: FleetEntry, by: number): FleetEntry {
  if (!entry.hours) return entry;
  const side = frame.sign > 0 ? 1 : 0;
  const ends = entry.hours.map((span) => reading.readTime('hours', span[side]));
  const last = ends.reduce((latest, end) => (frame.mirror(end.time) > frame.mirror(latest.time) ? end : latest));
  const time = last.time + frame.sign * by;
  // Hours are written without a sign, so they cannot begin before the midnight or the minute that they count from.
  const moved = reading.writeTime({ ...last, time: last.time >= 0 ? Math.max(0, time) : time });
  return { ...entry, hours: entry.hours.map((span, at) => (ends[at] === last ? span.with(side, moved) : span)) };
}

/** The fleet with hours that are long enough for some plan, leaving the limits aside. */
export function longerHours(posed: PosedList, counts: number[]): { by: number; fleet: FleetEntry[] } | undefined {
  const entries = entriesOf(posed.fleet, counts);
  if (!entries.some(({ hours }) => hours)) return undefined;
  const terms = withoutLimits(posed);
  for (const by of LONGER_HOURS) {
    const fleet = entries.map((entry) => lengthened(posed, entry, by));
    const longer = withFleet(posed, fleet);
    if (!new Scenario(longer, { terms, counts: countsOf(longer), effort: EXPLAINING_EFFORT }).failure())
      return { by, fleet };
  }
  return undefined;
}
