// Finds the cheapest seat for a ride. The tests here only save work: the route's own timing has the last word.
import type { Dice } from './dice.ts';
import type { Draft } from './draft.ts';
import type { Ride } from './problem.ts';
import type { Placement, Route } from './route.ts';
import type { SearchState } from './search-state.ts';
import { type Booking, isRepeat, movedBy, Visit } from './visit.ts';

/** How many seats are tried for one ride, at most. */
const MAX_TRIES = 6;

const isSame = (one: Placement, other: Placement): boolean =>
  one.route === other.route &&
  one.boardAt === other.boardAt &&
  one.alightAt === other.alightAt &&
  one.joinsBoarding === other.joinsBoarding &&
  one.joinsAlighting === other.joinsAlighting;

/** How much longer those who are ready at a visit wait in all, if it cannot be made before `time`. */
const delayAt = ({ waitRate, earliest }: Visit, time: number): number =>
  waitRate > 0 && time > earliest ? waitRate * (time - earliest) : 0;

export class Inserter {
  /** The chance of passing over a seat, so that a search does not always make the same choice. */
  blink = 0;
  readonly #draft: Draft;
  readonly #state: SearchState;
  readonly #dice: Dice;
  /** The visits that the ride would make on its own. Their `earliest` and `latest` are its windows. */
  readonly #on = new Visit();
  readonly #off = new Visit();
  readonly #tried: Placement[] = [];
  #previous: Booking | undefined;
  #best: Placement | undefined;
  /** What the best seat so far would cost at least. Until there is one, the most that any may cost. */
  #bestCost = Infinity;

  constructor(draft: Draft, dice: Dice) {
    this.#draft = draft;
    this.#state = draft.state;
    this.#dice = dice;
    this.#on.isBoarding = true;
  }

  /** Seats a ride where that costs least, if it costs less than `allowance`. */
  insert(booking: Booking, allowance: number): boolean {
    const draft = this.#draft;
    const state = this.#state;
    const { cost } = state;
    const priceOfMoving = state.weights.moved * movedBy(booking.free);
    let chosen: Placement | undefined;
    let most = allowance;
    for (const ride of booking.ways) {
      const price = ride === booking.free ? priceOfMoving : 0;
      this.#prepare(booking, ride);
      while (this.#tried.length < MAX_TRIES) {
        const placement = this.#cheapest(booking, most - price);
        if (!placement) break;
        const { mark } = draft;
        this.#tried.push(placement);
        if (!draft.seat(booking, placement)) continue;
        this.#previous = booking;
        // Delaying others may cost more than was foreseen, and then another seat may be cheaper. So may breaking a promise.
        const added = state.cost - cost;
        if (added <= (ride === booking.free ? this.#bestCost + price : Math.min(this.#bestCost, priceOfMoving)))
          return true;
        if (added < most) [chosen, most] = [placement, added];
        draft.undo(mark);
      }
    }
    return chosen !== undefined && draft.seat(booking, chosen);
  }

  #prepare(booking: Booking, ride: Ride): void {
    const state = this.#state;
    const on = this.#on;
    const off = this.#off;
    const { from, to, longest } = ride;
    booking.ride = ride;
    on.place = from;
    off.place = to;
    on.bookings[0] = off.bookings[0] = booking;
    on.recount();
    off.recount();
    const direct = state.drive(from, to);
    on.earliest = Math.max(state.opens(on), state.opens(off) - longest);
    on.latest = Math.min(state.closes(on), state.closes(off) - direct);
    off.earliest = Math.max(state.opens(off), on.earliest + direct);
    off.latest = Math.min(state.closes(off), on.latest + longest);
    this.#tried.length = 0;
    state.steps += 10;
  }

  #cheapest(booking: Booking, most: number): Placement | undefined {
    this.#best = undefined;
    this.#bestCost = most;
    const crews = this.#draft.crewsFor[booking.index];
    // People come in crowds, and where the last of one found a seat the next mostly rides for nothing.
    const { ride, boarding } = this.#previous ?? booking;
    const isAlike = ride.from === booking.ride.from && ride.to === booking.ride.to && ride.time === booking.ride.time;
    if (isAlike && boarding?.route && ride.vehicles === booking.ride.vehicles) this.#scan(booking, boarding.route);
    // Of seats that tie the first is taken, so the search begins anywhere.
    const turn = this.#dice.below(2 ** 20);
    for (let nth = 0; nth < crews.length && this.#bestCost > 0; nth++) {
      const crew = crews[(nth + turn) % crews.length];
      const { routes, shift } = crew;
      this.#state.steps++;
      if (shift.opens > this.#on.latest || shift.closes < this.#off.earliest) continue;
      if (booking.ride.vehicles?.has(shift.vehicles[0]) === false) continue;
      const spare = this.#draft.spareRoute(crew);
      for (let at = 0; at < routes.length && this.#bestCost > 0; at++) {
        const route = routes[(at + (turn >> 8)) % routes.length];
        if (route === spare || !route.isEmpty) this.#scan(booking, route);
      }
    }
    return this.#best;
  }

  #scan(booking: Booking, route: Route): void {
    const state = this.#state;
    const on = this.#on;
    const { visits, shift } = route;
    state.steps += 3;
    for (let at = route.indexAt(on.earliest); at < visits.length; at++) {
      const before = visits[at - 1];
      const next = visits[at];
      if (before.earliest > on.latest) return;
      // Each later seat keeps a party that is ready waiting longer.
      if (
        on.waitRate > 0 &&
        state.weights.totalWait * (on.waitRate * before.earliest + on.waitAtZero) >= this.#bestCost
      )
        return;
      state.steps++;
      if (next.isBoarding && next.place === on.place) {
        const time = Math.max(next.earliest, on.earliest);
        if (time <= Math.min(next.latest, on.latest)) this.#carry(booking, route, at, next, time);
      }
      if (isRepeat(before, on)) continue;
      let time = Math.max(on.earliest, before.earliest + state.gap(before, on, state.drive(before.place, on.place)));
      if (shift.departures && time <= Math.min(on.latest, next.latest)) time = shift.departures.next(on.place, time);
      if (time <= Math.min(on.latest, next.latest)) this.#carry(booking, route, at, on, time);
    }
  }

