// From a list and its settings to a plan, and from a plan to a file.

import { limitsForMemory } from '../../model/limits.ts';
import type { Plan } from '../../model/plan.ts';
import type { Settings } from '../../model/settings.ts';
import { sourceOf } from '../../model/source.ts';
import { type ChosenPlan, chosenPlan as chosenAmong } from '../../planning/event/saved-work/choice.ts';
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

async function planOf(planInput: PlanInput, settings: Settings, forms: readonly Form[]): Promise<Plan> {
  const key = JSON.stringify([planInput.listId, settings, forms]);
  const plan = plans.get(key) ?? (await makePlan(requestFor({ ...planInput, settings }), forms));
  plans.delete(key);
  plans.set(key, plan);
  for (const old of [...plans.keys()].slice(0, -KEPT_PLANS)) plans.delete(old);
  return plan;
}

export const chosenPlan = (planInput: PlanInput, forms = SHOWN_FORMS): Promise<ChosenPlan> =>
  chosenAmong(planInput.settings, planInput.longestWait, forms, (settings, own) => planOf(planInput, settings, own));

export async function blobOf(plan: Plan, form: Form): Promise<Blob> {
  const parts: Blob[] = [];
  // Each chunk becomes a blob at once, because a browser can keep blobs on disk.
  for await (const chunk of render(plan, form)) parts.push(new Blob([chunk.slice()]));
  return new Blob(parts, { type: FORMS[form].mediaType });
}
