// People know a vehicle by its name, so an earlier plan's vehicles are found by name where `fleet` has changed.
import { notice } from '../../arrivals/remedies.ts';
import { type Fleet, fleetOf, vehicleCount, vehicleName, vehicleNamed } from '../../model/fleet.ts';
import type { Notice } from '../../model/notice.ts';
import type { PreviousTrip } from '../../model/revision.ts';
import type { Settings } from '../../model/settings.ts';
import { foldCase, joinFirst, quoted } from '../../model/words.ts';

interface Renumbering {
  /** From a vehicle's number in the earlier plan to its number today. */
  numberOf(vehicle: number): number;
  notices: Notice[];
}

/** "Van" is the first of its type, however many there now are. */
function numberNamed(fleet: Fleet, name: string, vehicle: number): number | undefined {
  if (foldCase(vehicleName(fleet, vehicle)) === foldCase(name)) return vehicle;
  return fleet.find((type) => foldCase(type.name ?? '') === foldCase(name))?.first ?? vehicleNamed(fleet, name);
}

function leftFleet(names: string[]): Notice[] {
  if (names.length === 0) return [];
  const finding = `The earlier plan has ${joinFirst(names.map(quoted), 8)}, which the fleet no longer has. Those who were yet to board get another vehicle.`;
  return [notice('vehicle-left', [finding, 'If only a name has changed, put the earlier one back in fleet.'])];
}

export function renumbering(trips: PreviousTrip[], settings: Settings): Renumbering {
  const fleet = fleetOf(settings.fleet ?? []);
  if (fleet.every(({ name }) => name === undefined)) return { numberOf: (vehicle) => vehicle, notices: [] };
  const names = new Map(
    trips.map(({ vehicle, vehicleName: name = '' }) => [vehicle, name === `Vehicle ${vehicle}` ? '' : name]),
  );
  const [numbers, taken] = [new Map<number, number>(), new Set<number>()];
  const give = (vehicle: number, number: number | undefined): void => {
    if (number === undefined || taken.has(number) || numbers.has(vehicle)) return;
    numbers.set(vehicle, number);
    taken.add(number);
  };
  for (const [vehicle, name] of names) if (name) give(vehicle, numberNamed(fleet, name, vehicle));
  const left = [...names].filter(([vehicle, name]) => name && !numbers.has(vehicle)).map(([, name]) => name);
  for (const [vehicle, name] of names) if (!name || vehicle > vehicleCount(fleet)) give(vehicle, vehicle);
  for (const vehicle of names.keys())
    for (let spare = vehicleCount(fleet) + 1; !numbers.has(vehicle); spare++) give(vehicle, spare);
  return { numberOf: (vehicle) => numbers.get(vehicle) ?? vehicle, notices: leftFleet(left) };
}
