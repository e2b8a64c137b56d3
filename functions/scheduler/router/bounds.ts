// What no plan can beat, by arguments that are cheap beside the search.
import { groupBy } from '../../model/group-by.ts';
import type { Draft } from './draft.ts';
import { emptyMeasures, type Measures, type Peak, precisionOf, type Ride, type RoutingProblem } from './problem.ts';
import { hopedMeasures } from './times.ts';
import type { Booking } from './visit.ts';

const ALONE = { boardAt: 1, joinsBoarding: false, alightAt: 1, joinsAlighting: false };

/** The least of each measure for a ride that has any vehicle to itself, or undefined if none can make it. The draft is empty. */
export function measuresAlone(draft: Draft, booking: Booking): Measures | undefined {
  const { ride } = booking;
  let least: Measures | undefined;
  for (const crew of draft.crewsFor[booking.index]) {
    const { opens, closes } = crew.shift;
    // A shift on a later day, or an earlier one for those who are due, can better nothing that they are judged by.
    const isFurther =
      least &&
      (ride.waits === 'once-there' ? closes < -least.headStart : ride.waits === 'to-board' && opens > least.finish);
    const route = isFurther ? undefined : draft.spareRoute(crew);
    if (!route || !draft.seat(booking, { route, ...ALONE })) continue;
    const own = hopedMeasures(draft.state, route);
    draft.undo();
    for (const measure of Object.keys(own) as (keyof Measures)[])
      own[measure] = Math.min(own[measure], least?.[measure] ?? Infinity);
    least = own;
  }
  return least;
}

/** The rides with the windows that follow from their other end, from the vehicles' hours and from limits on peaks. */
export function narrowed(problem: RoutingProblem, limits: Partial<Record<Peak, number>>): RoutingProblem {
  const { longestWait = Infinity, finish = Infinity, headStart = Infinity } = limits;
  const { shifts, travel, places, stopTime } = problem;
  const opens = Math.max(
    -headStart,
    shifts.reduce((first, shift) => Math.min(first, shift.opens), Infinity),
  );
  const closes = Math.min(
    finish,
    shifts.reduce((last, shift) => Math.max(last, shift.closes), -Infinity),
  );
  const bases = [...new Set(shifts.map(({ base }) => base))];
  const nearestBase = (drive: (base: number) => number): number =>
    stopTime + Math.min(...bases.map((base) => (base === undefined ? 0 : drive(base))));
  const narrow = (ride: Ride): Ride => {
    const { from, to, time, waits, longest } = ride;
    const direct = travel[from * places + to];
    const alightFrom = Math.max(ride.alightFrom, waits === 'once-there' ? time - longestWait : -Infinity);
    const boardFrom = Math.max(
      ride.boardFrom,
      alightFrom - longest,
      opens + nearestBase((base) => travel[base * places + from]),
    );
    const boardUntil = Math.min(ride.boardUntil, waits === 'to-board' ? time + longestWait : Infinity);
    const alightUntil = Math.min(
      ride.alightUntil,
      boardUntil + longest,
      closes - nearestBase((base) => travel[to * places + base]),
    );
    return {
      ...ride,
      boardFrom,
      boardUntil: Math.min(boardUntil, alightUntil - direct),
      alightFrom: Math.max(alightFrom, boardFrom + direct),
      alightUntil,
    };
  };
  return { ...problem, rides: problem.rides.map(narrow) };
}

/**
 * Whether more people must pass through one place in some stretch of time than there are seats for. A seat is used there
 * once in the shortest round trip, at most. The problem must have been `narrowed`.
 */
export function isOverloaded({ rides, shifts, travel, places }: RoutingProblem): boolean {
  const seats = [
    ...new Map(shifts.map((shift) => [shift.vehicles[0], shift.seats * shift.vehicles.length])).values(),
  ].reduce((sum, count) => sum + count, 0);
  const isCrowded = (own: Ride[], windowOf: (ride: Ride) => [number, number]): boolean => {
    const round = own.reduce(
      (least, { from, to }) => Math.min(least, travel[from * places + to] + travel[to * places + from]),
      Infinity,
    );
    let [people, last, first] = [0, -Infinity, { from: Infinity, people: 0 }];
    for (const [from, until, count] of own
      .map((ride) => [...windowOf(ride), ride.people])
      .sort((a, b) => a[0] - b[0])) {
      // The stretch begins anew wherever the seats could have caught up.
      if (first.from === Infinity || (people - first.people) * round <= seats * (from - first.from))
        first = { from, people };
      people += count;
      last = Math.max(last, until);
      if (people - first.people > seats * (Math.floor((last - first.from) / round) + 1)) return true;
    }
    return false;
  };
  return (
    [...groupBy(rides, ({ from }) => from).values()].some((own) =>
      isCrowded(own, (ride) => [ride.boardFrom, ride.boardUntil]),
    ) ||
    [...groupBy(rides, ({ to }) => to).values()].some((own) =>
      isCrowded(own, (ride) => [ride.alightFrom, ride.alightUntil]),
    )
  );
}

/** A peak's least value from `floor` to `reached` that overloads no place. */
export function boundByLoad(problem: RoutingProblem, peak: Peak, floor: number, reached: number): number {
  const step = precisionOf(problem);
  let [low, high] = [floor, reached];
  while (high - low >= step) {
    const middle = low + Math.floor((high - low) / 2 / step) * step;
    if (isOverloaded(narrowed(problem, { [peak]: middle }))) low = middle + step;
    else high = middle;
  }
  return low;
}

/** What follows for all rides from each one's `measuresAlone`. */
export const worstAlone = (alone: Measures[]): Measures =>
  alone.reduce(
    (all, own) => ({
      unplanned: 0,
      driving: 0,
      trips: 1,
      totalWait: all.totalWait + own.totalWait,
      longestWait: Math.max(all.longestWait, own.longestWait),
      finish: Math.max(all.finish, own.finish),
      headStart: Math.max(all.headStart, own.headStart),
    }),
    emptyMeasures(),
  );

/** Trips are counted only for a shuttle, where each has one stop. */
export function tripsBound({ rides, shifts, places }: RoutingProblem): number {
  const seats = shifts.reduce((most, shift) => Math.max(most, shift.seats), 0);
  const byStop = groupBy(rides, ({ from, to }) => from * places + to);
  const peopleOf = (own: Ride[]): number => own.reduce((sum, { people }) => sum + people, 0);
  return [...byStop.values()].reduce((sum, own) => sum + Math.ceil(peopleOf(own) / seats), 0);
}
