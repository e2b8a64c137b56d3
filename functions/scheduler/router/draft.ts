// A plan in the making: a route for each vehicle at work, the rides that have no seat yet, and a way back.
import type { PlannedRoute, PlannedVisit, Ride, RoutingProblem, Shift } from './problem.ts';
import { type Placement, Route } from './route.ts';
import { SearchState } from './search-state.ts';
import { Booking, isRepeat, movedBy, type Visit } from './visit.ts';

/** The routes of one shift's vehicles. They are made as they are needed, since a fleet on offer may be huge. */
export interface Crew {
  shift: Shift;
  routes: Route[];
}

/** A quick test, which never rules out a shift that could take the ride. */
const mayTake = ({ vehicles, opens, closes, seats, room }: Shift, ride: Ride): boolean =>
  opens <= Math.min(ride.boardUntil, ride.alightUntil) &&
  closes >= Math.max(ride.boardFrom, ride.alightFrom) &&
  ride.people <= seats &&
  ride.vehicles?.has(vehicles[0]) !== false &&
  room.every((most, kind) => ride.loads[kind] <= most);

export class Draft {
  readonly state: SearchState;
  readonly bookings: Booking[];
  readonly crews: Crew[];
  /** By ride. */
  readonly crewsFor: Crew[][];
  readonly unseated = new Set<Booking>();
  /** The people of those. */
  unplanned = 0;
  #unplannedMoved = 0;
  readonly #undoings: (() => void)[] = [];
  readonly #changed: Route[] = [];
  readonly #reseated: Booking[] = [];

  constructor(problem: RoutingProblem) {
    this.state = new SearchState(problem);
    this.bookings = problem.rides.map((ride, index) => new Booking(ride, index));
    this.crews = problem.shifts.map((shift) => ({ shift, routes: [] }));
    this.crewsFor = problem.rides.map((ride) => this.crews.filter(({ shift }) => mayTake(shift, ride)));
    this.state.steps += problem.rides.length * problem.shifts.length;
    this.load([]);
  }

  /** The people whose promise is not kept, with or without a seat. */
  get moved(): number {
    return this.state.moved + this.#unplannedMoved;
  }

  /** To leave someone out does not save the cost of breaking their promise. */
  get cost(): number {
    return this.state.cost + this.state.weights.moved * this.#unplannedMoved;
  }

  /** Those that are not empty. */
  get routes(): Route[] {
    return this.crews.flatMap(({ routes }) => routes.filter((route) => !route.isEmpty));
  }

  /** Makes sure that a crew with a vehicle to spare has an empty route to offer. */
  spareRoute({ shift, routes }: Crew): Route | undefined {
    for (let at = routes.length - 1; at >= 0; at--) if (routes[at].isEmpty) return routes[at];
    if (routes.length === shift.vehicles.length) return undefined;
    routes.push(new Route(this.state, shift));
    return routes[routes.length - 1];
  }

  /** False, with nothing changed, if the route could then not be driven. */
  seat(booking: Booking, placement: Placement): boolean {
    const { route } = placement;
    route.add(booking, placement);
    if (!route.retime()) {
      route.remove(booking);
      route.retime();
      return false;
    }
    this.#note(route, () => route.remove(booking));
    this.#reseated.push(booking);
    return true;
  }

  /** Takes a ride out and adds it to `removed`, with any whose visit would then repeat the one before. */
  unseat(booking: Booking, removed: Booking[]): void {
    const route = booking.boarding?.route;
    if (!route) return;
    const placement = route.remove(booking);
    this.#note(route, () => route.add(booking, placement));
    this.#reseated.push(booking);
    removed.push(booking);
    const { visits } = route;
    for (let at = placement.boardAt; at <= placement.alightAt && at < visits.length; at++) {
      if (!isRepeat(visits[at - 1], visits[at])) continue;
      this.unseatAll(visits[at], removed);
      // The visits have shifted, so the look begins again.
      at = 0;
    }
  }

  unseatAll(visit: Visit, removed: Booking[]): void {
    while (visit.bookings.length > 0) this.unseat(visit.bookings[0], removed);
  }

