// From a list and its settings to the router's problem, for one group and one choice of vehicles.
import type { Fleet } from '../../model/fleet.ts';
import { groupBy } from '../../model/group-by.ts';
import { MAX_RIDES } from '../../model/limits.ts';
import type { Part } from '../../model/tour.ts';
import { DAY, MINUTE } from '../../model/units.ts';
import { commonUnit, type Ride, type RoutingProblem } from '../../scheduler/router/problem.ts';
import { parseDuration } from '../duration.ts';
import { fleetHours } from '../pose/fleet-hours.ts';
import { spanOf } from '../pose/groups.ts';
import type { Hours, Span } from '../pose/hours.ts';
import { assertFewNamed } from '../pose/party-checks.ts';
import { givenFleet } from '../pose/pose.ts';
import { type Terms, termsOf, timeFor } from '../pose/terms.ts';
import { assertRidesFit, type RideList } from './list.ts';
import { driveOf } from './network.ts';
import { excusedWaits } from './off-hours.ts';
import { partCounts, partsOf } from './parts.ts';
import { isDue, isPrivate, ownTime, rideMaker } from './rides.ts';
import { shiftsOf } from './shifts.ts';
import { departuresFor, type GivenTimetable, givenTimetable } from './timetable.ts';
import { namedVehicles, needOf, runsOf } from './vehicles.ts';

/** Where waits have no limit and hours or a timetable come daily, a ride is put off by so many days at most. */
const MAX_DAYS_PUT_OFF = 14;

export interface RideGroup {
  code: number;
  name: string | undefined;
  /** The first and last of its times in the list. */
  span: Span;
  /** Parties are cut no more than they must be. */
  parts: Part[];
  /** Where they may be cut further: into single people, unless those are too many. */
  singles: Part[] | 'too-many' | undefined;
}

export interface PosedRides {
  list: RideList;
  /** As given, or on offer. For `capacity` with `vehicles: auto`, its count means nothing. */
  fleet: Fleet;
  hours: (Hours | undefined)[];
  terms: Terms;
  timetable: GivenTimetable;
  groups: RideGroup[];
  /** Whether the groups are days that the same vehicles serve. */
  areDays: boolean;
  /** By ride, the part of its wait that does not count. */
  excused: Map<number, number>;
}

/** By all that the router sees of a ride, so that the order of the rows does not change the plan. */
function inFixedOrder(list: RideList): number[] {
  const { network, pins, reading } = list;
  const { times, parties, loads = [], labels } = reading.columns;
  const keys = Array.from(times, (_, index) => {
    const numbers = [isDue(list, index), network.from[index], network.to[index], parties?.[index], network.leg[index]];
    const marks = [needOf(list, index), isPrivate(list, index), labels.apart?.values[labels.apart.codes[index]].text];
    return JSON.stringify([numbers, marks, loads.map((column) => column[index]), pins.get(index)]);
  });
  return [...times.keys()].sort(
    (a, b) => ownTime(list, a) - ownTime(list, b) || Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]),
  );
}

export function poseRides(list: RideList): PosedRides {
  const { reading, grouping } = list;
  const { times } = reading.columns;
  const fleet = givenFleet(reading);
  assertFewNamed(reading, fleet);
  const counts = Array.from(times, (_, index) => partCounts(list, fleet, index));
  const [least, most] = [0, 1].map((nth) => counts.reduce((sum, count) => sum + count[nth], 0));
  assertRidesFit(least, 'Each part of a split party is a ride. Check the head counts.');
  const byGroup = groupBy(inFixedOrder(list), (index) => grouping?.codes[index] ?? 0);
  const groups = (grouping?.names ?? [undefined]).map((name, code): RideGroup => {
    const indexes = byGroup.get(code) ?? [];
    const cut = (nth: number): Part[] => indexes.flatMap((index) => partsOf(list, index, counts[index][nth]));
    const mayCut = indexes.some((index) => counts[index][1] > counts[index][0]);
    const span = spanOf(Float64Array.from(indexes, (index) => times[index]));
    return { code, name, span, parts: cut(0), singles: !mayCut ? undefined : most > MAX_RIDES ? 'too-many' : cut(1) };
  });
  const areDays = grouping?.areDays ?? false;
  const hours = fleetHours(fleet, reading, spanOf(times)[1]);
  const posed = {
    list,
    fleet,
    hours,
    terms: termsOf(reading, areDays),
    timetable: givenTimetable(list),
    groups,
    areDays,
  };
  return { ...posed, excused: excusedWaits(posed) };
}

