// Other plans for the same list and vehicles.

import type { JSX } from 'preact';
import type { Comparison, Summary } from '../../../model/overview.ts';
import { Problem } from '../../../model/problem.ts';
import type { Objective } from '../../../model/schedule.ts';
import { pluralize } from '../../../model/words.ts';
import type { Choice } from '../../../planning/event/saved-work/work.ts';
import { minutesText } from '../../../reports/wording.ts';
import { useApp } from '../../hooks/use-app.ts';
import type { Outcome } from '../../protocol.ts';
import { AIM_LABELS, DROP_OFF_AIM_LABELS } from '../../words/labels.ts';
import { TradeOffChart } from './trade-off-chart.tsx';

const figuresOf = ({ trips, longestWait, meanWait, finish, firstDeparture }: Summary): string =>
  JSON.stringify([trips, longestWait, meanWait, firstDeparture ?? finish]);

const figuresText = ({ trips, longestWait, meanWait }: Summary): string =>
  `${pluralize(trips, 'trip')} · waits up to ${minutesText(longestWait)} · mean ${minutesText(meanWait)}`;

const beats = (one: Summary, other: Summary): boolean =>
  one !== other &&
  (one.firstDeparture ?? one.finish) === (other.firstDeparture ?? other.finish) &&
  (['trips', 'longestWait', 'meanWait'] as const).every((measure) => one[measure] <= other[measure]);

/** Where several aims give the same figures, the first stands for them all. A plan that another beats is left out. */
function distinctPlans({ plans, vehicles }: Comparison): Summary[] {
  const byFigures = new Map<string, Summary>();
  for (const objective of Object.keys(AIM_LABELS)) {
    const summary = plans.find((plan) => plan.objective === objective && plan.vehicles === vehicles)?.summary;
    if (summary && !byFigures.has(figuresOf(summary))) byFigures.set(figuresOf(summary), summary);
  }
  const distinct = [...byFigures.values()];
  return distinct.filter((plan) => !distinct.some((other) => beats(other, plan)));
}

function Options({ comparison, outcome }: { comparison: Comparison; outcome: Outcome }): JSX.Element {
  const { summary, point } = outcome;
  const { work, edit, isPending } = useApp();
  const choose = (choice: Choice): void => edit((latest) => ({ ...latest, choice }));
  const [plans, { tradeOff }, { choice }] = [distinctPlans(comparison), comparison, work];
  const labels: Record<Objective, string> = summary.firstDeparture === undefined ? AIM_LABELS : DROP_OFF_AIM_LABELS;
  const isChosen = (plan: Summary): boolean =>
    isPending
      ? choice.longestWait === undefined && choice.objective === plan.objective
      : figuresOf(plan) === figuresOf(summary);
  const hasOtherPoints = tradeOff.some(({ trips }) => trips !== summary.trips);
  if (plans.every((plan) => figuresOf(plan) === figuresOf(summary)) && !hasOtherPoints && !isPending)
    return <p class="hint">There is nothing to choose: no other plan that was tried is better on any count.</p>;
  const legend =
    ['What matters most?', 'More trips would not shorten the longest wait. What else matters?'][tradeOff.length] ??
    'Or say what matters most';
  return (
    <div class="options">
      {tradeOff.length > 1 && (
        <TradeOffChart
          points={tradeOff}
          plan={point}
          measure={work.replans.length > 0 ? 'Longest wait still to come' : 'Longest wait'}
          chosenWait={isPending ? choice.longestWait : undefined}
          onChoose={({ longestWait }) => choose({ objective: 'fair', longestWait })}
        />
      )}
      <fieldset class="aims">
        <legend>{legend}</legend>
        {plans.map((plan) => (
          <label key={plan.objective}>
            <input
              type="radio"
              name="aim"
              checked={isChosen(plan)}
              onChange={() => choose({ objective: plan.objective })}
            />
            <b>{labels[plan.objective]}</b>
            <span class="hint">{figuresText(plan)}</span>
          </label>
        ))}
      </fieldset>
    </div>
  );
}

export function Chooser({ outcome }: { outcome: Outcome }): JSX.Element {
  const { answer, error, isPending } = useApp().comparison;
  const isTooLarge = error instanceof Problem && error.code === 'too-large';
  return (
    <section class="chooser" aria-labelledby="chooser-heading" aria-busy={isPending}>
      <h2 id="chooser-heading">Fewer trips or shorter waits?</h2>
      {answer && <Options comparison={answer} outcome={outcome} />}
      {error && (
        <p class="hint">
          {isTooLarge
            ? 'This list is too large for its other plans to be compared here.'
            : `Other plans could not be compared. ${error.message}`}
        </p>
      )}
      {!answer && !error && <p class="hint comparing">Looking at other plans…</p>}
    </section>
  );
}
