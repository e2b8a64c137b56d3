import { Problem } from '../model/problem.ts';
import { formatTime, type Timeline } from '../model/timeline.ts';
import { inMinutes, SECOND } from '../model/units.ts';
import { pluralize } from '../model/words.ts';
import { ampleFleet, fewestVehicles, shortfall, withVehicles } from '../scheduler/feasibility.ts';
import { packsParties } from '../scheduler/schedule.ts';
import type { Task } from '../scheduler/task.ts';

/** Exact, and spelled so that it can be given back as a setting. */
const durationText = (duration: number): string =>
  duration % 600 === 0 ? pluralize(inMinutes(duration), 'minute') : pluralize(duration / SECOND, 'second');

/** Says what can be met in place of the limits: with the fleet that was given, or with any. */
export function infeasible(task: Task, timeline: Timeline, fleet: 'given' | 'any'): Problem {
  const { limit, best, thenFinishBy } = shortfall(fleet === 'any' ? withVehicles(task, ampleFleet(task)) : task);
  const vehicles = fleet === 'any' ? undefined : fewestVehicles(task);
  const at = (time: number): string => String(formatTime(time, timeline));
  const limits = [
    task.maxWait < Infinity && `keeps every wait within ${durationText(task.maxWait)}`,
    task.finishBy < Infinity && `ends by ${at(task.finishBy)}`,
  ];
  // Another order of boarding might pack whole parties better, and that is not searched.
  const inOrder = fleet === 'given' && packsParties(task);
  const means = fleet === 'any' ? 'any number of vehicles' : pluralize(task.fleet.vehicles, 'vehicle');
  const sentences = [
    `With ${means}, no plan ${inOrder ? 'that boards whole parties in order of arrival ' : ''}${limits.filter(Boolean).join(' and ')}.`,
    limit === 'maxWait'
      ? `The least maxWait that can be met is ${durationText(best)}`
      : `The earliest finishBy that can be met is ${at(best)}`,
  ];
  sentences[1] += thenFinishBy === undefined ? '.' : `, with finishBy ${at(thenFinishBy)}.`;
  if (timeline.kind !== 'minutes' && task.finishBy < task.line.times[0]) {
    sentences.push(
      'finishBy is before the first arrival: write 1:00 in the afternoon as 13:00, and in the night after as 25:00.',
    );
  } else if (vehicles !== undefined)
    sentences.push(`${pluralize(vehicles, 'vehicle')} would meet the limits as they are.`);
  else if (fleet === 'given') sentences.push('More vehicles would not be enough.');
  return new Problem('infeasible', sentences.join(' '), {
    setting: limit,
    best: limit === 'maxWait' ? inMinutes(best) : formatTime(best, timeline),
    vehicles,
  });
}
