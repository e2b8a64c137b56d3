import { headCount } from '../../model/schedule.ts';
import { seatCountOf, waitBounds } from '../bounds.ts';
import type { BoundedSchedule, Budget, Schedule } from '../schedule.ts';
import { board } from './boarding.ts';
import { FrontSearch, type Label, type Thinning } from './front-search.ts';
import { measured } from './measures.ts';
import type { Shuttle } from './shuttle.ts';

/** The search over fronts counts in smaller steps than the other methods do. */
const OWN_STEPS_IN_ONE = 2;

/**
 * Improves on the best of some known plans, to the least total wait in line order if `allowed` steps are enough. If
 * they are not, the search for a plan and the search for a bound each get a quarter as many again.
 */
export function leastTotalWait(shuttle: Shuttle, known: Schedule[], allowed: number, budget: Budget): BoundedSchedule {
  const steps = allowed * OWN_STEPS_IN_ONE;
  const charge = (left: Budget, given: number): void => {
    budget.steps -= (given - left.steps) / OWN_STEPS_IN_ONE;
  };
  let best = known.reduce((one, other) => (other.measures.totalWait < one.measures.totalWait ? other : one));
  let total = best.measures.totalWait;
  let lowerBound = waitBounds(shuttle.line, seatCountOf([shuttle.vehicles], shuttle.roundTrip)).totalWait;
  const adopt = (label: Label | undefined): void => {
    if (label) [best, total] = [measured(shuttle, board(shuttle, startsOf(label))), label.wait];
  };

  const exact = { steps };
  if (lowerBound < total) adopt(new FrontSearch(shuttle, total, exact).run());
  charge(exact, steps);
  if (exact.steps >= 0) return { ...best, lowerBound: best.measures.totalWait };

  const forPlans = { steps: steps / 4 };
  const load = headCount(shuttle.line) / best.trips.count;
  for (let width = 1; forPlans.steps >= 0; width *= 3) {
    adopt(new FrontSearch(shuttle, total, forPlans).run(mostPromising(width, load)));
    // A narrow search can die early at little cost, and the widening must still end.
    forPlans.steps -= steps / 100;
  }
  const forBounds = { steps: steps / 4 };
  for (let width = 1; forBounds.steps >= 0 && lowerBound < total; width *= 3) {
    const relaxed = new FrontSearch(shuttle, total, forBounds).run(merged(width));
    if (forBounds.steps >= 0) lowerBound = Math.max(lowerBound, relaxed?.wait ?? total);
  }
  charge(forPlans, steps / 4);
  charge(forBounds, steps / 4);
  return { ...best, lowerBound };
}

function startsOf(last: Label): Float64Array {
  const starts: number[] = [];
  for (let label = last; label.parent; label = label.parent) starts.push(label.start);
  return Float64Array.from(starts).reverse();
}

/** Keeps real plans, though perhaps not the best. A vehicle still out is guessed to keep half a load waiting. */
function mostPromising(width: number, load: number): Thinning {
  return (labels, now) => {
    if (labels.length <= width) return labels;
    const guess = ({ wait, busy }: Label): number => busy.reduce((sum, back) => sum + ((back - now) * load) / 2, wait);
    const ranked = labels.map((label) => ({ label, cost: guess(label) })).sort((a, b) => a.cost - b.cost);
    return ranked.slice(0, width).map(({ label }) => label);
  };
}

/** Replaces runs of labels by one with the best of each. No real plan does better, so its total is a bound. */
function merged(width: number): Thinning {
  return (labels) => {
    if (labels.length <= width) return labels;
    const runs: Label[] = [];
    for (const [index, label] of labels.sort((a, b) => a.wait - b.wait).entries()) {
      const run = Math.floor((index * width) / labels.length);
      runs[run] = runs[run] ? { ...runs[run], busy: earlierOfEach(runs[run].busy, label.busy) } : label;
    }
    return runs;
  };
}

function earlierOfEach(a: number[], b: number[]): number[] {
  if (a.length > b.length) return earlierOfEach(b, a);
  return a.map((back, index) => Math.min(back, b[index + b.length - a.length]));
}
