// The cheapest vehicles to add, or the fewest and smallest where none has a price.
import { fleetOf, vehicleCount } from '../../model/fleet.ts';
import type { FleetEntry, Settings } from '../../model/settings.ts';
import { foldCase, formatCount, joinList, pluralize, printable } from '../../model/words.ts';
import { cheapestHire } from '../../scheduler/hire.ts';
import type { Feasibility } from '../../scheduler/solver.ts';
import { SETTINGS } from '../settings-schema.ts';
import { type Finding, hasPlan, type Trials } from './trials.ts';

/** More types than this are thinned out, keeping the largest and the smallest. */
const TYPES_TO_TRY = 4;
/** After so many tries, the search for a cheaper addition ends. */
const TRIES = 30;
const MAX_COUNT = 1e6;

/** Whether `name` is `other`, or could be that of one of several vehicles that are called `other`. */
const isNamedAfter = (name: string, other: string): boolean =>
  [foldCase(name), foldCase(name).replace(/ \d+$/, '')].includes(foldCase(other));

/** More of one of the entries, as a new last one, so that all other vehicles keep their numbers. */
function extraEntry(entries: FleetEntry[], like: FleetEntry, count: number): FleetEntry {
  if (like.name === undefined) return { ...like, count };
  let name = `Extra ${like.name}`;
  while (entries.some(({ name: other = '' }) => isNamedAfter(name, other) || isNamedAfter(other, name))) name += '+';
  return { ...like, name, features: [like.name, ...(like.features ?? [])], count };
}

function addedText({ name, seats }: FleetEntry, count: number): string {
  const size = pluralize(seats, 'seat');
  return name === undefined
    ? `${pluralize(count, 'more vehicle')} with ${size}`
    : `${formatCount(count)} more like ${printable(name)} (${size})`;
}

export function moreVehicles({ reading, entries, ampleCount, tryWith }: Trials): Finding {
  const { fleet, vehicles } = reading.settings;
  if (vehicles === 'auto' && !fleet) return {};
  const bySize = entries.toSorted((a, b) => b.seats - a.seats);
  const types = bySize.toSpliced(TYPES_TO_TRY - 1, Math.max(0, bySize.length - TYPES_TO_TRY));
  const given = vehicleCount(fleetOf(entries));
  const totalOf = (counts: number[]): number => counts.reduce((sum, count) => sum + count, given);
  const changesFor = (counts: number[]): Settings =>
    fleet
      ? {
          fleet: [
            ...entries,
            ...types.flatMap((like, at) => (counts[at] > 0 ? extraEntry(entries, like, counts[at]) : [])),
          ],
        }
      : { vehicles: totalOf(counts) };
  const budget = { steps: TRIES };
  const attempt = (counts: number[]): Feasibility => {
    budget.steps--;
    const outcome = counts.some(Boolean) ? tryWith(changesFor(counts)) : 'unknown';
    return hasPlan(outcome) ? 'possible' : outcome;
  };
  const offer = types.map(({ seats, cost = 1 + Math.min(seats, 999) / 1e4 }) => ({
    seats,
    cost,
    least: 0,
    most: fleet ? Math.min(MAX_COUNT, ampleCount(seats)) : ampleCount(seats),
  }));
  const withAll = attempt(offer.map(({ most }) => most));
  if (withAll !== 'possible')
    return withAll === 'impossible' && !fleet ? { sentence: 'More vehicles would not be enough.' } : {};

  const { counts } = cheapestHire(offer, attempt, budget);
  const settings = changesFor(counts);
  if (fleet && !SETTINGS.fleet.schema.safeParse(settings.fleet).success) return {};
  const means = fleet
    ? joinList(types.flatMap((like, at) => (counts[at] > 0 ? addedText(like, counts[at]) : [])))
    : pluralize(totalOf(counts), 'vehicle');
  return {
    sentence: `${means} would meet the limits as they are.`,
    facts: { vehicles: totalOf(counts) },
    remedy: { label: `${fleet ? 'Add' : 'Use'} ${means}`, settings },
  };
}
