import { MAX_LISTED_RIDERS } from '../model/limits.ts';
import { FORMAT_VERSION, type Overview } from '../model/overview.ts';
import type { Plan } from '../model/plan.ts';
import { Problem } from '../model/problem.ts';
import { type Timetable, timetableOf } from '../model/schedule.ts';
import type { Settings } from '../model/settings.ts';
import { formatCount } from '../model/words.ts';
import { assertRoom } from '../scheduler/task.ts';
import { FORMS, type Form } from './forms.ts';
import { pose } from './pose.ts';
import { read } from './read.ts';
import type { PlanRequest } from './request.ts';
import { type Seating, seatingOf, visitSeats } from './seating.ts';
import { proofOf, solve, taskOf } from './solve.ts';

/** A departure and a load. */
const TRIP_BYTES = 16;

/**
 * The one path of every door: read, schedule, and stand ready to report in any of `forms`. Whatever is
 * wrong with the request is thrown here, so that no door has sent part of a plan by then.
 */
export async function makePlan(request: PlanRequest, forms: readonly Form[]): Promise<Plan & { settings: Settings }> {
  const withOrder = forms.some((form) => FORMS[form].needs === 'riders');
  const reading = await pose(await read(request, withOrder), withOrder);
  const { settings, timeline, inputs, skipped, notices, keptColumns, hasNonAscii } = reading;
  const task = taskOf(reading);
  const { trips, summary } = solve(reading, task, settings.objective ?? 'finish');

  if (forms.some((form) => FORMS[form].needs !== 'summary')) assertRoom(task.room, trips.count, TRIP_BYTES);
  if (forms.includes('json') && Math.max(task.line.times.length, trips.count) > MAX_LISTED_RIDERS) {
    const detail = `The json form lists at most ${formatCount(MAX_LISTED_RIDERS)} rows or trips. Ask for the summary and the manifest.`;
    throw new Problem('too-large', detail);
  }

  const overview: Overview = {
    formatVersion: FORMAT_VERSION,
    summary,
    proof: proofOf(task, timeline),
    warnings: notices.map(({ detail }) => detail),
    notices,
    inputs,
    ...(skipped.count > 0 && { skipped: skipped.rows }),
  };
  let held: Timetable | undefined;
  let seating: Seating | undefined;
  const timetable = (): Timetable => (held ??= timetableOf(trips));
  return {
    settings,
    overview,
    timeline,
    fleet: task.fleet,
    line: task.line,
    trips,
    timetable,
    keptColumns,
    combined: inputs.length > 1,
    hasNonAscii,
    seats(visit) {
      seating ??= seatingOf(reading, timetable());
      return visitSeats(reading, seating, timetable(), visit);
    },
  };
}
