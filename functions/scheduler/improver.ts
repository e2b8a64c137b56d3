// Gives the router whatever the shuttle solvers leave unproven. The objectives that end early or keep the longest wait
// short all draw on one chain of searches, so that none of them can beat another at its own aim.
import { once } from '../model/once.ts';
import type { ShuttleObjective } from '../model/schedule.ts';
import type { Effort } from '../model/settings.ts';
import { AsRides } from './as-rides.ts';
import { Findings } from './findings.ts';
import type { Instance } from './instance.ts';
import { narrowed } from './router/alone.ts';
import { STEP_WEIGHT, stepsForRides } from './router/effort.ts';
import { isOverloaded, seatsBound } from './router/load-bounds.ts';
import { route } from './router/router.ts';
import { type BoundedSchedule, isWithin, limitsOf, type Measure, RANKINGS, type Schedule } from './schedule.ts';
import { type Feasibility, Solver } from './solver.ts';

/** Past so many parties, trips or stops, the router's steps would be spread too thin to gain anything. */
export const MAX_IMPROVED = 5000;
const MAX_STOPS = 300;
/** Up to so many parties the shuttle's search mostly comes to an end, and so is the better judge of what is possible. */
export const MAX_SEARCHED = 40;
/** For longer lists, the share of its steps that it gets for that. */
const GLANCE = 0.05;

/** Each search's share of the router's steps. A search whose measure is proven already is left out. */
const SHARES = {
  anyPlan: 0.15,
  finish: 0.2,
  fairWait: 0.3,
  wait: 0.35,
  patientFinish: 0.05,
  trips: 0.2,
  totalWait: 1,
};

/** Where a request's steps are limited, this share of them is enough to improve one plan. Further plans stay as they are. */
const SHARE_OF_METER = 0.7;
/** What it costs to pose a party to the router. */
const STEPS_TO_POSE = 500;

type Ranked = Exclude<Measure, 'moved'>;

export interface Allowance {
  /** The share of the shuttle solvers' usual steps. */
  effort: number;
  /** The router's steps for one plan, as the meter counts them. */
  steps: number;
  /** The work on the whole request, to which the router's improving is added. */
  meter: { improving: number; most: number; report(share: number): void };
}

const isProven = ({ measures, lowerBound, laterBounds = [] }: BoundedSchedule, objective: ShuttleObjective): boolean =>
  RANKINGS[objective].every((measure, rank) => measures[measure] <= [lowerBound, ...laterBounds][rank]);

/** The router's steps for the plan of a list. Long lists get no more than this many parties would, which keeps them quick. */
const [MAX_PAID_FOR, SHARE_OF_A_ROUTING] = [1200, 2 / 3];

export const stepsToImprove = (parties: number, effort?: Effort): number =>
  SHARE_OF_A_ROUTING * stepsForRides(Math.min(parties, MAX_PAID_FOR), effort);

/** An answer depends on the instance, the allowance and the objective alone: earlier calls only save work. */
export class Improver {
  readonly #instance: Instance;
  readonly #allowance: Allowance;
  readonly #solver: Solver;
  readonly #searched = new Map<ShuttleObjective, BoundedSchedule | undefined>();
  #otherSteps = 0;
  /** The shares of the searches that have ended. */
  #done = 0;

  constructor(instance: Instance, allowance: Allowance) {
    this.#instance = instance;
    this.#allowance = allowance;
    this.#solver = new Solver(instance, allowance.effort);
  }

  /** The steps that calls have taken, other than for improving. */
  get spent(): number {
    return this.#solver.spent + this.#otherSteps;
  }

