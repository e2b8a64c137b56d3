import type { Budget, Measures } from '../schedule.ts';
import type { Label } from './label.ts';

/** Whether the first measures are no worse in any way that still matters. */
export type IsNoWorse = (one: Measures, other: Measures) => boolean;

function hashOf(boarded: number[]): number {
  let hash = 0;
  for (let lane = 0; lane < boarded.length; lane++) hash = (Math.imul(hash, 1_000_003) + boarded[lane]) & 0x3fffffff;
  return hash;
}

function isAtMost(one: number[], other: number[]): boolean {
  for (let at = 0; at < one.length; at++) if (one[at] > other[at]) return false;
  return true;
}

/** Labels that have carried equally many people, none of them better than another in every way. */
export class Layer {
  readonly #byLanes = new Map<number, Label[]>();
  readonly #isNoWorse: IsNoWorse;
  readonly #budget: Budget;

  constructor(isNoWorse: IsNoWorse, budget: Budget) {
    this.#isNoWorse = isNoWorse;
    this.#budget = budget;
  }

  offer(label: Label): void {
    const hash = hashOf(label.boarded);
    const rivals = this.#byLanes.get(hash);
    if (!rivals) {
      this.#byLanes.set(hash, [label]);
      return;
    }
    for (let at = 0; at < rivals.length; at++) {
      this.#budget.steps -= 3;
      if (!this.#covers(rivals[at], label)) continue;
      // Of two that tie, the one with less waiting makes the kinder plan.
      if (label.totalWait < rivals[at].totalWait && this.#covers(label, rivals[at])) rivals[at] = label;
      return;
    }
    this.#budget.steps -= 3 * rivals.length;
    let kept = 0;
    for (const rival of rivals) if (!this.#covers(label, rival)) rivals[kept++] = rival;
    rivals[kept++] = label;
    rivals.length = kept;
  }

  *labels(): Iterable<Label> {
    for (const rivals of this.#byLanes.values()) yield* rivals;
  }

  /** Both have carried equally many, so if no lane of the one is further on, all their lanes are the same. */
  #covers(one: Label, other: Label): boolean {
    return isAtMost(one.free, other.free) && this.#isNoWorse(one, other) && isAtMost(one.boarded, other.boarded);
  }
}
