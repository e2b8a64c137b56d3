import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { pluralize } from '../../../model/words.ts';
import { progressText } from '../../../reports/wording.ts';
import { useApp } from '../../hooks/use-app.ts';
import { planner } from '../../planner.ts';
import type { Outcome } from '../../protocol.ts';
import { answersOf } from '../../words/notices.ts';

/** A smaller list is read before anyone could follow the count. */
const PROGRESS_BYTES = 2 ** 22;

function plannedText({ summary: { riders, trips }, notices }: Outcome): string {
  const toCheck = notices.filter(({ remedies }) => answersOf(remedies).length > 0).length;
  const rest = toCheck > 0 ? `, with ${pluralize(toCheck, 'thing')} to check` : '';
  return `Planned ${pluralize(riders, 'rider')} in ${pluralize(trips, 'trip')}${rest}.`;
}

/** On a phone the plan is far below the settings, so this line stays in sight and leads to it. */
export function Status(): JSX.Element {
  const { isPending, outcome, doubt, error } = useApp();
  const [progress, setProgress] = useState('');
  useEffect(() => {
    setProgress('');
    planner.onProgress = (step) => (step.totalBytes ?? 0) > PROGRESS_BYTES && setProgress(progressText(step));
  }, [isPending]);
  const settled = outcome ? plannedText(outcome) : (doubt ?? error) && 'There is one thing to settle first.';
  const text = isPending ? progress || 'Planning…' : settled;
  return (
    <div class="status">
      <p role="status">{text}</p>
      {text && <a href="#result">Show me</a>}
    </div>
  );
}