  /** If it is possible, `solve` finds a plan, with this effort or more. */
  readonly feasibility = once((): Feasibility => {
    const instance = this.#instance;
    const isLong = this.#suitsRouter && instance.line.times.length > MAX_SEARCHED && this.#searched.size === 0;
    const solver = isLong ? new Solver(instance, GLANCE * this.#allowance.effort) : this.#solver;
    const found = solver.feasibility();
    if (isLong) this.#otherSteps += solver.spent;
    if (found !== 'unknown' || !this.#suitsRouter) return found;
    const routed = this.#routed();
    return typeof routed === 'string' ? routed : 'possible';
  });

  solve(objective: ShuttleObjective): BoundedSchedule | undefined {
    const searched = this.#search(objective);
    const isLeft =
      !this.#suitsRouter ||
      (searched ? searched.trips.count > MAX_IMPROVED : this.#solver.feasibility() === 'impossible');
    if (isLeft || (searched && isProven(searched, objective))) return searched;
    return this.#findingsFor(objective)?.answer(objective);
  }

  /** No fleet with fewer seats in all can carry everyone. */
  leastSeats(): number {
    const instance = this.#instance;
    return this.#suitsRouter && this.#hasEnd ? seatsBound(new AsRides(instance, limitsOf(instance)).problem) : 0;
  }

  get #suitsRouter(): boolean {
    const { line, roundTrips, announced } = this.#instance;
    return line.times.length <= MAX_IMPROVED && roundTrips.length <= MAX_STOPS && !announced;
  }

  /** Without one, the router looks only so far ahead, and proves nothing by failing. */
  get #hasEnd(): boolean {
    return Math.min(this.#instance.maxWait, this.#instance.finishBy) < Infinity;
  }

  #search(objective: ShuttleObjective): BoundedSchedule | undefined {
    if (!this.#searched.has(objective)) this.#searched.set(objective, this.#solver.solve(objective));
    return this.#searched.get(objective);
  }

  /** Any plan at all, by the router alone. */
  readonly #routed = once((): Schedule | Exclude<Feasibility, 'possible'> => {
    const instance = this.#instance;
    const rides = new AsRides(instance, limitsOf(instance));
    this.#otherSteps += STEPS_TO_POSE * instance.line.times.length;
    if (this.#hasEnd && isOverloaded(narrowed(rides.problem, {}))) return 'impossible';
    const steps = (SHARES.anyPlan * this.#allowance.steps) / STEP_WEIGHT;
    const routing = route(rides.problem, { ranking: [], isPartial: false, steps, onWork() {} });
    this.#otherSteps += STEP_WEIGHT * routing.steps;
    if (routing.measures.unplanned === 0) return rides.scheduleOf(routing.routes);
    return this.#hasEnd && !instance.split && routing.bounds.unplanned ? 'impossible' : 'unknown';
  });

  /** Last of all it plans without `maxWait`, so that a longest wait that was once met is met when it is the limit. */
  readonly #anyPlan = once((): Schedule | undefined => {
    const instance = this.#instance;
    const routed = this.#routed();
    if (typeof routed !== 'string') return routed;
    if (routed === 'impossible' || instance.maxWait === Infinity) return undefined;
    const patient = new Improver({ ...instance, maxWait: Infinity }, this.#allowance);
    const plan = patient.solve('longest-wait');
    this.#otherSteps += patient.spent;
    return plan && isWithin(plan.measures, limitsOf(instance)) ? plan : undefined;
  });

  /** What the shuttle solvers find for some objectives, or failing that any plan. */
  #startFor(objectives: ShuttleObjective[]): Findings | undefined {
    const findings = objectives.reduce(
      (found, one) => found.withAnswer(one, this.#search(one)),
      new Findings(limitsOf(this.#instance)),
    );
    if (objectives.some((one) => this.#search(one))) return findings;
    const plan = this.#anyPlan();
    return plan && findings.with([plan]);
  }

  readonly #peaks = once((): Findings | undefined => {
    let findings = this.#startFor(['finish', 'fair', 'longest-wait']);
    findings &&= this.#lower(findings, [], 'longestWait', SHARES.wait);
    // A plan with short waits is near to the earliest finish, while one that ends early may be far from short waits.
    findings &&= this.#lower(findings, [], 'finish', SHARES.finish, { from: findings.best(['longestWait', 'finish']) });
    findings &&= this.#lower(findings, [], 'finish', SHARES.finish);
    findings &&= this.#lower(findings, ['finish'], 'longestWait', SHARES.fairWait);
    return findings && this.#lower(findings, ['longestWait'], 'finish', SHARES.patientFinish);
  });

  readonly #fair = once((): Findings | undefined => {
    const findings = this.#peaks();
    return findings && this.#lower(findings, ['finish', 'longestWait'], 'trips', SHARES.trips);
  });

  #findingsFor(objective: ShuttleObjective): Findings | undefined {
    if (objective === 'fair') return this.#fair();
    if (objective === 'total-wait') {
      const findings = this.#startFor([objective]);
      return findings && this.#lower(findings, [], 'totalWait', SHARES.totalWait);
    }
    const findings = objective === 'finish' ? this.#fair() : this.#peaks();
    if (objective === 'longest-wait')
      return findings && this.#lower(findings, ['longestWait', 'finish'], 'trips', SHARES.trips);
    // The last trip or two could be saved only by keeping people waiting all day, which nobody who asks for this wants.
    return (
      findings &&
      this.#lower(findings, ['finish'], 'trips', SHARES.trips, { wait: this.#search(objective)?.measures.longestWait })
    );
  }

  /** From the best plan so far, or another, the router lowers one measure and keeps those that are `held`. Waits may grow to `wait`. */
  #lower(
    findings: Findings,
    held: Ranked[],
    measure: Ranked,
    share: number,
    { wait = Infinity, from }: { wait?: number; from?: Schedule } = {},
  ): Findings {
    const [instance, { steps, meter }] = [this.#instance, this.#allowance];
    const best = from ?? findings.best([...held, measure]);
    const limits = findings.limitsOf(best, held);
    limits.longestWait = Math.min(limits.longestWait, Math.max(wait, best.measures.longestWait));
    const floor = findings.bound(measure, limits);
    if (best.measures[measure] <= floor || meter.improving > SHARE_OF_METER * meter.most) return findings;
    const rides = new AsRides(instance, { ...limits, [measure]: best.measures[measure] }, best);
    const routing = route(rides.problem, {
      // Fewer trips must not cost longer waits than they have to.
      ranking: measure === 'trips' && !held.includes('longestWait') ? [measure, 'longestWait'] : [measure],
      isPartial: false,
      steps: (share * steps) / STEP_WEIGHT,
      start: rides.start,
      floors: { [measure]: floor },
      onWork: (done) => meter.report(this.#done + (STEP_WEIGHT * done) / steps),
    });
    this.#done += share;
    meter.improving += STEP_WEIGHT * routing.steps + STEPS_TO_POSE * instance.line.times.length;
    if (routing.measures.unplanned > 0) return findings;
    // The router keeps the parts of a party as they are, so its bounds say nothing of other ways to part it.
    const value = instance.split && instance.line.people ? floor : (routing.bounds[measure] ?? floor);
    return findings.with([rides.scheduleOf(routing.routes)], [{ measure, limits, value }]);
  }
}
