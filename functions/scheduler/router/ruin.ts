// The ways to take a plan apart around one ride.
import type { Dice } from './dice.ts';
import type { Draft } from './draft.ts';
import type { Neighbours } from './neighbours.ts';
import type { Route } from './route.ts';
import type { Booking } from './visit.ts';

/** How often two vehicles trade trips, and how often whole visits go. Otherwise single rides do. */
const [SHARE_OF_TRADES, SHARE_OF_VISITS] = [0.2, 0.45];
/** The most single rides that go at once, and the greatest share of those nearby that stay. */
const [MAX_NEIGHBOURS, MAX_PASSED_OVER] = [12, 0.5];
/** The most routes that lose visits at once, and the most that each loses. */
const [MAX_ROUTES, MAX_VISITS] = [5, 5];
/** The most visits that one vehicle hands to another. */
const MAX_HANDED_OVER = 60;

/** The first index from `at` on before which the vehicle is empty. */
function emptyFrom({ visits }: Route, at: number): number {
  let index = Math.min(at, visits.length - 1);
  while (visits[index - 1].aboard > 0) index++;
  return index;
}

export class Ruin {
  readonly #draft: Draft;
  readonly #dice: Dice;
  readonly #neighbours: Neighbours;

  constructor(draft: Draft, dice: Dice, neighbours: Neighbours) {
    this.#draft = draft;
    this.#dice = dice;
    this.#neighbours = neighbours;
  }

  /** The rides that now need a seat. Undefined if what is left cannot be driven. */
  around(seed: Booking): Booking[] | undefined {
    const time = seed.boarding?.earliest ?? this.#neighbours.times[seed.index];
    const route = seed.boarding?.route ?? this.#anyRoute(seed);
    const removed: Booking[] = seed.boarding ? [] : [seed];
    const way = this.#dice.next();
    if (!route || way > SHARE_OF_TRADES + SHARE_OF_VISITS) this.#takeNeighbours(seed, removed);
    else if (way > SHARE_OF_TRADES) {
      this.#takeVisits(route, seed.boarding ? route.visits.indexOf(seed.boarding) : route.indexAt(time), removed);
      for (let more = this.#dice.below(MAX_ROUTES); more > 0; more--) {
        const other = this.#nearbyRoute(seed);
        if (other) this.#takeVisits(other, other.indexAt(time), removed);
      }
    } else {
      const other = this.#anyRoute(seed);
      if (!other || other === route) return undefined;
      // A trade seldom fits as it is, so room may be made for it.
      for (const one of [route, other]) if (this.#dice.below(2)) this.#takeVisits(one, one.indexAt(time), removed);
      this.#trade(route, other, time);
    }
    return this.#draft.retime() ? removed : undefined;
  }

  #anyRoute(seed: Booking): Route | undefined {
    const crews = this.#draft.crewsFor[seed.index];
    if (crews.length === 0) return undefined;
    const crew = this.#dice.pick(crews);
    this.#draft.spareRoute(crew);
    return this.#dice.pick(crew.routes);
  }

  #nearbyRoute(seed: Booking): Route | undefined {
    const near = this.#neighbours.of(seed);
    return near[this.#dice.below(near.length * this.#dice.next())]?.boarding?.route ?? this.#anyRoute(seed);
  }

  #takeNeighbours(seed: Booking, removed: Booking[]): void {
    const [draft, dice] = [this.#draft, this.#dice];
    const count = 2 + dice.below(MAX_NEIGHBOURS - 1);
    const passOver = dice.next() * MAX_PASSED_OVER;
    draft.unseat(seed, removed);
    for (const other of this.#neighbours.of(seed)) {
      if (removed.length >= count) return;
      if (dice.next() < passOver) continue;
      if (other.boarding) draft.unseat(other, removed);
      else if (!removed.includes(other)) removed.push(other);
    }
  }

  /** All who get on or off at a few visits in a row, so that a full vehicle's riders can move together. */
  #takeVisits({ visits }: Route, at: number, removed: Booking[]): void {
    const count = 1 + this.#dice.below(MAX_VISITS);
    const first = Math.max(1, Math.min(at, visits.length - 2) - this.#dice.below(count));
    for (const visit of visits.slice(first, first + count)) this.#draft.unseatAll(visit, removed);
    this.#draft.retime();
  }

  /** Two vehicles trade their next trips, or the rest of their days. */
  #trade(one: Route, other: Route, time: number): void {
    const dice = this.#dice;
    const [from, otherFrom] = [emptyFrom(one, one.indexAt(time)), emptyFrom(other, other.indexAt(time))];
    const to = emptyFrom(one, from + (dice.below(2) ? MAX_HANDED_OVER : 1 + dice.below(8)));
    const isRest = to === one.visits.length - 1 && other.visits.length - otherFrom <= MAX_HANDED_OVER;
    const otherTo = isRest
      ? other.visits.length - 1
      : emptyFrom(other, Math.max(otherFrom, other.indexAt(one.visits[to - 1].latest)));
    const [trips, otherTrips] = [one.visits.slice(from, to), other.visits.slice(otherFrom, otherTo)];
    this.#draft.replace(one, from, to, otherTrips);
    this.#draft.replace(other, otherFrom, otherTo, trips);
  }
}
