// The second step: from a line of riders to trips and their summary, or to why there are none.
import type { Proof, Summary } from '../model/overview.ts';
import { Problem } from '../model/problem.ts';
import { headCount, type Objective, type Trips } from '../model/schedule.ts';
import { formatTime, type Timeline } from '../model/timeline.ts';
import { inMinutes } from '../model/units.ts';
import { finishBound } from '../scheduler/bounds.ts';
import { fewestVehicles, withVehicles } from '../scheduler/feasibility.ts';
import { FIRST_MEASURE, type Schedule, schedule } from '../scheduler/schedule.ts';
import type { Task } from '../scheduler/task.ts';
import { infeasible } from './infeasible.ts';
import type { Posed } from './pose.ts';

/** Times and head counts up to here leave room for the sums of a search to stay exact. */
const EXACT = 2e15;

const NO_TRIPS: Schedule = {
  trips: { count: 0, forEach() {} },
  finish: 0,
  longestWait: 0,
  totalWait: 0,
  lowerBound: 0,
};

/** The task with its fleet size settled. */
export function taskOf({ task, settings, timeline }: Posed): Task {
  if (headCount(task.line) > EXACT)
    throw new Problem('too-large', 'The head counts add up to more than can be counted exactly. Check partyColumn.');
  if (settings.vehicles !== 'auto' || headCount(task.line) === 0) return task;
  const vehicles = fewestVehicles(task);
  if (vehicles === undefined) throw infeasible(task, timeline, 'any');
  return withVehicles(task, vehicles);
}

export function proofOf({ line, fleet }: Task, timeline: Timeline): Proof | null {
  if (headCount(line) === 0) return null;
  const { from, riders, rounds, earliestFinish } = finishBound(line, fleet);
  return { from: formatTime(from, timeline), riders, rounds, earliestFinish: formatTime(earliestFinish, timeline) };
}

export function solve(
  { timeline, skipped, excludedRows }: Posed,
  task: Task,
  objective: Objective,
): { trips: Trips; summary: Summary } {
  const riders = headCount(task.line);
  if (riders > 0 && finishBound(task.line, task.fleet).earliestFinish > EXACT) {
    throw new Problem(
      'too-large',
      'This plan would run for tens of thousands of years. Check roundTrip, capacity and vehicles.',
    );
  }
  const found = riders === 0 ? NO_TRIPS : schedule(task, objective);
  if (!found) throw infeasible(task, timeline, 'given');

  const { trips, finish, longestWait, totalWait, lowerBound } = found;
  const first = FIRST_MEASURE[objective];
  const optimal = found[first] <= lowerBound;
  const summary: Summary = {
    objective,
    optimal,
    riders,
    trips: trips.count,
    vehicles: task.fleet.vehicles,
    finish: formatTime(finish, timeline),
    longestWait: inMinutes(longestWait),
    meanWait: riders && inMinutes(totalWait) / riders,
    totalWait: inMinutes(totalWait),
    skippedRows: skipped.count,
    ...(excludedRows !== undefined && { excludedRows }),
  };
  if (!optimal) summary.lowerBound = first === 'finish' ? formatTime(lowerBound, timeline) : inMinutes(lowerBound);
  return { trips, summary };
}
