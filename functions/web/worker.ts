// Plans off the page's thread, with the modules that the API and the command use.
import { Problem } from '../model/problem.ts';
import { compare } from '../planning/compare.ts';
import { preview } from '../planning/preview.ts';
import type { Answer, PlanInput, Question, Questions, Reply, Wanted } from './protocol.ts';
import { amended } from './worker/amend.ts';
import { outcomeOf } from './worker/outcome.ts';
import { blobOf, chosenPlan, requestFor } from './worker/plans.ts';
import { ridersNamed } from './worker/riders.ts';

const ANSWERS: { [W in Wanted]: (planInput: PlanInput, given: Questions[W]['given']) => Promise<Answer<W>> } = {
  preview: (planInput) => preview(requestFor(planInput)),
  outcome: outcomeOf,
  comparison: (planInput) => compare(requestFor(planInput)),
  riders: ridersNamed,
  amended,
  file: async (planInput, form) => blobOf((await chosenPlan(planInput, [form])).plan, form),
};

async function replyTo<W extends Wanted>({ wanted, planInput, given }: Question<W>): Promise<Reply> {
  try {
    return { answer: await ANSWERS[wanted](planInput, given) };
  } catch (error) {
    return error instanceof Problem ? { problem: error.toJSON() } : { fault: String(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<Question>) => postMessage(await replyTo(data)));
