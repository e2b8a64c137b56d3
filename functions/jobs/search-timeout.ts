import { Problem } from '../model/problem.ts';
import { EFFORTS, type Effort } from '../model/settings.ts';

/** For a search that did not fit a worker's time. It takes the same steps on each try, so another would not either. */
export function searchTooLong(effort: Effort = 'normal'): Problem {
  const lower: Effort | undefined = EFFORTS[EFFORTS.indexOf(effort) - 1];
  const finding = 'Planning this list takes longer than a worker may run.';
  const advice = lower ? `Set effort to ${lower}, or split the list.` : 'Split the list, by day for example.';
  const remedies = lower ? [{ label: 'Make a quicker plan', settings: { effort: lower } }] : [];
  return new Problem('too-large', `${finding} ${advice}`, { finding, setting: 'effort', value: effort, remedies });
}
