// Hours and round times, as the one rule that the scheduler knows: the first time at which a trip may start.

import type { Timeline } from '../../model/timeline.ts';
import { dayOf } from '../../model/timeline.ts';
import type { Stop } from '../../model/timetable.ts';
import { ANY_TIME, type StartRule } from '../../scheduler/instance.ts';
import { roundByClock } from './calendar.ts';
import type { Frame } from './frame.ts';
import type { Hours, Span } from './hours.ts';

/** Daily hours that fit a trip at all do so within this many days of any time. */
const DAYS_AROUND = 2;

export function roundStarts(step: number | undefined, stops: Stop[], frame: Frame, timeline: Timeline): StartRule {
  if (step === undefined) return ANY_TIME;
  return (stop, time) => {
    if (!Number.isFinite(time)) return time;
    return frame.start(roundByClock(frame.departure(time, stops[stop]), step, frame.sign, timeline), stops[stop]);
  };
}

/** Keeps each trip wholly within one span of the hours. */
export function withinHours(rule: StartRule, hours: Hours, stops: Stop[], frame: Frame, timeline: Timeline): StartRule {
  const byDay = new Map<number, Span[]>();
  const spansAround = (day: number): Span[] => {
    const spans = hours(day - DAYS_AROUND, day + DAYS_AROUND)
      .map(([from, to]): Span => (frame.sign > 0 ? [from, to] : [frame.mirror(to), frame.mirror(from)]))
      .sort((a, b) => a[0] - b[0]);
    byDay.set(day, spans);
    return spans;
  };
  return (stop, time) => {
    if (time === Infinity) return time;
    const day = dayOf(frame.mirror(time), timeline);
    for (const [from, to] of byDay.get(day) ?? spansAround(day)) {
      const start = to > time ? rule(stop, Math.max(time, from)) : Infinity;
      if (start + stops[stop].roundTrip <= to) return start;
    }
    return Infinity;
  };
}

export const endingBy =
  (rule: StartRule, end: number, stops: Stop[]): StartRule =>
  (stop, time) => {
    const start = rule(stop, time);
    return start + stops[stop].roundTrip <= end ? start : Infinity;
  };
