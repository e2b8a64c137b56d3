// What a party is told of one ride.
import { NO_TRIP, type Plan } from '../model/plan.ts';
import type { Call, Trip } from '../model/timetable.ts';
import { formatCount, joinList, pluralize, printable } from '../model/words.ts';
import type { PartyRide, Share } from './party-rides.ts';
import { endsOf } from './roster.ts';
import type { TimeWords } from './time-words.ts';

/** A party that is split over more trips than this is told only the first and the last. */
const MAX_NAMED_TRIPS = 4;

/** " from SFO to Grand". A place with no name is left out. */
export const placesText = (from: string, to: string): string => `${from && ` from ${from}`}${to && ` to ${to}`}`;

/** Nothing where there is no other vehicle to take it for. */
const vehicleText = ({ tripDetails, inService }: Plan, name: string): string =>
  tripDetails.includes('vehicleName') || inService.reduce((sum, count) => sum + count) > 1 ? ` (${name})` : '';

/** A shuttle's pick-up is not told when it is back at the base. */
const tellsDropOff = ({ rides, tripDetails }: Plan): boolean => rides !== undefined || tripDetails.includes('dropOff');

function journeyOf(plan: Plan, share: Share): { trip: Trip; boards: Call; alights: Call } {
  const trip = plan.timetable().at(share.trip);
  const [boards, alights] = endsOf(trip, share.ride);
  return { trip, boards, alights };
}

function wholePartyText(plan: Plan, words: TimeWords, share: Share): string {
  const { trip, boards, alights } = journeyOf(plan, share);
  const shuttle = `Your shuttle${vehicleText(plan, trip.vehicleName)}${placesText(boards.place, alights.place)}`;
  const day = words.dayOf(boards.departure);
  const leaves = Number.isNaN(share.was)
    ? `leaves at ${words.phrase(boards.departure)}`
    : `now leaves at ${words.phrase(boards.departure)} instead of ${words.phrase(share.was, day)}`;
  const arrives = tellsDropOff(plan) ? ` and gets there at ${words.phrase(alights.arrival, day)}` : '';
  return `${shuttle} ${leaves}${arrives}.`;
}

function splitPartyText(plan: Plan, words: TimeWords, shares: Share[]): string {
  const sorted = shares.toSorted((a, b) => a.departure - b.departure || a.trip - b.trip);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const ends = journeyOf(plan, first);
  const lead = `Your party rides${placesText(ends.boards.place, ends.alights.place)} in ${pluralize(shares.length, 'shuttle')}`;
  if (shares.length > MAX_NAMED_TRIPS)
    return `${lead}, the first at ${words.phrase(first.departure)} and the last at ${words.phrase(last.departure)}.`;
  const parts = sorted.map((share, at) => {
    const { trip, alights } = journeyOf(plan, share);
    const when = words.phrase(share.departure, at > 0 ? words.dayOf(first.departure) : undefined);
    const arrives = plan.rides
      ? ` getting there at ${words.phrase(alights.arrival, words.dayOf(share.departure))}`
      : '';
    return `${formatCount(share.heads)} of you at ${when}${vehicleText(plan, trip.vehicleName)}${arrives}`;
  });
  return `${lead}: ${joinList(parts)}.`;
}

/** The reason is the organiser's business, and may speak of other riders. */
function noSeatText(words: TimeWords, time: number, { heads, ride }: Share, areAll: boolean): string {
  const who = areAll ? 'you' : `the other ${formatCount(heads)} of you`;
  const when = `${ride?.direction === 'drop-off' ? 'by' : 'after'} ${words.phrase(time)}`;
  return `We have no seat for ${who}${placesText(ride?.from ?? '', ride?.to ?? '')} ${when}.`;
}

function rideSentences(plan: Plan, words: TimeWords, { time, shares }: PartyRide): string[] {
  const seated = shares.filter(({ trip }) => trip !== NO_TRIP);
  const unseated = shares.find(({ trip }) => trip === NO_TRIP);
  return [
    ...(seated.length === 1 ? [wholePartyText(plan, words, seated[0])] : []),
    ...(seated.length > 1 ? [splitPartyText(plan, words, seated)] : []),
    ...(unseated ? [noSeatText(words, time, unseated, seated.length === 0)] : []),
  ];
}

/** What to tell one party of its rides, in the order given. */
export function messageFor(plan: Plan, words: TimeWords, rides: PartyRide[]): string {
  const text = rides.flatMap((ride) => rideSentences(plan, words, ride)).join(' ');
  const { title } = plan.settings;
  return printable(title === undefined ? text : `${title}: ${text}`);
}
