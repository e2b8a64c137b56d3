// The first step of the one path: from files to a line of riders.
import { type Input, readInput } from '../arrivals/input.ts';
import { ArrivalList } from '../arrivals/list.ts';
import { momentOf } from '../arrivals/moment.ts';
import { midnightWarnings } from '../arrivals/times/doubts.ts';
import { badRowsOf, type Skipped, timelineOf, warningsOf } from '../arrivals/verdict.ts';
import { DEFAULT_LIMITS, type Limits, MAX_SHOWN_ROWS } from '../model/limits.ts';
import { Problem } from '../model/problem.ts';
import type { Line } from '../model/schedule.ts';
import type { Settings } from '../model/settings.ts';
import type { Timeline } from '../model/timeline.ts';
import { lineUp } from '../scheduler/line-up.ts';
import type { Task } from '../scheduler/task.ts';
import { parseDuration } from './duration.ts';
import { Files } from './files.ts';
import type { PlanRequest } from './request.ts';
import { complete, parseSettings, required } from './settings.ts';

/** At worst: a time and a sort key; an input index, a copy of it and a trip; a head count, their sum and a part of it. */
const rowBytes = (withOrder: boolean, withParties: boolean): number =>
  12 + (withOrder || withParties ? 12 : 0) + (withParties ? 24 : 0);

export interface Order {
  /** The input index at each place of the line. */
  indexes: Int32Array;
  /** As long again, for seating to fill. */
  spare: Int32Array;
}

export interface Reading {
  settings: Settings;
  /** With one vehicle where `vehicles` is `auto`. */
  task: Task;
  timeline: Timeline;
  files: Files;
  inputs: Input[];
  skipped: Skipped;
  warnings: string[];
  /** If it was asked for, or the list is short. */
  order: Order | undefined;
}

/** A JSON file's own settings, where the request does not overrule them. */
async function settingsIn(files: Files, index: number, request: PlanRequest): Promise<Settings> {
  const [table] = await files.open(index);
  return { ...parseSettings(table.settings ?? {}), ...request.settings };
}

/** The first file's settings hold for all, so a later file must not have others. */
function assertAgrees(own: Settings, settings: Settings): void {
  const [setting] =
    Object.entries(own).find(([name, value]) => String(value) !== String(settings[name as keyof Settings])) ?? [];
  if (!setting) return;
  throw new Problem(
    'invalid-settings',
    `Its ${setting} differs from the first file's. Give the setting once, for all files.`,
    { setting },
  );
}

function listFor({ rows, memory }: Limits, settings: Settings, withOrder: boolean): ArrivalList {
  const most = (withParties: boolean): number => Math.min(rows, Math.floor(memory / rowBytes(withOrder, withParties)));
  return new ArrivalList({
    rows: most(false),
    rowsWithParties: most(true),
    party: settings.splitParties ? Infinity : required(settings, 'capacity'),
  });
}

async function sorted(list: ArrivalList, withOrder: boolean): Promise<{ line: Line; order?: Order }> {
  if (!withOrder) return { line: lineUp(list.times, list.parties) };
  const [indexes, spare] = [new Int32Array(list.length), new Int32Array(list.length)];
  const line = lineUp(list.times, list.parties, indexes);
  return { line, order: { indexes, spare } };
}

function taskFor(line: Line, settings: Settings, inputs: Input[], timeline: Timeline): Omit<Task, 'room'> {
  const moment = (name: 'start' | 'finishBy'): number | undefined =>
    line.times.length > 0 ? momentOf(name, settings, inputs, timeline, line.times) : undefined;
  return {
    line,
    fleet: {
      capacity: required(settings, 'capacity'),
      roundTrip: parseDuration(required(settings, 'roundTrip')),
      vehicles: typeof settings.vehicles === 'number' ? settings.vehicles : 1,
      start: moment('start') ?? -Infinity,
    },
    split: settings.splitParties ?? false,
    maxWait: settings.maxWait === undefined ? Infinity : parseDuration(settings.maxWait),
    finishBy: moment('finishBy') ?? Infinity,
  };
}

export async function read(request: PlanRequest, withOrder: boolean): Promise<Reading> {
  const { limits = DEFAULT_LIMITS } = request;
  const files = new Files(request);
  const settings = complete({ ...request.defaults, ...(await settingsIn(files, 0, request).catch(files.blame(0))) });
  const list = listFor(limits, settings, withOrder);
  const readFile = async (index: number): Promise<Input> => {
    if (index > 0) assertAgrees(await settingsIn(files, index, request), settings);
    return readInput(await files.open(index), settings, files.nameOf(index), list);
  };
  const inputs: Input[] = [];
  for (let index = 0; index < files.count; index++) inputs.push(await readFile(index).catch(files.blame(index)));

  const skipped = badRowsOf(inputs, settings.skipBadRows ?? false, list.length);
  const filled = inputs.filter(({ arrivals }) => arrivals > 0);
  const timeline = timelineOf(filled);
  files.stage = 'scheduling';
  files.report(0);
  const { line, order } = await sorted(list, withOrder || list.length <= MAX_SHOWN_ROWS);
  const room = {
    trips: limits.trips,
    bytes: limits.memory - list.length * rowBytes(withOrder, line.people !== undefined),
  };
  const warnings = [
    ...warningsOf(inputs),
    ...skipped.warnings,
    ...(timeline.kind === 'clock' ? midnightWarnings(line.times) : []),
  ];
  return {
    settings,
    task: { ...taskFor(line, settings, filled, timeline), room },
    timeline,
    files,
    inputs,
    skipped,
    warnings,
    order,
  };
}
