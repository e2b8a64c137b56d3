import type { JSX } from 'preact';
import { useApp } from '../../hooks/use-app.ts';
import { stopField } from '../../words/labels.ts';
import { typedRoundTrip, withRoundTrip } from '../../work/stops.ts';
import { Field } from '../controls.tsx';
import { SettingField } from './setting-field.tsx';

/** A field for each stop that the list has. */
export function StopTimes({ stops }: { stops: string[] }): JSX.Element {
  const { work, edit, faultyField } = useApp();
  const { roundTrip } = work.settings;
  const typed = (stop: string): string => typedRoundTrip(work.settings, stop);
  return (
    <fieldset>
      <legend>Round trip to each stop, min</legend>
      <div class="fields">
        {stops.map((stop, at) => (
          <Field
            key={stop}
            id={stopField(at)}
            label={stop}
            of="the round trip"
            value={typed(stop)}
            placeholder={String(roundTrip ?? '')}
            onInput={(value) => edit(withRoundTrip(stop, value))}
          />
        ))}
        {(faultyField === 'roundTrip' || stops.some((stop) => !typed(stop).trim())) && (
          <SettingField setting="roundTrip" label="If left empty" />
        )}
      </div>
    </fieldset>
  );
}
