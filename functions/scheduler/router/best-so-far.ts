import type { Draft } from './draft.ts';
import type { PlannedRoute } from './problem.ts';

/** To save a long plan at each gain would cost more than the search. So many steps for each ride lie between two saves. */
const STEPS_BETWEEN_SAVES = 40;

/** Remembers the best that a search has passed: the fewest people left out, and then the least cost. */
export class BestSoFar {
  readonly #draft: Draft;
  #routes: PlannedRoute[] = [];
  #unplanned = Infinity;
  #cost = Infinity;
  #savedAt = -Infinity;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.note();
  }

  note(): void {
    const { state, bookings, unplanned } = this.#draft;
    if (!this.#isBeaten() || state.steps < this.#savedAt + STEPS_BETWEEN_SAVES * bookings.length) return;
    this.#routes = this.#draft.save();
    this.#unplanned = unplanned;
    this.#cost = this.#draft.cost;
    this.#savedAt = state.steps;
  }

  goBack(): void {
    if (!this.#isBeaten()) this.#draft.load(this.#routes);
  }

  #isBeaten(): boolean {
    const { unplanned, cost } = this.#draft;
    return unplanned === this.#unplanned ? cost < this.#cost : unplanned < this.#unplanned;
  }
}
