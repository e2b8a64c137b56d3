// What one person is told of their rides.
import { NO_TRIP, type Plan } from '../model/plan.ts';
import { formatCount, printable } from '../model/words.ts';
import { changeSentences } from './change-sentences.ts';
import { bookingsOf, isAhead, isNews, type PartyRide } from './party-rides.ts';
import { placesText, seatsSentence } from './seat-sentences.ts';
import type { TimeWords } from './time-words.ts';

/** Empty where all have a seat. The reason is the organiser's business, and may speak of other riders. */
function noSeatSentence(words: TimeWords, { time, shares }: PartyRide, adverb = ''): string {
  const unseated = shares.find(({ trip }) => trip === NO_TRIP);
  if (!unseated) return '';
  const { heads, ride } = unseated;
  const who = shares.length === 1 ? 'you' : `the other ${formatCount(heads)} of you`;
  const when = `${ride?.direction === 'drop-off' ? 'by' : 'after'} ${words.phrase(time)}`;
  return `We ${adverb}have no seat for ${who}${placesText(ride?.from ?? '', ride?.to ?? '')} ${when}.`;
}

/** Beside a change, a ride that stands is said to, unless it has been made. */
function rideSentences(plan: Plan, words: TimeWords, ride: PartyRide, hasNews: boolean): string[] {
  const { revision, shares } = ride;
  if (!revision || !hasNews) return [seatsSentence(plan, words, bookingsOf(plan, shares)), noSeatSentence(words, ride)];
  const noSeat = noSeatSentence(words, ride, isNews(ride) ? '' : 'still ');
  if (revision.change) return [...changeSentences(plan, words, revision, !noSeat), noSeat];
  const ahead = revision.is.filter((seat) => isAhead(plan, seat));
  return [seatsSentence(plan, words, ahead, 'still '), noSeat];
}

/** What to tell one party of its rides, in the order given. Empty if its only news is of trips that have gone. */
export function messageFor(plan: Plan, words: TimeWords, rides: PartyRide[]): string {
  const hasNews = rides.some(isNews);
  let text = '';
  for (const ride of rides)
    for (const sentence of rideSentences(plan, words, ride, hasNews))
      text += text && sentence ? ` ${sentence}` : sentence;
  const { title } = plan.settings;
  return printable(title === undefined || !text ? text : `${title}: ${text}`);
}
