// The seats that people were told and that have not left yet, as promises for the router and as routes to begin from.
import { groupBy } from '../../model/group-by.ts';
import type { Part, Tour } from '../../model/tour.ts';
import type { Measure, Ride } from '../../scheduler/router/problem.ts';
import type { ToldSeat } from '../revision/told.ts';
import type { RideList } from './list.ts';
import { shareOf, wholeParty } from './parts.ts';
import { toldPlace } from './past.ts';

export const keepsPromises = ({ past, reading }: RideList): boolean =>
  past !== undefined && !reading.settings.reshuffle;

/** Where the people moved stand in a ranking. */
export function withMoves(list: RideList, ranking: Measure[]): Measure[] {
  if (!list.past || ranking.length === 0) return ranking;
  return keepsPromises(list) ? ['moved', ...ranking] : [...ranking, 'moved'];
}

/** A party that was split stays in the parts that it was told, if they still add up. */
export function toldParts(list: RideList, index: number): Part[] | undefined {
  const seats = list.past?.promises.get(index) ?? [];
  let rest = wholeParty(list, index);
  if (seats.length < 2 || seats.reduce((sum, { rider }) => sum + rider.party, 0) !== rest.heads) return undefined;
  return seats.map(({ rider }) => {
    const [part, others] = shareOf(rest, rider.party);
    rest = others;
    return part;
  });
}

/** By part. A party's parts fill its seats in turn, and a party that has grown keeps its last. */
export function promisedSeats({ past }: RideList, parts: Part[]): (ToldSeat | undefined)[] {
  const taken = new Map<ToldSeat, number>();
  return parts.map(({ index, heads }) => {
    const seats = past?.promises.get(index) ?? [];
    const seat = seats.find((one) => (taken.get(one) ?? 0) < one.rider.party) ?? seats.at(-1);
    if (seat) taken.set(seat, (taken.get(seat) ?? 0) + heads);
    return seat;
  });
}

export const promiseOf = (seat: ToldSeat | undefined): Ride['promise'] =>
  seat && { vehicle: seat.trip.vehicle, departure: seat.trip.calls[seat.boards].departure };

/** The trips that were told, each with the parts that can still ride it just so. `rides` are those of the parts. */
export function promisedTours(list: RideList, parts: Part[], rides: readonly Ride[]): Omit<Tour, 'group' | 'base'>[] {
  const kept = promisedSeats(list, parts).flatMap((seat, at) => {
    if (!seat) return [];
    const { trip, boards, alights } = seat;
    const { to, boardFrom, boardUntil, alightFrom, alightUntil } = rides[at];
    const [departure, dropOff] = [trip.calls[boards].departure, trip.calls[alights].arrival];
    const isInTime =
      boardFrom <= departure && departure <= boardUntil && alightFrom <= dropOff && dropOff <= alightUntil;
    return isInTime && toldPlace(list, trip, alights) === to ? { seat, part: parts[at] } : [];
  });
  return [...groupBy(kept, ({ seat }) => seat.trip)]
    .sort(([a], [b]) => a.calls[0].departure - b.calls[0].departure)
    .map(([trip, own]) => ({
      vehicle: trip.vehicle,
      calls: trip.calls.map(({ arrival, departure }, at) => ({
        place: toldPlace(list, trip, at) ?? -1,
        arrival,
        departure,
        on: own.flatMap(({ seat, part }) => (seat.boards === at ? part : [])),
        off: own.flatMap(({ seat, part }) => (seat.alights === at ? part : [])),
      })),
    }));
}
