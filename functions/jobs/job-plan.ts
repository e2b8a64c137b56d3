// Makes a job's plan. With `previous: "last"`, that includes choosing the earlier result which it revises.
import type { Notice } from '../model/notice.ts';
import type { Plan } from '../model/plan.ts';
import type { Change, PreviousPlan } from '../model/revision.ts';
import type { Settings } from '../model/settings.ts';
import type { Form } from '../planning/forms.ts';
import { makePlan } from '../planning/plan.ts';
import type { PlanRequest } from '../planning/request.ts';
import type { Bucket } from '../storage/bucket.ts';
import type { Run } from './run.ts';
import type { LastResult, Result } from './status.ts';
import { planKeyOf, readChanges, readPlan, unusableResult } from './stored-plan.ts';

export interface JobPlan {
  plan: Plan;
  /** Whether the settings asked for the last result, be there one or not. */
  followsLast: boolean;
  /** The result that it revises. */
  previous?: Result;
}

/** What a run starts from. A first plan has no `result`. */
interface Basis {
  result?: Result;
  plan?: PreviousPlan;
  /** The result that the run repeats, and so starts from the same basis as. */
  repeated?: LastResult;
  notice?: Notice;
}

async function revising(results: Bucket, last: Result, settings: Settings, why?: string): Promise<Basis> {
  const { summary, files, updated } = last;
  const plan = await readPlan(results, last, settings);
  if (!plan) throw unusableResult(planKeyOf(last), 'is gone');
  const detail = `This plan revises the last result of the same upload, because ${why}. The status names that result's files under previous.`;
  const notice = why ? { code: 'own-result-revised', detail, remedies: [] } : undefined;
  return { result: { summary, files, updated }, plan, notice };
}

async function basisFor(results: Bucket, run: Run, settings: Settings): Promise<Basis> {
  const last = run.lastResult;
  if (!last) return {};
  if (!run.repeatsLast(settings)) return revising(results, last, settings);
  if (!last.previous) return { repeated: last };
  const plan = await readPlan(results, last.previous, settings);
  return plan
    ? { result: last.previous, plan, repeated: last }
    : revising(results, last, settings, 'the one before it is gone');
}

const rideOf = ({ id, leg }: Change): string => JSON.stringify([id, leg]);

/** Whether someone who had a message from the repeated result would get none from this plan, and keep a wrong one. */
async function takesBack(results: Bucket, repeated: LastResult, { overview }: Plan): Promise<boolean> {
  if (!overview.changes) return overview.summary.riders < repeated.summary.riders;
  const told = new Set(overview.changes.map(rideOf));
  return (await readChanges(results, repeated)).some((change) => !told.has(rideOf(change)));
}

export async function planJob(results: Bucket, run: Run, request: PlanRequest, forms: Form[]): Promise<JobPlan> {
  let basis: Basis | undefined;
  async function planFrom(choose: (settings: Settings) => Promise<Basis>): Promise<Plan> {
    // Only the planner knows all the settings, since a JSON file brings its own.
    const lastPlan = async (settings: Settings): Promise<PreviousPlan | undefined> => {
      basis = await choose(settings);
      return basis.plan;
    };
    return makePlan({ ...request, lastPlan }, forms);
  }

  let plan = await planFrom((settings) => basisFor(results, run, settings));
  const repeated = basis?.repeated;
  if (repeated && (await takesBack(results, repeated, plan))) {
    plan = await planFrom((settings) =>
      revising(results, repeated, settings, 'the new settings take back what some were told'),
    );
  }
  if (basis?.notice) addNotice(plan, basis.notice);
  return { plan, followsLast: basis !== undefined, previous: basis?.result };
}

export function addNotice({ overview }: Plan, notice: Notice): void {
  overview.notices.push(notice);
  overview.warnings.push(notice.detail);
}
