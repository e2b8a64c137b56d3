// The trips of a plan by vehicle, as drivers are handed them.
import type { Plan } from '../model/plan.ts';

/** All that one vehicle does. */
export interface Duty {
  vehicle: number;
  vehicleName: string;
  /** Empty unless each group has a fleet of its own. */
  group: string;
  /** Indexes into the timetable, in order of time. */
  trips: number[];
}

/** By group and then by vehicle, or undefined if there are more than `most`. A vehicle with no trip has none. */
export function dutiesOf(plan: Plan, most = Infinity): Duty[] | undefined {
  const timetable = plan.timetable();
  const { vehicles, groups, departures } = timetable.columns;
  const fleetOf = (trip: number): number => (plan.fleetPerGroup && groups ? groups[trip] : 0);
  const duties = new Map<string, Duty>();
  for (let trip = 0; trip < timetable.count; trip++) {
    const key = `${fleetOf(trip)} ${vehicles[trip]}`;
    if (duties.get(key)?.trips.push(trip)) continue;
    if (duties.size === most) return undefined;
    const { vehicle, vehicleName, group } = timetable.at(trip);
    duties.set(key, { vehicle, vehicleName, group: plan.fleetPerGroup ? group : '', trips: [trip] });
  }
  for (const { trips } of duties.values()) trips.sort((a, b) => departures[a] - departures[b]);
  return [...duties.values()].sort((a, b) => fleetOf(a.trips[0]) - fleetOf(b.trips[0]) || a.vehicle - b.vehicle);
}