  /** Follows the route from a boarding at `boardTime` or later, and offers each place to get off. */
  #carry({ ride }: Booking, route: Route, boardAt: number, boarding: Visit, boardTime: number): void {
    const state = this.#state;
    const off = this.#off;
    const { visits, shift } = route;
    const { weights } = state;
    const joinsBoarding = boarding !== this.#on;
    const before = visits[boardAt - 1];
    // What lies between the route's own last visit and `last`, which is nothing unless that is the new boarding.
    let addedDrive = joinsBoarding ? 0 : state.drive(before.place, boarding.place);
    let addedGap = joinsBoarding ? 0 : state.gap(before, boarding, addedDrive);
    const ownWait = this.#on.waitRate * boardTime + this.#on.waitAtZero;
    // This grows by the waits of all who are delayed on the way.
    let waitCost = weights.totalWait * (ownWait + (joinsBoarding ? delayAt(boarding, boardTime) : 0));
    let last = boarding;
    let time = boardTime;
    let way = 0;
    for (let at = joinsBoarding ? boardAt + 1 : boardAt; at < visits.length; at++) {
      const { aboard, cargo } = visits[at - 1];
      const next = visits[at];
      state.steps += 2;
      if (aboard + ride.people > shift.seats) return;
      for (let kind = 0; kind < cargo.length; kind++) if (cargo[kind] + ride.loads[kind] > shift.room[kind]) return;

      if (last.place !== off.place && !isRepeat(off, next)) {
        const driveIn = state.drive(last.place, off.place);
        const driveOut = state.drive(off.place, next.place);
        const cost =
          waitCost +
          weights.driving * (addedDrive + driveIn + driveOut - next.drive) +
          (aboard === 0 && at === boardAt ? weights.trips : 0);
        if (cost < this.#bestCost) {
          const gapIn = state.gap(last, off, driveIn);
          const gapOut = state.gap(off, next, driveOut);
          const latest = Math.min(off.latest, next.latest - gapOut);
          const fits = way + gapIn <= ride.longest && addedGap + gapIn + gapOut - next.gap <= next.slack;
          const earliest = Math.max(off.earliest, time + gapIn);
          if (fits && earliest <= latest)
            this.#offer(
              cost + weights.totalWait * delayAt(next, earliest + gapOut),
              latest,
              route,
              boardAt,
              joinsBoarding,
              at,
              false,
            );
        }
      }

      if (isRepeat(last, next)) return;
      const drive = state.drive(last.place, next.place);
      const gap = state.gap(last, next, drive);
      addedDrive += drive - next.drive;
      way += gap;
      time = Math.max(time + gap, next.earliest);
      waitCost += weights.totalWait * delayAt(next, time);
      const cost = waitCost + weights.driving * addedDrive;
      if (cost >= this.#bestCost || way > ride.longest || addedGap + gap - next.gap > next.slack) return;
      if (time > next.latest || time > off.latest) return;
      if (!next.isBoarding && next.place === off.place && next.bookings.length > 0 && off.earliest <= next.latest)
        this.#offer(cost, Math.min(off.latest, next.latest), route, boardAt, joinsBoarding, at, true);
      addedGap = 0;
      last = next;
    }
  }

  #offer(
    costSoFar: number,
    alightTime: number,
    route: Route,
    boardAt: number,
    joinsBoarding: boolean,
    alightAt: number,
    joinsAlighting: boolean,
  ): void {
    const off = this.#off;
    const cost = costSoFar + this.#state.weights.totalWait * (off.waitRate * alightTime + off.waitAtZero);
    if (cost >= this.#bestCost || this.#dice.next() < this.blink) return;
    const placement = { route, ride: off.bookings[0].ride, boardAt, joinsBoarding, alightAt, joinsAlighting };
    for (const other of this.#tried) if (isSame(other, placement)) return;
    this.#best = placement;
    this.#bestCost = cost;
  }
}
