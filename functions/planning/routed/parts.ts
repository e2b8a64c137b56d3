// Cuts parties into the parts that get seats. A party that rides whole is one part.
import type { Fleet } from '../../model/fleet.ts';
import type { Part } from '../../model/tour.ts';
import type { RideList } from './list.ts';
import { holdsOf, mayServe, namedVehicles } from './vehicles.ts';

export interface Room {
  seats: number;
  holds: number[];
}

export const wholeParty = ({ reading: { columns } }: RideList, index: number): Part => ({
  index,
  heads: columns.parties?.[index] ?? 1,
  loads: columns.loads?.map((column) => column[index]) ?? [],
});

/** Of the types that may take a ride, whatever their number in service. */
export function roomsFor(list: RideList, fleet: Fleet, index: number): (Room & { type: number })[] {
  const [named] = namedVehicles(list, fleet, index);
  const isOwn = (type: number): boolean =>
    named === undefined || (named >= fleet[type].first && !(named >= fleet[type + 1]?.first));
  return fleet.flatMap((type, at) =>
    isOwn(at) && mayServe(list, fleet, index, type, named ?? type.first)
      ? { type: at, seats: type.seats, holds: holdsOf(type, list.reading.settings) }
      : [],
  );
}

/** How many vehicles of one size a party needs. Infinity where no share of its people could bring their loads. */
export function vehiclesNeeded({ heads, loads }: Part, { seats, holds }: Room): number {
  const count = Math.max(
    Math.ceil(heads / seats),
    ...loads.map((load, kind) => (load > 0 ? Math.ceil(load / holds[kind]) : 0)),
  );
  return count <= heads ? count : Infinity;
}

/** Shares that are as even as whole numbers allow, the larger first. */
function evenParts({ index, heads, loads }: Part, count: number): Part[] {
  const shareOf = (total: number, nth: number): number => Math.floor(total / count) + Number(nth < total % count);
  return Array.from({ length: count }, (_, nth) => ({
    index,
    heads: shareOf(heads, nth),
    loads: loads.map((load) => shareOf(load, nth)),
  }));
}

/** Into how many parts each ride is cut: at the least, and at the most that the settings would allow. */
export function partCounts(list: RideList, fleet: Fleet, index: number): [least: number, most: number] {
  const { settings, columns } = list.reading;
  if (!settings.splitParties) return [1, 1];
  const party = wholeParty(list, index);
  const needed = Math.min(...roomsFor(list, fleet, index).map((room) => vehiclesNeeded(party, room)));
  if (needed === Infinity) return [1, 1];
  // One by one, people with such a mark would refuse to share with each other.
  const isMarked = [columns.labels.alone, columns.labels.apart].some((marks) => marks?.values[marks.codes[index]].text);
  return [needed, !isMarked && (needed > 1 || settings.splitParties === true) ? party.heads : needed];
}

export const partsOf = (list: RideList, index: number, count: number): Part[] =>
  evenParts(wholeParty(list, index), count);

/** Parts of one party that board and get off together are one again. */
export function joined(parts: Part[]): Part {
  const [{ index, loads }] = parts;
  const sum = (amountOf: (part: Part) => number): number => parts.reduce((total, part) => total + amountOf(part), 0);
  return { index, heads: sum(({ heads }) => heads), loads: loads.map((_, kind) => sum((part) => part.loads[kind])) };
}
