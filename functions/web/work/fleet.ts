// From the vehicles that a remedy suggests back to how they are typed.
import type { FleetEntry } from '../../model/settings.ts';
import { entryOf, isInService, spansOf } from '../../planning/event/saved-work/fleet.ts';
import type { Vehicle } from '../../planning/event/saved-work/work.ts';
import { NEW_VEHICLE, type Work } from './work.ts';

/** Only the ends of the hours that differ from the typed ones are rewritten. */
function hoursFrom(spans: FleetEntry['hours'], typed: Vehicle): Vehicle['hours'] {
  if (!spans) return undefined;
  const [times, before] = [spans.flat().map(String), spansOf(typed)?.flat() ?? []];
  const end = (at: number, asTyped = ''): string => (times.at(at) === before.at(at) ? asTyped : (times.at(at) ?? ''));
  return {
    from: end(0, typed.hours?.from),
    until: end(-1, typed.hours?.until),
    breaks: spans.slice(1).map((_, at) => ({ from: times[2 * at + 1], until: times[2 * at + 2] })),
  };
}

/** A suggested fleet has the present entries in their order, perhaps changed, and then any new ones. */
export function withFleet(work: Work, fleet: FleetEntry[]): Work {
  const { isHiring } = work;
  const entries = [...fleet];
  const merged = (typed: Vehicle, entry: FleetEntry): Vehicle => {
    const { name = '', seats, count = 1, features = [], cost, hours } = entry;
    const isCountNew = count !== entryOf(typed, isHiring).count;
    return {
      ...typed,
      name,
      seats: String(seats),
      features,
      hours: hoursFrom(hours, typed),
      ...(isCountNew && { [isHiring ? 'most' : 'count']: String(count) }),
      ...(cost !== undefined && { cost: String(cost) }),
    };
  };
  const present = work.vehicles.map((typed) => {
    const entry = isInService(typed, isHiring) ? entries.shift() : undefined;
    return entry ? merged(typed, entry) : { ...typed, count: '0' };
  });
  const added = entries.map((entry) => {
    const model = present.find((other) => String(spansOf(other)) === String(entry.hours));
    return merged({ ...NEW_VEHICLE, hours: model?.hours }, entry);
  });
  return { ...work, isFleet: true, vehicles: [...present, ...added] };
}
