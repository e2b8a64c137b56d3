// Some groups with one choice of vehicles and limits, which can be asked for any objective.
import { Problem } from '../../model/problem.ts';
import type { Objective } from '../../model/schedule.ts';
import { DAY } from '../../model/units.ts';
import { quoted } from '../../model/words.ts';
import type { BoundedSchedule } from '../../scheduler/schedule.ts';
import { type Feasibility, Solver } from '../../scheduler/solver.ts';
import type { Group } from '../pose/groups.ts';
import { commitmentsOf, instanceFor, type PosedGroup } from '../pose/instance.ts';
import type { PosedList } from '../pose/pose.ts';
import type { Terms } from '../pose/terms.ts';
import { type Commitments, VehiclesInService } from '../pose/vehicle-kinds.ts';

/** Solvers are kept between objectives for so many groups, unless the day before has left a vehicle out. */
const MAX_KEPT = 64;
/** What it costs to pose a group, however small. */
const STEPS_FOR_A_GROUP = 1500;

export interface SolvedGroup {
  group: Group;
  /** Undefined where nobody is still to ride. */
  open: (PosedGroup & { schedule: BoundedSchedule }) | undefined;
}

/** The first group for which no plan was found. */
export interface Failure {
  feasibility: Exclude<Feasibility, 'possible'>;
  group: Group;
}

export const hasFailed = (result: object): result is Failure => 'feasibility' in result;

export interface Choice {
  terms: Terms;
  /** How many of each type of vehicle are in service. */
  counts: number[];
  /** The share of the usual steps to take. */
  effort?: number;
  /** Those to plan, if not all. Days must be planned together. */
  groups?: Group[];
}

/** Says in a problem which group it is about. */
export function inGroup(problem: Problem, { name }: Group): Problem {
  if (name === undefined) return problem;
  return new Problem(problem.code, `In the group ${quoted(name)}: ${problem.message}`, {
    ...problem.facts,
    group: name,
  });
}

export class Scenario {
  readonly #posed: PosedList;
  readonly #choice: Required<Choice>;
  readonly #vehicles: VehiclesInService;
  readonly #kept = new Map<Group, PosedGroup & { solver: Solver }>();

  constructor(posed: PosedList, choice: Choice) {
    this.#posed = posed;
    this.#choice = { effort: 1, groups: posed.groups, ...choice };
    this.#vehicles = new VehiclesInService(posed, choice.counts);
  }

  /** Undefined if `solve` with the full effort will find a plan for the objective in the settings. */
  failure(): Failure | undefined {
    const posed = this.#posed;
    if (posed.areDays && posed.groups.length > 1) {
      // What is left for a day depends on the very plan of the day before, so nothing less than that will tell.
      const whole = this.#choice.effort === 1 ? this : new Scenario(posed, { ...this.#choice, effort: 1 });
      const result = whole.solve(posed.reading.settings.objective ?? 'finish');
      return hasFailed(result) ? result : undefined;
    }
    for (const group of this.#choice.groups) {
      const { feasibility = 'possible' } = this.#ask(group, commitmentsOf(posed, [group]), () => undefined) ?? {};
      if (feasibility !== 'possible') return { feasibility, group };
    }
    return undefined;
  }

  /** The groups come back in their own order. */
  solve(objective: Objective): SolvedGroup[] | Failure {
    const [posed, { groups }] = [this.#posed, this.#choice];
    const shared = posed.areDays ? commitmentsOf(posed, groups) : undefined;
    const inOrder = <T>(items: T[]): T[] => (shared && posed.frame.sign < 0 ? items.toReversed() : items);
    const solved: SolvedGroup[] = [];
    for (const group of inOrder(groups)) {
      const asked = this.#ask(group, shared ?? commitmentsOf(posed, [group]), (solver) => solver.solve(objective));
      if (asked && asked.feasibility !== 'possible') return { feasibility: asked.feasibility, group };
      const open = asked?.schedule && { instance: asked.instance, numbers: asked.numbers, schedule: asked.schedule };
      solved.push({ group, open });
      if (shared && open) {
        const { instance, numbers, schedule } = open;
        schedule.trips.forEach((start, _load, vehicle, stop) => {
          shared.backAt.set(numbers.numberOf(vehicle), start + instance.roundTrips[stop]);
        });
      }
    }
    return inOrder(solved);
  }

  /** Undefined where nobody in the group is still to ride. */
  #ask(
    group: Group,
    commitments: Commitments,
    question: (solver: Solver) => BoundedSchedule | undefined,
  ): (PosedGroup & { feasibility: Feasibility; schedule: BoundedSchedule | undefined }) | undefined {
    if (group.line.times.length === 0) return undefined;
    const { meter } = this.#posed;
    if (meter.spent > meter.most) throw new Problem('too-large', 'This takes more work than there is time for here.');
    try {
      const { instance, numbers, solver } = this.#solverFor(group, commitments);
      const before = solver.spent;
      const schedule = question(solver);
      const feasibility = schedule ? 'possible' : solver.feasibility();
      meter.spent += STEPS_FOR_A_GROUP + solver.spent - before;
      return { instance, numbers, feasibility, schedule };
    } catch (error) {
      throw error instanceof Problem ? inGroup(error, group) : error;
    }
  }

  #solverFor(group: Group, commitments: Commitments): PosedGroup & { solver: Solver } {
    const [posed, { terms, effort }] = [this.#posed, this.#choice];
    // A later day may set out before this one does, to a further stop, but never a whole day before.
    for (const [vehicle, back] of commitments.backAt)
      if (back <= group.line.times[0] - DAY) commitments.backAt.delete(vehicle);

    const isKept =
      (!posed.areDays || [...commitments.backAt.values()].every((back) => back <= group.line.times[0])) &&
      posed.groups.length <= MAX_KEPT;
    const kept = isKept && this.#kept.get(group);
    if (kept) return kept;
    const { instance, numbers } = instanceFor(posed, group, terms, this.#vehicles, commitments);
    // Groups share the steps by their rows, so that many groups take no longer than one.
    const made = {
      instance,
      numbers,
      solver: new Solver(instance, (effort * group.line.times.length) / posed.openRows),
    };
    if (isKept) this.#kept.set(group, made);
    return made;
  }
}
