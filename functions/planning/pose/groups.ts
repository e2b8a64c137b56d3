// Sorts the parties into the groups of `planBy`, and each group into a line.
import type { ArrivalColumns } from '../../model/arrivals.ts';
import { Problem } from '../../model/problem.ts';
import type { Line } from '../../model/schedule.ts';
import { dayText } from '../../model/timeline.ts';
import type { Stop } from '../../model/timetable.ts';
import { placesByCode } from '../../scheduler/lanes.ts';
import { lineUp } from '../../scheduler/line-up.ts';
import type { Reading } from '../read.ts';
import { dayOf } from './calendar.ts';
import type { EarlierPlan, GoneTrip } from './earlier-plan.ts';
import type { Frame } from './frame.ts';

/** Which group each party is in. */
export interface Grouping {
  names: string[];
  codes: Uint32Array;
  /** Whether the groups are days, in order, which the same vehicles serve. */
  areDays: boolean;
}

/** The values of a label column that one group has. */
export interface LocalCodes {
  /** By place, an index into `values`. Absent where there is only one. */
  codes: Uint32Array | undefined;
  /** Indexes into the values of the whole list. */
  values: number[];
}

/** The parties of one plan. Its line holds those who are still to ride, in the scheduler's time. */
export interface Group {
  name: string | undefined;
  line: Line;
  /** The input index at each place. Absent for a long plain list of which no form lists riders. */
  order: Int32Array | undefined;
  stops: LocalCodes;
  needs: LocalCodes;
  /** The first and last of all its times in the list. */
  span: [first: number, last: number];
  gone: GoneTrip[];
}

export function groupingOf({ settings, columns, timeline }: Reading): Grouping | undefined {
  const { group } = columns.labels;
  if (group) return { names: group.values.map(({ text }) => text), codes: group.codes, areDays: false };
  if (settings.planBy === undefined) return undefined;
  if (timeline.kind === 'minutes' && columns.times.length > 0) {
    const detail = 'The times are plain minutes, so there are no days to plan by. Give planBy a column, or add dates.';
    throw new Problem('invalid-settings', detail, { setting: 'planBy', value: settings.planBy });
  }
  const { times } = columns;
  const codes = new Uint32Array(times.length);
  const seen = new Map<number, number>();
  for (let index = 0; index < times.length; index++) {
    const day = dayOf(times[index], timeline);
    const code = seen.get(day);
    codes[index] = code ?? seen.size;
    if (code === undefined) seen.set(day, seen.size);
  }
  const days = [...seen.keys()].sort((a, b) => a - b);
  const ranks = new Uint32Array(days.length);
  for (const [rank, day] of days.entries()) ranks[seen.get(day) as number] = rank;
  for (let index = 0; index < codes.length; index++) codes[index] = ranks[codes[index]];
  return { names: days.map((day) => dayText(day, timeline)), codes, areDays: true };
}

export function spanOf(times: Float64Array): [first: number, last: number] {
  let [first, last] = [Infinity, -Infinity];
  for (let index = 0; index < times.length; index++) {
    if (times[index] < first) first = times[index];
    if (times[index] > last) last = times[index];
  }
  return [first, last];
}

function gather(values: Float64Array, indexes: Int32Array): Float64Array {
  const some = new Float64Array(indexes.length);
  for (let at = 0; at < indexes.length; at++) some[at] = values[indexes[at]];
  return some;
}

const ONE_VALUE: LocalCodes = { codes: undefined, values: [0] };

function localCodes(all: Uint32Array | undefined, order: Int32Array | undefined): LocalCodes {
  if (!all || !order) return ONE_VALUE;
  const seen = new Map<number, number>();
  const codes = new Uint32Array(order.length);
  for (let place = 0; place < order.length; place++) {
    const code = seen.get(all[order[place]]);
    codes[place] = code ?? seen.size;
    if (code === undefined) seen.set(all[order[place]], seen.size);
  }
  return { codes: seen.size > 1 ? codes : undefined, values: [...seen.keys()] };
}

interface Posing {
  columns: ArrivalColumns;
  frame: Frame;
  stops: Stop[];
  withOrder: boolean;
}

/** `indexes` picks the group's parties out of the columns. Without it, the columns themselves are sorted. */
function lineOf(posing: Posing, indexes?: Int32Array): Pick<Group, 'line' | 'order' | 'stops' | 'needs'> {
  const { columns, frame, stops } = posing;
  const { stop, needs } = columns.labels;
  const times = indexes ? gather(columns.times, indexes) : columns.times;
  let parties = columns.parties && indexes ? gather(columns.parties, indexes) : columns.parties;
  if (parties?.every((party) => party === 1)) parties = undefined;

  const [{ sign }, shifts] = [frame, stops.map((one) => frame.ready(0, one))];
  if (sign < 0 || shifts.some((shift) => shift !== 0)) {
    for (let at = 0; at < times.length; at++)
      times[at] = sign * times[at] + shifts[stop ? stop.codes[indexes ? indexes[at] : at] : 0];
  }
  const order = posing.withOrder || stop || needs ? new Int32Array(times.length) : undefined;
  const line = lineUp(times, parties, order);
  if (order && indexes) for (let place = 0; place < order.length; place++) order[place] = indexes[order[place]];
  return { line, order, stops: localCodes(stop?.codes, order), needs: localCodes(needs?.codes, order) };
}

/** A list that is planned whole is sorted in place, since it may fill the memory. */
export function groupsOf(
  posing: Posing,
  span: [number, number],
  grouping: Grouping | undefined,
  earlier: EarlierPlan | undefined,
): Group[] {
  if (!grouping && !earlier) return [{ name: undefined, ...lineOf(posing), span, gone: [] }];
  const { times } = posing.columns;
  const codes = grouping?.codes ?? new Uint32Array(times.length);
  const groups = placesByCode(codes, grouping?.names.length ?? 1).map(
    (indexes, code): Group => ({
      name: grouping?.names[code],
      ...lineOf(posing, earlier ? indexes.filter((index) => !earlier.hasRidden[index]) : indexes),
      span: spanOf(gather(times, indexes)),
      gone: [],
    }),
  );
  for (const trip of earlier?.gone ?? []) groups[codes[trip.meantFor]].gone.push(trip);
  return groups;
}
