// Asks the router for each group's tours, within the steps that the request has.
import { Problem } from '../../model/problem.ts';
import type { Effort } from '../../model/settings.ts';
import type { Part, Tour } from '../../model/tour.ts';
import { formatCount } from '../../model/words.ts';
import { STEP_WEIGHT, stepsForRides } from '../../scheduler/router/effort.ts';
import { emptyMeasures, type Measure, type Measures } from '../../scheduler/router/problem.ts';
import { route } from '../../scheduler/router/router.ts';
import { driveOf } from './network.ts';
import { isCutShort, type PosedRides, problemFor, type RideGroup } from './pose.ts';
import { routesOf, spanOfTour, toursOf } from './tours.ts';

/** What it costs to pose a ride, and a pair of places. */
const [STEPS_TO_POSE, STEPS_FOR_A_PAIR] = [300, 4];

export interface Attempt {
  /** How many of each type of vehicle are in service. */
  counts: number[];
  /** Those to plan. Days must be planned together. */
  groups: RideGroup[];
  /** With none, any plan will do. */
  ranking: Measure[];
  /** In place of the setting. */
  effort?: Effort;
  /** Tours to begin from. */
  start?: Tour[];
}

export interface RoutedGroup {
  group: RideGroup;
  tours: Tour[];
  measures: Measures;
  /** No plan is lower in a measure that is as good in those before it. */
  bounds: Partial<Measures>;
  /** Those who could not ride even alone, and the others who have no seat. */
  hopeless: Part[];
  unseated: Part[];
  /** A few who are proven not to be able to ride all together. */
  clash: Part[];
}

export const isComplete = ({ measures }: RoutedGroup): boolean => measures.unplanned === 0;

/** What one plan of the whole list may take, as the meter counts it. */
export function stepsFor({ groups, list }: PosedRides, effort = list.reading.settings.effort ?? 'normal'): number {
  const rides = groups.reduce((sum, { parts }) => sum + parts.length, 0);
  return stepsForRides(rides, effort);
}

export const canAfford = (posed: PosedRides, effort?: Effort): boolean =>
  posed.list.meter.spent + stepsFor(posed, effort) <= posed.list.meter.most;

/** The steps never change a plan, so what there is no time for is refused before it begins. */
function assertAffordable(posed: PosedRides, steps: number): void {
  const { meter, reading } = posed.list;
  if (meter.spent + steps <= meter.most) return;
  const remedies =
    reading.settings.effort !== 'quick' && stepsFor(posed, 'quick') <= meter.most
      ? [{ label: 'Make a quicker plan', settings: { effort: 'quick' as const } }]
      : [];
  const detail = `These ${formatCount(reading.columns.times.length)} rides take more work than there is time for here.`;
  throw new Problem('too-large', remedies.length > 0 ? `${detail} Set effort to quick.` : detail, {
    setting: 'effort',
    remedies,
  });
}

function routeParts(
  posed: PosedRides,
  attempt: Attempt,
  group: RideGroup,
  parts: Part[],
  freeFrom?: Map<number, number>,
): RoutedGroup {
  const { meter, reading } = posed.list;
  if (parts.length === 0)
    return { group, tours: [], measures: emptyMeasures(), bounds: {}, hopeless: [], unseated: [], clash: [] };
  // Groups share the steps by their rides, so that many groups take no longer than one.
  const countOf = (groups: RideGroup[]): number => groups.reduce((sum, other) => sum + other.parts.length, 0);
  const [before, all] = [countOf(posed.groups.slice(0, group.code)), countOf(posed.groups)];
  const steps = (stepsFor(posed, attempt.effort) * group.parts.length) / all / STEP_WEIGHT / (group.singles ? 2 : 1);
  assertAffordable(posed, STEP_WEIGHT * steps);
  const problem = problemFor(posed, group, parts, attempt.counts, freeFrom);
  const start =
    attempt.start &&
    routesOf(
      problem,
      parts,
      attempt.start.filter((tour) => tour.group === group.code),
    );
  const onWork = (spent: number): void =>
    meter.report((before + Math.min(1, spent / steps) * group.parts.length) / all);
  const routing = route(problem, {
    ranking: attempt.ranking,
    isPartial: reading.settings.partial === true,
    steps,
    start,
    onWork,
  });
  meter.spent += STEP_WEIGHT * routing.steps + STEPS_TO_POSE * parts.length + STEPS_FOR_A_PAIR * problem.places ** 2;
  const [hopeless, unseated, clash] = [routing.hopeless, routing.unseated, routing.clash].map((rides) =>
    rides.map((ride) => parts[ride]),
  );
  const lost = hopeless.reduce((sum, { heads }) => sum + heads, 0);
  const bounds =
    isCutShort(posed, problem) && clash.length === 0 ? { ...routing.bounds, unplanned: lost } : routing.bounds;
  return {
    group,
    tours: toursOf(problem, parts, routing.routes, group.code),
    measures: routing.measures,
    bounds,
    hopeless,
    unseated,
    clash,
  };
}

