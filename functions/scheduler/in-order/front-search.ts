import { headCount, peopleThrough } from '../../model/schedule.ts';
import type { Budget } from '../schedule.ts';
import type { Shuttle } from './shuttle.ts';

/** A plan for the front of the line. */
export interface Label {
  wait: number;
  /** Ascending: when each vehicle is back, for those still out when the next rider comes. */
  busy: number[];
  start: number;
  parent: Label | undefined;
}

/** The labels that have carried the same people, none of them better than another in every way. */
interface Front {
  carried: number;
  place: number;
  labels: Label[];
}

/** Chooses which labels of a front to go on with. */
export type Thinning = (labels: Label[], nextArrival: number) => Label[];

/** What making a label costs, against one comparison of two times. */
const STEPS_TO_OFFER = 12;

function freesNoLater(a: number[], aLength: number, b: number[], bLength: number, budget: Budget): boolean {
  if (aLength > bLength) return false;
  let index = 1;
  while (index <= aLength && a[aLength - index] <= b[bLength - index]) index++;
  budget.steps -= index;
  return index > aLength;
}

/** Dynamic programming over fronts of the line, for the least total wait. */
export class FrontSearch {
  readonly #shuttle: Shuttle;
  readonly #budget: Budget;
  readonly #toBeat: number;
  readonly #fronts = new Map<number, Front>();
  /** The open fronts, by people carried, most first. */
  readonly #open: Front[] = [];
  readonly #busy: number[] = [];

  constructor(shuttle: Shuttle, toBeat: number, budget: Budget) {
    this.#shuttle = shuttle;
    this.#toBeat = toBeat;
    this.#budget = budget;
  }

  /** The best whole plan, if one beats `toBeat`. Meaningless if the budget has run out. */
  run(thin: Thinning = (labels) => labels): Label | undefined {
    const { line, vehicles } = this.#shuttle;
    this.#frontAt(0, 0).labels.push({ wait: 0, busy: vehicles.away, start: 0, parent: undefined });
    for (let front = this.#open.pop(); front; front = this.#open.pop()) {
      if (front.carried === headCount(line)) return front.labels[0];
      this.#fronts.delete(front.carried);
      for (const label of thin(front.labels, line.times[front.place])) {
        if (this.#budget.steps < 0) return undefined;
        this.#extend(label, front);
      }
    }
    return undefined;
  }

  /** Tries leaving at once and at each later arrival, always with all who are waiting and fit. */
  #extend(label: Label, front: Front): void {
    const { line, vehicles, roundTrip, split, maxWait, finishBy } = this.#shuttle;
    const { times } = line;
    const full = front.carried + vehicles.seats;
    const free = label.busy.length === vehicles.count ? label.busy[0] : vehicles.free;
    const ready = vehicles.earliest(0, Math.max(times[front.place], free));
    if (ready === Infinity) return;
    // Holding a vehicle for a whole round trip never pays: it could have gone and come back.
    const latest = Math.min(ready + roundTrip - 1, times[front.place] + maxWait, finishBy - roundTrip);
    let { carried, place } = front;
    let { wait } = label;

    for (let start = ready; start <= latest && this.#budget.steps >= 0; ) {
      for (; place < times.length && times[place] <= start; place++) {
        const through = peopleThrough(line, place);
        const aboard = through <= full ? through : split ? full : carried;
        wait += (aboard - carried) * (start - times[place]);
        carried = aboard;
        this.#budget.steps--;
        if (aboard < through) break;
      }
      if (wait >= this.#toBeat) return;
      this.#offer(this.#frontAt(carried, place), label, start, wait);
      if (place === times.length || (split ? carried + 1 : peopleThrough(line, place)) > full) return;
      const later = vehicles.earliest(0, times[place]);
      wait += (carried - front.carried) * (later - start);
      start = later;
    }
  }

  #offer({ labels, place }: Front, parent: Label, start: number, wait: number): void {
    const { line, vehicles, roundTrip } = this.#shuttle;
    const budget = this.#budget;
    const busy = this.#busy;
    const now = place < line.times.length ? line.times[place] : Infinity;
    let length = 0;
    for (let index = parent.busy.length === vehicles.count ? 1 : 0; index < parent.busy.length; index++) {
      if (parent.busy[index] > now) busy[length++] = parent.busy[index];
    }
    if (start + roundTrip > now) busy[length++] = start + roundTrip;
    budget.steps -= STEPS_TO_OFFER + parent.busy.length;

    for (const other of labels) {
      budget.steps--;
      if (other.wait <= wait && freesNoLater(other.busy, other.busy.length, busy, length, budget)) return;
    }
    let kept = 0;
    for (const other of labels) {
      if (wait > other.wait || !freesNoLater(busy, length, other.busy, other.busy.length, budget))
        labels[kept++] = other;
    }
    budget.steps -= STEPS_TO_OFFER + labels.length + length;
    labels[kept++] = { wait, busy: busy.slice(0, length), start, parent };
    if (kept < labels.length) labels.length = kept;
  }

  #frontAt(carried: number, place: number): Front {
    let front = this.#fronts.get(carried);
    if (!front) {
      front = { carried, place, labels: [] };
      const index = this.#open.findIndex((other) => other.carried < carried);
      this.#open.splice(index < 0 ? this.#open.length : index, 0, front);
      this.#fronts.set(carried, front);
      this.#budget.steps -= 4 * STEPS_TO_OFFER + this.#open.length;
    }
    return front;
  }
}
