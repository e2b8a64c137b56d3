// One sentence for each party, ready to be sent.
import type { Plan, Seat } from '../model/plan.ts';
import { formatCount, joinList, pluralize, printable } from '../model/words.ts';
import { distinctNames, shownColumns } from './columns.ts';
import { BYTE_ORDER_MARK } from './csv.ts';
import { csvCell } from './csv-writer.ts';
import { TimeWords } from './time-words.ts';

/** A party that is split over more trips than this is told only the first and the last. */
const MAX_NAMED_TRIPS = 4;

/** Some or all of a party on one trip. */
export type Ride = Pick<Seat, 'trip' | 'heads' | 'was'>;

export interface Message {
  file: string | undefined;
  row: number;
  id: string;
  /** A cell for each of `shownColumns`. */
  kept: string[];
  text: string;
}

/** " from SFO", " to SFO", or nothing where the stop has no name. */
const stopText = ({ settings }: Plan, stop: string): string =>
  stop && ` ${settings.direction === 'drop-off' ? 'to' : 'from'} ${stop}`;

/** Nothing where there is no other vehicle to take it for. */
const vehicleText = ({ tripDetails, inService }: Plan, name: string): string =>
  tripDetails.includes('vehicleName') || inService.reduce((sum, count) => sum + count) > 1 ? ` (${name})` : '';

function wholePartyText(plan: Plan, words: TimeWords, { trip, was }: Ride): string {
  const { departure, dropOff, stop, vehicleName } = plan.timetable().at(trip);
  const [shuttle, day] = [
    `Your shuttle${vehicleText(plan, vehicleName)}${stopText(plan, stop)}`,
    words.dayOf(departure),
  ];
  const leaves = Number.isNaN(was)
    ? `leaves at ${words.phrase(departure)}`
    : `now leaves at ${words.phrase(departure)} instead of ${words.phrase(was, day)}`;
  const arrives = plan.tripDetails.includes('dropOff') ? ` and gets there at ${words.phrase(dropOff, day)}` : '';
  return `${shuttle} ${leaves}${arrives}.`;
}

function splitPartyText(plan: Plan, words: TimeWords, rides: Ride[]): string {
  const timetable = plan.timetable();
  const sorted = rides.toSorted((a, b) => a.trip - b.trip);
  const [first, last] = [timetable.at(sorted[0].trip), timetable.at(sorted[sorted.length - 1].trip)];
  const lead = `Your party rides${stopText(plan, first.stop)} in ${pluralize(rides.length, 'shuttle')}`;
  if (rides.length > MAX_NAMED_TRIPS)
    return `${lead}, the first at ${words.phrase(first.departure)} and the last at ${words.phrase(last.departure)}.`;
  const parts = sorted.map(({ trip, heads }, at) => {
    const { departure, vehicleName } = timetable.at(trip);
    const when = words.phrase(departure, at > 0 ? words.dayOf(first.departure) : undefined);
    return `${formatCount(heads)} of you at ${when}${vehicleText(plan, vehicleName)}`;
  });
  return `${lead}: ${joinList(parts)}.`;
}

/** What to tell one party. It has several rides only if it is split. */
export function sentenceFor(plan: Plan, words: TimeWords, rides: Ride[]): string {
  const text = rides.length === 1 ? wholePartyText(plan, words, rides[0]) : splitPartyText(plan, words, rides);
  const { title } = plan.settings;
  return printable(title === undefined ? text : `${title}: ${text}`);
}

/**
 * The parties that must be told, in the list's order and in batches. After a replan they are those whose time has
 * changed, and those who had none.
 */
async function* messagesOf(plan: Plan): AsyncIterable<Message[]> {
  const [words, shown] = [await TimeWords.of(plan), shownColumns(plan)];
  const batch: Message[] = [];
  let [rides, seated]: [Ride[], number] = [[], 0];
  const batches = plan.seats(({ arrival, trip, heads, was, isAnnounced }) => {
    rides.push({ trip, heads, was });
    seated += heads;
    if (seated < arrival.party) return;
    const { file, row, idColumn, keptColumns } = arrival;
    if (!isAnnounced || rides.some((ride) => !Number.isNaN(ride.was))) {
      const kept = shown.map(({ index }) => row.text(keptColumns[index]));
      batch.push({ file, row: row.number, id: row.text(idColumn), kept, text: sentenceFor(plan, words, rides) });
    }
    [rides, seated] = [[], 0];
  });
  for await (const _ of batches) yield batch.splice(0);
}

/** With only digits and punctuation after its plus sign, a cell can call nothing and refer to nothing. */
const PHONE_NUMBER = /^\+[\d ()./-]+$/;

/** This file goes to a program that sends texts, which would take an apostrophe for a part of the number. */
const messageCell = (text: string): string => (PHONE_NUMBER.test(text) ? text : csvCell(text));

export async function* messagesCsv(plan: Plan): AsyncIterable<string> {
  // Without a name, only its row tells whose a message is.
  const withRow = plan.overview.inputs.some(({ idColumn }) => idColumn === undefined);
  const last = ['message', ...(withRow ? ['row'] : []), ...(plan.combined ? ['file'] : [])];
  const keptNames = shownColumns(plan).map(({ name }) => name);
  const header = ['id', ...distinctNames(keptNames, ['id', ...last]), ...last];
  if (plan.hasNonAscii || /[^ -~]/.test(plan.settings.title ?? '')) yield BYTE_ORDER_MARK;
  yield `${header.map(csvCell).join(',')}\n`;
  const lineOf = ({ id, kept, text, row, file }: Message): string => {
    const cells = [id, ...kept, text, ...(withRow ? [String(row)] : []), ...(file === undefined ? [] : [file])];
    return `${cells.map(messageCell).join(',')}\n`;
  };
  for await (const batch of messagesOf(plan)) if (batch.length > 0) yield batch.map(lineOf).join('');
}
