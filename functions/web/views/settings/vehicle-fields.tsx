// One kind of vehicle.
import type { JSX } from 'preact';
import { foldCase } from '../../../model/words.ts';
import { useApp } from '../../hooks/use-app.ts';
import { vehicleField, vehicleTitle } from '../../words/labels.ts';
import { type Edit, withVehicle } from '../../work/work.ts';
import { Button, Field, focusSoon, Switch } from '../controls.tsx';
import { VehicleHours } from './vehicle-hours.tsx';

/** The needs that the list has, other than those that name a vehicle. */
function Features({ index }: { index: number }): JSX.Element | null {
  const { work, edit, preview } = useApp();
  const { features } = work.vehicles[index];
  const names = work.vehicles.map(({ name }) => foldCase(name));
  const cells = preview?.columns.find(({ roles }) => roles.includes('needs'))?.values ?? [];
  const needs = cells.map(({ text }) => text).filter((text) => text && !names.includes(foldCase(text)));
  if (needs.length === 0) return null;
  const set = (need: string, isOn: boolean): void =>
    edit(withVehicle(index, { features: needs.filter((other) => (other === need ? isOn : features.includes(other))) }));
  return (
    <fieldset class="choices">
      <legend>Can take</legend>
      {needs.map((need) => (
        <Switch key={need} isOn={features.includes(need)} onChange={(isOn) => set(need, isOn)}>
          <bdi>{need}</bdi>
        </Switch>
      ))}
    </fieldset>
  );
}

export function VehicleFields({ index }: { index: number }): JSX.Element {
  const { work, edit, replace, outcome } = useApp();
  const vehicle = work.vehicles[index];
  // Trips that have gone know their vehicles by number, so on the day no change may renumber them.
  const isOnTheDay = work.replans.length > 0;
  const title = vehicleTitle(vehicle, index);
  const field = (key: 'name' | 'seats' | 'count' | 'most' | 'cost', label: string, placeholder = ''): JSX.Element => (
    <Field
      id={vehicleField(index, key)}
      label={label}
      of={`vehicle ${index + 1}`}
      value={vehicle[key]}
      placeholder={placeholder}
      isNumeric={key !== 'name'}
      isFixed={key === 'count' && isOnTheDay && index < work.vehicles.length - 1}
      onInput={(value) => edit(withVehicle(index, { [key]: value }))}
    />
  );
  function addHours(): void {
    edit(withVehicle(index, { hours: { from: '', until: '', breaks: [{ from: '', until: '' }] } }));
    focusSoon(vehicleField(index, 'from'));
  }
  function remove(): void {
    const change: Edit = (latest) => ({ ...latest, vehicles: latest.vehicles.toSpliced(index, 1) });
    replace(change, `Removed ${title}.`);
    focusSoon(vehicleField(0, 'name'));
  }
  const hired = work.isHiring ? outcome?.hired?.[index] : undefined;
  const last = (
    <>
      {work.vehicles.length > 1 && !isOnTheDay && (
        <Button look="quiet" name={`Remove vehicle ${index + 1}`} onClick={remove}>
          Remove
        </Button>
      )}
      {hired !== undefined && <b class="hired">{hired === 0 ? 'Not needed' : `Hire ${hired}`}</b>}
    </>
  );
  return (
    <fieldset class="vehicle" aria-label={`Vehicle ${index + 1}`}>
      <div class="fields named">
        {field('name', 'Name', index === 0 ? 'such as Bus' : 'such as Van')}
        {field('seats', 'Seats')}
        {work.isHiring ? field('most', 'Up to', 'any') : field('count', 'How many')}
        {work.isHiring && field('cost', 'Price')}
      </div>
      <Features index={index} />
      {vehicle.hours ? (
        <VehicleHours index={index} hours={vehicle.hours}>
          {last}
        </VehicleHours>
      ) : (
        <div class="buttons">
          <Button look="quiet" name={`Hours and breaks for vehicle ${index + 1}`} onClick={addHours}>
            Hours and breaks
          </Button>
          {last}
        </div>
      )}
    </fieldset>
  );
}
