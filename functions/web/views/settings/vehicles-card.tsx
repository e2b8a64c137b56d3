import type { JSX } from 'preact';
import { hasStops } from '../../../planning/event/saved-work/settings.ts';
import { useApp } from '../../hooks/use-app.ts';
import { vehicleField } from '../../words/labels.ts';
import { hasList, NEW_VEHICLE, withVehicle } from '../../work/work.ts';
import { Button, Field, focusSoon, Switch } from '../controls.tsx';
import { HireAnswer } from './hire-answer.tsx';
import { SettingField } from './setting-field.tsx';
import { StopTimes } from './stop-times.tsx';
import { VehicleFields } from './vehicle-fields.tsx';

const MAX_KINDS = 50;

const RoundTrip = (): JSX.Element => <SettingField setting="roundTrip" unit="min" />;

function EqualVehicles({ withRoundTrip }: { withRoundTrip: boolean }): JSX.Element {
  const { work, edit, outcome } = useApp();
  const [vehicle] = work.vehicles;
  const field = (key: 'seats' | 'count', label: string): JSX.Element => (
    <Field
      id={vehicleField(0, key)}
      label={label}
      value={vehicle[key]}
      isNumeric
      onInput={(value) => edit(withVehicle(0, { [key]: value }))}
    />
  );
  return (
    <div class="fields">
      {field('seats', 'Seats')}
      {work.isHiring ? (
        <label class="field">
          <span>Vehicles</span>
          <output>{outcome?.summary.vehicles ?? '?'}</output>
        </label>
      ) : (
        field('count', 'Vehicles')
      )}
      {withRoundTrip && <RoundTrip />}
    </div>
  );
}

export function VehiclesCard(): JSX.Element {
  const { work, edit, preview } = useApp();
  const { vehicles, isFleet, isHiring } = work;
  const stops = hasStops(work.settings) ? (preview?.stops ?? []) : [];

  function addKind(): void {
    // Drivers mostly keep the same hours.
    const added = { ...NEW_VEHICLE, hours: vehicles.at(-1)?.hours };
    edit((latest) => ({ ...latest, isFleet: true, vehicles: [...latest.vehicles, added] }));
    focusSoon(vehicleField(isFleet ? vehicles.length : 0, 'name'));
  }
  function showDetails(): void {
    edit((latest) => ({ ...latest, isFleet: true }));
    focusSoon(vehicleField(0, 'name'));
  }
  return (
    <section class="card" aria-labelledby="vehicles-heading">
      <h2 id="vehicles-heading">What carries them</h2>
      {isFleet ? (
        [...vehicles.keys()].map((index) => <VehicleFields key={index} index={index} />)
      ) : (
        <EqualVehicles withRoundTrip={stops.length === 0} />
      )}
      <div class="buttons">
        {vehicles.length < MAX_KINDS && (
          <Button look="quiet" onClick={addKind}>
            Add a different vehicle
          </Button>
        )}
        {!isFleet && hasList(work) && (
          <Button look="quiet" onClick={showDetails}>
            Name and hours
          </Button>
        )}
      </div>
      {isFleet && work.replans.length > 0 && (
        <p class="hint">On the day, add a vehicle as a different one, and take one out by ending its hours.</p>
      )}
      {stops.length > 0 && <StopTimes stops={stops} />}
      {stops.length === 0 && isFleet && (
        <div class="fields">
          <RoundTrip />
        </div>
      )}
      {hasList(work) && (isHiring || work.replans.length === 0) && (
        <Switch isOn={isHiring} onChange={(isOn) => edit((latest) => ({ ...latest, isHiring: isOn }))}>
          {vehicles.length > 1 ? 'Find the cheapest mix to hire' : 'Find how many vehicles are needed'}
        </Switch>
      )}
      <HireAnswer />
    </section>
  );
}
