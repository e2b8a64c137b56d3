import { scaleLinear } from 'd3-scale';
import type { Plan } from '../../model/plan.ts';
import { MINUTE } from '../../model/units.ts';
import { formatCount } from '../../model/words.ts';
import { html, type Markup, percent } from './markup.ts';

/** How many people wait under one step, under two, and so on. */
function spread({ forEachWait }: Plan, step: number, bins: number): number[] {
  const people = new Array<number>(bins).fill(0);
  forEachWait((wait, heads) => {
    people[Math.min(bins - 1, Math.floor(Math.max(0, wait) / step))] += heads;
  });
  return people;
}

export function waitsChart(plan: Plan): Markup {
  const { longestWait, riders } = plan.overview.summary;
  const [unit, size] =
    longestWait > 7200 ? ['days', 1440] : longestWait > 300 ? ['h', 60] : longestWait < 2 ? ['s', 1 / 60] : ['min', 1];
  const longest = longestWait / size;
  const [, step] = scaleLinear([0, Math.max(longest, 5)], [0, 1]).ticks(6);
  const people = spread(plan, Math.round(step * size * MINUTE), Math.floor(longest / step) + 1);
  const most = Math.max(...people);
  const rows = people.map(
    (
      count,
      bin,
    ) => html`<tr><th scope="row">${longest === 0 ? 'No wait' : `${bin ? `${formatCount(bin * step)} to` : 'Under'} ${formatCount((bin + 1) * step)} ${unit}`}</th>
      <td><svg width="100%" height="14" aria-hidden="true"><rect class="bar" width="${percent(count / most)}" height="14" rx="3"/></svg></td>
      <td>${formatCount(count)}</td><td>${Math.round((100 * count) / riders)}%</td></tr>`,
  );
  return html`<table class="spread"><thead><tr><th scope="col">Wait</th><td></td><th scope="col">Riders</th><th scope="col">Share</th></tr></thead><tbody>${rows}</tbody></table>`;
}
