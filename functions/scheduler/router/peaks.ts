// Lowers a peak, such as the longest wait: set a limit under it, unseat whoever breaks that, and repair.
import type { Draft } from './draft.ts';
import type { LocalSearch } from './local-search.ts';
import type { Peak } from './problem.ts';
import { hopedMeasures, leastLongestWait } from './times.ts';

/** A try that fails gets at most this share of the steps, unless it asks for the least gain that there is. */
const SHARE_OF_A_TRY = 1 / 12;

export function peakOf({ state, routes }: Draft, peak: Peak, precision: number): number {
  const own = routes.map((route) =>
    peak === 'longestWait' ? leastLongestWait(state, route, precision) : hopedMeasures(state, route)[peak],
  );
  return own.reduce((most, value) => Math.max(most, value), peak === 'longestWait' ? 0 : -Infinity);
}

/** Nobody more is left out, and the cost stays within `mostCost`. Returns the peak, which is then also the limit. */
export function lowerPeak(search: LocalSearch, peak: Peak, floor: number, mostCost: number, until: number): number {
  const { draft } = search;
  const { state } = draft;
  const { unit } = state.problem;
  const goal = { unplanned: draft.unplanned, cost: mostCost };
  const tryLength = (until - state.steps) * SHARE_OF_A_TRY;
  let best = { routes: draft.save(), value: peakOf(draft, peak, unit) };
  let gain = (best.value - floor) / 2;
  while (best.value - floor >= unit && state.steps < until) {
    const units = Math.max(1, Math.floor(Math.min(gain, best.value - floor) / unit));
    state.limits[peak] = best.value - units * unit;
    draft.load(best.routes);
    const isMet = search.repair(goal, Math.min(until, state.steps + tryLength * (units > 1 ? 1 : 4)));
    if (isMet) best = { routes: draft.save(), value: peakOf(draft, peak, unit) };
    else gain /= 3;
  }
  state.limits[peak] = best.value;
  draft.load(best.routes);
  return best.value;
}