/** The limits `start` and `finishBy`, as they hold for a group. */
export function limitsFor({ terms: { start, finishBy }, list }: PosedRides, { span }: RideGroup): Span {
  return [
    start ? timeFor(start, span, 'start', list.reading) : -Infinity,
    finishBy ? timeFor(finishBy, span, 'finishBy', list.reading) : Infinity,
  ];
}

const isUnlimited = (ride: Ride): boolean => ride.boardUntil === Infinity && ride.alightFrom === -Infinity;

/** Whether rides could be put off further than any plan for them will look. Then no failure is proven. */
export const isCutShort = ({ hours, timetable }: PosedRides, { rides }: RoutingProblem): boolean =>
  rides.length > MAX_DAYS_PUT_OFF && (hours.some(Boolean) || timetable.size > 0) && rides.some(isUnlimited);

/** A stretch of time that holds a best plan, if there is any plan: at worst, all rides are made one after another. */
function horizonOf(posed: PosedRides, rides: Ride[], others: number[], oneRide: number): Span {
  const { reading } = posed.list;
  const unlimited = rides.filter(isUnlimited).length;
  const isDaily = posed.hours.some(Boolean) || posed.timetable.size > 0;
  const fixed = [
    ...[...posed.timetable.values()].flat(),
    ...posed.fleet.flatMap(({ hours = [] }) => hours.flat().map((time) => reading.readTime('hours', time))),
  ].flatMap(({ time, needsDay }) => (needsDay || unlimited === 0 ? [] : time));
  const windows = rides.flatMap((ride) => [ride.boardFrom, ride.boardUntil, ride.alightFrom, ride.alightUntil]);
  const [first, last] = spanOf(
    Float64Array.from([...windows, ...fixed, ...(unlimited > 0 ? others : [])]).filter(Number.isFinite),
  );
  const longest = rides.reduce((most, ride) => Math.max(most, Math.min(ride.longest, 366 * DAY)), 0);
  const margin = longest + (unlimited + 1) * oneRide + (isDaily ? Math.min(unlimited, MAX_DAYS_PUT_OFF) * DAY : 0);
  return [Math.floor((first - margin) / MINUTE) * MINUTE, Math.ceil((last + margin) / MINUTE) * MINUTE];
}

/** `counts` of each type of vehicle are in service, and `freeFrom` has those that other days keep busy until then. */
export function problemFor(
  posed: PosedRides,
  group: RideGroup,
  parts: Part[],
  counts: number[],
  freeFrom = new Map<number, number>(),
): RoutingProblem {
  const { list, fleet, hours } = posed;
  const { network, reading } = list;
  const special = new Set([...freeFrom.keys(), ...parts.flatMap(({ index }) => namedVehicles(list, fleet, index))]);
  const runs = runsOf(fleet, counts, special, parts.length);
  const rides = parts.map(rideMaker(list, fleet, runs, posed.excused));
  const bases = fleet.flatMap(({ base }) => network.places.baseOf(base) ?? []);
  const used = [...new Set([...bases, ...rides.flatMap(({ from, to }) => [from, to])])];
  const drives = Float64Array.from(used.flatMap((from) => used.map((to) => driveOf(network, from, to))));
  const [, longestDrive] = spanOf(drives);
  const [stopTime, roundTo] = [reading.settings.stopTime, reading.settings.roundTo].map((value = 0) =>
    parseDuration(value),
  );
  const limits = limitsFor(posed, group);
  const horizon = horizonOf(posed, rides, [...limits, ...freeFrom.values()], 3 * longestDrive + 2 * stopTime + roundTo);
  const { departures, times } = departuresFor(list, posed.timetable, horizon);
  const shifts = shiftsOf(list, {
    fleet,
    hours,
    runs,
    horizon,
    departures,
    limits,
    freeFrom,
    rides: rides.length,
    longestDrive,
  });
  const unit = commonUnit([
    stopTime,
    ...times,
    ...drives,
    ...shifts.flatMap(({ opens, closes }) => [opens, closes]),
    ...rides.flatMap((ride) => [ride.time, ride.longest, ride.boardFrom, ride.boardUntil, ride.alightFrom]),
  ]);
  return {
    rides,
    shifts,
    places: network.places.names.length,
    travel: network.places.travel,
    stopTime,
    unit,
  };
}
