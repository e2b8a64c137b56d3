import * as z from 'zod/mini';

import { OBJECTIVES } from '../model/schedule.ts';
import {
  CLOCK_STYLES,
  DECIMAL_MARKS,
  DIRECTIONS,
  EXTRA_FORMS,
  type Settings,
  TIME_FORMATS,
} from '../model/settings.ts';
import { zoneNamed } from '../model/zone.ts';
import { parseDuration } from './duration.ts';

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

const count = z.int().check(z.minimum(1));
const name = z.string().check(z.minLength(1));
const place = z.union([count, name]);
/** In a list of plain minutes, a drop-off may have to start before minute 0. */
const time = z.union([z.number(), name]);
const duration = (least: number) =>
  z.union([z.number().check(z.minimum(0)), name]).check(z.refine((value) => parseDuration(value) >= least));

const COLUMN = "a header's name or a position from 1";
const OPTIONAL_COLUMN = "a header's name, a position from 1, or none";
const DURATION = 'a duration: minutes as a number, or 90s, 1h30m or 1:30';
const COUNT = 'a whole number, at least 1';
const TIME = 'a time spelled like the arrivals';

interface Definition<T> {
  schema: z.ZodMiniType<T>;
  /** Completes "It must be ...". */
  accepts: string;
  /** What it is for, as `--help` and OpenAPI say it. */
  about: string;
}

const setting = <T>(schema: z.ZodMiniType<T>, accepts: string, about: string): Definition<T> => ({
  schema,
  accepts,
  about,
});

const label = z.string().check(z.regex(/\S/), z.maxLength(100));
const cells = z.array(z.string()).check(z.minLength(1), z.maxLength(1000));
const hasEntries = (most: number) =>
  z.refine<object>((record) => Object.keys(record).length > 0 && Object.keys(record).length <= most);

export const FLEET_FIELDS = {
  seats: { schema: count, accepts: COUNT },
  name: { schema: label, accepts: 'text of up to 100 characters' },
  count: { schema: count.check(z.maximum(1e6)), accepts: 'a whole number from 1 to 1,000,000' },
  hours: {
    schema: z.array(z.array(time).check(z.length(2))).check(z.minLength(1), z.maxLength(50)),
    accepts: 'a list of up to 50 spans, such as [["9:00", "12:30"], ["13:15", "18:00"]]',
  },
  features: { schema: z.array(label).check(z.maxLength(20)), accepts: 'a list of up to 20 words, such as ["ramp"]' },
  cost: { schema: z.number().check(z.minimum(0), z.maximum(1e9)), accepts: 'a number from 0 to 1,000,000,000' },
};

const fleetEntry = z.strictObject({
  seats: FLEET_FIELDS.seats.schema,
  name: z.optional(FLEET_FIELDS.name.schema),
  count: z.optional(FLEET_FIELDS.count.schema),
  hours: z.optional(FLEET_FIELDS.hours.schema),
  features: z.optional(FLEET_FIELDS.features.schema),
  cost: z.optional(FLEET_FIELDS.cost.schema),
});

