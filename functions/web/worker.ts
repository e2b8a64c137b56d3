// Plans off the page's thread, with the modules that the API and the command use.
import { Problem } from '../model/problem.ts';
import { compare } from '../planning/compare.ts';
import { preview } from '../planning/preview.ts';
import type { Answer, Job, Question, Questions, Reply, Wanted } from './protocol.ts';
import { amended } from './worker/amend.ts';
import { outcomeOf } from './worker/outcome.ts';
import { blobOf, chosenPlan, requestFor } from './worker/plans.ts';
import { ridersNamed } from './worker/riders.ts';

const ANSWERS: { [W in Wanted]: (job: Job, given: Questions[W]['given']) => Promise<Answer<W>> } = {
  preview: (job) => preview(requestFor(job)),
  outcome: outcomeOf,
  comparison: (job) => compare(requestFor(job)),
  riders: ridersNamed,
  amended,
  file: async (job, form) => blobOf((await chosenPlan(job, [form])).plan, form),
};

async function replyTo<W extends Wanted>({ wanted, job, given }: Question<W>): Promise<Reply> {
  try {
    return { answer: await ANSWERS[wanted](job, given) };
  } catch (error) {
    return error instanceof Problem ? { problem: error.toJSON() } : { fault: String(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<Question>) => postMessage(await replyTo(data)));
