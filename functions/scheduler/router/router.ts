// The router takes any rides. It seats everyone, and then lowers one measure after another, each within those before.
import { measuresAlone, narrowed, worstAlone } from './alone.ts';
import { Draft } from './draft.ts';
import { drivingBound, tripsBound } from './driving-bound.ts';
import { searchAll } from './exhaustive.ts';
import { boundByLoad, isOverloaded, waitingByLoad } from './load-bounds.ts';
import { LocalSearch } from './local-search.ts';
import { lowerPeak, peakOf } from './peaks.ts';
import {
  emptyMeasures,
  isPeak,
  type Measure,
  type Measures,
  type Peak,
  type PlannedRoute,
  precisionOf,
  type RoutingProblem,
  together,
} from './problem.ts';
import { clashingRides, peakBound, totalWaitBound } from './samples.ts';
import { hopedMeasures, settle } from './times.ts';

export interface RoutingRequest {
  /** What to make least, in order. With none, any plan that seats everyone will do. */
  ranking: readonly Measure[];
  /** Whether to go on with a plan that leaves people out. */
  isPartial: boolean;
  steps: number;
  /** Routes to begin from. Rides that do not fit as they stand there are seated anew. */
  start?: readonly PlannedRoute[];
  /** Bounds that are known already. */
  floors?: Partial<Measures>;
  onWork(steps: number): void;
}

export interface Routing {
  routes: PlannedRoute[];
  measures: Measures;
  /** For `unplanned` and each ranked measure: no plan is lower that is as good in those before. */
  bounds: Partial<Measures>;
  /** The rides that no vehicle could make even if there were no other. */
  hopeless: number[];
  /** The other rides that have no seat. */
  unseated: number[];
  /** A few rides that are proven not to be possible all together, where some were found. */
  clash: number[];
  steps: number;
}

/** Up to so many rides, every plan is tried however long that takes, within reason. Up to the second, if it is quick. */
const [ALWAYS_EXACT, OFTEN_EXACT] = [6, 12];
const STEPS_TO_BE_EXACT = 100e6;
/** The steps for each ride before a proof is sought. It is fixed, so that more effort seats all whom less does. */
const FIRST_REPAIR = 3000;
/** What it costs for each ride to count seats under several limits. */
const STEPS_TO_BOUND = 1000;
/** The first limit on waiting that is tried where the request has none. */
const FIRST_WAIT = 30 * 60_000;
/** How much more the first of two sums weighs than the second. */
const PRECEDENCE = 64;

class Router {
  readonly #problem: RoutingProblem;
  readonly #request: RoutingRequest;
  readonly #alone: Measures[];
  readonly #draft: Draft;
  readonly #search: LocalSearch;
  /** The measures that are settled. */
  readonly #reached: Partial<Measures> = {};
  readonly #bounds: Partial<Measures> = {};
  #clash: number[] = [];

  /** Each of the rides can be made alone, with the measures in `alone`. */
  constructor(problem: RoutingProblem, request: RoutingRequest, alone: Measures[]) {
    this.#problem = problem;
    this.#request = request;
    this.#alone = alone;
    this.#draft = new Draft(problem);
    this.#search = new LocalSearch(this.#draft, request.onWork);
  }

  run(): Omit<Routing, 'hopeless'> {
    const [draft, { ranking, isPartial }] = [this.#draft, this.#request];
    this.#seatEveryone();
    if (draft.unplanned === 0 || isPartial) for (const at of ranking.keys()) this.#lower(at);
    let measures = { ...emptyMeasures(), unplanned: draft.unplanned };
    for (const route of draft.routes) {
      settle(draft.state, route);
      measures = together(measures, hopedMeasures(draft.state, route));
    }
    const unseated = [...draft.unseated].map(({ index }) => index).sort((a, b) => a - b);
    return {
      routes: draft.save(),
      measures,
      bounds: this.#bounds,
      unseated,
      clash: this.#clash,
      steps: draft.state.steps,
    };
  }

  #seatEveryone(): void {
    const [draft, search, { steps, isPartial, ranking }] = [this.#draft, this.#search, this.#request];
    const everyone = { unplanned: 0, cost: Infinity };
    this.#construct();
    // A proof that it cannot be done is cheap, so it is sought before most of the steps are spent.
    let isImpossible = false;
    if (!search.repair(everyone, draft.state.steps + FIRST_REPAIR * draft.bookings.length)) {
      this.#clash = clashingRides(search)?.map(({ index }) => index) ?? [];
      isImpossible = this.#clash.length > 0 || isOverloaded(narrowed(this.#problem, {}));
      if (!isImpossible || isPartial)
        search.repair(everyone, isPartial && ranking.length > 0 ? steps / 3 : steps * 0.6);
    }
    if (draft.unplanned > 0 && isPartial) search.anneal(draft.state.steps + steps / 5);
    this.#bounds.unplanned = this.#prove(
      'unplanned',
      Number(isImpossible),
      isPartial ? draft.unplanned : Math.min(1, draft.unplanned),
    );
    this.#reached.unplanned = draft.unplanned;
  }

