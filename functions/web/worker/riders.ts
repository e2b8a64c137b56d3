// Finds riders in a plan. Names are not held, so each search reads the list again.
import type { ArrivalRow } from '../../model/arrivals.ts';
import { NO_TRIP, type Plan } from '../../model/plan.ts';
import { foldCase, joinList, truncate } from '../../model/words.ts';
import { shownColumns } from '../../reports/columns.ts';
import { isNews, type PartyRide, visitRides } from '../../reports/party-rides.ts';
import { placesText } from '../../reports/seat-sentences.ts';
import { messageFor } from '../../reports/sentences.ts';
import { TimeWords } from '../../reports/time-words.ts';
import type { PlanInput, RiderCard, Riders } from '../protocol.ts';
import { chosenPlan } from './plans.ts';

const MAX_CARDS = 200;

/** A row of the list, or one of its rides, with its seats. */
export interface Party extends PartyRide {
  /** It is reused: copy out what must outlive the visit. */
  arrival: ArrivalRow;
  index: number;
  /** Its first line in the manifest, from 0. Each further share has the next. */
  line: number;
}

export async function forEachParty(plan: Plan, visit: (party: Party) => void): Promise<void> {
  let [index, line] = [0, 0];
  const batches = visitRides(plan, (ride, arrival) => {
    visit({ ...ride, arrival, index: index++, line });
    line += ride.shares.length;
  });
  for await (const _ of batches);
}

export const nameOf = ({ row, idColumn }: ArrivalRow): string => truncate(row.text(idColumn)) || `Row ${row.number}`;

async function ridersWhere(plan: Plan, isSought: (party: Party, kept: string[]) => boolean): Promise<Riders> {
  const [timetable, words, shown] = [plan.timetable(), await TimeWords.of(plan), shownColumns(plan)];
  const days = timetable.count > 0 ? [0, timetable.count - 1].map((at) => words.dayOf(timetable.at(at).departure)) : [];
  const timeText = (time: number): string => words.brief(time, days[0] === days[1] ? days[0] : undefined);
  function cardOf(party: Party, kept: string[]): RiderCard {
    const { arrival, index, shares } = party;
    const seated = shares.filter(({ trip }) => trip !== NO_TRIP).sort((a, b) => a.departure - b.departure);
    const [{ departure, ride, was }] = seated.length > 0 ? seated : shares;
    const isDue = (ride ?? plan.settings).direction === 'drop-off';
    const trips = seated.map(({ trip }) => timetable.at(trip));
    const [from, to] = ride ? [ride.from, ride.to] : trips[0].calls.map(({ place }) => place);
    const day = words.dayOf(departure);
    return {
      index,
      name: nameOf(arrival),
      heads: arrival.party,
      time: `${isDue ? 'due' : 'arrives'} ${words.brief(arrival.time, seated.length > 0 ? day : undefined)}`,
      departure: seated.length > 0 ? timeText(departure) : 'No seat',
      vehicle: joinList([...new Set(trips.map(({ vehicleName }) => vehicleName))].slice(0, 4)),
      places: placesText(from, to),
      was: Number.isNaN(was) ? undefined : words.brief(was, day),
      kept,
      message: messageFor(plan, words, [party]),
    };
  }
  const riders: Riders = { cards: [], count: 0 };
  await forEachParty(plan, (party) => {
    const { row, keptColumns } = party.arrival;
    const kept = shown.flatMap(({ index }) => truncate(row.text(keptColumns[index])) || []);
    if (isSought(party, kept) && ++riders.count <= MAX_CARDS) riders.cards.push(cardOf(party, kept));
  });
  return riders;
}

/** After a replan: those whose time has changed, and those who had none. */
export const ridersToTell = (plan: Plan): Promise<Riders> => ridersWhere(plan, isNews);

/** Someone who types "garcia" means García. */
const searchable = (text: string): string => foldCase(text).normalize('NFD').replace(/\p{M}/gu, '');

/** Those with each word of the query in their name or a kept cell. */
export async function ridersNamed(planInput: PlanInput, query: string): Promise<Riders> {
  const words = searchable(query).split(' ').filter(Boolean);
  const { plan } = await chosenPlan(planInput);
  return ridersWhere(plan, ({ arrival }, kept) => {
    if (words.length === 0) return true;
    const text = searchable([nameOf(arrival), ...kept].join(' '));
    return words.every((word) => text.includes(word));
  });
}