/** A plan with the bounds of one that was made with more freedom, as far as the two are equally good. */
function withBoundsOf(freer: RoutedGroup | undefined, own: RoutedGroup, ranking: Measure[]): RoutedGroup {
  const bounds: Partial<Measures> = {};
  for (const measure of ['unplanned', ...ranking] as const) {
    if (freer?.bounds[measure] !== undefined) bounds[measure] = freer.bounds[measure];
    if (freer && own.measures[measure] > freer.measures[measure]) break;
  }
  return { ...own, bounds, clash: freer?.clash ?? [] };
}

/** Parties are kept whole where parting them gains nothing, and only single people give a bound for every way to part them. */
function routeGroup(
  posed: PosedRides,
  attempt: Attempt,
  group: RideGroup,
  freeFrom?: Map<number, number>,
): RoutedGroup {
  const { parts, singles } = group;
  const whole = routeParts(posed, attempt, group, parts, freeFrom);
  if (!singles || (attempt.ranking.length === 0 && isComplete(whole))) return whole;
  if (singles === 'too-many') return withBoundsOf(undefined, whole, attempt.ranking);
  const parted = routeParts(posed, { ...attempt, start: whole.tours }, group, singles, freeFrom);
  const deciding = (['unplanned', ...attempt.ranking] as const).find(
    (measure) => parted.measures[measure] !== whole.measures[measure],
  );
  const isBetter = deciding !== undefined && parted.measures[deciding] < whole.measures[deciding];
  return isBetter && posed.list.reading.settings.splitParties === true
    ? parted
    : withBoundsOf(parted, whole, attempt.ranking);
}

/** It stops at the first group that cannot be carried, unless the plan may be partial. */
export function routeGroups(posed: PosedRides, attempt: Attempt): RoutedGroup[] {
  const { network, reading } = posed.list;
  const routed: RoutedGroup[] = [];
  const backAt = new Map<number, number>();
  for (const group of attempt.groups) {
    let own = routeGroup(posed, attempt, group);
    const busy = own.tours.filter((tour) => spanOfTour(network, tour)[0] < (backAt.get(tour.vehicle) ?? -Infinity));
    if (busy.length > 0) {
      // Another plan for the days before might have held this one up less, so only what holds without them is proven.
      own = withBoundsOf(own, routeGroup(posed, attempt, group, backAt), attempt.ranking);
    }
    routed.push(own);
    if (!isComplete(own) && !reading.settings.partial) break;
    for (const tour of posed.areDays ? own.tours : []) {
      // With no base to come back to, it must be able to reach any place from its last.
      const { place } = tour.calls[tour.calls.length - 1];
      const onward =
        tour.base === undefined
          ? Math.max(...Array.from(new Set(network.from), (to) => driveOf(network, place, to)))
          : 0;
      backAt.set(tour.vehicle, Math.max(backAt.get(tour.vehicle) ?? -Infinity, spanOfTour(network, tour)[1] + onward));
    }
  }
  return routed;
}
