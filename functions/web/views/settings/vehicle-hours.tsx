import type { ComponentChildren, JSX } from 'preact';
import type { Vehicle } from '../../../planning/event/saved-work/work.ts';
import { useApp } from '../../hooks/use-app.ts';
import { vehicleField } from '../../words/labels.ts';
import { type Edit, withVehicle } from '../../work/work.ts';
import { Button, Field, focusSoon } from '../controls.tsx';

type Hours = NonNullable<Vehicle['hours']>;

interface Props {
  index: number;
  hours: Hours;
  /** More for the row of buttons. */
  children: ComponentChildren;
}

export function VehicleHours({ index, hours, children }: Props): JSX.Element {
  const { work, edit, replace } = useApp();
  const { breaks } = hours;
  const set = (change: Partial<Hours>): void => edit(withVehicle(index, { hours: { ...hours, ...change } }));
  const of = `vehicle ${index + 1}`;

  const end = (key: 'from' | 'until', label: string): JSX.Element => (
    <Field
      id={vehicleField(index, key)}
      label={label}
      of={of}
      value={hours[key]}
      placeholder="any time"
      onInput={(value) => set({ [key]: value })}
    />
  );
  const pause = (at: number, key: 'from' | 'until'): JSX.Element => (
    <Field
      key={`${at} ${key}`}
      id={vehicleField(index, `break-${at}-${key}`)}
      label={`Break ${at > 0 ? `${at + 1} ` : ''}${key}`}
      of={of}
      value={breaks[at][key]}
      placeholder="no break"
      onInput={(value) => set({ breaks: breaks.with(at, { ...breaks[at], [key]: value }) })}
    />
  );
  function addBreak(): void {
    set({ breaks: [...breaks, { from: '', until: '' }] });
    focusSoon(vehicleField(index, `break-${breaks.length}-from`));
  }
  function share(): void {
    const change: Edit = (latest) => ({ ...latest, vehicles: latest.vehicles.map((other) => ({ ...other, hours })) });
    replace(change, 'All vehicles now keep these hours.');
    focusSoon(vehicleField(index, 'from'));
  }
  const othersDiffer = work.vehicles.some((other) => JSON.stringify(other.hours) !== JSON.stringify(hours));
  return (
    <>
      <div class="fields pairs">
        {end('from', 'Works from')}
        {end('until', 'Works until')}
        {breaks.flatMap((_, at) => [pause(at, 'from'), pause(at, 'until')])}
      </div>
      <div class="buttons">
        {breaks.every(({ from, until }) => from && until) && (
          <Button look="quiet" name={`Add a break for ${of}`} onClick={addBreak}>
            Add a break
          </Button>
        )}
        {othersDiffer && (
          <Button look="quiet" onClick={share}>
            Same hours for all
          </Button>
        )}
        {children}
      </div>
    </>
  );
}
