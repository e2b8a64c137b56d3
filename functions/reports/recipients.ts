// Who gets a message. One person's several rides are told together.
import { groupBy } from '../model/group-by.ts';
import { foldCase } from '../model/words.ts';
import type { PartyRide } from './party-rides.ts';

export interface Recipient {
  file: string | undefined;
  row: number;
  id: string;
  /** A cell for each of `shownColumns`. */
  kept: string[];
  rides: PartyRide[];
}

/** When a ride begins and ends. One with no seat has only its time in the list. */
function spanOf({ time, shares }: PartyRide): [from: number, to: number] {
  const times = shares.flatMap(({ departure, dropOff }) => (Number.isNaN(departure) ? [] : [departure, dropOff]));
  return times.length > 0 ? [Math.min(...times), Math.max(...times)] : [time, time];
}

const inOrder = (rides: PartyRide[]): PartyRide[] => rides.toSorted((a, b) => spanOf(a)[0] - spanOf(b)[0]);

/** Each ride must begin after the last has ended, and either where that ended or on a leg of its own. */
function areOnePersons(rides: PartyRide[]): boolean {
  const sorted = inOrder(rides);
  const ways = sorted.map(({ shares }) => shares[0].ride);
  return sorted.every((ride, at) => {
    if (at === 0) return true;
    const isNewLeg = ways.findIndex((way) => way?.leg === ways[at]?.leg) === at;
    return spanOf(ride)[0] >= spanOf(sorted[at - 1])[1] && (isNewLeg || ways[at]?.from === ways[at - 1]?.to);
  });
}

/** In the order of each key's first appearance. */
function gathered(recipients: Recipient[], keyOf: (recipient: Recipient, at: number) => unknown): Recipient[][] {
  const groups = new Map<string, Recipient[]>();
  for (const [at, recipient] of recipients.entries()) {
    const key = JSON.stringify(keyOf(recipient, at));
    if (!groups.get(key)?.push(recipient)) groups.set(key, [recipient]);
  }
  return [...groups.values()];
}

const ridesOf = (group: Recipient[]): PartyRide[] => group.flatMap(({ rides }) => rides);

const merged = (group: Recipient[]): Recipient => ({
  ...group[0],
  kept: group[0].kept.map((_, at) => group.find(({ kept }) => kept[at])?.kept[at] ?? ''),
  rides: inOrder(ridesOf(group)),
});

/** A row's rides come one after another. */
function byRow(rides: Recipient[]): Recipient[] {
  const rows: Recipient[][] = [];
  for (const ride of rides) {
    const last = rows.at(-1);
    if (last?.[0].row === ride.row && last[0].file === ride.file) last.push(ride);
    else rows.push([ride]);
  }
  return rows.map(merged);
}

/**
 * Takes a recipient for each ride, in the list's order. A row's rides are one party's. Where each row is one ride, so
 * are rows with the same id and kept cells, unless they look like namesakes: two messages do less harm than a wrong one.
 */
export function byPerson(rides: Recipient[]): Recipient[] {
  const rows = byRow(rides);
  if (rows.length < rides.length) return rows;
  return gathered(rows, ({ id, kept }, at) => (id ? [foldCase(id), ...kept] : at)).flatMap((group) =>
    areOnePersons(ridesOf(group)) ? merged(group) : group,
  );
}

/** Whether a ride that has left the list was this recipient's. Its row is the one that it had in the previous plan. */
const owns = ({ id, kept, rides }: Recipient, lost: Recipient): boolean =>
  rides.some(({ revision }) => revision?.rider?.row === lost.row && revision.rider.file === lost.file) ||
  (id !== '' && kept.every((cell, at) => cell === lost.kept[at]));

/** Each ride that has left the list joins the other rides of its person, if there are any. */
export function withWithdrawn(listed: Recipient[], withdrawn: Recipient[]): Recipient[] {
  const [all, byId] = [[...listed], groupBy(listed, ({ id }) => foldCase(id))];
  for (const lost of withdrawn) {
    const namesakes = byId.get(foldCase(lost.id)) ?? [];
    const owner = namesakes.find((recipient) => owns(recipient, lost));
    if (owner) owner.rides = inOrder([...owner.rides, ...lost.rides]);
    else {
      byId.set(foldCase(lost.id), [...namesakes, lost]);
      all.push(lost);
    }
  }
  return all;
}
