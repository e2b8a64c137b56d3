// Settings as a program may write them, before they are checked and brought into one form.
import type { Settings as CheckedSettings, Column, FleetEntry } from './settings.ts';

type Cells = string | number | boolean | readonly (string | number | boolean)[];

/** A plan needs `capacity` or `fleet`, and `roundTrip` or `stops`. */
export interface Settings extends Omit<CheckedSettings, 'fleet' | 'stops' | 'where'> {
  /** In place of `capacity` and a count of `vehicles`: a list, or text such as `Bus=14,Van=7x2`. */
  fleet?: readonly FleetEntry[] | string;
  /** Each stop's round trip from the base: an object, or text such as `SFO=90,OAK=50m`. */
  stops?: Record<string, number | string> | string;
  /** By column, the values that a cell may have or must not have. Or text such as `Shuttle=Yes,RSVP!=Declined`. */
  where?: Record<string, Cells | { not: Cells }> | string;
}

/** What the library takes. It is apart from `Settings`, so that a program that reads `start` there never meets a Date. */
export interface SettingsInput extends Omit<Settings, 'start' | 'finishBy' | 'now' | 'keepColumns' | 'extraForms'> {
  /** When the vehicles are first ready, spelled like an arrival. */
  start?: Settings['start'] | Date;
  /** When the last vehicle must be back, spelled like an arrival. */
  finishBy?: Settings['finishBy'] | Date;
  /** Replans an earlier manifest from this time on. */
  now?: Settings['now'] | Date;
  /** A list, or text such as `Phone,Flight`. */
  keepColumns?: readonly Column[] | string;
  /** A list, or text such as `xlsx,messages`. Only a job heeds it. */
  extraForms?: Settings['extraForms'] | string;
}
