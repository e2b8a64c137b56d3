// The value of `fleet`.
import * as z from 'zod/mini';
import { fleetOf, vehicleNamed } from '../../model/fleet.ts';
import { isRecord } from '../../model/is-record.ts';
import type { Problem } from '../../model/problem.ts';
import type { FleetEntry } from '../../model/settings.ts';
import { foldCase } from '../../model/words.ts';
import { countOrText, itemsOf, jsonOr, nameAndValue } from '../short-forms.ts';
import { entryFault, entrySchema, type Fields, listProblem } from './entries.ts';
import type { Kind } from './kind.ts';
import { COUNT, NAME, PLACE, TIME } from './plain.ts';

const FIELDS: Fields<FleetEntry> = {
  seats: COUNT,
  name: NAME,
  count: { schema: z.int().check(z.minimum(1), z.maximum(1e6)), accepts: 'a whole number from 1 to 1,000,000' },
  hours: {
    schema: z.array(z.array(TIME.schema).check(z.length(2))).check(z.minLength(1), z.maxLength(50)),
    accepts: 'a list of up to 50 spans, such as [["9:00", "12:30"], ["13:15", "18:00"]]',
  },
  features: {
    schema: z.array(NAME.schema).check(z.maxLength(20)),
    accepts: 'a list of up to 20 words, such as ["ramp"]',
  },
  cost: { schema: z.number().check(z.minimum(0), z.maximum(1e9)), accepts: 'a number from 0 to 1,000,000,000' },
  base: PLACE,
  holds: {
    schema: z.record(NAME.schema, z.int().check(z.minimum(0), z.maximum(1e9))),
    accepts: 'a whole number for each load, such as {"boats": 8}',
  },
};

export const fleetProblem = (index: number, name: unknown, fault: string): Problem =>
  listProblem('fleet', index, name, fault);

/** `14,7,7` or `Bus=14,Van=7x2`. */
function fleetIn(text: string): unknown {
  return itemsOf(text).map((item) => {
    const [name, value] = nameAndValue(item);
    const [seats, ...count] = value.split(/[x×]/i).map((part) => part.trim());
    return {
      seats: countOrText(seats),
      ...(name && { name }),
      ...(count.length > 0 && { count: countOrText(count.join('x')) }),
    };
  });
}

function assertNamesDiffer(entries: FleetEntry[]): void {
  const numbered = fleetOf(entries).filter(({ count }) => count > 1);
  const names = new Set<string>();
  for (const [index, { name }] of entries.entries()) {
    if (name === undefined) continue;
    if (names.has(foldCase(name)) || vehicleNamed(numbered, name) !== undefined)
      throw fleetProblem(index, name, 'has the name of another vehicle. Rename one, or give one entry a count.');
    names.add(foldCase(name));
  }
}

const MAX_ENTRIES = 50;

function checkFleet(fleet: unknown): unknown {
  if (!Array.isArray(fleet)) return fleet;
  if (fleet.length > MAX_ENTRIES)
    throw fleetProblem(
      MAX_ENTRIES,
      undefined,
      `is one too many, since there can be ${MAX_ENTRIES}. Give equal vehicles one entry with a count.`,
    );
  for (const [index, entry] of fleet.entries()) {
    if (!isRecord(entry)) throw fleetProblem(index, undefined, 'must be an object, such as {"seats": 14}.');
    const fault = entryFault(entry, FIELDS, 'seats');
    if (fault) throw fleetProblem(index, entry.name, fault);
  }
  assertNamesDiffer(fleet);
  return fleet;
}

export const FLEET: Kind<FleetEntry[]> = {
  schema: z.array(entrySchema(FIELDS, 'seats')).check(z.minLength(1), z.maxLength(MAX_ENTRIES)),
  accepts: 'a list of up to 50 entries, such as Bus=14,Van=7x2 or [{"seats": 14, "name": "Bus"}]',
  takes: 'LIST',
  fromText: jsonOr(fleetIn),
  tidy: checkFleet,
  join: (parts) => parts.flat(),
};
