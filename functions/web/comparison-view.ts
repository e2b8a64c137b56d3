import type { Alternative, Comparison, Summary } from '../model/overview.ts';
import type { Objective } from '../model/schedule.ts';
import { formatCount, pluralize } from '../model/words.ts';
import { html, type Markup } from '../reports/html/markup.ts';
import { aimText } from '../reports/plan-wording.ts';
import { briefTime, minutesText, moment } from '../reports/wording.ts';

const TITLES: Record<Objective, string> = {
  finish: 'Full trips',
  fair: 'Fair',
  'longest-wait': 'No long waits',
  'total-wait': 'Least waiting',
};

const MEASURES: [name: string, key: keyof Summary, text: (summary: Summary) => string][] = [
  ['Finish', 'finish', ({ finish }) => moment(finish, briefTime)],
  ['Longest wait', 'longestWait', ({ longestWait }) => minutesText(longestWait)],
  ['Mean wait', 'meanWait', ({ meanWait }) => minutesText(meanWait)],
  ['Trips', 'trips', ({ trips }) => formatCount(trips)],
];

function card({ objective, summary, error }: Alternative, rivals: Summary[], chosen: Objective): Markup {
  const measures =
    summary &&
    MEASURES.map(([name, key, text]) => {
      // No objective ends sooner than the first, so times need no comparing.
      const best = key === 'finish' ? rivals[0] : rivals.toSorted((a, b) => Number(a[key]) - Number(b[key]))[0];
      return html`<span class="measure">${name} <b class="${text(best) === text(summary) && 'best'}">${text(summary)}</b></span>`;
    });
  return html`<label class="objective"><strong><input type="radio" name="objective" value="${objective}"${objective === chosen && html` checked`}>${TITLES[objective]}</strong>
    <span class="hint">${aimText(objective)}</span>${measures ?? error?.title}</label>`;
}

export function objectivesView({ plans, vehicles }: Comparison, chosen: Objective): Markup {
  const ours = plans.filter((plan) => plan.vehicles === vehicles);
  const rivals = ours.flatMap(({ summary }) => summary ?? []);
  return html`<legend>What matters most?</legend>${ours.map((plan) => card(plan, rivals, chosen))}`;
}

/** What one vehicle more or fewer would do. */
export function fleetsText({ plans, vehicles }: Comparison, chosen: Objective): string {
  const others = plans.filter((plan) => plan.objective === chosen && plan.vehicles !== vehicles);
  const outcome = ({ summary }: Alternative): string =>
    summary
      ? `finish at ${moment(summary.finish, briefTime)}, longest wait ${minutesText(summary.longestWait)}`
      : 'no plan';
  return others.map((plan) => `With ${pluralize(plan.vehicles, 'vehicle')}: ${outcome(plan)}.`).join(' ');
}
