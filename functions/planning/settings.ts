import { closest } from 'fastest-levenshtein';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { quoted, truncate } from '../model/words.ts';
import { isSwitch, kebabCase, SETTING_NAMES, SETTINGS, type SettingName } from './settings-schema.ts';

const BY_SPELLING = new Map(SETTING_NAMES.flatMap((name) => [[name, name] as const, [kebabCase(name), name] as const]));
const SWITCH_WORDS = new Map([
  ...['', 'true', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'no', '0'].map((word) => [word, false] as const),
]);

function nameOf(spelling: string): SettingName {
  const name = BY_SPELLING.get(spelling);
  if (name) return name;
  const nearest = closest(truncate(spelling), SETTING_NAMES);
  throw new Problem('invalid-settings', `There is no setting ${quoted(spelling)}. Did you mean ${nearest}?`, {
    setting: truncate(spelling),
  });
}

/** Queries, flags and metadata carry only text, and people quote numbers in JSON too. */
function fromText(name: SettingName, text: string): unknown {
  if (isSwitch(name)) return SWITCH_WORDS.get(text.toLowerCase()) ?? text;
  if (name === 'keepColumns') return text.split(',').flatMap((column) => column.trim() || []);
  return (name === 'capacity' || name === 'vehicles') && /^\d+(\.\d\d?)?$/.test(text) ? Number(text) : text;
}

function checked(name: SettingName, given: unknown): unknown {
  const value = typeof given === 'string' ? fromText(name, given.trim()) : given;
  const { schema, accepts } = SETTINGS[name];
  if (schema.safeParse(value).success) return value;
  const shown = typeof given === 'object' ? 'a list or an object' : quoted(String(given));
  throw new Problem('invalid-settings', `The setting ${name} cannot be ${shown}. It must be ${accepts}.`, {
    setting: name,
    value: typeof given === 'string' ? truncate(given) : typeof given === 'object' ? undefined : given,
  });
}

/**
 * Checks one layer of settings from any door. Names may be in camelCase or kebab-case, and values may be
 * text. None is required yet, since another layer may give it. The result is plain JSON, in a fixed order.
 */
export function parseSettings(given: unknown): Settings {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new Problem('invalid-settings', 'Settings must be a JSON object, such as {"capacity": 12, "roundTrip": 25}.');
  }
  const values = new Map<SettingName, unknown>();
  for (const [spelling, value] of Object.entries(given)) {
    const name = nameOf(spelling);
    if (value !== undefined && value !== null) values.set(name, checked(name, value));
  }
  return Object.fromEntries(SETTING_NAMES.filter((name) => values.has(name)).map((name) => [name, values.get(name)]));
}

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
  required(layered, 'capacity');
  required(layered, 'roundTrip');
  if (layered.vehicles === 'auto' && layered.maxWait === undefined && layered.finishBy === undefined) {
    const detail = 'With vehicles set to auto, the fleet is the smallest that meets a limit. Set maxWait or finishBy.';
    throw new Problem('invalid-settings', detail, { setting: 'vehicles', value: 'auto' });
  }
  return Object.fromEntries(SETTING_NAMES.filter((name) => name in layered).map((name) => [name, layered[name]]));
}
