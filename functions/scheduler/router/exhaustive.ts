// Tries each ride in every place of every route. For a handful of rides that is quick, and it is a proof.
// No measure falls when a ride is added, so a part of a plan that is no better than the best is not finished.
import { Draft } from './draft.ts';
import {
  emptyMeasures,
  isPeak,
  type Measure,
  type Measures,
  PEAKS,
  type PlannedRoute,
  precisionOf,
  type Ride,
  type RoutingProblem,
  together,
} from './problem.ts';
import type { Placement, Route } from './route.ts';
import { hopedMeasures, leastLongestWait, leastTotalWait } from './times.ts';
import { type Booking, isRepeat, movedBy } from './visit.ts';

export interface Quest {
  measure: Measure;
  /** Only a plan below this is of interest, and none is below `floor`. */
  below: number;
  floor: number;
  /** The most of other measures that a plan may have. Everyone rides, unless this or `measure` is `unplanned`. */
  within: Partial<Measures>;
  /**
   * Whether the rides are only some of a list's. The others' calls may then lie between two at one place, so that is
   * allowed, and the outcome is no more than a bound.
   */
  isSample: boolean;
  steps: number;
}

export interface Finding {
  /** Absent if none was found below `below`. */
  better?: { routes: PlannedRoute[]; value: number };
  /** No plan is below this. */
  bound: number;
  steps: number;
}

function* placementsIn(route: Route, ride: Ride): Iterable<Placement> {
  const { visits } = route;
  const joins = (at: number, place: number, isBoarding: boolean): boolean[] =>
    at < visits.length - 1 && visits[at].place === place && visits[at].isBoarding === isBoarding
      ? [true, false]
      : [false];
  for (let boardAt = route.indexAt(ride.boardFrom); boardAt < visits.length; boardAt++)
    for (const joinsBoarding of joins(boardAt, ride.from, true))
      for (let alightAt = boardAt + Number(joinsBoarding), way = 0; alightAt < visits.length; alightAt++) {
        if (way > ride.longest || visits[alightAt - 1].earliest > ride.alightUntil) break;
        for (const joinsAlighting of joins(alightAt, ride.to, false))
          yield { route, ride, boardAt, joinsBoarding, alightAt, joinsAlighting };
        if (alightAt > boardAt) way += visits[alightAt].gap;
      }
}

/** Whether the rides that are still to come have enough calls elsewhere to stand between all repeated calls. */
function canPartRepeats(routes: Route[], toCome: Booking[]): boolean {
  const repeats: number[] = [];
  for (const { visits } of routes)
    for (let at = 1; at < visits.length; at++) if (isRepeat(visits[at - 1], visits[at])) repeats.push(visits[at].place);
  const endsAwayFrom = (place: number): number =>
    toCome.reduce((sum, { ride }) => sum + Number(ride.from !== place) + Number(ride.to !== place), 0);
  return (
    repeats.length <= 2 * toCome.length &&
    repeats.every((place) => repeats.filter((other) => other === place).length <= endsAwayFrom(place))
  );
}

class Enumeration {
  readonly finding: Finding;
  readonly #draft: Draft;
  readonly #quest: Quest;
  readonly #limits: [Measure, number][];
  readonly #precision: number;
  #below: number;

