// Between the router's routes, which know rides by number, and tours, which have vehicles, calls and parties.
import { groupBy } from '../../model/group-by.ts';
import type { Part, Tour, TourCall } from '../../model/tour.ts';
import type { PlannedRoute, PlannedVisit, RoutingProblem } from '../../scheduler/router/problem.ts';
import { driveOf, type Network } from './network.ts';
import { joined } from './parts.ts';

function callsOf({ rides, stopTime }: RoutingProblem, parts: Part[], visits: PlannedVisit[]): TourCall[] {
  const calls: TourCall[] = [];
  const ends = new Map<number, TourCall>();
  const boardings: [TourCall, number[]][] = [];
  for (const { isBoarding, time, rides: own } of visits) {
    const place = isBoarding ? rides[own[0]].from : rides[own[0]].to;
    const arrival = isBoarding ? time - stopTime : time;
    if (calls.at(-1)?.place !== place) calls.push({ place, arrival, departure: arrival + stopTime, off: [], on: [] });
    const call = calls[calls.length - 1];
    if (isBoarding) {
      call.departure = time;
      boardings.push([call, own]);
    } else for (const ride of own) ends.set(ride, call);
  }
  for (const [call, own] of boardings) {
    const inOrder = own.toSorted((a, b) => parts[a].index - parts[b].index);
    for (const party of groupBy(inOrder, (ride) => parts[ride].index).values())
      for (const [end, together] of groupBy(party, (ride) => ends.get(ride))) {
        const part = joined(together.map((ride) => parts[ride]));
        call.on.push(part);
        end?.off.push(part);
      }
  }
  return calls;
}

/** Of equal vehicles, the first gets the route that begins first. */
export function toursOf(problem: RoutingProblem, parts: Part[], routes: PlannedRoute[], group: number): Tour[] {
  return [...groupBy(routes, ({ shift }) => problem.shifts[shift])].flatMap(([{ vehicles, base }, own]) =>
    own
      .sort((a, b) => a.visits[0].time - b.visits[0].time)
      .map(({ visits }, nth) => ({ vehicle: vehicles[nth], group, base, calls: callsOf(problem, parts, visits) })),
  );
}

/** Tours that were made under other settings, as routes to begin from. What has no match here is left out. */
export function routesOf({ shifts }: RoutingProblem, parts: Part[], tours: Tour[]): PlannedRoute[] {
  const free = groupBy(parts.keys(), (ride) => parts[ride].index);
  const taken = new Map<Part, number[]>();
  const take = (part: Part): number[] => {
    const [own, rides] = [free.get(part.index) ?? [], [] as number[]];
    for (let heads = part.heads, at = 0; heads > 0 && at < own.length; ) {
      if (parts[own[at]].heads > heads) {
        at++;
        continue;
      }
      const [ride] = own.splice(at, 1);
      rides.push(ride);
      heads -= parts[ride].heads;
    }
    taken.set(part, rides);
    return rides;
  };
  const shiftsOf = groupBy(
    shifts.flatMap(({ vehicles }, shift) => vehicles.map((vehicle) => ({ vehicle, shift }))),
    ({ vehicle }) => vehicle,
  );
  return tours.flatMap(({ vehicle, calls }) => {
    const { shift } = shiftsOf.get(vehicle)?.find((own) => shifts[own.shift].closes > calls[0].departure) ?? {};
    if (shift === undefined) return [];
    const visits = calls.flatMap(({ arrival, departure, on, off }): PlannedVisit[] => [
      { isBoarding: false, time: arrival, rides: off.flatMap((part) => taken.get(part) ?? []) },
      { isBoarding: true, time: departure, rides: on.flatMap(take) },
    ]);
    return { shift, visits: visits.filter(({ rides }) => rides.length > 0) };
  });
}

/** From leaving the base until being back there. */
export function spanOfTour(network: Network, { base, calls }: Tour): [from: number, to: number] {
  const [first, last] = [calls[0], calls[calls.length - 1]];
  return [first.arrival - driveOf(network, base, first.place), last.departure + driveOf(network, last.place, base)];
}
