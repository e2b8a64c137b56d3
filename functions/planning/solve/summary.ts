// The figures of a plan, in the list's own terms.
import type { GroupOverview, Proof, Summary } from '../../model/overview.ts';
import { headCount, type Objective } from '../../model/schedule.ts';
import { formatTime } from '../../model/timeline.ts';
import { inMinutes } from '../../model/units.ts';
import { finishBound, seatCountOf } from '../../scheduler/bounds.ts';
import { emptyMeasures, type Measure, type Measures, RANKINGS } from '../../scheduler/schedule.ts';
import type { PosedList } from '../pose/pose.ts';
import { entriesOf } from './fleet-choice.ts';
import type { SolvedGroup } from './scenario.ts';
import type { PlannedGroup, Service } from './solve.ts';

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function add(total: Measures, more: Partial<Measures>): void {
  total.finish = Math.max(total.finish, more.finish ?? -Infinity);
  total.longestWait = Math.max(total.longestWait, more.longestWait ?? 0);
  total.totalWait += more.totalWait ?? 0;
  total.trips += more.trips ?? 0;
}

/** The measures of those who are still to ride, and for one of them what no plan can beat. */
export function openMeasures(groups: SolvedGroup[], measure: Measure = 'finish'): Measures & { lowerBound: number } {
  const [found, bound] = [emptyMeasures(), emptyMeasures()];
  for (const { open } of groups) {
    if (!open) continue;
    add(found, open.schedule.measures);
    add(bound, { [measure]: open.schedule.lowerBound });
  }
  return { ...found, lowerBound: bound[measure] };
}

/** The trips that have gone, their riders, and the first start of any trip, all in the scheduler's time. */
function restOf(
  { frame, stops }: PosedList,
  groups: SolvedGroup[],
): { gone: Measures; riders: number; firstStart: number } {
  const gone = emptyMeasures();
  let [riders, firstStart] = [0, Infinity];
  const noteStart = (start: number): void => {
    firstStart = Math.min(firstStart, start);
  };
  for (const { group, open } of groups) {
    riders += headCount(group.line);
    if (frame.sign < 0) open?.schedule.trips.forEach(noteStart);
    for (const trip of group.gone) {
      const start = frame.start(trip.departure, stops[trip.stop]);
      noteStart(start);
      add(gone, { finish: start + stops[trip.stop].roundTrip, trips: 1 });
      for (const { heads, wait } of trip.riders) {
        add(gone, { longestWait: wait, totalWait: heads * wait });
        riders += heads;
      }
    }
  }
  return { gone, riders, firstStart };
}

/** Days share their vehicles, while any other group has its own. */
function fleetFigures(
  posed: PosedList,
  groups: PlannedGroup[],
  services: Service[],
): Pick<Summary, 'vehicles'> & Partial<Summary> {
  const fleets = posed.areDays || groups.length === 0 ? services : groups.map(({ service }) => service);
  const vehicles = sum(fleets.map(({ counts }) => sum(counts)));
  const hires = fleets.flatMap(({ hire }) => hire ?? []);
  if (hires.length === 0) return { vehicles };
  const [cost, fleetLowerBound] = [hires.map((hire) => hire.cost), hires.map((hire) => hire.lowerBound)].map((costs) =>
    Number(sum(costs).toFixed(6)),
  );
  const counts = posed.fleet.map((_, type) => sum(hires.map((hire) => hire.counts[type])));
  return {
    vehicles,
    fleetOptimal: fleetLowerBound >= cost,
    ...(fleetLowerBound < cost && { fleetLowerBound }),
    ...(posed.reading.settings.fleet && { hire: entriesOf(posed.fleet, counts), cost }),
  };
}

/** The objective judges only those who are still to ride, while the figures cover the whole day. */
function figuresOf(posed: PosedList, groups: PlannedGroup[], services: Service[], objective: Objective): Summary {
  const { frame, reading } = posed;
  const [first] = RANKINGS[objective];
  const { lowerBound, ...whole } = openMeasures(groups, first);
  const optimal = groups.every(({ open }) => !open || open.schedule.measures[first] <= open.schedule.lowerBound);
  const { gone, riders, firstStart } = restOf(posed, groups);
  const bound = { ...gone };
  add(whole, gone);
  add(bound, { [first]: lowerBound });

  const at = (time: number) => formatTime(whole.trips > 0 ? frame.mirror(time) : 0, reading.timeline);
  const { vehicles, ...hire } = fleetFigures(posed, groups, services);
  return {
    objective,
    optimal,
    riders,
    trips: whole.trips,
    vehicles,
    finish: at(frame.sign > 0 ? whole.finish : firstStart),
    ...(frame.sign < 0 && { firstDeparture: at(whole.finish) }),
    longestWait: inMinutes(whole.longestWait),
    meanWait: riders && inMinutes(whole.totalWait) / riders,
    totalWait: inMinutes(whole.totalWait),
    skippedRows: 0,
    ...(!optimal && { lowerBound: first === 'finish' ? at(bound.finish) : inMinutes(bound[first]) }),
    ...hire,
  };
}

export function summaryOf(
  posed: PosedList,
  groups: PlannedGroup[],
  services: Service[],
  objective: Objective,
): Summary {
  const { skipped, excludedRows } = posed.reading;
  return {
    ...figuresOf(posed, groups, services, objective),
    skippedRows: skipped.count,
    ...(excludedRows !== undefined && { excludedRows }),
  };
}

/** Rounds can be counted only where all trips take equally long. */
export function proofOf({ frame, reading }: PosedList, { open }: SolvedGroup): Proof | null {
  if (!open) return null;
  const { line, kinds, roundTrips } = open.instance;
  const [roundTrip] = roundTrips;
  if (roundTrips.some((other) => other !== roundTrip)) return null;
  const { from, riders, rounds, earliestFinish: end } = finishBound(line, seatCountOf(kinds, roundTrip));
  const at = (time: number) => formatTime(frame.mirror(time), reading.timeline);
  if (frame.sign > 0) return { from: at(from), riders, rounds, earliestFinish: at(end) };
  return { from: at(from + roundTrip), riders, rounds, earliestFinish: at(end), latestFirstDeparture: at(end) };
}

export const groupOverviews = (posed: PosedList, groups: PlannedGroup[], objective: Objective): GroupOverview[] =>
  groups.map((planned) => ({
    group: planned.group.name ?? '',
    summary: figuresOf(posed, [planned], [planned.service], objective),
    proof: proofOf(posed, planned),
  }));