  constructor(problem: RoutingProblem, quest: Quest) {
    const { measure, below } = quest;
    const within: Partial<Measures> = { ...(measure !== 'unplanned' && { unplanned: 0 }), ...quest.within };
    this.#quest = quest;
    this.#below = below;
    this.#limits = Object.entries(within) as [Measure, number][];
    this.#precision = precisionOf(problem);
    this.#draft = new Draft(problem);
    this.finding = { bound: below, steps: 0 };
    const { limits } = this.#draft.state;
    const most = { ...within, [measure]: below - (isPeak(measure) ? this.#precision : 0) };
    for (const peak of PEAKS) limits[peak] = most[peak] ?? Infinity;
    limits.longestWait = Math.min(limits.longestWait, most.totalWait ?? Infinity);
  }

  /** Whether it came to the end. It stops when the steps are spent, and at a lower peak, which calls for new limits. */
  run(): boolean {
    const isComplete = this.#extend(0, emptyMeasures());
    this.finding.steps = this.#draft.state.steps;
    return isComplete;
  }

  /** `leftOut` measures those of the first `nth` rides that have no seat. */
  #extend(nth: number, leftOut: Measures): boolean {
    const draft = this.#draft;
    if (!this.#quest.isSample && !canPartRepeats(draft.routes, draft.bookings.slice(nth))) return true;
    const least = this.#below > this.#quest.floor && this.#leastMeasures(leftOut);
    if (!least) return true;
    const booking = draft.bookings[nth];
    if (!booking) return this.#finish(least);
    for (const crew of draft.crewsFor[nth]) {
      const spare = draft.spareRoute(crew);
      for (const route of crew.routes.filter((other) => other === spare || !other.isEmpty))
        for (const placement of booking.ways.flatMap((ride) => [...placementsIn(route, ride)])) {
          route.add(booking, placement);
          const goesOn = !route.retime() || this.#extend(nth + 1, leftOut);
          route.remove(booking);
          route.retime();
          if (!goesOn || draft.state.steps > this.#quest.steps) return false;
        }
    }
    return this.#extend(
      nth + 1,
      together(leftOut, { ...emptyMeasures(), unplanned: booking.free.people, moved: movedBy(booking.free) }),
    );
  }

  /** Undefined if no plan that grows from the draft can be of interest. */
  #leastMeasures(leftOut: Measures): Measures | undefined {
    const { state, routes, crews } = this.#draft;
    state.steps += 10 + crews.length;
    const least = routes.reduce((sum, route) => together(sum, hopedMeasures(state, route)), {
      ...leftOut,
      moved: leftOut.moved + state.moved,
    });
    if (this.#countsTotalWait && this.#isPromising(least)) least.totalWait = this.#totalWait('bound');
    return this.#isPromising(least) ? least : undefined;
  }

  #finish(least: Measures): boolean {
    const { state, routes } = this.#draft;
    const { measure } = this.#quest;
    if (measure === 'longestWait')
      least.longestWait = Math.max(0, ...routes.map((route) => leastLongestWait(state, route, this.#precision)));
    this.finding.bound = Math.min(this.finding.bound, least[measure]);
    const reached = this.#countsTotalWait ? { ...least, totalWait: this.#totalWait('reached') } : least;
    if (!this.#isPromising(reached)) return true;
    this.#below = reached[measure];
    this.finding.better = { routes: this.#draft.save(), value: this.#below };
    return !isPeak(measure);
  }

  get #countsTotalWait(): boolean {
    return this.#quest.measure === 'totalWait' || 'totalWait' in this.#quest.within;
  }

  #totalWait(which: 'reached' | 'bound'): number {
    const { state, routes } = this.#draft;
    return routes.reduce((sum, route) => sum + leastTotalWait(state, route)[which], 0);
  }

  #isPromising(measures: Measures): boolean {
    return (
      measures[this.#quest.measure] < this.#below && this.#limits.every(([other, most]) => measures[other] <= most)
    );
  }
}

export function searchAll(problem: RoutingProblem, quest: Quest): Finding {
  let [better, steps]: [Finding['better'], number] = [undefined, 0];
  for (;;) {
    const enumeration = new Enumeration(problem, {
      ...quest,
      below: better?.value ?? quest.below,
      steps: quest.steps - steps,
    });
    const [isComplete, { finding }] = [enumeration.run(), enumeration];
    [better, steps] = [finding.better ?? better, steps + finding.steps];
    if (isComplete) return { better, steps, bound: Math.max(quest.floor, finding.bound) };
    if (steps > quest.steps) return { better, steps, bound: quest.floor };
  }
}
