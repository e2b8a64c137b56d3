import { type Alternative, type Comparison, FORMAT_VERSION } from '../model/overview.ts';
import { Problem } from '../model/problem.ts';
import { OBJECTIVES } from '../model/schedule.ts';
import { withVehicles } from '../scheduler/feasibility.ts';
import type { Task } from '../scheduler/task.ts';
import { type Posed, pose } from './pose.ts';
import { read } from './read.ts';
import type { PlanRequest } from './request.ts';
import { solve, taskOf } from './solve.ts';

function alternatives(reading: Posed, task: Task): Alternative[] {
  const { vehicles } = task.fleet;
  let unmet: Problem | undefined;
  return OBJECTIVES.map((objective) => {
    try {
      // Whether the limits can be met does not depend on the objective.
      if (unmet) throw unmet;
      return { objective, vehicles, summary: solve(reading, task, objective).summary };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (error.code === 'infeasible') unmet = error;
      return { objective, vehicles, error: error.toJSON() };
    }
  });
}

/** Every objective, with the fleet that was asked for and with one vehicle fewer and one more. */
export async function compare(request: PlanRequest): Promise<Comparison> {
  const reading = await pose(await read(request, false), false);
  const task = taskOf(reading);
  const { vehicles } = task.fleet;
  const fleets = [vehicles - 1, vehicles, vehicles + 1].filter((size) => size > 0);
  return {
    formatVersion: FORMAT_VERSION,
    vehicles,
    plans: fleets.flatMap((size) => alternatives(reading, withVehicles(task, size))),
    warnings: reading.notices.map(({ detail }) => detail),
    notices: reading.notices,
    inputs: reading.inputs,
  };
}
