// What can be said of one field before anything is planned. Unlike the planner's errors, these can point at the field.
import { foldCase, quoted } from '../../model/words.ts';
import { parseDuration } from '../../planning/duration.ts';
import { clockIn } from '../../planning/event/saved-work/clock-text.ts';
import { hasStops } from '../../planning/event/saved-work/settings.ts';
import type { Vehicle } from '../../planning/event/saved-work/work.ts';
import type { Preview } from '../../planning/preview.ts';
import { settingLabel, stopField, type TypedSetting, vehicleField, vehicleTitle } from '../words/labels.ts';
import { halvesOfDay } from './clock-text.ts';
import { typedRoundTrip } from './stops.ts';
import { type Edit, type OfferedEdit, type Work, withSettings, withVehicle } from './work.ts';

/** A field that is wrong or unclear, and so holds the plan back. */
export interface Doubt {
  /** The id of the field. */
  field: string;
  heading: string;
  text: string;
  answers?: OfferedEdit[];
}

const isCount = (text: string, least: number): boolean => /^\d{1,6}$/.test(text.trim()) && Number(text) >= least;

function wrong(field: string, name: string, value: string, needed: string): Doubt {
  const text = value.trim() ? `${quoted(value)} will not do. Give ${needed}.` : `Give ${needed}.`;
  return { field, heading: `${value.trim() ? 'Check' : 'Fill in'} ${name}`, text };
}

function* vehicleDoubts(work: Work, index: number): Iterable<Doubt> {
  const { vehicles, isFleet, isHiring } = work;
  const vehicle = vehicles[index];
  const about = (key: 'seats' | 'count' | 'most' | 'cost' | 'name', name: string, needed: string): Doubt =>
    wrong(
      vehicleField(index, key),
      isFleet ? `${name} for ${vehicleTitle(vehicle, index)}` : name,
      vehicle[key],
      needed,
    );
  const { seats, count, most, cost, name } = vehicle;
  const othersServe = vehicles.some((other) => other !== vehicle && Number(other.count) > 0);
  const isPriced = vehicles.some((other) => other.cost.trim());
  if (!isCount(seats, 1)) yield about('seats', 'the seats', 'a whole number, not counting the driver');
  if (!isHiring && !isCount(count, othersServe ? 0 : 1))
    yield about('count', 'the number of vehicles', 'a whole number');
  if (!isFleet) return;
  if (isHiring && most.trim() && !isCount(most, 1)) yield about('most', 'the number on offer', 'a whole number');
  if (isHiring && isPriced && !/^\d{1,9}(\.\d\d?)?$/.test(cost.trim()))
    yield about('cost', 'the price', 'a plain number such as 450, so that the prices can be compared');
  if (name.trim() && vehicles.slice(0, index).some((other) => foldCase(other.name) === foldCase(name)))
    yield about('name', 'the name', 'each kind of vehicle a name of its own');
}

function* durationDoubts({ settings }: Work, { stops }: Preview): Iterable<Doubt> {
  const needed = 'minutes such as 25, or hours and minutes such as 1:30';
  const stopTimes = hasStops(settings) ? stops.map((stop) => typedRoundTrip(settings, stop)) : [];
  for (const [at, value] of stopTimes.entries()) {
    if (value.trim() && !(parseDuration(value) > 0))
      yield wrong(stopField(at), `the round trip to ${stops[at]}`, value, needed);
  }
  for (const setting of ['roundTrip', 'leeway', 'maxWait'] as const) {
    const value = String(settings[setting] ?? '');
    const isNeeded = setting === 'roundTrip' && !(stopTimes.length > 0 && stopTimes.every((time) => time.trim()));
    const least = setting === 'roundTrip' ? 1 : 0;
    if ((value.trim() || isNeeded) && !(parseDuration(value) >= least))
      yield wrong(setting, `“${settingLabel(setting, settings)}”`, value, needed);
  }
}

