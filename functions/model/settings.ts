import type { Objective } from './schedule.ts';

export const TIME_FORMATS = [
  'minutes',
  'seconds',
  'hhmm',
  'epoch-seconds',
  'epoch-ms',
  'excel',
  'dmy',
  'mdy',
  'mmss',
  'afternoon',
  'overnight',
] as const;
export type TimeFormat = (typeof TIME_FORMATS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** A header's name, or a position from 1. */
export type Column = string | number;

export const DIRECTIONS = ['pick-up', 'drop-off'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const CLOCK_STYLES = ['12h', '24h'] as const;
export type ClockStyle = (typeof CLOCK_STYLES)[number];

/** The forms that a job writes only on request. */
export const EXTRA_FORMS = ['xlsx', 'messages'] as const;
export type ExtraForm = (typeof EXTRA_FORMS)[number];

/** One or several equal vehicles. */
export interface FleetEntry {
  seats: number;
  name?: string;
  count?: number;
  /** Each trip lies wholly within one span, from its first time to its second. Clock times hold on every day. */
  hours?: (number | string)[][];
  /** What a cell of `needsColumn` may ask for, such as `ramp`. */
  features?: string[];
  /** The price of hiring one. */
  cost?: number;
}

/** By column: the values that a cell may have, or those that it must not have. */
export type RowFilter = Record<string, string[] | { not: string[] }>;

/** Checked settings. A plan needs `capacity` or `fleet`, and `roundTrip` or `stops`, from one layer or another. */
export interface Settings {
  capacity?: number;
  /** Minutes, or text such as `90s`, `1h30m` or `1:30`. */
  roundTrip?: number | string;
  vehicles?: number | 'auto';
  /** Spelled like an arrival. */
  start?: number | string;
  objective?: Objective;
  /** Spelled like `roundTrip`. */
  maxWait?: number | string;
  /** Spelled like an arrival. */
  finishBy?: number | string;
  timeColumn?: Column;
  dateColumn?: Column;
  idColumn?: Column;
  /** `Adults+Children` adds columns up. */
  partyColumn?: Column;
  timeFormat?: TimeFormat;
  decimalMark?: DecimalMark;
  timeZone?: string;
  sheet?: string | number;
  keepColumns?: Column[];
  encoding?: string;
  fillDown?: boolean;
  splitParties?: boolean;
  skipBadRows?: boolean;
  /** In place of `capacity` and a count of `vehicles`. */
  fleet?: FleetEntry[];
  needsColumn?: Column;
  stopColumn?: Column;
  /** Each stop's round trip from the base, spelled like `roundTrip`. */
  stops?: Record<string, number | string>;
  direction?: Direction;
  /** Spelled like `roundTrip`. */
  leeway?: number | string;
  /** Spelled like `roundTrip`. */
  roundTo?: number | string;
  where?: RowFilter;
  skipMarkedRows?: boolean;
  /** A column, or `day`. */
  planBy?: Column;
  /** Spelled like an arrival. */
  now?: number | string;
  title?: string;
  /** How the report, the workbook and the messages write times. By default, as the list does. */
  clock?: ClockStyle;
  /** Only a job heeds it. */
  extraForms?: ExtraForm[];
}