/** The one definition behind JSON bodies, queries, `settings.json`, object metadata, flags and OpenAPI. */
export const SETTINGS: { [Name in keyof Settings]-?: Definition<NonNullable<Settings[Name]>> } = {
  capacity: setting(count, COUNT, 'Seats in a vehicle'),
  roundTrip: setting(
    duration(1),
    'a duration above zero: minutes as a number, or 90s, 1h30m or 1:30',
    'How long until a vehicle is back',
  ),
  vehicles: setting(
    z.union([count, z.literal('auto')]),
    'a whole number, at least 1, or auto',
    'How many vehicles there are; auto finds the fewest that meet the limits',
  ),
  start: setting(time, TIME, 'When the vehicles are first ready'),
  objective: setting(z.enum(OBJECTIVES), `one of ${OBJECTIVES.join(', ')}`, 'What to make least'),
  maxWait: setting(duration(0), DURATION, 'Nobody waits longer'),
  finishBy: setting(time, TIME, 'The last vehicle is back by then'),
  timeColumn: setting(place, COLUMN, 'The column of arrival times'),
  dateColumn: setting(place, OPTIONAL_COLUMN, 'The column of dates, where they stand apart from the times'),
  idColumn: setting(place, OPTIONAL_COLUMN, 'The column that names each rider'),
  partyColumn: setting(place, OPTIONAL_COLUMN, 'The column of head counts; A+B adds two up'),
  timeFormat: setting(z.enum(TIME_FORMATS), `one of ${TIME_FORMATS.join(', ')}`, 'How to read numbers or dates'),
  decimalMark: setting(z.enum(DECIMAL_MARKS), 'point or comma', 'Settles numbers such as 1,250'),
  timeZone: setting(
    name.check(z.refine((value) => zoneNamed(value) !== undefined)),
    'an IANA name such as Europe/Oslo',
    'The zone of dated times that carry no offset',
  ),
  sheet: setting(place, "a sheet's name or a position from 1", 'The sheet of a workbook'),
  keepColumns: setting(
    z.array(place).check(z.maxLength(50)),
    'a list of up to 50 header names or positions',
    'Columns to carry into the manifest and the report',
  ),
  encoding: setting(name.check(z.refine(isEncoding)), 'a WHATWG label such as windows-1250', "The file's encoding"),
  fillDown: setting(z.boolean(), 'true or false', 'An empty time or date is the same as the one above'),
  splitParties: setting(z.boolean(), 'true or false', 'Let a party ride apart'),
  skipBadRows: setting(z.boolean(), 'true or false', 'Leave out rows that cannot be read, and report them'),
  fleet: setting(
    z.array(fleetEntry).check(z.minLength(1), z.maxLength(50)),
    'a list of up to 50 entries, such as Bus=14,Van=7x2 or [{"seats": 14, "name": "Bus"}]',
    'The vehicles, in place of capacity and a count',
  ),
  needsColumn: setting(place, COLUMN, 'The column that names a vehicle or feature that a party needs'),
  stopColumn: setting(place, OPTIONAL_COLUMN, "The column that names each party's stop"),
  stops: setting(
    z.record(label, duration(1)).check(hasEntries(1000)),
    'up to 1,000 stops, each once with its round trip, such as SFO=90,OAK=50m or {"SFO": 90}',
    "Each stop's round trip from the base",
  ),
  direction: setting(z.enum(DIRECTIONS), 'pick-up or drop-off', 'Whether riders are fetched, or taken to their stop'),
  leeway: setting(duration(0), DURATION, 'Time for bags after an arrival, or for check-in before a flight'),
  roundTo: setting(duration(1), `${DURATION}, above zero`, 'Every departure is a multiple of this, by the clock'),
  where: setting(
    z.record(name, z.union([cells, z.strictObject({ not: cells })])).check(hasEntries(50)),
    'columns and their values, such as Shuttle=Yes, RSVP!=Declined or {"Shuttle": ["Yes", "Y"]}',
    'Plan only the rows whose cells match',
  ),
  skipMarkedRows: setting(z.boolean(), 'true or false', "Leave out a workbook's hidden and struck-through rows"),
  planBy: setting(place, `day, or ${COLUMN}`, 'Make a plan for each day, or for each value of a column'),
  now: setting(time, TIME, 'Replan an earlier manifest from this time on'),
  title: setting(name.check(z.maxLength(200)), 'text of up to 200 characters', 'A heading for what is handed out'),
  clock: setting(z.enum(CLOCK_STYLES), '12h or 24h', 'How times are written in what is handed out'),
  extraForms: setting(
    z.array(z.enum(EXTRA_FORMS)).check(z.maxLength(10)),
    'a list that holds xlsx, messages or both',
    'The forms that a job writes besides its usual four',
  ),
};

export type SettingName = keyof Settings;

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export const isSwitch = (setting: SettingName): boolean => SETTINGS[setting].schema.def.type === 'boolean';

/** The spelling for flags and object metadata. */
export const kebabCase = (setting: string): string => setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
