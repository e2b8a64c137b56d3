// From columns to the scheduler's question.

import { MAX_SHOWN_ROWS } from '../model/limits.ts';
import { Problem } from '../model/problem.ts';
import { formatTime } from '../model/timeline.ts';
import { DAY } from '../model/units.ts';
import { formatCount, pluralize, quoted } from '../model/words.ts';
import { instantOf } from '../model/zone.ts';
import { lineUp } from '../scheduler/line-up.ts';
import type { Task } from '../scheduler/task.ts';
import { parseDuration } from './duration.ts';
import type { Reading } from './read.ts';
import { required } from './settings.ts';

export interface Posed extends Reading {
  /** With one vehicle where `vehicles` is `auto`. */
  task: Task;
  /** The input index at each place of the line, if it was asked for or the list is short. */
  order: Int32Array | undefined;
}

function timeIn(reading: Reading, setting: 'start' | 'finishBy', times: Float64Array): number | undefined {
  const { settings, timeline } = reading;
  const [value, { zone }] = [settings[setting], timeline];
  if (value === undefined || times.length === 0) return undefined;
  const { time, needsDay } = reading.readTime(setting, value);
  if (!needsDay) return time;
  const [first, last] = [times[0], times[times.length - 1]].map((at) =>
    Math.floor((at + (zone?.offsetAt(at) ?? 0)) / DAY),
  );
  if (first === last) return zone ? instantOf(zone, first * DAY + time) : first * DAY + time;
  const detail = `The setting ${setting}, ${quoted(String(value))}, needs a date, since the arrivals span several days. Write it like the arrivals, such as ${formatTime(times[0], timeline)}.`;
  throw new Problem('invalid-settings', detail, { setting, value });
}

async function assertPartiesFit(reading: Reading, seats: number): Promise<void> {
  if (reading.settings.splitParties || !reading.columns.parties?.some((party) => party > seats)) return;
  const visits = reading.rows(({ party, row, file }) => {
    if (party <= seats) return;
    const detail = `Row ${row.number} is a party of ${formatCount(party)}, and a vehicle has ${pluralize(seats, 'seat')}.`;
    const facts = { setting: 'splitParties', file, row: row.number, value: party };
    throw new Problem('invalid-input', `${detail} Set splitParties to let it ride apart, or raise capacity.`, facts);
  });
  for await (const _ of visits);
}

export async function pose(reading: Reading, withOrder: boolean): Promise<Posed> {
  const { settings, columns, memory } = reading;
  const capacity = required(settings, 'capacity');
  await assertPartiesFit(reading, capacity);
  const order = withOrder || columns.times.length <= MAX_SHOWN_ROWS ? new Int32Array(columns.times.length) : undefined;
  const line = lineUp(columns.times, columns.parties, order);
  const task = {
    line,
    fleet: {
      capacity,
      roundTrip: parseDuration(required(settings, 'roundTrip')),
      vehicles: typeof settings.vehicles === 'number' ? settings.vehicles : 1,
      start: timeIn(reading, 'start', line.times) ?? -Infinity,
    },
    split: settings.splitParties ?? false,
    maxWait: settings.maxWait === undefined ? Infinity : parseDuration(settings.maxWait),
    finishBy: timeIn(reading, 'finishBy', line.times) ?? Infinity,
    room: memory,
  };
  return { ...reading, task, order };
}
