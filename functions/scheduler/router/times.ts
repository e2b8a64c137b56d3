// A route can be driven at many times. This measures it at the best of them, and chooses among them.
import { emptyMeasures, type Measures } from './problem.ts';
import type { Route } from './route.ts';
import type { SearchState } from './search-state.ts';
import type { Visit } from './visit.ts';

/** Up to this many visits at which riders wait, every order of serving them is tried. */
const MAX_ORDERED = 6;

const wishOf = (visit: Visit): number => (visit.isBoarding ? visit.earliest : visit.latest);

/** Each visit at the time that suits its own riders. Only where some are ready and others due can that be too good. */
export function hopedMeasures(state: SearchState, route: Route): Measures {
  const measures = emptyMeasures();
  if (route.isEmpty) return measures;
  for (const visit of route.visits) {
    measures.driving += visit.drive;
    if (visit.aboard === 0 && visit.bookings.length > 0) measures.trips++;
    if (visit.waitRate === 0) continue;
    const time = wishOf(visit);
    measures.totalWait += visit.waitRate * time + visit.waitAtZero;
    measures.longestWait = Math.max(measures.longestWait, time - visit.firstReady, visit.lastDue - time);
  }
  state.steps += route.visits.length;
  measures.finish = route.finish;
  measures.headStart = -route.start;
  return measures;
}

const hasBothWays = ({ visits }: Route): boolean =>
  visits.some(({ waitRate }) => waitRate > 0) && visits.some(({ waitRate }) => waitRate < 0);

/** The least that is a multiple of `precision`. */
export function leastLongestWait(state: SearchState, route: Route, precision: number): number {
  let low = hopedMeasures(state, route).longestWait;
  if (!hasBothWays(route)) return low;
  const given = state.limits.longestWait;
  const allows = (limit: number): boolean => {
    state.limits.longestWait = limit;
    route.touch();
    return route.retime();
  };
  let high = route.visits.reduce((most, { lastDue, earliest }) => Math.max(most, lastDue - earliest), low);
  for (let limit = low; low < high; limit = low + Math.floor((high - low) / 2 / precision) * precision) {
    if (allows(limit)) high = limit;
    else low = limit + precision;
  }
  allows(given);
  return high;
}

/** The route can still be driven if `time` is the visit's earliest or its latest. */
function fix(route: Route, at: number, time: number): void {
  route.visits[at].fix(time);
  route.touch(at, at);
  route.retime();
}

/** The indexes of the visits at which riders wait, those with the most first. */
function waitingVisits({ visits }: Route): number[] {
  const weightOf = (at: number): number => Math.abs(visits[at].waitRate);
  return [...visits.keys()].filter(weightOf).sort((a, b) => weightOf(b) - weightOf(a));
}

/**
 * The order in which to give visits their wish, for the least total wait. Without a timetable some order is best of all
 * times: the waits are linear, so at their least some visit is at its own extreme, and so on with the others.
 */
function bestOrder(state: SearchState, route: Route, waiting: number[]): { order: number[]; totalWait: number } {
  let best = { order: waiting, totalWait: Infinity };
  const extend = (order: number[], rest: number[]): void => {
    const { totalWait } = hopedMeasures(state, route);
    if (rest.length === 0 && totalWait < best.totalWait) best = { order, totalWait };
    for (const at of rest) {
      if (totalWait >= best.totalWait) return;
      fix(route, at, wishOf(route.visits[at]));
      extend(
        [...order, at],
        rest.filter((other) => other !== at),
      );
      route.visits[at].recount();
      route.touch(at, at);
      route.retime();
    }
  };
  extend([], waiting);
  return best;
}

/** The total wait that `settle` gives a short route, and what no choice of times can beat. */
export function leastTotalWait(state: SearchState, route: Route): { reached: number; bound: number } {
  const hoped = hopedMeasures(state, route).totalWait;
  if (!hasBothWays(route)) return { reached: hoped, bound: hoped };
  const waiting = waitingVisits(route);
  if (waiting.length > MAX_ORDERED) return { reached: Infinity, bound: hoped };
  const { totalWait } = bestOrder(state, route, waiting);
  return { reached: totalWait, bound: route.shift.departures ? hoped : totalWait };
}

/** Leaves each visit one time: first so that waits are short, and then rides. */
export function settle(state: SearchState, route: Route): void {
  const { visits } = route;
  const waiting = waitingVisits(route);
  const isWorthTrying = waiting.length <= MAX_ORDERED && hasBothWays(route);
  for (const at of isWorthTrying ? bestOrder(state, route, waiting).order : waiting) fix(route, at, wishOf(visits[at]));
  for (const isBoarding of [false, true]) {
    for (const visit of visits.slice(1, -1))
      if (visit.isBoarding === isBoarding) visit.fix(isBoarding ? visit.latest : visit.earliest);
    route.touch();
    route.retime();
  }
}
