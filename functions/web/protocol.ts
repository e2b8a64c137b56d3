// What the page and its worker say to each other.

import type { Notice } from '../model/notice.ts';
import type { Comparison, Summary, TradeOffPoint } from '../model/overview.ts';
import type { BadRow, ProblemDetails } from '../model/problem.ts';
import type { Progress } from '../model/progress.ts';
import type { Settings } from '../model/settings.ts';
import type { Replan } from '../planning/event/saved-work/work.ts';
import type { Form } from '../planning/forms.ts';
import type { Preview } from '../planning/preview.ts';

/** A list, and how to plan it. */
export interface PlanInput {
  list: Blob;
  /** Tells lists apart, since a blob is a new object each time that it reaches the worker. */
  listId: string;
  /** Not yet checked. */
  settings: Settings;
  /** The longest wait of the point chosen on the chart. Unlike `maxWait`, it gives way if it cannot be met. */
  longestWait?: number;
}

/** A party on its trip, in words. */
export interface RiderCard {
  /** Its place among the parties that are planned, from 0. */
  index: number;
  name: string;
  heads: number;
  /** Its time in the list, as "arrives 9:00" or "due 9:00". */
  time: string;
  departure: string;
  vehicle: string;
  /** Such as " from SFO to Grand". Empty where they have no names. */
  places: string;
  /** After a replan, the earlier departure if it has changed. */
  was: string | undefined;
  kept: string[];
  message: string;
}

/** The first few riders that were sought, and how many there are. */
export interface Riders {
  cards: RiderCard[];
  count: number;
}

export interface Outcome {
  summary: Summary;
  /** Its place on the chart, which after a replan counts only the waits that are still to come. */
  point: TradeOffPoint;
  notices: Notice[];
  badRows: BadRow[];
  /** Where the vehicles were to be found: how many of each kind. Undefined where each group hires its own. */
  hired: number[] | undefined;
  /** The two halves of the report, as HTML whose text is escaped. */
  report: { summary: string; details: string };
  /** The days on which trips are made. Empty where times have none. */
  days: { day: number; name: string }[];
  stops: string[];
  /** A time of the plan, to show how times are written. */
  exampleTime: string;
  /** After a replan, those whose time has changed. */
  toTell: Riders | undefined;
}

/** What has happened on the day. Times are as typed, and a late party's may also be minutes of delay. */
export interface Changes {
  now: string;
  /** One of the outcome's days. */
  day: number | undefined;
  late: { index: number; time: string }[];
  cancelled: number[];
  added: { name: string; time: string; heads: string; stop: string }[];
}

/** The input of a replan. */
export type AmendedPlan = Omit<Replan, 'endedHire'>;

/** What the page can ask: what it gives beside the list and settings, and what it gets. */
export interface Questions {
  preview: { given: null; answer: Preview };
  outcome: { given: null; answer: Outcome };
  comparison: { given: null; answer: Comparison };
  riders: { given: string; answer: Riders };
  amended: { given: Changes; answer: AmendedPlan };
  file: { given: Form; answer: Blob };
}

export type Wanted = keyof Questions;
export type Answer<W extends Wanted> = Questions[W]['answer'];

export interface Question<W extends Wanted = Wanted> {
  wanted: W;
  planInput: PlanInput;
  given: Questions[W]['given'];
}

export type Reply =
  { progress: Progress } | { answer: Answer<Wanted> } | { problem: ProblemDetails } | { fault: string };
