// Riders as cards, found by name.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatCount, pluralize } from '../../../model/words.ts';
import { useAnswer } from '../../hooks/use-answer.ts';
import { useApp } from '../../hooks/use-app.ts';
import { planner } from '../../planner.ts';
import type { RiderCard, Riders } from '../../protocol.ts';
import { Button, Field } from '../controls.tsx';

interface ListProps {
  riders: Riders;
  label: string;
  /** How many are shown until more are asked for. */
  first: number;
  /** What stands at the end of each card. */
  more(card: RiderCard): ComponentChildren;
}

export function RiderList({ riders: { cards, count }, label, first, more }: ListProps): JSX.Element {
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? cards : cards.slice(0, first);
  return (
    <>
      <ul class="riders" aria-label={label}>
        {shown.map((card) => (
          <li key={card.index}>
            <div>
              <b>
                <bdi>{card.name}</bdi>
              </b>
              <span class="hint">
                {[pluralize(card.heads, 'person', 'people'), card.time, ...card.kept].join(' · ')}
              </span>
            </div>
            <div class="ride">
              <b>
                {card.departure} {card.was && <span class="tag">was {card.was}</span>}
              </b>
              <span class="hint">{card.vehicle + card.places}</span>
            </div>
            {more(card)}
          </li>
        ))}
      </ul>
      {shown.length < count && (
        <p class="hint">
          These are {formatCount(shown.length)} of {formatCount(count)}.{' '}
          {shown.length < cards.length && (
            <Button look="quiet" onClick={() => setWhole(true)}>
              Show more
            </Button>
          )}
        </p>
      )}
    </>
  );
}

export function RiderSearch({ label, first, more }: Omit<ListProps, 'riders'>): JSX.Element {
  const { planInput, isPending } = useApp();
  const [query, setQuery] = useState('');
  const found = useAnswer(planner, planInput && { wanted: 'riders', planInput, given: query }, {
    isHeld: isPending,
    mayEnd: false,
  });
  return (
    <div class="search" aria-busy={found.isPending}>
      <Field label={label} value={query} placeholder="Part of a name" onInput={setQuery} />
      {found.answer && <RiderList riders={found.answer} label="Riders found" first={first} more={more} />}
      <p class="hint" role="status">
        {found.answer?.count === 0 && 'Nobody with that name has a seat.'}
      </p>
    </div>
  );
}
