// Cuts a plan into the charts of its timeline: one for each day, and for each group that has a fleet of its own.
import type { Plan, Queue } from '../../model/plan.ts';
import type { Timetable } from '../../model/timetable.ts';
import { DAY, HOUR } from '../../model/units.ts';
import type { TimeWords } from '../time-words.ts';
import { Axis } from './axis.ts';

/** A longer event has one chart, whose axis names the days. */
const MAX_DAYS = 10;
/** A trip before this hour belongs to the evening before, unless there has been a pause as long. */
const SMALL_HOURS = 4 * HOUR;

/** The trips from `first` up to `end` in the timetable, and the time that they take. */
export interface TripRange {
  first: number;
  end: number;
  from: number;
  to: number;
}

export interface Panel extends TripRange {
  /** Set where the group has a fleet of its own. */
  group: string | undefined;
  /** Unset where the chart spans several. */
  day: number | undefined;
  axis: Axis;
  queue: Queue;
}

export function rangeOf(timetable: Timetable, first: number, end: number): TripRange {
  const range = { first, end, from: Infinity, to: -Infinity };
  for (let index = first; index < end; index++) {
    const trip = timetable.at(index);
    range.from = Math.min(range.from, trip.setOut);
    range.to = Math.max(range.to, trip.return);
  }
  return range;
}

function daysOf(timetable: Timetable, whole: TripRange, words: TimeWords): TripRange[] {
  if (whole.to - whole.from < DAY - SMALL_HOURS) return [whole];
  const { departures } = timetable.columns;
  const starts = [whole.first];
  for (let trip = whole.first + 1; trip < whole.end && starts.length <= MAX_DAYS; trip++) {
    const [departure, day] = [departures[trip], words.dayOf(departures[trip])];
    if (day <= words.dayOf(departures[starts[starts.length - 1]])) continue;
    const isMorning = words.wall(departure) - day * DAY >= SMALL_HOURS;
    if (isMorning || departure - departures[trip - 1] >= SMALL_HOURS) starts.push(trip);
  }
  if (starts.length > MAX_DAYS) return [whole];
  return starts.map((first, at) => rangeOf(timetable, first, starts[at + 1] ?? whole.end));
}

/** Widens a day to those who wait before its first trip or after its last, but not into the night. */
function axisOf(days: TripRange[], at: number, { joining, leaving }: Queue, words: TimeWords): Axis {
  const { from, to } = days[at];
  const earliest = at > 0 ? Math.max(days[at - 1].to, from - SMALL_HOURS) : -Infinity;
  const latest = at + 1 < days.length ? Math.min(days[at + 1].from, to + SMALL_HOURS) : Infinity;
  const firstJoining = joining.times.find((time) => time >= earliest) ?? from;
  const lastLeaving = leaving.times.findLast((time) => time < latest) ?? to;
  return new Axis(Math.min(from, firstJoining), Math.max(to, lastLeaving), words);
}

/** Each is worked out only when it is asked for, since there may be a million groups. */
export function* panelsOf(plan: Plan, words: TimeWords): Iterable<Panel> {
  const timetable = plan.timetable();
  const groups = plan.fleetPerGroup ? timetable.columns.groups : undefined;
  for (let first = 0; first < timetable.count; ) {
    const end = groups ? groups.lastIndexOf(groups[first]) + 1 : timetable.count;
    const queue = plan.queue(groups?.[first]);
    const days = daysOf(timetable, rangeOf(timetable, first, end), words);
    for (const [at, range] of days.entries()) {
      const { group, departure } = timetable.at(range.first);
      const isOneDay = days.length > 1 || range.to - range.from <= DAY;
      yield {
        ...range,
        group: plan.fleetPerGroup ? group : undefined,
        day: isOneDay ? words.dayOf(departure) : undefined,
        axis: axisOf(days, at, queue, words),
        queue,
      };
    }
    first = end;
  }
}
