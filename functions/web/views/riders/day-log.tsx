// What the latest replan changed, and who must hear of it.
import type { JSX } from 'preact';
import { pluralize } from '../../../model/words.ts';
import { useApp } from '../../hooks/use-app.ts';
import { withReplansUpTo } from '../../work/work.ts';
import { Button, focusSoon } from '../controls.tsx';
import { RiderList } from './rider-list.tsx';
import { Message } from './rider-lookup.tsx';

export function DayLog(): JSX.Element | null {
  const { work, replace, outcome, isPending } = useApp();
  const { replans } = work;
  const [when, ...changes] = replans.at(-1)?.notes ?? [];
  if (!when) return null;
  const toTell = outcome?.toTell;
  function takeBack(): void {
    replace(withReplansUpTo(replans.length - 1), 'The last change was taken back.');
    focusSoon('result', { preventScroll: true });
  }
  const verdict = toTell?.count ? `${pluralize(toTell.count, 'party', 'parties')} must be told` : 'nobody need be told';
  return (
    <section id="day-log" class="day-log" aria-labelledby="day-log-heading" tabIndex={-1}>
      <div class="card-head">
        <h2 id="day-log-heading">{toTell && !isPending ? `${when}: ${verdict}` : when}</h2>
        <Button look="quiet" onClick={takeBack}>
          Take this change back
        </Button>
      </div>
      {changes.length > 0 && <p class="hint">{changes.join('. ')}.</p>}
      {toTell && toTell.count > 0 && (
        <RiderList riders={toTell} label="Who must be told" first={20} more={(card) => <Message card={card} />} />
      )}
    </section>
  );
}
