// The loads that one trip can take. Only those are made to which no waiting unit could be added: seating a party
// earlier never harms it or anyone else.
import type { Budget } from '../schedule.ts';

/** A lane in which someone is waiting for the trip. Counts are of units. */
export interface Offer {
  lane: number;
  size: number;
  /** Those who cannot wait for another trip. */
  least: number;
  most: number;
  /** What a driver would take, who goes by who came first. */
  usual: number;
  /** Those who were there for the last start that was tried. A load of only such units would have left then. */
  earlier: number;
  /** Whether its parties were told a later start, and so may be left though they fit. */
  mayStay: boolean;
}

export interface Load {
  /** By offer. */
  counts: number[];
  heads: number;
}

/** For each load that is kept, so many are looked at. */
const CHOICE = 2;
const STEPS_FOR_A_BRANCH = 3;

/**
 * Up to `most` loads, and whether there may be more. They are found in order of how many units they leave out of
 * the usual load, and the fullest are kept. `offers` come largest size first.
 */
export function loadsOf(
  offers: Offer[],
  seats: number,
  most: number,
  budget: Budget,
): { loads: Load[]; isCut: boolean } {
  // From each offer on: all the people waiting, those in the usual load, and the units that it could leave out.
  const waiting = new Array<number>(offers.length + 1).fill(0);
  const usual = waiting.slice();
  const spare = waiting.slice();
  for (let at = offers.length - 1; at >= 0; at--) {
    const offer = offers[at];
    waiting[at] = waiting[at + 1] + offer.size * offer.most;
    usual[at] = usual[at + 1] + offer.size * offer.usual;
    spare[at] = spare[at + 1] + offer.usual - offer.least;
  }
  const loads: Load[] = [];
  const counts = offers.map(() => 0);
  let branches = 0;
  // Long searches that find no load must end too.
  const isOver = (): boolean => loads.length > CHOICE * most || branches > 40 * most * offers.length;

  const choose = (at: number, room: number, toLeave: number, smallestLeft: number, hasNew: boolean): void => {
    branches++;
    if (room - waiting[at] >= smallestLeft || toLeave > spare[at]) return;
    if (at === offers.length) {
      if (hasNew) loads.push({ counts: [...counts], heads: seats - room });
      return;
    }
    const offer = offers[at];
    if (usual[at] - toLeave * offer.size > room) return;
    const fewest = Math.max(offer.least, offer.usual - toLeave);
    for (let count = fewest; count <= offer.most && count * offer.size <= room && !isOver(); count++) {
      counts[at] = count;
      choose(
        at + 1,
        room - count * offer.size,
        toLeave - Math.max(0, offer.usual - count),
        count < offer.most && !offer.mayStay ? offer.size : smallestLeft,
        hasNew || count > offer.earlier,
      );
    }
  };

  for (let toLeave = 0; toLeave <= spare[0] && !isOver(); toLeave++) choose(0, seats, toLeave, Infinity, false);
  budget.steps -= STEPS_FOR_A_BRANCH * branches + (loads.length + 4) * offers.length;
  const isCut = isOver() || loads.length > most;
  if (loads.length <= most) return { loads, isCut };
  const [first, ...others] = loads;
  return { loads: [first, ...others.sort((a, b) => b.heads - a.heads).slice(0, most - 1)], isCut };
}
