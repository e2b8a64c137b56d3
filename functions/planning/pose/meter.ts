import { Problem } from '../../model/problem.ts';

/** The steps that all plans for one request have taken, and the most after which more work may begin. */
export interface Meter {
  spent: number;
  most: number;
}

/** Pays for work before it is done, so that what there is no time for never begins. */
export function charge(meter: Meter, steps: number): void {
  meter.spent += steps;
  if (meter.spent > meter.most) throw new Problem('too-large', 'This takes more work than there is time for here.');
}
