// A plan's seats, gathered by ride.
import type { ArrivalRow } from '../model/arrivals.ts';
import type { Plan, Seat } from '../model/plan.ts';

/** Some or all of a party on one trip. */
export type Share = Pick<Seat, 'trip' | 'heads' | 'departure' | 'dropOff' | 'was' | 'isAnnounced' | 'ride'>;

/** One party's one ride. It has several shares only if the party is split. */
export interface PartyRide {
  /** Its time in the list. */
  time: number;
  shares: Share[];
}

/** Reads the input again and visits each ride in the list's order, yielding between batches. `arrival` is reused. */
export function visitRides(plan: Plan, visit: (ride: PartyRide, arrival: ArrivalRow) => void): AsyncIterable<void> {
  let shares: Share[] = [];
  let seated = 0;
  return plan.seats(({ arrival, trip, heads, departure, dropOff, was, isAnnounced, ride }) => {
    shares.push({ trip, heads, departure, dropOff, was, isAnnounced, ride });
    seated += heads;
    if (seated < arrival.party) return;
    visit({ time: arrival.time, shares }, arrival);
    [shares, seated] = [[], 0];
  });
}

/** After a replan, only those whose time has changed, and those who had none, must be told. */
export const isNews = ({ shares }: PartyRide): boolean =>
  shares.some(({ was, isAnnounced }) => !isAnnounced || !Number.isNaN(was));
