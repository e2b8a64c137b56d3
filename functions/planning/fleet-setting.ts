// What can be wrong with the settings `fleet` and `stops`, said of the entry that is at fault.

import { fleetOf, vehicleNamed } from '../model/fleet.ts';
import { isRecord } from '../model/is-record.ts';
import { Problem } from '../model/problem.ts';
import type { FleetEntry } from '../model/settings.ts';
import { foldCase, joinList, quoted } from '../model/words.ts';
import { FLEET_FIELDS, SETTINGS } from './settings-schema.ts';
import { textOfValue } from './short-forms.ts';

export function fleetProblem(index: number, name: unknown, fault: string): Problem {
  const entry = `Entry ${index + 1} of fleet${typeof name === 'string' && name ? ` (${quoted(name)})` : ''}`;
  return new Problem('invalid-settings', `${entry} ${fault}`, { setting: 'fleet' });
}

function checkEntry(entry: unknown, index: number): asserts entry is FleetEntry {
  if (!isRecord(entry)) throw fleetProblem(index, undefined, 'must be an object, such as {"seats": 14}.');
  const refuse = (fault: string): Problem => fleetProblem(index, entry.name, fault);
  const fields = Object.keys(FLEET_FIELDS);
  const unknown = Object.keys(entry).find((field) => !fields.includes(field));
  if (unknown !== undefined) throw refuse(`has a field ${quoted(unknown)}. The fields are ${joinList(fields)}.`);
  if (entry.seats === undefined) throw refuse(`has no seats. Give ${FLEET_FIELDS.seats.accepts}.`);
  for (const [field, { schema, accepts }] of Object.entries(FLEET_FIELDS)) {
    if (entry[field] === undefined || schema.safeParse(entry[field]).success) continue;
    throw refuse(
      `cannot have ${quoted(textOfValue(entry[field]).replaceAll('"', ''))} as its ${field}. It must be ${accepts}.`,
    );
  }
}

export function checkFleet(given: unknown[]): void {
  const entries = given.map((entry, index) => {
    checkEntry(entry, index);
    return entry;
  });
  const fleet = fleetOf(entries);
  const names = new Set<string>();
  for (const [index, { name }] of entries.entries()) {
    if (name === undefined) continue;
    const isNumbered =
      vehicleNamed(
        fleet.filter(({ count }) => count > 1),
        name,
      ) !== undefined;
    if (names.has(foldCase(name)) || isNumbered) {
      throw fleetProblem(index, name, 'has the name of another vehicle. Rename one, or give one entry a count.');
    }
    names.add(foldCase(name));
  }
}

export function checkStops(stops: Record<string, unknown>): void {
  const names = new Set<string>();
  for (const [name, roundTrip] of Object.entries(stops)) {
    const refuse = (fault: string): Problem =>
      new Problem('invalid-settings', `In stops, ${quoted(name)} ${fault}`, { setting: 'stops' });
    if (!SETTINGS.roundTrip.schema.safeParse(roundTrip).success)
      throw refuse(`needs a round trip. It must be ${SETTINGS.roundTrip.accepts}.`);
    if (names.has(foldCase(name))) throw refuse('is given twice. Names match in any case, so give it once.');
    names.add(foldCase(name));
  }
}
