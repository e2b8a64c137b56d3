// Settings as text. Flags, queries and object metadata carry nothing else, and people quote numbers in JSON too.
import { isRecord } from '../model/is-record.ts';
import { printable } from '../model/words.ts';
import { isSwitch, type SettingName } from './settings-schema.ts';

const SWITCH_WORDS = new Map([
  ...['', 'true', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'no', '0'].map((word) => [word, false] as const),
]);

const itemsOf = (text: string): string[] => text.split(',').flatMap((item) => item.trim() || []);

const countOrText = (text: string): number | string => (/^\d+(\.\d\d?)?$/.test(text) ? Number(text) : text);

/** The text before an item's last `=` and after it. */
function nameAndValue(item: string): [name: string, value: string] {
  const sign = item.lastIndexOf('=');
  return [item.slice(0, Math.max(sign, 0)).trim(), item.slice(sign + 1).trim()];
}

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

/** `SFO=90,OAK=50m`. Text that names a stop twice stays text, and so is refused. */
function stopsIn(text: string): unknown {
  const stops = itemsOf(text).map(nameAndValue);
  const isRepeated = new Set(stops.map(([name]) => name)).size < stops.length;
  return isRepeated || stops.some(([name]) => !name) ? text : Object.fromEntries(stops);
}

/** `Shuttle?=Yes,Y,RSVP!=Declined`: an item with no `=` is one more value for the column before it. */
function filterIn(text: string): unknown {
  const columns = new Map<string, { isNegated: boolean; values: string[] }>();
  let values: string[] | undefined;
  for (const item of text.split(',')) {
    const sign = item.indexOf('=');
    if (sign >= 0) {
      const isNegated = item[sign - 1] === '!';
      const name = item.slice(0, isNegated ? sign - 1 : sign).trim();
      const column = columns.get(name) ?? { isNegated, values: [] };
      if (column.isNegated !== isNegated) return text;
      columns.set(name, column);
      values = column.values;
    }
    if (!values) return text;
    if (sign >= 0 || item.trim()) values.push(item.slice(sign + 1).trim());
  }
  return Object.fromEntries(
    Array.from(columns, ([name, column]) => [name, column.isNegated ? { not: column.values } : column.values]),
  );
}

/** The settings whose value is a list or an object. */
export type ListName = 'keepColumns' | 'extraForms' | 'fleet' | 'stops' | 'where';

const SHORT_FORMS: Record<ListName, (text: string) => unknown> = {
  keepColumns: itemsOf,
  extraForms: itemsOf,
  fleet: fleetIn,
  stops: stopsIn,
  where: filterIn,
};

function jsonIn(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    // A heading may begin with a bracket, so this may still be a short form.
    return undefined;
  }
}

/** A setting's value from its text. Text that fits no form comes back as it is, for the schema to refuse. */
export function valueOfText(name: SettingName, text: string): unknown {
  if (isSwitch(name)) return SWITCH_WORDS.get(text.toLowerCase()) ?? text;
  if (name === 'capacity' || name === 'vehicles') return countOrText(text);
  if (!isList(name)) return text;
  return jsonIn(text) ?? (/^(\{|\[\s*\{)/.test(text) && name !== 'keepColumns' ? text : SHORT_FORMS[name](text));
}

export const isList = (name: string): name is ListName => Object.hasOwn(SHORT_FORMS, name);

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The text that `valueOfText` reads back as this value. JSON escapes what a terminal must not be sent. */
export const textOfValue = (value: unknown): string =>
  typeof value === 'object'
    ? JSON.stringify(value).replace(/[^ -~]/g, (character) =>
        printable(character) === character ? character : escaped(character),
      )
    : String(value);

/** Lets a filter give one value without a list around it, and numbers and booleans without quotes. */
export function withValuesListed(filter: unknown): unknown {
  if (!isRecord(filter)) return filter;
  const listed = (values: unknown): unknown =>
    [values].flat().map((value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value));
  return Object.fromEntries(
    Object.entries(filter).map(([column, test]) => [
      column,
      isRecord(test) ? { ...test, not: listed(test.not) } : listed(test),
    ]),
  );
}
