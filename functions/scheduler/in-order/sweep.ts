import { peopleThrough } from '../../model/schedule.ts';
import { firstFree } from '../instance.ts';
import type { Budget } from '../schedule.ts';
import { Prefixes } from './prefixes.ts';
import type { Shuttle } from './shuttle.ts';

const STEPS_FOR_A_PREFIX = 6;

/** A plan, as its starts: boarding decides the rest. */
export interface Swept {
  starts: Float64Array;
  finish: number;
  longestWait: number;
}

/** Finds, in one pass, the plan with the earliest finish and the fewest trips under a limit on waiting. */
export class Sweep {
  readonly #shuttle: Shuttle;
  readonly #budget: Budget;
  readonly #prefixes: Prefixes;
  /** The shortest wait that the last pass refused. Any lower limit above that pass's would end the same. */
  #refused = Infinity;

  constructor(shuttle: Shuttle, budget: Budget) {
    this.#budget = budget;
    this.#shuttle = shuttle;
    this.#prefixes = new Prefixes(shuttle.line.times.length + 1, shuttle.memory);
  }

  /** Undefined if no plan keeps to both limits. */
  within(maxWait: number, finishBy: number): Swept | undefined {
    const isMet = this.#pass(maxWait);
    this.#budget.steps -= STEPS_FOR_A_PREFIX * Math.max(this.#prefixes.size, this.#shuttle.line.times.length);
    if (!isMet) return undefined;
    const { size, parent, depth, start, next } = this.#prefixes;
    const finish = start[size - 1] + this.#shuttle.roundTrip;
    if (finish > finishBy) return undefined;

    const starts = new Float64Array(depth[size - 1]);
    let longestWait = 0;
    for (let prefix = size - 1; prefix > 0; prefix = parent[prefix]) {
      starts[depth[prefix] - 1] = start[prefix];
      longestWait = Math.max(longestWait, start[prefix] - this.#shuttle.line.times[next[parent[prefix]]]);
    }
    return { starts, finish, longestWait };
  }

  /** Improves on a plan until no other ends by `finishBy` with a shorter longest wait. */
  shortenWait(known: Swept, finishBy: number): Swept {
    let [least, best] = [0, known];
    while (least < best.longestWait) {
      const better = this.within(Math.floor((least + best.longestWait - 1) / 2), finishBy);
      if (better) best = better;
      else least = this.#refused;
    }
    return best;
  }

  /**
   * Each prefix is the shortest earlier one that can be extended to it by one trip. A shorter prefix has
   * fewer trips and frees its vehicles no later, and one that fails for this rider fails for all after.
   */
  #pass(maxWait: number): boolean {
    const { line, split, roundTrip, vehicles } = this.#shuttle;
    const { seats, count, earliest } = vehicles;
    const { times } = line;
    const prefixes = this.#prefixes;
    prefixes.clear();
    this.#refused = Infinity;

    for (let place = 0, from = 0; place < times.length; ) {
      const { carried, start, depth, next, parent } = prefixes;
      const last = prefixes.size - 1;
      const through = peopleThrough(line, place);
      const needed = split ? carried[last] + 1 : through;
      let leaves = 0;
      for (; from <= last; from++) {
        if (carried[from] + seats < needed) continue;
        // Vehicles take turns, so the next trip's is the one that left `count` trips ago.
        const free =
          depth[from] < count
            ? firstFree(vehicles, depth[from])
            : start[prefixes.ancestor(from, count - 1)] + roundTrip;
        leaves = earliest(0, Math.max(times[place], free));
        const wait = leaves - times[next[from]];
        if (wait <= maxWait && leaves < Infinity) break;
        if (wait < this.#refused) this.#refused = wait;
      }
      if (from > last) return false;

      // The same trips with more aboard replace the last prefix, so a crowd costs no entry per person.
      const prefix = parent[last] === from && start[last] === leaves ? last : prefixes.add();
      const aboard = Math.min(through, carried[from] + seats);
      if (aboard === through) place++;
      prefixes.carried[prefix] = aboard;
      prefixes.start[prefix] = leaves;
      prefixes.next[prefix] = place;
      prefixes.parent[prefix] = from;
      prefixes.depth[prefix] = depth[from] + 1;
    }
    return true;
  }
}
