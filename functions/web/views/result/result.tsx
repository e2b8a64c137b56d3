import type { JSX } from 'preact';
import { useApp } from '../../hooks/use-app.ts';
import type { Outcome } from '../../protocol.ts';
import { DayChanges } from '../riders/day-changes.tsx';
import { DayLog } from '../riders/day-log.tsx';
import { RiderLookup } from '../riders/rider-lookup.tsx';
import { Chooser } from './chooser.tsx';
import { Handouts } from './handouts.tsx';
import { Notices } from './notices.tsx';
import { Tabs } from './tabs.tsx';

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
      <div class="outcome" aria-busy={isPending}>
        <Notices />
        <DayLog />
        {outcome && <Plan outcome={outcome} />}
      </div>
    </section>
  );
}
