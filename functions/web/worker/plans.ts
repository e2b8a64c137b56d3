// From a list and its settings to a plan, and from a plan to a file.
import { limitsForMemory } from '../../model/limits.ts';
import type { Plan } from '../../model/plan.ts';
import { Problem } from '../../model/problem.ts';
import type { Settings } from '../../model/settings.ts';
import { sourceOf } from '../../model/source.ts';
import { MINUTE } from '../../model/units.ts';
import { parseDuration } from '../../planning/duration.ts';
import { FORMS, type Form, render } from '../../planning/forms.ts';
import { makePlan } from '../../planning/plan.ts';
import type { PlanRequest } from '../../planning/request.ts';
import { parseSettings } from '../../planning/settings.ts';
import type { PlanInput, Reply } from '../protocol.ts';

const LIMITS = limitsForMemory(2 ** 30);
/** A plan made for these can be shown, searched and amended. */
const SHOWN_FORMS: Form[] = ['html', 'manifest'];
/** The plan that is shown, and the one that found its vehicles. */
const KEPT_PLANS = 2;

export const requestFor = ({ list, settings }: PlanInput): PlanRequest => ({
  sources: [sourceOf(list)],
  settings: parseSettings(settings),
  limits: LIMITS,
  onProgress: (progress) => postMessage({ progress } satisfies Reply),
});

/** The most recently used comes last. */
const plans = new Map<string, Plan>();

async function planOf(planInput: PlanInput, settings: Settings, forms: Form[]): Promise<Plan> {
  const key = JSON.stringify([planInput.listId, settings, forms]);
  const plan = plans.get(key) ?? (await makePlan(requestFor({ ...planInput, settings }), forms));
  plans.delete(key);
  plans.set(key, plan);
  for (const old of [...plans.keys()].slice(0, -KEPT_PLANS)) plans.delete(old);
  return plan;
}

/** A point of the chart is the plan of `finish` under its longest wait. */
async function planAsChosen(planInput: PlanInput, settings: Settings, forms: Form[]): Promise<Plan> {
  const { longestWait } = planInput;
  if (longestWait === undefined) return planOf(planInput, settings, forms);
  const limit = settings.maxWait === undefined ? Infinity : parseDuration(settings.maxWait) / MINUTE;
  try {
    const maxWait = longestWait < limit ? longestWait : settings.maxWait;
    return await planOf(planInput, { ...settings, objective: 'finish', maxWait }, forms);
  } catch (error) {
    if (!(error instanceof Problem && error.code === 'infeasible')) throw error;
    return planOf(planInput, { ...settings, objective: 'longest-wait' }, forms);
  }
}

export interface ChosenPlan {
  plan: Plan;
  /** Under `vehicles: auto`, how many of each entry of the offer are hired. */
  hired?: number[];
}

/**
 * Where the vehicles are to be found, the plan is then made for just those. They are the ones that the comparison is
 * about, and they keep their names and numbers when the day comes.
 */
export async function chosenPlan(planInput: PlanInput, forms = SHOWN_FORMS): Promise<ChosenPlan> {
  const { settings } = planInput;
  if (settings.vehicles !== 'auto') return { plan: await planAsChosen(planInput, settings, forms) };
  const hiring = await planOf(planInput, { ...settings, objective: 'finish' }, ['summary']);
  if (hiring.fleetPerGroup || hiring.parties === 0) return { plan: await planOf(planInput, settings, forms) };

  const { hire, vehicles, cost, fleetOptimal, fleetLowerBound } = hiring.overview.summary;
  const given = hire ? { fleet: hire, vehicles: undefined } : { vehicles };
  const plan = await planAsChosen(planInput, { ...settings, ...given }, forms);
  const summary = { ...plan.overview.summary, hire, cost, fleetOptimal, fleetLowerBound };
  return { plan: { ...plan, overview: { ...plan.overview, summary } }, hired: hiring.inService };
}

export async function blobOf(plan: Plan, form: Form): Promise<Blob> {
  const parts: Blob[] = [];
  // Each chunk becomes a blob at once, because a browser can keep blobs on disk.
  for await (const chunk of render(plan, form)) parts.push(new Blob([chunk.slice()]));
  return new Blob(parts, { type: FORMS[form].mediaType });
}
