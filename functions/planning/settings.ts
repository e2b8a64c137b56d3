import { isRecord } from '../model/is-record.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { joinList, quoted, truncate } from '../model/words.ts';
import { checkFleet, checkStops } from './fleet-setting.ts';
import { kebabCase, SETTING_NAMES, SETTINGS, type SettingName } from './settings-schema.ts';
import { valueOfText, withValuesListed } from './short-forms.ts';
import { suggestName } from './suggestions.ts';

const BY_SPELLING = new Map(SETTING_NAMES.flatMap((name) => [[name, name] as const, [kebabCase(name), name] as const]));

function nameOf(spelling: string): SettingName {
  const name = BY_SPELLING.get(spelling);
  if (name) return name;
  const nearest = suggestName(spelling, SETTING_NAMES);
  const advice = nearest ? `Did you mean ${nearest}?` : `The settings are ${joinList(SETTING_NAMES)}.`;
  throw new Problem('invalid-settings', `There is no setting ${quoted(spelling)}. ${advice}`, {
    setting: truncate(spelling),
  });
}

const TIMES: SettingName[] = ['start', 'finishBy', 'now'];

/** A Date is an instant, as it is among the arrivals. */
function textOfDate(name: SettingName, date: Date): string {
  const isValid = !Number.isNaN(date.getTime());
  if (isValid && TIMES.includes(name)) return date.toISOString();
  const detail = `The setting ${name} cannot be ${isValid ? 'a' : 'an invalid'} Date. It must be ${SETTINGS[name].accepts}.`;
  throw new Problem('invalid-settings', detail, { setting: name });
}

function checked(name: SettingName, given: unknown): unknown {
  if (given instanceof Date) return textOfDate(name, given);
  let value = typeof given === 'string' ? valueOfText(name, given.trim()) : given;
  if (name === 'where') value = withValuesListed(value);
  if (name === 'fleet' && Array.isArray(value)) checkFleet(value);
  if (name === 'stops' && isRecord(value)) checkStops(value);
  const { schema, accepts } = SETTINGS[name];
  if (schema.safeParse(value).success) return value;
  const shown = typeof given === 'object' ? 'a list or an object' : quoted(String(given));
  throw new Problem('invalid-settings', `The setting ${name} cannot be ${shown}. It must be ${accepts}.`, {
    setting: name,
    value: typeof given === 'string' ? truncate(given) : typeof given === 'object' ? undefined : given,
  });
}

/**
 * Checks one layer of settings from any source. Names may be in camelCase or kebab-case, and values may be
 * text. None is required yet, since another layer may give it. The result is plain JSON, in a fixed order.
 */
export function parseSettings(given: unknown): Settings {
  if (!isRecord(given)) {
    throw new Problem('invalid-settings', 'Settings must be a JSON object, such as {"capacity": 12, "roundTrip": 25}.');
  }
  const values = new Map<SettingName, unknown>();
  for (const [spelling, value] of Object.entries(given)) {
    const name = nameOf(spelling);
    if (value !== undefined && value !== null) values.set(name, checked(name, value));
  }
  const settings = Object.fromEntries(
    SETTING_NAMES.filter((name) => values.has(name)).map((name) => [name, values.get(name)]),
  );
  assertOneFleet(settings);
  return settings;
}

function assertOneFleet({ fleet, capacity, vehicles }: Settings): void {
  if (!fleet || (capacity === undefined && typeof vehicles !== 'number')) return;
  const other = capacity === undefined ? 'vehicles' : 'capacity';
  const detail = `The setting fleet gives the vehicles and their seats, so ${other} cannot stand beside it. Leave one out.`;
  throw new Problem('invalid-settings', detail, { setting: other });
}

/** Two layers as one. The two ways to give the vehicles exclude each other, so the stronger layer's way holds. */
export function layerSettings(weaker: Settings = {}, stronger: Settings = {}): Settings {
  const { fleet, capacity, vehicles, ...others } = weaker;
  return {
    ...others,
    ...(fleet && stronger.capacity === undefined && { fleet }),
    ...(capacity !== undefined && !stronger.fleet && { capacity }),
    ...(vehicles !== undefined && (vehicles === 'auto' || !stronger.fleet) && { vehicles }),
    ...stronger,
  };
}

/** `now: none` overrules a weaker layer's `now`, and is how a remedy takes the setting back. */
export const withoutNone = ({ ...settings }: Settings): Settings => {
  if (settings.now === 'none') delete settings.now;
  return settings;
};

export function required<Name extends SettingName>(settings: Settings, name: Name): NonNullable<Settings[Name]> {
  const value = settings[name];
  if (value !== undefined && value !== null) return value;
  const { about, accepts } = SETTINGS[name];
  throw new Problem('invalid-settings', `The setting ${name} is missing (${about.toLowerCase()}). Give ${accepts}.`, {
    setting: name,
  });
}

/** Checks what only all the layers together can show, and puts the settings in their fixed order. */
export function complete(layered: Settings): Settings {
  assertOneFleet(layered);
  if (!layered.fleet) required(layered, 'capacity');
  if (!layered.stops) required(layered, 'roundTrip');
  const isDropOff = layered.direction === 'drop-off';
  const hasLimit =
    layered.maxWait !== undefined || layered.finishBy !== undefined || (isDropOff && layered.start !== undefined);
  if (layered.vehicles === 'auto' && !hasLimit) {
    const detail = `With vehicles set to auto, the fleet is the smallest that meets a limit. Set maxWait or ${isDropOff ? 'start' : 'finishBy'}.`;
    throw new Problem('invalid-settings', detail, { setting: 'vehicles', value: 'auto' });
  }
  return Object.fromEntries(SETTING_NAMES.filter((name) => name in layered).map((name) => [name, layered[name]]));
}
