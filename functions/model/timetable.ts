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

/** What a trip's details follow from. */
export interface TripCore {
  vehicle: number;
  departure: number;
  stop: Stop;
  /** An index into the groups. */
  group: number;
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
  readonly details: { [Detail in TripDetail]: (trip: TripCore) => Trip[Detail] } = {
    vehicleName: ({ vehicle }) => vehicleName(this.#fleet, vehicle),
    stop: ({ stop }) => stop.name ?? '',
    setOut: ({ departure, stop }) => departure - stop.lead,
    dropOff: ({ departure, stop }) => departure + stop.reach,
    group: ({ group }) => this.#groups[group],
  };

  at(index: number): Trip {
    const { details } = this;
    const { vehicles, departures, loads, groups } = this.columns;
    const core = {
      vehicle: vehicles[index],
      departure: departures[index],
      stop: this.stopOf(index),
      group: groups?.[index] ?? 0,
    };
    const setOut = details.setOut(core);
    return {
      trip: index + 1,
      vehicle: core.vehicle,
      departure: core.departure,
      return: setOut + core.stop.roundTrip,
      load: loads[index],
      vehicleName: details.vehicleName(core),
      stop: details.stop(core),
      setOut,
      dropOff: details.dropOff(core),
      group: details.group(core),
    };
  }

  *[Symbol.iterator](): Iterator<Trip> {
    for (let index = 0; index < this.count; index++) yield this.at(index);
  }
}
