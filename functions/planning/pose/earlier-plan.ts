// Replanning: what an earlier manifest says, and which of its trips have gone.
import type { Label, LabelColumn } from '../../model/arrivals.ts';
import { fleetOf, typeOf } from '../../model/fleet.ts';
import { Problem } from '../../model/problem.ts';
import type { Stop } from '../../model/timetable.ts';
import { foldCase, quoted } from '../../model/words.ts';
import type { Reading } from '../read.ts';
import type { Frame } from './frame.ts';

/** A trip whose vehicle was taken before `now`. It stands, even if all who were meant for it missed it. */
export interface GoneTrip {
  departure: number;
  vehicle: number;
  stop: number;
  /** The input index of a party that was meant for it, which tells its group. */
  meantFor: number;
  riders: { index: number; heads: number; wait: number }[];
}

export interface EarlierPlan {
  /** By input index. A row that was added has the departure NaN. */
  departures: Float64Array;
  vehicles: Int32Array;
  gone: GoneTrip[];
  /** By input index, 1 for a party that has ridden. */
  hasRidden: Uint8Array;
  /** By input index, the text for the manifest's `missed`. An empty trip has no line of its own to be known by. */
  missed: Map<number, string>;
}

function unreadable({ text, file, row, column }: Label, expected: string): Problem {
  const detail = `Row ${row}, column ${quoted(column)}: ${text ? quoted(text) : 'the empty cell'} is not ${expected}.`;
  const advice = 'Put back what the manifest had, or empty both departure and vehicle to plan the row afresh.';
  return new Problem('invalid-input', `${detail} ${advice}`, { file, row, column, value: text });
}

function departureIn(label: Label, text: string, reading: Reading): number {
  try {
    const { time, needsDay } = reading.readTime('departure', text);
    if (!needsDay) return time;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
  throw unreadable(label, 'a time like the arrivals');
}

function vehicleIn(label: Label): number {
  if (/^[1-9]\d{0,8}([.,]0+)?$/.test(label.text)) return Number.parseInt(label.text, 10);
  throw unreadable(label, "a vehicle's number");
}

const MISSED = /^vehicle ([1-9]\d{0,8}) at (.+)$/;

function missedIn(label: Label, reading: Reading): { vehicle: number; departure: number }[] {
  return (label.text ? label.text.split(' and ') : []).map((part) => {
    const [, vehicle, time] = MISSED.exec(part) ?? [];
    if (!vehicle) throw unreadable(label, 'a trip as the manifest wrote it');
    return { vehicle: Number(vehicle), departure: departureIn(label, time, reading) };
  });
}

function mostCommon(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((most, other) => (other[1] > most[1] ? other : most))[0];
}

/** A trip as the manifest has it, with the input indexes of those who are on it and of those who had missed it. */
interface ToldTrip {
  departure: number;
  vehicle: number;
  listed: number[];
  missedBy: number[];
}

function toldTrips(reading: Reading, groups: Uint32Array | undefined, plan: EarlierPlan): Iterable<ToldTrip> {
  const { labels } = reading.columns;
  const [departure, vehicle] = [labels.departure, labels.vehicle] as LabelColumn[];
  const departures = departure.values.map((label) =>
    label.text ? departureIn(label, label.text, reading) : Number.NaN,
  );
  const missed = labels.missed?.values.map((label) => missedIn(label, reading));
  const trips = new Map<string, ToldTrip>();
  const tripFor = (index: number, told: { departure: number; vehicle: number }): ToldTrip => {
    const key = `${groups?.[index]} ${told.vehicle} ${told.departure}`;
    if (!trips.has(key)) trips.set(key, { ...told, listed: [], missedBy: [] });
    return trips.get(key) as ToldTrip;
  };
  for (let index = 0; index < plan.departures.length; index++) {
    for (const told of missed?.[labels.missed?.codes[index] ?? 0] ?? []) tripFor(index, told).missedBy.push(index);
    plan.departures[index] = departures[departure.codes[index]];
    if (Number.isNaN(plan.departures[index])) continue;
    plan.vehicles[index] = vehicleIn(vehicle.values[vehicle.codes[index]]);
    tripFor(index, { departure: plan.departures[index], vehicle: plan.vehicles[index] }).listed.push(index);
  }
  return trips.values();
}

/** Vehicles are known by their numbers, so a fleet in another order would have the wrong ones away. */
function assertSameVehicles({ columns: { labels }, settings }: Reading, { vehicles }: EarlierPlan): void {
  if (!labels.vehicleName || !settings.fleet) return;
  const [{ values, codes }, fleet] = [labels.vehicleName, fleetOf(settings.fleet)];
  const seen = new Set<number>();
  for (const [index, vehicle] of vehicles.entries()) {
    const { text, file, row } = values[codes[index]];
    if (vehicle === 0 || seen.has(codes[index])) continue;
    seen.add(codes[index]);
    // The count of a type may have changed, and with it whether its vehicles' names end in a number.
    const named = fleet.find(({ name = '' }) =>
      [text, text.replace(/ \d+$/, '')].map(foldCase).includes(foldCase(name)),
    );
    if (!text || !named || named === typeOf(fleet, vehicle)) continue;
    const detail = `In row ${row} of the manifest ${quoted(text)} is vehicle ${vehicle}, but in fleet it is not.`;
    const advice = 'Keep the order of fleet and add any vehicle at its end. To take one out of service, end its hours.';
    throw new Problem('invalid-settings', `${detail} ${advice}`, { setting: 'fleet', file, row });
  }
}

/** `groups` has each party's group, where each group has a fleet of its own. */
export function earlierPlanOf(
  reading: Reading,
  { now, frame, stops, groups }: { now: number; frame: Frame; stops: Stop[]; groups: Uint32Array | undefined },
): EarlierPlan {
  const { times, parties, labels } = reading.columns;
  const stopOf = (index: number): number => labels.stop?.codes[index] ?? 0;
  const plan: EarlierPlan = {
    departures: new Float64Array(times.length),
    vehicles: new Int32Array(times.length),
    gone: [],
    hasRidden: new Uint8Array(times.length),
    missed: new Map(),
  };
  const told = toldTrips(reading, groups, plan);
  assertSameVehicles(reading, plan);
  for (const { departure, vehicle, listed, missedBy } of told) {
    const concerned = [...listed, ...missedBy];
    // A row's stop may have been corrected since, so the trip's is the one that most of its rows have.
    const stop = mostCommon(concerned.map(stopOf));
    if (departure - stops[stop].lead >= now) continue;
    const riders = listed
      .map((index) => ({ index, heads: parties?.[index] ?? 1, wait: frame.wait(times[index], departure, stops[stop]) }))
      .filter(({ index, wait }) => wait >= 0 && stopOf(index) === stop);
    const meantFor = riders[0]?.index ?? concerned[0];
    plan.gone.push({ departure, vehicle, stop, meantFor, riders });
    for (const { index } of riders) plan.hasRidden[index] = 1;
    if (riders.length > 0) continue;
    const text = `vehicle ${vehicle} at ${reading.writeTime({ time: departure, needsDay: false })}`;
    plan.missed.set(meantFor, [plan.missed.get(meantFor) ?? [], text].flat().join(' and '));
  }
  return plan;
}
