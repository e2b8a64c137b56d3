import type { JSX } from 'preact';
import { withOtherDirection } from '../../../planning/event/saved-work/work.ts';
import { useApp } from '../../hooks/use-app.ts';
import { hasList, withReplansUpTo } from '../../work/work.ts';
import { Button } from '../controls.tsx';
import { ListSource } from './list-source.tsx';
import { ListTable } from './list-table.tsx';
import { ReadingOptions } from './reading-options.tsx';
import { RowFilters } from './row-filters.tsx';

function Directions(): JSX.Element {
  const { work, edit } = useApp();
  const isBack = work.settings.direction === 'drop-off';
  return (
    <fieldset class="segments">
      <legend class="unseen">Which way</legend>
      {['Pick up', 'Take back'].map((text, at) => (
        <label key={text}>
          <input
            type="radio"
            name="direction"
            checked={isBack === (at === 1)}
            onChange={() => edit(withOtherDirection)}
          />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

export function ListCard(): JSX.Element {
  const { work, replace, preview } = useApp();
  const isBack = work.settings.direction === 'drop-off';
  const isOnTheDay = work.replans.length > 0;
  return (
    <section class="card list" aria-labelledby="list-heading">
      <div class="card-head">
        <h2 id="list-heading">{isBack ? 'Who must be there when' : 'Who arrives when'}</h2>
        {(hasList(work) || isBack) && <Directions />}
      </div>
      {isOnTheDay ? (
        <p class="hint">
          The plan now follows the changes on the day, so the list is put away.{' '}
          <Button look="quiet" onClick={() => replace(withReplansUpTo(0), 'All changes on the day were taken back.')}>
            Go back to the list and the first plan
          </Button>
        </p>
      ) : (
        <>
          <ListSource />
          {preview && preview.columns.length > 0 && <ListTable preview={preview} />}
          {preview && <RowFilters preview={preview} />}
          {hasList(work) && <ReadingOptions />}
        </>
      )}
    </section>
  );
}
