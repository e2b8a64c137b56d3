// Between vehicles as they are typed and the settings that give them.
import type { FleetEntry, Settings } from '../../model/settings.ts';
import type { TimeKind } from '../../model/timeline.ts';
import { clockIn, nextDay } from './clock-text.ts';
import { NEW_VEHICLE, type Vehicle, type Work } from './work.ts';

/** How many of a kind are on offer where no number is given. */
const ANY_NUMBER = 100;
/** The ends of a day, and of a list in plain minutes. */
const OPEN_ENDS = { clock: ['0:00', '24:00'], minutes: ['0', '1000000'] };

const typedBreaks = ({ hours }: Vehicle): { from: string; until: string }[] =>
  hours?.breaks.filter(({ from, until }) => (from + until).trim()) ?? [];

/** Without the list's kind of time, numbers are taken for minutes, though 9.30 and 0930 may be clock times. */
function spansOf(vehicle: Vehicle, timeKind?: TimeKind): FleetEntry['hours'] {
  const { from = '', until = '' } = vehicle.hours ?? {};
  const pauses = typedBreaks(vehicle).flatMap((pause) => [pause.from.trim(), pause.until.trim()]);
  const typed = [from.trim(), ...pauses, until.trim()];
  if (!typed.some(Boolean)) return undefined;
  const isMinutes = timeKind ? timeKind === 'minutes' : typed.every((time) => /^[\d.,]*$/.test(time));
  const [first, last] = OPEN_ENDS[isMinutes ? 'minutes' : 'clock'];
  // A vehicle with only breaks works on through midnight, until the next day's first break.
  const isEndless = !isMinutes && !typed[0] && !typed.at(-1) && clockIn(pauses[0]) >= 0;
  const times = [typed[0] || first, ...pauses, typed.at(-1) || (isEndless ? nextDay(pauses[0]) : last)];
  return times.flatMap((time, at) => (at % 2 === 0 ? [[time, times[at + 1]]] : []));
}

function entryOf(vehicle: Vehicle, isHiring: boolean, timeKind?: TimeKind): FleetEntry {
  const { name, seats, count, most, cost, features } = vehicle;
  const hours = spansOf(vehicle, timeKind);
  return {
    seats: Number(seats),
    ...(name.trim() && { name: name.trim() }),
    count: Number(isHiring ? most.trim() || ANY_NUMBER : count),
    ...(hours && { hours }),
    ...(features.length > 0 && { features }),
    ...(isHiring && cost.trim() && { cost: Number(cost) }),
  };
}

/** A kind of which there are none stays on the page, as one that was not hired does. */
const isInService = ({ count }: Vehicle, isHiring: boolean): boolean => isHiring || Number(count) > 0;

export function fleetSettings({ vehicles, isFleet, isHiring }: Work, timeKind?: TimeKind): Settings {
  const [{ seats, count }] = vehicles;
  if (!isFleet) return { capacity: Number(seats), vehicles: isHiring ? 'auto' : Number(count) };
  const fleet = vehicles.filter((one) => isInService(one, isHiring)).map((one) => entryOf(one, isHiring, timeKind));
  return { fleet, ...(isHiring && { vehicles: 'auto' }) };
}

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
