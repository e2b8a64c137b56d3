import type { ShuttleObjective } from '../../model/schedule.ts';
import { type BoundedSchedule, type Budget, isWithin, limitsOf, RANKINGS, type Trips } from '../schedule.ts';
import { board } from './boarding.ts';
import { earliestFinish } from './earliest-finish.ts';
import { measured } from './measures.ts';
import type { Shuttle } from './shuttle.ts';
import { Sweep } from './sweep.ts';
import { leastTotalWait } from './total-wait.ts';

/**
 * The best plan that boards in line order, or undefined if none keeps to the limits. Its bound holds among such
 * plans. Only `total-wait` stops when the budget is spent; the others just charge it.
 */
export function scheduleInOrder(
  shuttle: Shuttle,
  objective: ShuttleObjective,
  budget: Budget,
): BoundedSchedule | undefined {
  const { line, maxWait, finishBy } = shuttle;
  const { steps } = budget;
  const exact = (trips: Trips): BoundedSchedule => {
    const { measures } = measured(shuttle, trips);
    budget.steps -= line.times.length + trips.count;
    return { trips, measures, lowerBound: measures[RANKINGS[objective][0]] };
  };

  if (objective === 'finish' && maxWait === Infinity) {
    const plain = exact(earliestFinish(shuttle));
    return isWithin(plain.measures, limitsOf(shuttle)) ? plain : undefined;
  }

  const sweep = new Sweep(shuttle, budget);
  const earliest = sweep.within(maxWait, finishBy);
  if (!earliest) return undefined;
  if (objective === 'finish') return exact(board(shuttle, earliest.starts));

  if (objective === 'longest-wait') return exact(board(shuttle, sweep.shortenWait(earliest, finishBy).starts));

  const fair = sweep.shortenWait(earliest, earliest.finish);
  if (objective === 'fair') return exact(board(shuttle, fair.starts));

  const known = [fair, sweep.shortenWait(fair, finishBy)].map(({ starts }) => exact(board(shuttle, starts)));
  return leastTotalWait(shuttle, known, steps, budget);
}
