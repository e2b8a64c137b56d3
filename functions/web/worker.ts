// Plans off the page's thread, with the modules that the API and the command use.
import { Problem } from '../model/problem.ts';
import { compare } from '../planning/compare.ts';
import { FORMS, type Form, render } from '../planning/forms.ts';
import { preview } from '../planning/preview.ts';
import type { Answer, Job, Question, Questions, Reply, Wanted } from './protocol.ts';
import { amended } from './worker/amend.ts';
import { outcomeOf } from './worker/outcome.ts';
import { chosenPlan, requestFor } from './worker/plans.ts';
import { ridersNamed } from './worker/riders.ts';

async function fileOf(job: Job, form: Form): Promise<Blob> {
  const { plan } = await chosenPlan(job, [form]);
  const parts: Blob[] = [];
  // A browser can keep blobs on disk.
  for await (const chunk of render(plan, form)) parts.push(new Blob([chunk.slice()]));
  return new Blob(parts, { type: FORMS[form].mediaType });
}

const ANSWERS: { [W in Wanted]: (job: Job, given: Questions[W]['given']) => Promise<Answer<W>> } = {
  preview: (job) => preview(requestFor(job)),
  outcome: outcomeOf,
  comparison: (job) => compare(requestFor(job)),
  riders: ridersNamed,
  amended,
  file: fileOf,
};

async function replyTo<W extends Wanted>({ wanted, job, given }: Question<W>): Promise<Reply> {
  try {
    return { answer: await ANSWERS[wanted](job, given) };
  } catch (error) {
    return error instanceof Problem ? { problem: error.toJSON() } : { fault: String(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<Question>) => postMessage(await replyTo(data)));
