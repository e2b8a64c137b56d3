// Settings that overrule what is detected. Most are set by answering a question, and are here to be changed again.
import type { JSX } from 'preact';
import type { DecimalMark, TimeFormat } from '../../../model/settings.ts';
import { SPELLING_SETTINGS } from '../../../planning/event/saved-work/work.ts';
import { useApp } from '../../hooks/use-app.ts';
import { withSettings } from '../../work/work.ts';
import { Menu, Switch } from '../controls.tsx';

const TIME_FORMATS: Record<TimeFormat, string> = {
  dmy: 'Day first, as in 31/12',
  mdy: 'Month first, as in 12/31',
  afternoon: '2:00 is after noon',
  overnight: 'Early times are the next day',
  mmss: '41:02 is minutes and seconds',
  hhmm: '930 is 9:30',
  minutes: 'Numbers are minutes',
  seconds: 'Numbers are seconds',
  excel: 'Numbers are Excel times',
  'epoch-seconds': 'Seconds since 1970',
  'epoch-ms': 'Milliseconds since 1970',
};

const DECIMAL_MARKS: Record<DecimalMark, string> = { point: 'A point, as in 1.5', comma: 'A comma, as in 1,5' };

const ALPHABETS = {
  'utf-8': 'Unicode',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
};

const ZONES = Object.fromEntries(Intl.supportedValuesOf('timeZone').map((zone) => [zone, zone.replaceAll('_', ' ')]));

type MenuSetting = 'sheet' | 'timeFormat' | 'decimalMark' | 'timeZone' | 'encoding';

export function ReadingOptions(): JSX.Element {
  const { work, edit, preview } = useApp();
  const { settings, list } = work;
  const sheets = preview?.sheets ?? [];
  const menu = (setting: MenuSetting, label: string, options: Record<string, string>): JSX.Element => (
    <Menu
      label={label}
      value={settings[setting]}
      options={[['', 'As detected'], ...Object.entries(options)]}
      onChange={(value) => edit(withSettings({ [setting]: value }))}
    />
  );
  const toggle = (setting: 'fillDown' | 'skipBadRows' | 'skipMarkedRows', label: string): JSX.Element => (
    <Switch isOn={settings[setting]} onChange={(isOn) => edit(withSettings({ [setting]: isOn }))}>
      {label}
    </Switch>
  );
  const given = [...SPELLING_SETTINGS, 'timeZone' as const].filter((setting) => settings[setting]).length;
  return (
    <details>
      <summary>More on how the list is read{given > 0 && <span class="tag">{given} set</span>}</summary>
      <div class="fields wide">
        {(sheets.length > 1 || settings.sheet) &&
          menu('sheet', 'Sheet', Object.fromEntries(sheets.map((sheet) => [sheet, sheet])))}
        {menu('timeFormat', 'Dates and times', TIME_FORMATS)}
        {menu('decimalMark', 'Decimals follow', DECIMAL_MARKS)}
        {menu('timeZone', 'Time zone', ZONES)}
        {typeof list !== 'string' && sheets.length === 0 && menu('encoding', 'Alphabet', ALPHABETS)}
      </div>
      {toggle('fillDown', 'An empty time or date is the same as the one above')}
      {toggle('skipBadRows', 'Leave out rows that cannot be read')}
      {(sheets.length > 0 || settings.skipMarkedRows) &&
        toggle('skipMarkedRows', 'Leave out hidden and struck-through rows')}
    </details>
  );
}
