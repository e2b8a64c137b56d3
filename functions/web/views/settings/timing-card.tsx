import type { JSX } from 'preact';
import { useApp } from '../../hooks/use-app.ts';
import { withSettings } from '../../work/work.ts';
import { Menu, Switch } from '../controls.tsx';
import { SettingField } from './setting-field.tsx';

const ROUND_TIMES: [string, string][] = [
  ['', 'Any minute'],
  ...['5', '10', '15', '20', '30'].map((step): [string, string] => [step, `Every ${step} min`]),
  ['60', 'On the hour'],
];

export function TimingCard(): JSX.Element {
  const { work, edit, preview } = useApp();
  const { roundTo, splitParties, planBy, excuseOffHours = true } = work.settings;
  const hasParties = preview?.columns.some(({ roles }) => roles.includes('party'));
  const maySplitDays = planBy === 'day' || (planBy === undefined && preview?.times?.spansDays);
  return (
    <section class="card" aria-labelledby="timing-heading">
      <h2 id="timing-heading">Times and limits</h2>
      <div class="fields pairs">
        <SettingField setting="maxWait" unit="min" placeholder="any" />
        <SettingField setting="leeway" unit="min" placeholder="0" />
        <SettingField setting="start" placeholder="any time" />
        <SettingField setting="finishBy" placeholder="any time" />
        <Menu
          label="Trips may leave"
          value={roundTo}
          options={ROUND_TIMES}
          onChange={(value) => edit(withSettings({ roundTo: value }))}
        />
      </div>
      {(hasParties || splitParties) && (
        <Switch isOn={Boolean(splitParties)} onChange={(isOn) => edit(withSettings({ splitParties: isOn }))}>
          A party may ride apart
        </Switch>
      )}
      {work.vehicles.some(({ hours }) => hours) && (
        <Switch isOn={excuseOffHours} onChange={(isOn) => edit(withSettings({ excuseOffHours: isOn }))}>
          Waits while no vehicle works do not count
        </Switch>
      )}
      {maySplitDays && (
        <Switch isOn={planBy === 'day'} onChange={(isOn) => edit(withSettings({ planBy: isOn ? 'day' : undefined }))}>
          Plan each day by itself
        </Switch>
      )}
    </section>
  );
}
