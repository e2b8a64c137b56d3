// A plan's trips in the list's own times, by group and then in order of departure.
import { type Fleet, vehicleName } from './fleet.ts';

export interface Stop {
  /** Undefined where the list has one stop, and no name for it. */
  name: string | undefined;
  roundTrip: number;
  /** How long before its departure a trip takes its vehicle. A pick-up with `stops` must first drive there. */
  lead: number;
  /** How long after its departure a trip reaches the stop. It is 0 for a pick-up, which departs from there. */
  reach: number;
}

/** The fields of a trip that only some plans have, in the order of their columns. */
export const TRIP_DETAILS = ['vehicleName', 'stop', 'setOut', 'dropOff', 'group'] as const;
export type TripDetail = (typeof TRIP_DETAILS)[number];

/** The vehicle is taken from `setOut` to `return`, and is at the stop at `dropOff`. */
export interface Trip {
  /** From 1, as `vehicle` is. */
  trip: number;
  vehicle: number;
  departure: number;
  return: number;
  load: number;
  vehicleName: string;
  stop: string;
  setOut: number;
  dropOff: number;
  group: string;
}

/** An entry in each array for each trip. */
export interface TripColumns {
  departures: Float64Array;
  loads: Float64Array;
  vehicles: Int32Array;
  /** Indexes into the stops and the groups. Each is absent where there is only one. */
  stops: Uint32Array | undefined;
  groups: Uint32Array | undefined;
}

export class Timetable implements Iterable<Trip> {
  readonly columns: TripColumns;
  readonly #fleet: Fleet;
  readonly #stops: Stop[];
  readonly #groups: string[];

  constructor(columns: TripColumns, fleet: Fleet, stops: Stop[], groups: string[]) {
    this.columns = columns;
    this.#fleet = fleet;
    this.#stops = stops;
    this.#groups = groups;
  }

  get count(): number {
    return this.columns.loads.length;
  }

  stopOf(index: number): Stop {
    return this.#stops[this.columns.stops ? this.columns.stops[index] : 0];
  }

  /** Each detail of a trip on its own, for those who want one or two for every rider. */
  readonly details: { [Detail in TripDetail]: (index: number) => Trip[Detail] } = {
    vehicleName: (index) => vehicleName(this.#fleet, this.columns.vehicles[index]),
    stop: (index) => this.stopOf(index).name ?? '',
    setOut: (index) => this.columns.departures[index] - this.stopOf(index).lead,
    dropOff: (index) => this.columns.departures[index] + this.stopOf(index).reach,
    group: (index) => this.#groups[this.columns.groups ? this.columns.groups[index] : 0],
  };

  at(index: number): Trip {
    const { columns, details } = this;
    const setOut = details.setOut(index);
    return {
      trip: index + 1,
      vehicle: columns.vehicles[index],
      departure: columns.departures[index],
      return: setOut + this.stopOf(index).roundTrip,
      load: columns.loads[index],
      vehicleName: details.vehicleName(index),
      stop: details.stop(index),
      setOut,
      dropOff: details.dropOff(index),
      group: details.group(index),
    };
  }

  *[Symbol.iterator](): Iterator<Trip> {
    for (let index = 0; index < this.count; index++) yield this.at(index);
  }
}
