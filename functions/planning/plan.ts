import { assertTripsFit, BYTES } from '../model/memory.ts';
import { once } from '../model/once.ts';
import { FORMAT_VERSION, type Overview } from '../model/overview.ts';
import type { Plan, RowCopy, Shifts } from '../model/plan.ts';
import { dayOf } from '../model/timeline.ts';
import { parseDuration } from './duration.ts';
import { FORMS, type Form, tooLargeFor } from './forms.ts';
import { type PosedList, pose } from './pose/pose.ts';
import { type Reading, read } from './read.ts';
import type { PlanRequest } from './request.ts';
import { seatDetailsOf, tripDetailsOf } from './seat/details.ts';
import { seatingOf } from './seat/seating.ts';
import { visitSeats } from './seat/seats.ts';
import { layOut } from './seat/timetable.ts';
import { forEachWait, queueOf } from './seat/waits.ts';
import { adviceFor } from './solve/advice.ts';
import { type PlannedGroup, type Service, servicesFor, solve } from './solve/solve.ts';
import { groupOverviews, proofOf, summaryOf } from './solve/summary.ts';

function overviewOf(posed: PosedList, groups: PlannedGroup[], services: Service[]): Overview {
  const { settings, inputs, skipped } = posed.reading;
  const { objective = 'finish', planBy } = settings;
  const notices = [...posed.reading.notices, ...adviceFor(posed, groups, services, objective)];
  return {
    formatVersion: FORMAT_VERSION,
    summary: summaryOf(posed, groups, services, objective),
    proof: planBy === undefined ? proofOf(posed, groups[0]) : null,
    ...(planBy !== undefined && { groups: groupOverviews(posed, groups, objective) }),
    warnings: notices.map(({ detail }) => detail),
    notices,
    inputs,
    ...(skipped.count > 0 && { skipped: skipped.rows }),
  };
}

const shiftsOf =
  ({ fleet, hours, reading: { timeline } }: PosedList): Shifts =>
  (vehicle, from, to) =>
    hours[fleet.findIndex(({ first, count }) => vehicle < first + count)]?.(dayOf(from, timeline), dayOf(to, timeline))
      .filter(([begins, ends]) => ends > from && begins < to)
      .sort((a, b) => a[0] - b[0]);

const FIRST_ROWS = 50;

async function firstRowsOf(reading: Reading): Promise<RowCopy[]> {
  const rows: RowCopy[] = [];
  const batches = reading.rows(
    ({ row }) => rows.length < FIRST_ROWS && rows.push({ cells: row.texts(), showsAmPm: row.showsAmPm }),
  );
  for await (const _ of batches) if (rows.length === FIRST_ROWS) break;
  return rows;
}

/**
 * The one path of the API, the inbox and the command: read, pose, solve, seat, and stand ready to report in any of
 * `forms`. Whatever is wrong with the request is thrown here, so that no part of a plan has been sent by then.
 */
export async function makePlan(request: PlanRequest, forms: readonly Form[]): Promise<Plan> {
  const withOrder = forms.some((form) => FORMS[form].needs === 'riders');
  const reading = await read(request, withOrder);
  const posed = await pose(reading, withOrder, request.limits);
  const services = await servicesFor(posed);
  const groups = await solve(posed, services, reading.settings.objective ?? 'finish');
  const overview = overviewOf(posed, groups, services);

  const [parties, { trips }] = [reading.columns.times.length, overview.summary];
  if (forms.some((form) => FORMS[form].needs !== 'summary')) assertTripsFit(reading.memory, trips, BYTES.trip);

  const laidOut = once(() => layOut(posed, groups));
  const seating = once(() => seatingOf(posed, groups, laidOut()));
  const labels = Object.values(reading.columns.labels).flatMap(({ values }) => values.map(({ text }) => text));
  const names = [...labels, ...posed.stops.map(({ name }) => name), ...posed.fleet.map(({ name }) => name)];
  const plan: Plan = {
    settings: reading.settings,
    overview,
    timeline: reading.timeline,
    fleet: posed.fleet,
    inService: posed.fleet.map((_, type) => services.reduce((most, { counts }) => Math.max(most, counts[type]), 0)),
    stops: posed.stops,
    shifts: shiftsOf(posed),
    fleetPerGroup: reading.settings.planBy !== undefined && !posed.areDays,
    leeway: parseDuration(reading.settings.leeway ?? 0),
    now: posed.earlier && posed.now,
    parties,
    tripDetails: tripDetailsOf(reading, posed.fleet, posed.stops),
    seatDetails: seatDetailsOf(reading, (posed.earlier?.missed.size ?? 0) > 0),
    timetable: () => laidOut().timetable,
    queue: (group) => queueOf(posed, laidOut().timetable, group),
    forEachWait: (visit) => forEachWait(groups, visit),
    keptColumns: reading.keptColumns,
    headings: reading.headings,
    firstRows: once(() => firstRowsOf(reading)),
    combined: reading.inputs.length > 1,
    hasNonAscii: reading.hasNonAscii || names.some((name = '') => /[^ -~]/.test(name)),
    seats: (visit) => visitSeats(posed, seating(), laidOut().timetable, visit),
  };
  const [problem] = forms.flatMap((form) => tooLargeFor(plan, form) ?? []);
  if (problem) throw problem;
  return plan;
}