  /** Puts whole trips in place of those of a route from `from` up to `to`. */
  replace(route: Route, from: number, to: number, trips: Visit[]): void {
    const before = route.visits.slice(from, to);
    route.replace(from, to, trips);
    this.#note(route, () => route.replace(from, from + trips.length, before));
  }

  /** Whether all routes can be driven as they now stand. Taking rides out never makes it false. */
  retime(): boolean {
    return this.#changed.every((route) => route.retime());
  }

  /** A point to which `undo` can go back, until `keep` is called. */
  get mark(): number {
    return this.#undoings.length;
  }

  undo(mark = 0): void {
    while (this.#undoings.length > mark) this.#undoings.pop()?.();
    this.retime();
    if (mark === 0) this.#changed.length = this.#reseated.length = 0;
  }

  keep(): void {
    for (const booking of this.#reseated) {
      const change = Number(!booking.boarding) - Number(this.unseated.delete(booking));
      if (!booking.boarding) this.unseated.add(booking);
      this.unplanned += change * booking.free.people;
      this.#unplannedMoved += change * movedBy(booking.free);
    }
    this.#undoings.length = this.#changed.length = this.#reseated.length = 0;
  }

  /** The routes as they stand, at their earliest times. */
  save(): PlannedRoute[] {
    this.state.steps += 4 * this.bookings.length;
    const plain = ({ isBoarding, earliest, bookings }: Visit): PlannedVisit => ({
      isBoarding,
      time: earliest,
      rides: bookings.map(({ index }) => index),
      kept: bookings.filter(({ ride, free }) => ride !== free).map(({ index }) => index),
    });
    return this.crews.flatMap(({ routes }, shift) =>
      routes.flatMap(({ isEmpty, visits }) => (isEmpty ? [] : { shift, visits: visits.slice(1, -1).map(plain) })),
    );
  }

  /** Begins anew from these routes, under the limits and weights that now hold. Rides that do not fit lose their seats. */
  load(planned: readonly PlannedRoute[]): void {
    this.state.cost = this.state.moved = 0;
    this.state.steps += 8 * this.bookings.length + this.crews.length;
    for (const crew of this.crews) crew.routes = [];
    for (const booking of this.bookings) booking.boarding = booking.alighting = undefined;
    for (const { shift, visits } of planned) {
      const route = this.spareRoute(this.crews[shift]);
      if (route) this.#fill(route, visits);
    }
    for (const booking of this.bookings) this.#reseated.push(booking);
    this.keep();
  }

  /** Trip by trip, so that each fault is met once. */
  #fill(route: Route, planned: readonly PlannedVisit[]): void {
    const { visits } = route;
    let [trip, aboard]: [Visit[], number] = [[], 0];
    for (const { isBoarding, time, rides, kept } of planned) {
      const { from, to } = this.bookings[rides[0]].ride;
      const visit = this.state.newVisit(isBoarding ? from : to, isBoarding);
      for (const index of rides) {
        const booking = this.bookings[index];
        if (isBoarding) {
          const { promise } = booking.free;
          const isKept =
            kept?.includes(index) ?? (promise?.departure === time && promise.vehicle === route.shift.vehicles[0]);
          booking.ride = isKept ? booking.ways[0] : booking.free;
          this.state.countSeat(booking.ride, 1);
        }
        visit.add(booking);
        booking[isBoarding ? 'boarding' : 'alighting'] = visit;
      }
      trip.push(visit);
      aboard += isBoarding ? rides.length : -rides.length;
      if (aboard > 0) continue;
      route.replace(visits.length - 1, visits.length - 1, trip);
      for (const [at, visit] of trip.entries()) if (at > 0 && isRepeat(trip[at - 1], visit)) this.unseatAll(visit, []);
      while (!route.retime()) this.unseatAll(visits[Math.min(route.faultAt, visits.length - 2)], []);
      trip = [];
    }
  }

  #note(route: Route, undoing: () => void): void {
    this.#undoings.push(undoing);
    if (!this.#changed.includes(route)) this.#changed.push(route);
  }
}
