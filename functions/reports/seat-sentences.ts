// How a party is told of its seats on one ride.
import type { Booking } from '../model/booking.ts';
import type { Plan } from '../model/plan.ts';
import { formatCount, joinList, pluralize } from '../model/words.ts';
import type { TimeWords } from './time-words.ts';

/** A party that is split over more trips than this is told only the first and the last. */
const MAX_NAMED_TRIPS = 4;
/** A change to any one trip must be told, so a revision names more. */
const MAX_REVISED_TRIPS = 40;

/** " from SFO to Grand". A place with no name is left out. */
export const placesText = (from: string, to: string): string => `${from && ` from ${from}`}${to && ` to ${to}`}`;

/** Nothing where there is no other vehicle to take it for. */
export const vehicleText = ({ tripDetails, inService }: Plan, { vehicleName }: Booking): string =>
  tripDetails.includes('vehicleName') || inService.reduce((sum, count) => sum + count) > 1 ? ` (${vehicleName})` : '';

export const shuttleText = (plan: Plan, seat: Booking): string =>
  `Your shuttle${vehicleText(plan, seat)}${placesText(seat.from, seat.to)}`;

/** A revision may shift the router's time of getting there and tell nobody, so that time is no promise. */
function dropOffText({ rides, overview }: Plan, words: TimeWords, { departure, dropOff }: Booking): string {
  const isRouted = rides !== undefined || overview.summary.driving !== undefined;
  return `there at ${isRouted ? 'about ' : ''}${words.phrase(dropOff, words.dayOf(departure))}`;
}

/** A shuttle's pick-up is not told when it is back at the base. */
export const getsThereText = (plan: Plan, words: TimeWords, seat: Booking): string =>
  plan.rides || plan.tripDetails.includes('dropOff') ? ` and gets ${dropOffText(plan, words, seat)}` : '';

/** "2 of you at 09:02 (Van 1)" for each seat. The first names the day. */
export const shareTexts = (plan: Plan, words: TimeWords, seats: Booking[]): string[] =>
  seats.map((seat, at) => {
    const when = words.phrase(seat.departure, at > 0 ? words.dayOf(seats[0].departure) : undefined);
    return `${formatCount(seat.heads)} of you at ${when}${vehicleText(plan, seat)}`;
  });

/** What follows "Your party rides". */
export function splitText(plan: Plan, words: TimeWords, seats: Booking[]): string {
  const [first, last] = [seats[0], seats[seats.length - 1]];
  const lead = `${placesText(first.from, first.to)} in ${pluralize(seats.length, 'shuttle')}`;
  if (seats.length > (plan.revised ? MAX_REVISED_TRIPS : MAX_NAMED_TRIPS))
    return `${lead}, the first at ${words.phrase(first.departure)} and the last at ${words.phrase(last.departure)}`;
  const parts = shareTexts(plan, words, seats).map((text, at) =>
    plan.rides ? `${text} getting ${dropOffText(plan, words, seats[at])}` : text,
  );
  return `${lead}: ${joinList(parts)}`;
}

/** `adverb` is such as "still ". Empty where there is no seat. */
export function seatsSentence(plan: Plan, words: TimeWords, seats: Booking[], adverb = ''): string {
  if (seats.length === 0) return '';
  if (seats.length > 1) return `Your party ${adverb}rides${splitText(plan, words, seats)}.`;
  const [seat] = seats;
  return `${shuttleText(plan, seat)} ${adverb}leaves at ${words.phrase(seat.departure)}${getsThereText(plan, words, seat)}.`;
}
