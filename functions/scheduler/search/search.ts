// The one search for all that is not the plain case. It works through labels by the people carried, keeps the most
// promising few of each layer, and goes again with more until nothing was left out. docs/algorithms.md has the proofs.
import FlatQueue from 'flatqueue';
import { headCount } from '../../model/schedule.ts';
import { scheduleOfList } from '../listed-trips.ts';
import { type Budget, emptyMeasures, isWithin, type Measure, type Measures, type Schedule } from '../schedule.ts';
import { type Label, tripsOf } from './label.ts';
import { type IsNoWorse, Layer } from './layer.ts';
import { NextTrips } from './next-trips.ts';
import { Outlook } from './outlook.ts';
import { type Space, unitCount } from './space.ts';

const WIDENING = 3;
const STEPS_TO_RANK = 30;

export interface Goal {
  measure: Measure;
  /** The most of each measure that a plan may have. To improve on a known plan, set this one's just below it. */
  limits: Measures;
  /** A plan with no more than this ends the search. */
  enough: number;
}

export interface SearchResult {
  best: Schedule | undefined;
  /** No plan within the limits has less of the measure. It is above the limit if there is no such plan. */
  bound: number;
}

/** A label's finish and longest wait matter only to the goal, but the measures that add up matter to their limits too. */
function comparisonFor({ measure, limits, enough }: Goal): IsNoWorse {
  const matters = (other: Measure): boolean => other === measure || limits[other] < Infinity;
  const [totalWait, trips, moved] = [matters('totalWait'), matters('trips'), matters('moved')];
  const [finish, longestWait] = [measure === 'finish', measure === 'longestWait'];
  return (one, other) =>
    (!finish || one.finish <= Math.max(other.finish, enough)) &&
    (!longestWait || one.longestWait <= Math.max(other.longestWait, enough)) &&
    (!totalWait || one.totalWait <= other.totalWait) &&
    (!trips || one.trips <= other.trips) &&
    (!moved || one.moved <= other.moved);
}

class Search {
  best: Label | undefined;
  readonly #space: Space;
  readonly #goal: Goal;
  readonly #budget: Budget;
  readonly #outlook: Outlook;
  readonly #nextTrips: NextTrips;

  /** Lowers the goal's limit to just below each plan that it finds. */
  constructor(space: Space, goal: Goal, budget: Budget) {
    this.#space = space;
    this.#goal = goal;
    this.#budget = budget;
    this.#outlook = new Outlook(space, budget);
    this.#nextTrips = new NextTrips(space, goal.limits, budget);
  }

  /** One pass that keeps `width` labels of each layer. Returns the least bound of any that it left unfinished. */
  pass(width: number): number {
    const { lanes, firstFree, instance } = this.#space;
    const { measure, limits, enough } = this.#goal;
    const [everyone, isNoWorse] = [headCount(instance.line), comparisonFor(this.#goal)];
    const layers = new Map<number, Layer>();
    const open = new FlatQueue<number>();
    const offer = (label: Label, carried: number): void => {
      if (!isWithin(label, limits)) return;
      if (carried === everyone) {
        this.best = label;
        limits[measure] = label[measure] - 1;
        return;
      }
      let layer = layers.get(carried);
      if (!layer) {
        layer = new Layer(isNoWorse, this.#budget);
        layers.set(carried, layer);
        open.push(carried, carried);
      }
      layer.offer(label);
    };

    const boarded = lanes.map(() => 0);
    const free = firstFree.map((time) => Math.max(time, instance.line.times[0]));
    offer(
      { ...emptyMeasures(), boarded, free, parent: undefined, kind: 0, stop: 0, start: 0, bound: 0, pressure: 0 },
      0,
    );
    let unfinished = Infinity;
    for (let carried = open.pop(); carried !== undefined; carried = open.pop()) {
      const ranked = this.#ranked(layers.get(carried) as Layer, carried);
      layers.delete(carried);
      unfinished = Math.min(unfinished, ranked[width]?.bound ?? Infinity);
      for (const label of ranked.slice(0, width)) {
        if (label.bound > limits[measure]) break;
        const isCut = this.#nextTrips.extend(label, 2 + width, (next, heads) => offer(next, carried + heads));
        if (isCut) unfinished = Math.min(unfinished, label.bound);
      }
      if (this.#budget.steps < 0 || (this.best && this.best[measure] <= enough)) return -Infinity;
    }
    return unfinished;
  }

  /** Those that could still keep to the limits, the most promising first. */
  #ranked(layer: Layer, carried: number): Label[] {
    const { measure, limits } = this.#goal;
    const outlook = this.#outlook;
    const ranked: Label[] = [];
    // The waiting to come is judged stop by stop, so it does not see that one label has left the long trips for last.
    const byWork = measure === 'finish' && this.#space.instance.roundTrips.length > 1;
    outlook.lookAheadFrom(carried);
    for (const label of layer.labels()) {
      if (this.#budget.steps < 0) break;
      outlook.assess(label, limits);
      this.#budget.steps -= STEPS_TO_RANK;
      if (!isWithin(outlook.least, limits)) continue;
      label.bound = Math.max(outlook.least[measure], label.parent?.bound ?? -Infinity);
      label.pressure = byWork ? outlook.workDone : outlook.least.totalWait - label.totalWait;
      ranked.push(label);
    }
    return ranked.sort((a, b) => a.bound - b.bound || a.pressure - b.pressure);
  }
}

export function search(space: Space, { measure, limits: given, enough }: Goal, budget: Budget): SearchResult {
  const limits = { ...given };
  // Trips are counted only where they have a limit, and no plan needs more than one for each unit.
  if (measure === 'trips') limits.trips = Math.min(limits.trips, unitCount(space.instance));
  const searcher = new Search(space, { measure, limits, enough }, budget);
  let bound = -Infinity;
  for (let width = 1; budget.steps >= 0; width *= WIDENING) {
    bound = Math.max(bound, Math.min(searcher.pass(width), limits[measure] + 1));
    if (bound > limits[measure] || bound === Infinity || (searcher.best && searcher.best[measure] <= enough)) break;
  }
  const { best } = searcher;
  return { best: best && scheduleOfList(space.instance, tripsOf(space, best)), bound };
}
