// How many people are waiting, over time.
import type { Queue } from '../../model/plan.ts';
import { partyAt } from '../../model/schedule.ts';
import type { Axis } from './axis.ts';
import { html, type Markup } from './markup.ts';

const BINS = 1000;

/** The longest queue within each slice of time. Those who board as they arrive never count. */
export function queueLengths({ joining, leaving }: Queue, axis: Axis): Float64Array {
  const lengths = new Float64Array(BINS);
  const binOf = (time: number): number => Math.round(axis.part(time) * BINS);
  let [joined, since, sinceBin, waiting] = [0, -Infinity, 0, 0];
  const changeAt = (time: number): void => {
    if (time === since) return;
    const timeBin = binOf(time);
    const end = Math.min(BINS, Math.max(timeBin, sinceBin + 1));
    if (time > axis.from) for (let bin = sinceBin; bin < end; bin++) lengths[bin] = Math.max(lengths[bin], waiting);
    [since, sinceBin] = [time, timeBin];
  };
  for (let left = 0; left < leaving.times.length && since < axis.to; left++) {
    const time = leaving.times[left];
    for (; joined < joining.times.length && joining.times[joined] <= time; joined++) {
      changeAt(joining.times[joined]);
      waiting += partyAt(joining, joined);
    }
    changeAt(time);
    waiting -= partyAt(leaving, left);
  }
  return lengths;
}

/** It fills the `svg` that it is put in. */
export function queueShape(lengths: Float64Array, most: number): Markup {
  const steps = Array.from(lengths, (length, bin) =>
    length === (lengths[bin - 1] ?? 0) ? '' : `H${bin}V${(100 - (94 * length) / most).toFixed(1)}`,
  );
  return html`<svg viewBox="0 0 ${BINS} 100" preserveAspectRatio="none" overflow="visible">
    <path class="queue" d="M0 100${steps.join('')}H${BINS}V100Z"/></svg>`;
}