interface TimeField {
  field: string;
  name: string;
  value: string;
  isEnd: boolean;
  set(value: string): Edit;
}

/** In the order of the day. */
function hourFields(vehicle: Vehicle, index: number): TimeField[] {
  const { hours } = vehicle;
  if (!hours) return [];
  const title = vehicleTitle(vehicle, index);
  const end = (key: 'from' | 'until'): TimeField => ({
    field: vehicleField(index, key),
    name: `the ${key === 'from' ? 'start' : 'end'} of the hours for ${title}`,
    value: hours[key],
    isEnd: key === 'until',
    set: (value) => withVehicle(index, { hours: { ...hours, [key]: value } }),
  });
  const breaks = hours.breaks.flatMap((pause, at) =>
    (pause.from + pause.until).trim() === ''
      ? []
      : (['from', 'until'] as const).map(
          (key): TimeField => ({
            field: vehicleField(index, `break-${at}-${key}`),
            name: `the ${key === 'from' ? 'start' : 'end'} of the break for ${title}`,
            value: pause[key],
            isEnd: false,
            set: (value) =>
              withVehicle(index, { hours: { ...hours, breaks: hours.breaks.with(at, { ...pause, [key]: value }) } }),
          }),
        ),
  );
  return [end('from'), ...breaks, end('until')];
}

function limitField({ settings }: Work, setting: TypedSetting): TimeField {
  return {
    field: setting,
    name: `“${settingLabel(setting, settings)}”`,
    value: String(settings[setting] ?? ''),
    isEnd: setting === 'finishBy',
    set: (value) => withSettings({ [setting]: value }),
  };
}

function* timeDoubts(fields: TimeField[], { times }: Preview): Iterable<Doubt> {
  for (const { field, name, value, isEnd, set } of fields) {
    const halves = halvesOfDay(value, times, isEnd);
    const isBareNumber = /^\d\d?$/.test(value.trim()) && times !== undefined && times.kind !== 'minutes';
    const readings = halves ?? (isBareNumber ? [`${value.trim()}:00`] : undefined);
    if (!readings) continue;
    yield {
      field,
      heading: halves ? `Is ${value.trim()} before noon or after?` : `Is that ${readings[0]}?`,
      text: `You gave ${value.trim()} as ${name}${halves ? ', and riders come much later in the day' : ''}.`,
      answers: readings.map((label) => ({ label, edit: set(label) })),
    };
  }
}

function* orderDoubts(fields: TimeField[]): Iterable<Doubt> {
  for (const { field, name, value } of fields.slice(1, -1))
    if (!value.trim()) yield wrong(field, name, value, 'a time');
  const typed = fields.filter(({ value }) => value.trim());
  for (const [at, { field, name, value }] of typed.entries()) {
    if (at > 0 && clockIn(value) <= clockIn(typed[at - 1].value))
      yield wrong(field, name, value, `a time after ${typed[at - 1].value}. In the night after, write 1:00 as 25:00`);
  }
}

function* doubtsAbout(work: Work, preview: Preview): Iterable<Doubt> {
  const { settings, vehicles, isHiring } = work;
  for (const index of vehicles.keys()) yield* vehicleDoubts(work, index);
  yield* durationDoubts(work, preview);
  const hours = vehicles.map(hourFields);
  yield* timeDoubts([limitField(work, 'start'), limitField(work, 'finishBy'), ...hours.flat()], preview);
  for (const fields of hours) yield* orderDoubts(fields);
  if (isHiring && !`${settings.maxWait ?? ''}${settings.finishBy ?? ''}`.trim()) {
    const text = 'One vehicle can carry everyone in the end. Give the longest wait, or a time to finish by.';
    yield { field: 'maxWait', heading: 'How long may riders wait?', text };
  }
}

export function firstDoubt(work: Work, preview: Preview): Doubt | undefined {
  const [doubt] = doubtsAbout(work, preview);
  return doubt;
}
