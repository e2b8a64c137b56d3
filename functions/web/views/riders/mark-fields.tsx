import type { JSX } from 'preact';
import { Button, Field, focusSoon, Menu } from '../controls.tsx';

/** One change on the day, as it is being entered. */
export interface Mark {
  key: number;
  kind: 'late' | 'cancelled' | 'added';
  /** Among the plan's parties, or -1 for one that is added. */
  index: number;
  name: string;
  /** The time that it had, and the one that it has now. */
  planned: string;
  time: string;
  heads: string;
  stop: string;
}

/** The id of the field to go on with. */
export const markField = ({ key, kind }: Mark): string => (kind === 'cancelled' ? 'now' : `mark-${key}`);

interface Props {
  mark: Mark;
  stops: string[];
  /** Without a mark, it is dropped. */
  onChange(mark?: Mark): void;
}

export function MarkFields({ mark, stops, onChange }: Props): JSX.Element {
  const { kind, name, planned } = mark;
  const bound = (key: 'name' | 'time' | 'heads') => ({
    value: mark[key],
    isRequired: true,
    onInput: (value: string) => onChange({ ...mark, [key]: value }),
  });
  const of = kind === 'added' ? 'the new party' : name;
  function drop(): void {
    onChange();
    focusSoon('now');
  }
  return (
    <div class="fields ends-in-buttons mark">
      {kind === 'added' ? (
        <>
          <Field {...bound('name')} id={markField(mark)} label="Name" of={of} />
          <Field {...bound('time')} label="Time" of={of} />
          <Field {...bound('heads')} label="People" of={of} isNumeric />
          {stops.length > 0 && (
            <Menu
              label="Stop"
              value={mark.stop}
              options={stops.map((stop) => [stop, stop])}
              onChange={(stop) => onChange({ ...mark, stop })}
            />
          )}
        </>
      ) : (
        <p>
          <b>
            <bdi>{name}</bdi>
          </b>
          <span class="hint">{kind === 'late' ? `was expected ${planned}` : 'is not coming'}</span>
        </p>
      )}
      {kind === 'late' && (
        <Field
          {...bound('time')}
          id={markField(mark)}
          label="New time, or minutes late"
          of={of}
          placeholder="such as +30"
        />
      )}
      <div class="buttons">
        <Button look="quiet" name={`Drop the change for ${of}`} onClick={drop}>
          Drop
        </Button>
      </div>
    </div>
  );
}
