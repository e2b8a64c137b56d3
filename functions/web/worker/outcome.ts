import type { Plan } from '../../model/plan.ts';
import { dayOf, hasDays } from '../../model/timeline.ts';
import { inMinutes } from '../../model/units.ts';
import { reportParts } from '../../reports/html/report.ts';
import { TimeWords } from '../../reports/time-words.ts';
import type { Outcome, PlanInput } from '../protocol.ts';
import { chosenPlan } from './plans.ts';
import { ridersToTell } from './riders.ts';

const MAX_DAYS = 366;
const MAX_STOPS = 200;

function daysOf(plan: Plan, words: TimeWords): Outcome['days'] {
  const { timeline } = plan;
  if (!hasDays(timeline)) return [];
  const days = new Set<number>();
  for (const departure of plan.timetable().columns.departures) {
    if (days.add(dayOf(departure, timeline)).size === MAX_DAYS) break;
  }
  return [...days].sort((a, b) => a - b).map((day) => ({ day, name: words.day(day) }));
}

async function pointOf(plan: Plan): Promise<Outcome['point']> {
  const { now, overview } = plan;
  const { trips, longestWait, counted } = overview.summary;
  if (now === undefined) return { trips, longestWait: counted?.longestWait ?? longestWait };
  let longest = 0;
  const batches = plan.seats(({ trip, wait }) => {
    if (plan.timetable().at(trip).setOut >= now) longest = Math.max(longest, wait);
  });
  for await (const _ of batches);
  return { trips, longestWait: inMinutes(longest) };
}

export async function outcomeOf(planInput: PlanInput): Promise<Outcome> {
  const { plan, hired } = await chosenPlan(planInput);
  const { summary, notices, skipped = [] } = plan.overview;
  const words = await TimeWords.of(plan);
  return {
    summary,
    point: await pointOf(plan),
    notices,
    badRows: skipped,
    hired,
    report: await reportParts(plan),
    days: daysOf(plan, words),
    stops: plan.stops.slice(0, MAX_STOPS).flatMap(({ name }) => name ?? []),
    exampleTime: summary.trips > 0 ? words.clock(plan.timetable().at(0).departure) : '',
    toTell: plan.settings.now === undefined ? undefined : await ridersToTell(plan),
  };
}
