// Weekdays and dates without a year repeat, so only the whole list shows which of them comes first.
import type { Timeline } from '../../model/timeline.ts';
import { DAY } from '../../model/units.ts';
import { LEAP_DAY, LEAP_YEAR } from './calendar.ts';

/** The days that the parser reads each kind into. */
export const CYCLES = {
  weekday: { start: 0, length: 7 },
  yearless: { start: Date.UTC(LEAP_YEAR, 0) / DAY, length: 366 },
};

export type RepeatingKind = keyof typeof CYCLES;

export const isRepeating = (kind: string | undefined): kind is RepeatingKind =>
  kind === 'weekday' || kind === 'yearless';

/** Counted from 0. */
const FEBRUARY_29 = LEAP_DAY - CYCLES.yearless.start;

/** The days of the cycle that have times, from the one after the longest gap. Of equal gaps, the year's or week's end wins. */
function daysInOrder(times: Float64Array, kind: RepeatingKind): number[] {
  const { start, length } = CYCLES[kind];
  const [firsts, lasts] = [new Float64Array(length).fill(Infinity), new Float64Array(length).fill(-1)];
  for (const time of times) {
    const inCycle = (time - start * DAY) % (length * DAY);
    const day = Math.floor(inCycle / DAY);
    firsts[day] = Math.min(firsts[day], inCycle);
    lasts[day] = Math.max(lasts[day], inCycle);
  }
  const days = [...lasts.keys()].filter((day) => lasts[day] >= 0);
  const gaps = days.map((day, at) => firsts[day] - lasts[days.at(at - 1) ?? 0] + (at === 0 ? length * DAY : 0));
  const first = gaps.indexOf(Math.max(...gaps));
  return [...days.slice(first), ...days.slice(0, first)];
}

/** Two years in a row, in which February has a 29th just if the list names it. Otherwise that day becomes March 1. */
function yearlessDay(day: number, days: number[], namesLeapDay: boolean): number {
  const firstYear = namesLeapDay ? LEAP_YEAR - Number(FEBRUARY_29 < days[0]) : LEAP_YEAR + 2;
  const date = new Date((CYCLES.yearless.start + day) * DAY);
  return Date.UTC(firstYear + Number(day < days[0]), date.getUTCMonth(), date.getUTCDate()) / DAY;
}

export interface Placement {
  timeline: Timeline;
  /** Moves a time as it was parsed to its place on the timeline. */
  place(time: number): number;
  /** Whether every day of the cycle has times, so that their order is a guess. */
  isFull: boolean;
}

/** Puts the days in the order that spans the least time. The list must not be empty. */
export function placeDays(times: Float64Array, kind: RepeatingKind, namesLeapDay: boolean): Placement {
  const { start, length } = CYCLES[kind];
  const days = daysInOrder(times, kind);
  const placed = new Float64Array(length);
  for (const day of days)
    placed[day] = kind === 'yearless' ? yearlessDay(day, days, namesLeapDay) : day + (day < days[0] ? length : 0);
  const [first, last] = [placed[days[0]], placed[days[days.length - 1]]];
  // The days that the list leaves free are shared between before it and after it.
  const firstDay = first - Math.max(0, Math.floor((Math.min(length, 365) - 1 - (last - first)) / 2));
  return {
    timeline: { kind, firstDay },
    place: (time) => placed[(Math.floor(time / DAY) - start) % length] * DAY + (time % DAY),
    isFull: days.length === length,
  };
}
