// Ruin and recreate: a few rides near each other lose their seats and get the cheapest again, one by one.
import { BestSoFar } from './best-so-far.ts';
import { Dice } from './dice.ts';
import type { Draft } from './draft.ts';
import { Inserter } from './insertion.ts';
import { Neighbours } from './neighbours.ts';
import { Ruin } from './ruin.ts';
import { type Booking, movedBy } from './visit.ts';

/** The first temperature, as a share of what a ride costs, and the factor by which it falls in each of so many stages. */
const [FIRST_TEMPERATURE, COOLING, COOLING_STAGES] = [0.8, 0.96, 100];
const STEPS_FOR_FULL_HEAT = 200_000;
const BLINK = 0.04;
/** To leave a person out costs as much as so many rides, which no saving makes up for. */
const PRICE_OF_A_PERSON = 10_000;
/** The work is reported after so many steps. */
const REPORT_EVERY = 1e6;

/** The most people that a plan may leave out or move, and the most that it may cost. */
export interface Goal {
  unplanned: number;
  moved: number;
  cost: number;
}

/** Each method works until the draft's count of steps has reached `until`. */
export class LocalSearch {
  readonly draft: Draft;
  readonly neighbours: Neighbours;
  /** The rides around which `anneal` works. */
  seeds: Booking[];
  readonly #dice = new Dice();
  readonly #inserter: Inserter;
  readonly #ruin: Ruin;
  /** The orders in which rides may get their seats again, and each ride's key in the one that is chosen. */
  readonly #orders: ((booking: Booking) => number)[];
  readonly #keys: Float64Array;
  readonly meanDrive: number;
  readonly #onWork: (steps: number) => void;
  #reportedAt = 0;

  constructor(draft: Draft, onWork: (steps: number) => void) {
    const { state, bookings } = draft;
    const dice = this.#dice;
    const driveOf = ({ ride }: Booking): number => state.drive(ride.from, ride.to);
    this.draft = draft;
    this.seeds = bookings;
    this.neighbours = new Neighbours(state, bookings);
    this.#inserter = new Inserter(draft, dice);
    this.#ruin = new Ruin(draft, dice, this.neighbours);
    const { times } = this.neighbours;
    this.#keys = new Float64Array(bookings.length);
    this.#orders = [
      () => dice.next(),
      () => dice.next(),
      ({ index }) => times[index],
      ({ index }) => -times[index],
      ({ ride }) => dice.next() - ride.people,
      (booking) => -driveOf(booking) * (1 + dice.next()),
    ];
    this.meanDrive = bookings.reduce((sum, booking) => sum + driveOf(booking), 0) / bookings.length;
    this.#onWork = onWork;
  }

  /** What one ride may be expected to cost. Temperatures and prices are in proportion to it. */
  get #scale(): number {
    const { totalWait, trips } = this.draft.state.weights;
    return this.meanDrive * (1 + totalWait) + trips;
  }

  /** Gives a seat to each ride that has none and fits, in order of time. */
  construct(): void {
    this.#inserter.blink = 0;
    // Those who were promised a seat ask for it before anyone else can take it.
    const { inTimeOrder } = this.neighbours;
    for (const booking of [...inTimeOrder.filter(({ free }) => free.promise), ...inTimeOrder]) {
      if (booking.boarding) continue;
      this.#inserter.insert(booking, Infinity);
      this.draft.keep();
    }
  }

  /** Works around the rides that have no seat until the goal is met. Failing that, it ends with the fewest left out. */
  repair(goal: Goal, until: number): boolean {
    const { draft } = this;
    const { state, unseated } = draft;
    const [dice, scale] = [this.#dice, this.#scale];
    const best = new BestSoFar(draft);
    let troubled = [...unseated];
    for (const booking of draft.bookings) booking.price = 4 * scale * booking.free.people;
    for (let turn = 0; draft.unplanned > goal.unplanned || draft.moved > goal.moved || draft.cost > goal.cost; turn++) {
      if (state.steps >= until || troubled.length === 0) {
        best.goBack();
        return false;
      }
      if (unseated.size > 0 && turn % unseated.size === 0) troubled = [...unseated];
      const near = dice.pick(troubled);
      // A ride that stays out grows dearer, until it pushes out one that is easier to seat.
      if (!near.boarding) near.price += (scale * near.free.people) / 4;
      const others = this.neighbours.of(near);
      this.#step(dice.below(2) && others.length > 0 ? dice.pick(others) : near, 0.1 * scale);
      best.note();
    }
    return true;
  }

  /** Lowers the cost, and seats more people if it can. `scale` is the size of the steps uphill that it may take at first. */
  anneal(until: number, scale = this.#scale): void {
    const { draft } = this;
    const { state, bookings, unseated } = draft;
    const [from, best] = [state.steps, new BestSoFar(draft)];
    for (const booking of bookings)
      booking.price =
        unseated.size > 0 ? PRICE_OF_A_PERSON * (this.#scale + state.weights.moved) * booking.ride.people : Infinity;
    // A search that is too short to recover from the heat begins cooler.
    const length = Math.min(1, Math.max(0, until - from) / this.seeds.length / STEPS_FOR_FULL_HEAT);
    let temperature = FIRST_TEMPERATURE * Math.sqrt(length) * scale;
    for (let stage = 1; stage <= COOLING_STAGES; stage++, temperature *= COOLING) {
      while (state.steps < from + ((until - from) * stage) / COOLING_STAGES) {
        this.#step(this.#dice.pick(this.seeds), temperature);
        best.note();
      }
    }
    best.goBack();
  }

  #step(seed: Booking, temperature: number): void {
    const { draft } = this;
    const { state } = draft;
    state.steps += 50;
    if (state.steps > this.#reportedAt + REPORT_EVERY) {
      this.#reportedAt = state.steps;
      this.#onWork(state.steps);
    }
    // This is close to minus the logarithm of a throw, which engines may round differently.
    const noise = 4 * (1 / Math.sqrt(Math.sqrt(1 - this.#dice.next())) - 1);
    const allowed = state.cost + temperature * noise;
    const removed = this.#ruin.around(seed);
    if (removed && this.#recreate(removed, allowed)) draft.keep();
    else draft.undo();
  }

  /** False as soon as the cost, with the price of those newly left out, must pass what is allowed. */
  #recreate(removed: Booking[], allowed: number): boolean {
    const { state, unseated } = this.draft;
    const priceOf = ({ price, free }: Booking): number => price + state.weights.moved * movedBy(free);
    const [keys, keyOf] = [this.#keys, this.#dice.pick(this.#orders)];
    let most = allowed;
    for (const booking of removed) {
      keys[booking.index] = keyOf(booking);
      if (unseated.size > 0 && unseated.has(booking)) most += priceOf(booking);
    }
    removed.sort((a, b) => keys[a.index] - keys[b.index]);
    this.#inserter.blink = BLINK;
    for (const booking of removed) {
      if (!this.#inserter.insert(booking, Math.min(priceOf(booking), most - state.cost + 1))) most -= priceOf(booking);
      if (state.cost > most) return false;
    }
    return state.cost <= most;
  }
}
