// The answer to "how many vehicles?", beside the question.
import type { JSX } from 'preact';
import type { Alternative } from '../../../model/overview.ts';
import { formatCount, joinList, pluralize } from '../../../model/words.ts';
import { minutesText } from '../../../reports/wording.ts';
import { useApp } from '../../hooks/use-app.ts';
import type { Outcome } from '../../protocol.ts';
import type { Work } from '../../work/work.ts';

function hireText({ hired: counts = [], summary }: Outcome, { vehicles, isFleet }: Work): string[] {
  const isPriced = isFleet && vehicles.some((vehicle) => vehicle.cost.trim());
  const parts = vehicles.flatMap(({ name, seats }, at) => {
    if (!counts[at]) return [];
    const kind = `${pluralize(counts[at], 'vehicle')} with ${pluralize(Number(seats), 'seat')}`;
    return isFleet && name.trim() ? `${counts[at]} × ${name.trim()}` : kind;
  });
  const all = joinList(parts) || pluralize(summary.vehicles, 'vehicle');
  const better = isPriced ? 'cheaper mix' : 'smaller number';
  return [
    `You need ${all}${isPriced ? `, for ${formatCount(summary.cost ?? 0)} in all` : ''}.`,
    summary.fleetOptimal ? `No ${better} meets your limits.` : `No ${better} was found, though there may be one.`,
  ];
}

function whatIf({ change, vehicles, summary, error }: Alternative): string {
  const fleet = change?.replace(/^w/, 'W') ?? `With ${pluralize(vehicles, 'vehicle')}`;
  if (!summary) return `${fleet}: no plan ${error?.proven ? 'meets' : 'was found that meets'} your limits.`;
  const [trips, wait] = [pluralize(summary.trips, 'trip'), minutesText(summary.longestWait)];
  return `${fleet}: ${trips}, ${summary.objective === 'longest-wait' ? 'at best ' : ''}waits up to ${wait}.`;
}

export function HireAnswer(): JSX.Element | null {
  const { work, outcome, comparison, isPending } = useApp();
  if (!outcome) return null;
  const { plans = [], vehicles } = comparison.answer ?? {};
  const { objective, longestWait } = work.choice;
  // The comparison has other fleets for each aim, but not for each point of the chart.
  const aim = longestWait === undefined ? objective : 'longest-wait';
  const others = plans.filter((plan) => plan.objective === aim && plan.vehicles !== vehicles);
  const [answer, proof] = work.isHiring && outcome.summary.fleetOptimal !== undefined ? hireText(outcome, work) : [];
  return (
    <>
      {answer && (
        <p class="hire-answer" aria-busy={isPending}>
          <b>{answer}</b> {proof}
        </p>
      )}
      {others.length > 0 && (
        <ul class="what-if hint" aria-label="With other vehicles" aria-busy={comparison.isPending}>
          {others.map((plan) => (
            <li key={plan.vehicles}>{whatIf(plan)}</li>
          ))}
        </ul>
      )}
    </>
  );
}
