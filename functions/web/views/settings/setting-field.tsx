import type { JSX } from 'preact';
import { useApp } from '../../hooks/use-app.ts';
import { settingLabel, type TypedSetting } from '../../words/labels.ts';
import { withSettings } from '../../work/work.ts';
import { Field } from '../controls.tsx';

interface Props {
  setting: TypedSetting;
  label?: string;
  unit?: string;
  placeholder?: string;
}

export function SettingField({ setting, label, ...field }: Props): JSX.Element {
  const { work, edit } = useApp();
  return (
    <Field
      {...field}
      id={setting}
      label={label ?? settingLabel(setting, work.settings)}
      value={work.settings[setting]}
      onInput={(value) => edit(withSettings({ [setting]: value }))}
    />
  );
}
