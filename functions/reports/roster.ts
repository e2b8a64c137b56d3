// The seats of a plan by trip, for the forms that list riders that way.
import { MAX_LISTED_TEXT, MAX_SHOWN_ROWS } from '../model/limits.ts';
import { NO_TRIP, type Plan, type SeatedRide } from '../model/plan.ts';
import { Problem } from '../model/problem.ts';
import type { Call, Trip } from '../model/timetable.ts';

/** A party, or a part of one, on its trip. */
export interface Rider {
  /** An index into the timetable. */
  trip: number;
  file: string | undefined;
  row: number;
  id: string;
  kept: string[];
  arrival: number;
  heads: number;
  wait: number;
  needs: string;
  /** After a replan, the earlier departure if it has changed, and else NaN. */
  was: number;
  ride: SeatedRide | undefined;
}

/** The calls at which a party boards and gets off. A shuttle has only those two. */
export const endsOf = ({ calls }: Trip, ride: SeatedRide | undefined): [boards: Call, alights: Call] => [
  calls[ride?.boards ?? 0],
  calls[ride?.alights ?? 1],
];

export const riderName = ({ id, row, file }: Pick<Rider, 'id' | 'row' | 'file'>): string =>
  id || `Row ${row}${file === undefined ? '' : ` of ${file}`}`;

export const isShort = ({ parties, overview }: Plan): boolean =>
  Math.max(parties, overview.summary.trips) <= MAX_SHOWN_ROWS;

/** Where each of a seat's numbers lies among them. Its texts end at the last, and begin where the last seat's end. */
const [TRIP, ROW, ARRIVAL, HEADS, WAIT, WAS, TEXT_END, NUMBERS] = [0, 1, 2, 3, 4, 5, 6, 7];

type Texts = [file: string | null, id: string, needs: string, ride: SeatedRide | 0, ...kept: string[]];

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** It is held in typed arrays, outside the JavaScript heap, which millions of small objects would fill. */
export class Roster {
  #numbers = new Float64Array(64 * NUMBERS);
  #texts = new Uint8Array(1024);
  #count = 0;
  #textLength = 0;
  /** Seats by trip and then by arrival, and where each trip's begin among them. */
  #order = new Int32Array(0);
  #starts = new Int32Array(0);

  /** Reads the input again. Ids and kept cells are held as `shorten` leaves them. */
  static async of(plan: Plan, shorten = (text: string): string => text): Promise<Roster> {
    const roster = new Roster();
    const batches = plan.seats(({ arrival, trip, heads, wait, was, needs, ride }) => {
      if (trip === NO_TRIP) return;
      const { file = null, row, idColumn, keptColumns, time } = arrival;
      const texts: Texts = [file, shorten(row.text(idColumn)), needs, ride ?? 0];
      for (const column of keptColumns) texts.push(shorten(row.text(column)));
      roster.#add([trip, row.number, time, heads, wait, was], JSON.stringify(texts));
    });
    for await (const _ of batches);
    roster.#sort(plan.overview.summary.trips);
    return roster;
  }

  /** In order of their times in the list, and then of the list itself. `trip` is an index into the timetable. */
  *ridersOf(trip: number): Iterable<Rider> {
    const numbers = this.#numbers;
    for (const seat of this.#order.subarray(this.#starts[trip], this.#starts[trip + 1])) {
      const at = seat * NUMBERS;
      const bytes = this.#texts.subarray(seat > 0 ? numbers[at - NUMBERS + TEXT_END] : 0, numbers[at + TEXT_END]);
      const [file, id, needs, ride, ...kept]: Texts = JSON.parse(decoder.decode(bytes));
      const [row, arrival, heads, wait, was] = [ROW, ARRIVAL, HEADS, WAIT, WAS].map((field) => numbers[at + field]);
      yield {
        trip,
        file: file ?? undefined,
        row,
        id,
        kept,
        arrival,
        heads,
        wait,
        needs,
        was,
        ride: ride || undefined,
      };
    }
  }

  #add(numbers: number[], text: string): void {
    if (this.#textLength > MAX_LISTED_TEXT)
      throw new Problem('too-large', 'The ids and kept cells are too long to list by trip. Ask for the manifest.');
    const [at, textRoom] = [this.#count++ * NUMBERS, this.#textLength + 3 * text.length];
    if (at === this.#numbers.length) this.#numbers = copied(this.#numbers, new Float64Array(2 * at));
    if (textRoom > this.#texts.length) this.#texts = copied(this.#texts, new Uint8Array(2 * textRoom));
    this.#textLength += encoder.encodeInto(text, this.#texts.subarray(this.#textLength)).written;
    this.#numbers.set(numbers, at);
    this.#numbers[at + TEXT_END] = this.#textLength;
  }

  #sort(trips: number): void {
    const numbers = this.#numbers;
    const [starts, order] = [new Int32Array(trips + 2), new Int32Array(this.#count)];
    for (let seat = 0; seat < order.length; seat++) starts[numbers[seat * NUMBERS + TRIP] + 2]++;
    for (let trip = 0; trip <= trips; trip++) starts[trip + 1] += starts[trip];
    for (let seat = 0; seat < order.length; seat++) order[starts[numbers[seat * NUMBERS + TRIP] + 1]++] = seat;
    const byArrival = (a: number, b: number): number =>
      numbers[a * NUMBERS + ARRIVAL] - numbers[b * NUMBERS + ARRIVAL] || a - b;
    for (let trip = 0; trip < trips; trip++) order.subarray(starts[trip], starts[trip + 1]).sort(byArrival);
    [this.#starts, this.#order] = [starts, order];
  }
}

function copied<Values extends Float64Array | Uint8Array>(from: Values, to: Values): Values {
  to.set(from);
  return to;
}
