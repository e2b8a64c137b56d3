// One greedy pass over a list of any length. It fills each trip from the parties who are waiting. The one who has
// waited longest at the stop always rides, so nobody is passed over for good.
import FlatQueue from 'flatqueue';
import { headCount, type Line, peopleThrough } from '../../model/schedule.ts';
import { firstVehicles, type Instance, mostSeats, totalSeats, type VehicleKind } from '../instance.ts';
import type { Lane } from '../lanes.ts';
import { emptyMeasures, isWithin, limitsOf, type Measures, type SeatVisitor, type TripVisitor } from '../schedule.ts';
import { countUpTo } from '../sorted.ts';
import { Depot } from './depot.ts';
import { NOBODY, Queues } from './queues.ts';

export interface Policy {
  /** How long the first in line may be kept waiting for a fuller trip. */
  patience: number;
  /** How many loads should be waiting before a trip is due. More than one gives a choice, and so fuller trips. */
  loads: number;
  /** Whether seats go to the largest parties that fit, and not to those who came first. */
  largestFirst: boolean;
}

/** What all passes over one instance share. */
export interface PackingInput {
  instance: Instance;
  lanes: Lane[];
  stopLines: Line[];
  /** No trip is held so long that the seats could not carry the rest by then. */
  finishAim: number;
}

export class PackingPass {
  readonly #input: PackingInput;
  readonly #policy: Policy;
  readonly #queues: Queues;
  readonly #depots: Depot[];
  /** By stop, the people carried. */
  readonly #carried: Float64Array;
  readonly #fullLoad: number;
  readonly #measures = emptyMeasures();

  constructor(input: PackingInput, policy: Policy) {
    const { line, kinds, roundTrips } = input.instance;
    this.#input = input;
    this.#policy = policy;
    this.#queues = new Queues(line, input.lanes);
    this.#depots = firstVehicles(kinds).map((first, kind) => new Depot(kinds[kind], first));
    this.#carried = new Float64Array(roundTrips.length);
    this.#fullLoad = mostSeats(kinds);
  }

  /** Undefined if the plan breaks a limit. */
  run(onTrip?: TripVisitor, onSeat?: SeatVisitor): Measures | undefined {
    const { instance, finishAim } = this.#input;
    const { line, roundTrips, kinds } = instance;
    const [limits, roundSeats] = [limitsOf(instance), totalSeats(kinds)];
    const due = new FlatQueue<number>();
    for (const stop of roundTrips.keys()) this.#enqueue(stop, due);

    for (let left = headCount(line); left > 0; ) {
      const lastChance = (stop: number): number => finishAim - roundTrips[stop] * Math.ceil(left / roundSeats);
      const [time, stop] = [due.peekValue() as number, due.pop() as number];
      const load = this.#trip(stop, Math.min(time, lastChance(stop)), onTrip, onSeat);
      if (load === 0 || !isWithin(this.#measures, limits)) return undefined;
      left -= load;
      this.#carried[stop] += load;
      this.#enqueue(stop, due);
    }
    return this.#measures;
  }

  /** A stop's next trip is due when enough people are waiting there, or the first of them has waited long enough. */
  #enqueue(stop: number, due: FlatQueue<number>): void {
    const first = this.#queues.front(this.#oldestLane(stop));
    if (first === NOBODY) return;
    const { times, people } = this.#input.stopLines[stop];
    const enough = this.#carried[stop] + this.#policy.loads * this.#fullLoad;
    const filling = Math.min(times.length - 1, people ? countUpTo(people, enough - 1) : enough - 1);
    due.push(stop, Math.min(times[filling], this.#input.instance.line.times[first] + this.#policy.patience));
  }

  /** Returns the load, or 0 if no vehicle can take the first in line. */
  #trip(stop: number, due: number, onTrip?: TripVisitor, onSeat?: SeatVisitor): number {
    const { line, roundTrips } = this.#input.instance;
    const [queues, measures] = [this.#queues, this.#measures];
    let lane = this.#oldestLane(stop);
    const firstReady = line.times[queues.front(lane)];
    const [depot, latest] = this.#vehicleFor(lane, firstReady, due);
    if (!depot) return 0;

    const { kind } = depot;
    const arrived = countUpTo(line.times, latest);
    let [load, lastReady, headStart] = [0, firstReady, 0];
    for (; lane >= 0; lane = this.#nextLane(stop, kind, kind.seats - load, arrived)) {
      const place = queues.front(lane);
      const heads = queues.board(lane, kind.seats - load);
      onSeat?.(place, heads, measures.trips);
      load += heads;
      lastReady = Math.max(lastReady, line.times[place]);
      headStart += heads * (line.times[place] - firstReady);
    }

    // The trip need not be held for anyone who is not aboard.
    const start = kind.earliest(stop, Math.max(depot.free, lastReady));
    const vehicle = depot.send(start + roundTrips[stop]);
    onTrip?.(start, load, vehicle, stop);
    measures.trips++;
    measures.finish = Math.max(measures.finish, start + roundTrips[stop]);
    measures.longestWait = Math.max(measures.longestWait, start - firstReady);
    measures.totalWait += load * (start - firstReady) - headStart;
    return load;
  }

  /** The vehicle that can first take the party at the front of a lane, and when. */
  #vehicleFor(lane: number, ready: number, due: number): [Depot | undefined, number] {
    const { stop, need, size } = this.#input.lanes[lane];
    let [best, bestStart]: [Depot | undefined, number] = [undefined, Infinity];
    for (const depot of this.#depots) {
      const { seats, meets, earliest } = depot.kind;
      if (seats < size || !meets[need]) continue;
      const [unheld, held] = [Math.max(depot.free, ready), Math.max(depot.free, ready, due)];
      let start = earliest(stop, held);
      // Holding the trip would run it into a break, or past the end of the day.
      if (start - held >= this.#input.instance.roundTrips[stop]) start = earliest(stop, unheld);
      if (start < bestStart || (best && start === bestStart && this.#suitsBetter(seats, best.kind.seats, stop, start)))
        [best, bestStart] = [depot, start];
    }
    return [best, bestStart];
  }

  /** The smallest vehicle that takes all who are waiting suits best, and failing that the largest. */
  #suitsBetter(seats: number, otherSeats: number, stop: number, time: number): boolean {
    const line = this.#input.stopLines[stop];
    const waiting = peopleThrough(line, countUpTo(line.times, time) - 1) - this.#carried[stop];
    return seats < otherSeats ? seats >= waiting : seats > otherSeats && otherSeats < waiting;
  }

  #oldestLane(stop: number, room = Infinity, meets?: boolean[]): number {
    const queues = this.#queues;
    let oldest = -1;
    for (const range of queues.ranges[stop]) {
      const lane = meets?.[range.need] === false ? -1 : queues.oldest(range, room);
      if (queues.front(lane) < queues.front(oldest)) oldest = lane;
    }
    return oldest;
  }

  /** The lane of the next party to board, or -1. Only the first `arrived` in line are there. */
  #nextLane(stop: number, { meets }: VehicleKind, room: number, arrived: number): number {
    const queues = this.#queues;
    if (room === 0) return -1;
    if (!this.#policy.largestFirst) {
      const lane = this.#oldestLane(stop, room, meets);
      return queues.front(lane) < arrived ? lane : -1;
    }
    for (const range of queues.ranges[stop]) {
      const lane = meets[range.need] ? queues.largest(range, room, arrived) : -1;
      if (lane >= 0) return lane;
    }
    return -1;
  }
}
