import { type Alternative, type Comparison, FORMAT_VERSION, type TradeOffPoint } from '../model/overview.ts';
import { Problem } from '../model/problem.ts';
import { OBJECTIVES } from '../model/schedule.ts';
import type { FleetEntry } from '../model/settings.ts';
import { pluralize } from '../model/words.ts';
import { type PosedList, pose } from './pose/pose.ts';
import { read } from './read.ts';
import type { PlanRequest } from './request.ts';
import { countsOf, entriesOf, isAuto, withFleet } from './solve/fleet-choice.ts';
import { hasFailed } from './solve/scenario.ts';
import { type Service, servicesFor, serviceWith, solve } from './solve/solve.ts';
import { openMeasures, summaryOf } from './solve/summary.ts';
import { tradeOff } from './solve/trade-off.ts';

type Compared = Pick<Comparison, 'vehicles' | 'plans' | 'tradeOff'>;
type FleetFacts = Pick<Alternative, 'vehicles' | 'fleet' | 'change'>;

async function alternatives(posed: PosedList, services: Service[], facts: FleetFacts): Promise<Alternative[]> {
  const plans: Alternative[] = [];
  let unmet: Problem | undefined;
  for (const objective of OBJECTIVES) {
    try {
      // Whether the limits can be met does not depend on the objective, unless one day's plan binds the next.
      if (unmet && (!posed.areDays || services.some(({ scenario }) => hasFailed(scenario.solve(objective)))))
        throw unmet;
      const summary = summaryOf(posed, await solve(posed, services, objective), services, objective);
      plans.push({ objective, ...facts, summary });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (error.code === 'infeasible') unmet = error;
      plans.push({ objective, ...facts, error: error.toJSON() });
    }
  }
  return plans;
}

/** The list as it would be posed if just these vehicles had been given. */
function given(posed: PosedList, entries: FleetEntry[]): PosedList {
  const { reading } = posed;
  const vehicles = reading.settings.fleet ? { fleet: entries, vehicles: undefined } : { vehicles: entries[0].count };
  return { ...withFleet(posed, entries), reading: { ...reading, settings: { ...reading.settings, ...vehicles } } };
}

/** One fewer or more of the last entry, so that the other vehicles keep their numbers. */
function changed(entries: FleetEntry[], more: number): { entries: FleetEntry[]; change: string | undefined } {
  const last = entries[entries.length - 1];
  const [count, name] = [(last.count ?? 1) + more, last.name ?? `vehicle with ${pluralize(last.seats, 'seat')}`];
  const fewer = count === 0 ? `without the ${name}` : `with one ${name} fewer`;
  return {
    entries: [...entries.slice(0, -1), ...(count > 0 ? [{ ...last, count }] : [])],
    change: more === 0 ? undefined : more > 0 ? `with another ${name}` : fewer,
  };
}

function tradeOffFor(posed: PosedList, { scenario, counts }: Service): TradeOffPoint[] {
  try {
    const shortest = scenario.solve('longest-wait');
    return hasFailed(shortest) ? [] : tradeOff(posed, counts, openMeasures(shortest).longestWait);
  } catch (error) {
    // The plans of the comparison say what is too large.
    if (error instanceof Problem) return [];
    throw error;
  }
}

async function aroundFleet(posed: PosedList, counts: number[]): Promise<Compared> {
  const own = entriesOf(posed.fleet, counts);
  const result = {
    vehicles: counts.reduce((sum, count) => sum + count),
    plans: [] as Alternative[],
    tradeOff: [] as TradeOffPoint[],
  };
  // The fleet that was asked for goes first, in case there is not time for all.
  for (const more of own.length > 0 ? [0, 1, -1] : []) {
    const { entries, change } = changed(own, more);
    if (entries.length === 0) continue;
    const other = given(posed, entries);
    const service = serviceWith(other, countsOf(other));
    const facts = { vehicles: result.vehicles + more, ...(posed.reading.settings.fleet && { fleet: entries, change }) };
    result.plans.push(...(await alternatives(other, [service], facts)));
    if (more === 0 && posed.openRows > 0) result.tradeOff = tradeOffFor(other, service);
  }
  result.plans.sort((a, b) => a.vehicles - b.vehicles);
  return result;
}

/** Where each group hires for itself there is no one fleet to vary, and in a replan a hire must keep its numbers. */
async function asHired(posed: PosedList, services: Service[]): Promise<Compared> {
  const vehicles = services.flatMap(({ counts }) => counts).reduce((sum, count) => sum + count, 0);
  return { vehicles, plans: await alternatives(posed, services, { vehicles }), tradeOff: [] };
}

/** Every objective, with the fleet that was asked for and with one vehicle fewer and one more. */
export async function compare(request: PlanRequest): Promise<Comparison> {
  const reading = await read(request, false);
  const posed = await pose(reading, false, request.limits);
  const services = await servicesFor(posed);
  const isRehire = posed.earlier && isAuto(posed) && reading.settings.fleet;
  const canVary = services.length === 1 && !isRehire;
  return {
    formatVersion: FORMAT_VERSION,
    ...(await (canVary ? aroundFleet(posed, services[0].counts) : asHired(posed, services))),
    warnings: reading.notices.map(({ detail }) => detail),
    notices: reading.notices,
    inputs: reading.inputs,
  };
}
