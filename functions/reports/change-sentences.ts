// How a party is told of a ride that has changed: what is, and what was.
import { type Booking, headsIn, isSameSeat, type RevisedRide } from '../model/booking.ts';
import type { Plan } from '../model/plan.ts';
import { formatCount, joinList } from '../model/words.ts';
import { isAhead } from './party-rides.ts';
import {
  getsThereText,
  placesText,
  seatsSentence,
  shareTexts,
  shuttleText,
  splitText,
  vehicleText,
} from './seat-sentences.ts';
import type { TimeWords } from './time-words.ts';

/** Where each group has a fleet, two vehicles can have one name. */
const nameBeside = ({ vehicleName, group }: Booking, other: Booking): string =>
  group && group !== other.group ? `${vehicleName} of ${group}` : vehicleName;

function movedText(plan: Plan, words: TimeWords, was: Booking, is: Booking): string {
  const [isOtherVehicle, isOtherWay] = [
    was.vehicle !== is.vehicle || was.group !== is.group,
    was.from !== is.from || was.to !== is.to,
  ];
  const [when, way] = [words.phrase(is.departure), placesText(is.from, is.to)];
  const time =
    was.departure === is.departure
      ? `still leaves at ${when}`
      : `now leaves at ${when} instead of ${words.phrase(was.departure, words.dayOf(is.departure))}`;
  const leaves = `${time}${getsThereText(plan, words, is)}.`;
  const earlierWay = placesText(was.from, was.to);
  const others = [
    ...(isOtherVehicle ? [`is now ${nameBeside(is, was)} instead of ${nameBeside(was, is)}`] : []),
    ...(isOtherWay ? [`now goes${way || ' another way'}${earlierWay && ` instead of${earlierWay}`}`] : []),
  ];
  if (others.length === 0) return `${shuttleText(plan, is)} ${leaves}`;
  const subject = `Your shuttle${isOtherVehicle ? '' : vehicleText(plan, is)}${isOtherWay ? '' : way}`;
  return `${subject} ${others.join(', and ')}. It ${leaves}`;
}

function cancelledText(plan: Plan, words: TimeWords, was: Booking[]): string {
  if (was.length === 0) return '';
  const [first] = was;
  if (was.length === 1) return `${shuttleText(plan, first)} at ${words.phrase(first.departure)} is cancelled.`;
  return `Your shuttles${placesText(first.from, first.to)} are cancelled: ${joinList(shareTexts(plan, words, was))}.`;
}

function earlierText(plan: Plan, words: TimeWords, was: Booking[], is: Booking): string {
  if (was.length === 0) return '';
  const [{ from, to }] = was;
  const way = from === is.from && to === is.to ? '' : `,${placesText(from, to)}`;
  return `Before, it was ${joinList(shareTexts(plan, words, was))}${way}.`;
}

/** Nothing is said of those of the party who have left as they were told. `isWhole` is false if some have no seat. */
export function changeSentences(plan: Plan, words: TimeWords, ride: RevisedRide, isWhole: boolean): string[] {
  const gone = ride.is.filter((seat) => !isAhead(plan, seat));
  const is = ride.is.filter((seat) => isAhead(plan, seat));
  const was = ride.was.filter((seat) => !gone.some((other) => isSameSeat(seat, other)));
  if (is.length === 0) {
    const called = was.filter((seat) => isAhead(plan, seat));
    return [cancelledText(plan, words, called)];
  }
  if (gone.length > 0) {
    const rest = `The other ${formatCount(headsIn(is))} of you will ride${splitText(plan, words, is)}.`;
    return [rest, earlierText(plan, words, was, is[0])];
  }
  if (was.length === 0) return [seatsSentence(plan, words, is)];
  if (was.length === 1 && is.length === 1 && isWhole && !ride.wasUnplanned)
    return [movedText(plan, words, was[0], is[0])];
  const now =
    is.length > 1 || !isWhole
      ? `Your party now rides${splitText(plan, words, is)}.`
      : `Your party now rides together. ${seatsSentence(plan, words, is)}`;
  return [now, earlierText(plan, words, was, is[0])];
}