  /** With no limit on waiting, the cheapest seats would be those that keep people waiting all day. So it sets one. */
  #construct(): void {
    const [draft, { rides, shifts }] = [this.#draft, this.#problem];
    const { limits } = draft.state;
    const isUnlimited = rides.some(
      (ride) => ride.waits !== 'never' && ride.boardUntil === Infinity && ride.alightFrom === -Infinity,
    );
    const span =
      shifts.reduce((last, { closes }) => Math.max(last, closes), -Infinity) -
      shifts.reduce((first, { opens }) => Math.min(first, opens), Infinity);
    const first = isUnlimited && !this.#request.start ? FIRST_WAIT + worstAlone(this.#alone).longestWait : Infinity;
    for (let limit = first; ; limit *= 2) {
      limits.longestWait = limit < span ? limit : Infinity;
      draft.load(this.#request.start ?? []);
      this.#search.construct();
      if (draft.unplanned === 0 || limits.longestWait === Infinity) break;
    }
    this.#limitWaits(Infinity);
  }

  #limitWaits(limit: number): void {
    const draft = this.#draft;
    const routes = draft.save();
    draft.state.limits.longestWait = limit;
    draft.load(routes);
  }

  #lower(at: number): void {
    const [draft, search, { ranking, steps }] = [this.#draft, this.#search, this.#request];
    const { state } = draft;
    const measure = ranking[at];
    const firstSum = ranking.findIndex((other) => !isPeak(other));
    // All sums are lowered together, and a peak after them has little room.
    const shares = ranking.map((other, nth) => (firstSum < 0 || nth <= firstSum ? 8 : Number(isPeak(other))));
    const left = shares.slice(at).reduce((sum, share) => sum + share);
    const until = state.steps + (left && (Math.max(0, steps - state.steps) * shares[at]) / left);
    let floor = Math.max(this.#floorOf(measure), this.#request.floors?.[measure] ?? -Infinity);
    // The stronger bounds hold only for plans that seat everyone.
    const isWhole = draft.unplanned === 0;
    if (isPeak(measure)) {
      state.steps += STEPS_TO_BOUND * draft.bookings.length;
      if (isWhole) floor = boundByLoad(this.#problem, measure, floor, this.#valueOf(measure));
      if (measure !== 'longestWait' && at === 0) this.#lowerWithShortWaits(measure, floor, (state.steps + until) / 2);
      const reached = lowerPeak(search, measure, floor, firstSum >= 0 && firstSum < at ? state.cost : Infinity, until);
      if (isWhole && floor < reached) floor = peakBound(search, measure, floor, reached);
    } else if (at === firstSum) {
      this.#weigh(ranking.filter((other) => !isPeak(other)));
      const isDone = isWhole && at === ranking.length - 1 && this.#valueOf(measure) <= floor;
      if (!isDone) search.anneal(until);
      const alone = this.#alone.map(({ totalWait }) => totalWait);
      if (isWhole && measure === 'totalWait')
        floor = Math.max(floor, totalWaitBound(search, alone, state.steps + steps / 10));
    }
    this.#bounds[measure] = this.#prove(measure, floor, this.#valueOf(measure));
    this.#reached[measure] = this.#valueOf(measure);
  }

  /** Free to wait all day, riders drift to whatever trip has a seat, and are hard to bring back. So this is tried first. */
  #lowerWithShortWaits(peak: Peak, floor: number, until: number): void {
    this.#limitWaits(FIRST_WAIT + this.#valueOf('longestWait'));
    lowerPeak(this.#search, peak, floor, Infinity, until);
    this.#limitWaits(Infinity);
  }

  #floorOf(measure: Measure): number {
    if (this.#draft.unplanned > 0)
      return isPeak(measure) ? this.#alone.reduce((least, own) => Math.min(least, own[measure]), Infinity) : 0;
    if (measure === 'driving') return drivingBound(narrowed(this.#problem, this.#reached));
    if (measure === 'trips') return tripsBound(narrowed(this.#problem, this.#reached));
    return Math.max(
      worstAlone(this.#alone)[measure],
      measure === 'totalWait' ? waitingByLoad(this.#problem) : -Infinity,
    );
  }

  #weigh(sums: Measure[]): void {
    const draft = this.#draft;
    const { weights, limits } = draft.state;
    const meanDrive = this.#alone.reduce((sum, { driving }) => sum + driving, 0) / this.#alone.length;
    weights.totalWait = sums.includes('totalWait') ? PRECEDENCE : 0;
    weights.trips = sums.includes('trips') ? Math.round(PRECEDENCE * meanDrive) : 0;
    // Waits far beyond the longest are of no use to the total, and would have every seat of the day looked at.
    const wait = weights.totalWait > 0 ? 4 * FIRST_WAIT + 3 * this.#valueOf('longestWait') : Infinity;
    this.#limitWaits(Math.min(limits.longestWait, wait));
  }

  #valueOf(measure: Measure): number {
    const draft = this.#draft;
    if (isPeak(measure)) return peakOf(draft, measure, this.#isShort ? precisionOf(this.#problem) : this.#problem.unit);
    if (measure !== 'totalWait')
      return draft.routes.reduce((sum, route) => sum + hopedMeasures(draft.state, route)[measure], 0);
    const routes = draft.save();
    for (const route of draft.routes) settle(draft.state, route);
    const total = draft.routes.reduce((sum, route) => sum + hopedMeasures(draft.state, route).totalWait, 0);
    draft.load(routes);
    return total;
  }

  get #isShort(): boolean {
    return this.#problem.rides.length <= OFTEN_EXACT;
  }

  /** Tries every plan for a short list, and takes a better one if there is any. Returns the bound. */
  #prove(measure: Measure, floor: number, below: number): number {
    const [draft, { rides }] = [this.#draft, this.#problem];
    if (!this.#isShort) return floor;
    const steps = rides.length <= ALWAYS_EXACT ? STEPS_TO_BE_EXACT : this.#request.steps / 2;
    const finding = searchAll(this.#problem, { measure, floor, below, within: this.#reached, isSample: false, steps });
    const routes = finding.better?.routes ?? draft.save();
    draft.state.steps += finding.steps;
    if (isPeak(measure)) draft.state.limits[measure] = finding.better?.value ?? below;
    else draft.state.limits.longestWait = this.#reached.longestWait ?? Infinity;
    draft.load(routes);
    return finding.bound;
  }
}

export function route(problem: RoutingProblem, request: RoutingRequest): Routing {
  const draft = new Draft(problem);
  const alone = draft.bookings.map((booking) => measuresAlone(draft, booking));
  const [hopeless, possible] = [false, true].map((wanted) => [...alone.keys()].filter((at) => !!alone[at] === wanted));
  const leftOut = hopeless.reduce((sum, index) => sum + problem.rides[index].people, 0);
  const nothing = { routes: [], measures: emptyMeasures(), bounds: {}, unseated: [], clash: [], steps: 0 };
  const ranks = new Map(possible.map((index, rank) => [index, rank]));
  const renumbered = (
    routes: readonly PlannedRoute[],
    numberOf: (ride: number) => number | undefined,
  ): PlannedRoute[] =>
    routes.map(({ shift, visits }) => ({
      shift,
      visits: visits
        .map((visit) => ({ ...visit, rides: visit.rides.flatMap((ride) => numberOf(ride) ?? []) }))
        .filter(({ rides }) => rides.length > 0),
    }));
  const { routes, measures, bounds, unseated, clash, steps }: Omit<Routing, 'hopeless'> =
    possible.length === 0 || (hopeless.length > 0 && !request.isPartial)
      ? nothing
      : new Router(
          { ...problem, rides: possible.map((index) => problem.rides[index]) },
          { ...request, start: request.start && renumbered(request.start, (index) => ranks.get(index)) },
          alone.filter((measures) => measures !== undefined),
        ).run();
  return {
    routes: renumbered(routes, (rank) => possible[rank]),
    measures: { ...measures, unplanned: measures.unplanned + leftOut },
    bounds: { ...bounds, unplanned: (bounds.unplanned ?? 0) + leftOut },
    hopeless,
    unseated: unseated.map((rank) => possible[rank]),
    clash: clash.map((rank) => possible[rank]),
    steps: steps + draft.state.steps,
  };
}

/** The rides that no vehicle could make even if there were no other. */
export function hopelessRides(problem: RoutingProblem): Set<number> {
  const draft = new Draft(problem);
  return new Set(draft.bookings.filter((booking) => !measuresAlone(draft, booking)).map(({ index }) => index));
}
