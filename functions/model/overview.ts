import type { Notice } from './notice.ts';
import type { BadRow, ProblemDetails } from './problem.ts';
import type { Objective } from './schedule.ts';

export const FORMAT_VERSION = 1;

/** Minutes as a number; clock times and dated times as text. */
export type Time = number | string;

/** Waits are in minutes. */
export interface Summary {
  objective: Objective;
  /** True only when the objective's first measure is proven best over all plans. */
  optimal: boolean;
  riders: number;
  trips: number;
  vehicles: number;
  finish: Time;
  longestWait: number;
  meanWait: number;
  totalWait: number;
  skippedRows: number;
  /** Rows that `where` or `skipMarkedRows` left out. Absent where neither is set. */
  excludedRows?: number;
  /** Where `optimal` is false: no plan's first measure is below this. */
  lowerBound?: Time;
}

/** `riders` people cannot leave before `from`, so some vehicle makes `rounds` trips from then. */
export interface Proof {
  from: Time;
  riders: number;
  rounds: number;
  earliestFinish: Time;
}

/** How a file was read. Columns are named as their settings would name them. */
export interface InputReport {
  file?: string;
  container: 'csv' | 'list' | 'json' | 'json-lines' | 'xlsx';
  gzip?: true;
  encoding?: string;
  delimiter?: string;
  sheet?: string;
  timeColumn?: string;
  dateColumn?: string;
  idColumn?: string;
  partyColumn?: string;
  stopColumn?: string;
  needsColumn?: string;
  /** The column that `planBy` names. */
  groupColumn?: string;
  /** A value of the setting `timeFormat`, or `clock` or `dated` where the spelling needs none. */
  timeFormat?: string;
}

/** A plan without its trips: the `summary` form. */
export interface Overview {
  formatVersion: typeof FORMAT_VERSION;
  summary: Summary;
  proof: Proof | null;
  warnings: string[];
  /** One for each of `warnings`. */
  notices: Notice[];
  inputs: InputReport[];
  /** The first few rows that `skipBadRows` left out. */
  skipped?: BadRow[];
}

/** One objective with one fleet size: a summary, or why the limits cannot be met. */
export interface Alternative {
  objective: Objective;
  vehicles: number;
  summary?: Summary;
  error?: ProblemDetails;
}

export interface Comparison {
  formatVersion: typeof FORMAT_VERSION;
  /** The fleet size that was asked for, or that `auto` chose. */
  vehicles: number;
  /** By fleet size, then by objective. */
  plans: Alternative[];
  warnings: string[];
  /** One for each of `warnings`. */
  notices: Notice[];
  inputs: InputReport[];
}
