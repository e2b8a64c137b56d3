import { DEFAULT_LIMITS } from '../model/limits.ts';
import { Problem } from '../model/problem.ts';
import type { PlanRequest } from './request.ts';

/** The work on one request, in steps of about ten nanoseconds. It is a count, so that every machine stops at the same point. */
export interface Meter {
  /** By all plans that were made or tried. Past `most`, no other begins. */
  spent: number;
  most: number;
  /** By the router on plans that the shuttle solvers made. Such a plan stands without it, so this is counted apart. */
  improving: number;
  /** Told how much of a search is done, from 0 to 1. */
  report(share: number): void;
}

export const meterFor = ({
  limits = DEFAULT_LIMITS,
  onProgress,
}: Pick<PlanRequest, 'limits' | 'onProgress'>): Meter => ({
  spent: 0,
  most: limits.steps,
  improving: 0,
  report: (share) => onProgress?.({ stage: 'scheduling', bytes: 0, share: Math.min(1, share) }),
});

/** Pays for work before it is done, so that what there is no time for never begins. */
export function charge(meter: Meter, steps: number): void {
  meter.spent += steps;
  if (meter.spent > meter.most) throw new Problem('too-large', 'This takes more work than there is time for here.');
}
