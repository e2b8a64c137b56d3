import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useApp } from '../../hooks/use-app.ts';
import type { Outcome } from '../../protocol.ts';
import { Button } from '../controls.tsx';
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

/** Laying out more HTML than this would hold the page up each time that the plan changes. */
const LONG_REPORT = 120_000;

/** Long sheets are always printed, but shown only on request. */
function Details({ html }: { html: string }): JSX.Element {
  const [shownHtml, setShownHtml] = useState('');
  const isFolded = html.length > LONG_REPORT && html !== shownHtml;
  return (
    <div class="details" data-folded={isFolded}>
      <Report html={html} />
      {isFolded && <Button onClick={() => setShownHtml(html)}>Show the driver sheets here</Button>}
    </div>
  );
}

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
          'Timeline and sheets': <Details html={report.details} />,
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
