import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { pluralize } from '../../../model/words.ts';
import { progressText } from '../../../reports/wording.ts';
import { useApp } from '../../hooks/use-app.ts';
import { planner } from '../../planner.ts';
import type { Outcome } from '../../protocol.ts';
import { DayChanges } from '../riders/day-changes.tsx';
import { DayLog } from '../riders/day-log.tsx';
import { RiderLookup } from '../riders/rider-lookup.tsx';
import { Chooser } from './chooser.tsx';
import { Handouts } from './handouts.tsx';
import { Notices } from './notices.tsx';
import { Tabs } from './tabs.tsx';

/** A smaller list is read before anyone could follow the count. */
const PROGRESS_BYTES = 2 ** 22;

function Status(): JSX.Element {
  const { isPending, outcome } = useApp();
  const [progress, setProgress] = useState('');
  useEffect(() => {
    setProgress('');
    planner.onProgress = (step) => (step.totalBytes ?? 0) > PROGRESS_BYTES && setProgress(progressText(step));
  }, [isPending]);
  const { riders = 0, trips = 0 } = outcome?.summary ?? {};
  const done = outcome && `Planned ${pluralize(riders, 'rider')} in ${pluralize(trips, 'trip')}.`;
  return (
    <p class="status" role="status">
      {isPending ? progress || 'Planning…' : done}
    </p>
  );
}

/** The only way in which HTML gets into the page. The report has escaped all text in it. */
const Report = ({ html }: { html: string }): JSX.Element => (
  <div class="report" dangerouslySetInnerHTML={{ __html: html }} />
);

function Plan({ outcome }: { outcome: Outcome }): JSX.Element {
  const { report, summary } = outcome;
  if (summary.trips === 0) return <Report html={report.summary} />;
  return (
    <>
      <Report html={report.summary} />
      <Chooser outcome={outcome} />
      <Handouts />
      <Tabs
        label="Parts of the plan"
        tabs={{
          'Timeline and sheets': <Report html={report.details} />,
          'Find a rider': <RiderLookup />,
          'Changes on the day': <DayChanges outcome={outcome} />,
        }}
      />
    </>
  );
}

export function Result(): JSX.Element {
  const { outcome, isPending } = useApp();
  return (
    <section id="result" class="result" aria-label="The plan" tabIndex={-1}>
      <Status />
      <div class="outcome" aria-busy={isPending}>
        <Notices />
        <DayLog />
        {outcome && <Plan outcome={outcome} />}
      </div>
    </section>
  );
}
