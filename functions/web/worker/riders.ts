// Finds riders in a plan. Names are not held, so each search reads the list again.
import type { ArrivalRow } from '../../model/arrivals.ts';
import type { Plan, Seat } from '../../model/plan.ts';
import { foldCase, joinList, truncate } from '../../model/words.ts';
import { shownColumns } from '../../reports/columns.ts';
import { sentenceFor } from '../../reports/messages.ts';
import { TimeWords } from '../../reports/time-words.ts';
import type { PlanInput, RiderCard, Riders } from '../protocol.ts';
import { chosenPlan } from './plans.ts';

const MAX_CARDS = 200;

/** A row of the list with its seats. It has several only if it is split. */
export interface Party {
  /** It is reused: copy out what must outlive the visit. */
  arrival: ArrivalRow;
  index: number;
  /** Its first line in the manifest, from 0. Each further ride has the next. */
  line: number;
  rides: Pick<Seat, 'trip' | 'heads' | 'was' | 'isAnnounced'>[];
}

export async function forEachParty(plan: Plan, visit: (party: Party) => void): Promise<void> {
  let rides: Party['rides'] = [];
  let [seated, index, line] = [0, 0, 0];
  const batches = plan.seats(({ arrival, trip, heads, was, isAnnounced }) => {
    rides.push({ trip, heads, was, isAnnounced });
    seated += heads;
    if (seated < arrival.party) return;
    visit({ arrival, index: index++, line, rides });
    [rides, seated, line] = [[], 0, line + rides.length];
  });
  for await (const _ of batches);
}

export const nameOf = ({ row, idColumn }: ArrivalRow): string => truncate(row.text(idColumn)) || `Row ${row.number}`;

async function ridersWhere(plan: Plan, isSought: (party: Party, kept: string[]) => boolean): Promise<Riders> {
  const [timetable, words, shown] = [plan.timetable(), await TimeWords.of(plan), shownColumns(plan)];
  const days = timetable.count > 0 ? [0, timetable.count - 1].map((at) => words.dayOf(timetable.at(at).departure)) : [];
  const timeText = (time: number): string => words.brief(time, days[0] === days[1] ? days[0] : undefined);
  function cardOf({ arrival, index, rides }: Party, kept: string[]): RiderCard {
    const [first] = rides.toSorted((a, b) => a.trip - b.trip);
    const { departure, stop } = timetable.at(first.trip);
    return {
      index,
      name: nameOf(arrival),
      heads: arrival.party,
      time: words.brief(arrival.time, words.dayOf(departure)),
      departure: timeText(departure),
      vehicle: joinList([...new Set(rides.map(({ trip }) => timetable.at(trip).vehicleName))].slice(0, 4)),
      stop,
      was: Number.isNaN(first.was) ? undefined : words.brief(first.was, words.dayOf(departure)),
      kept,
      message: sentenceFor(plan, words, rides),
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
export const ridersToTell = (plan: Plan): Promise<Riders> =>
  ridersWhere(plan, ({ rides }) => rides.some(({ was, isAnnounced }) => !isAnnounced || !Number.isNaN(was)));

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
