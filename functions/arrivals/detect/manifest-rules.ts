// The columns of a manifest that only a plan with places or rules has.
import { Problem } from '../../model/problem.ts';
import { type Column, hasPlaces, type RowSettings, type Settings } from '../../model/settings.ts';
import { quoted } from '../../model/words.ts';
import type { ColumnRef, LabelFormat } from '../format.ts';
import { indexNamed } from '../headings.ts';
import { loadIn } from '../marks.ts';
import { labelFormat } from './label-columns.ts';

const RIDE_HEADINGS = ['leg', 'from', 'to'] as const;

/** The columns that a setting names, for the request or on any leg. */
export const columnsFor = (settings: Settings, name: keyof RowSettings & `${string}Column`): Column[] =>
  [settings, ...(settings.legs ?? [])].flatMap((own) => own[name] ?? []).filter((column) => column !== 'none');

export const ruleHeadings = (settings: Settings): string[] => [
  ...(hasPlaces(settings) ? RIDE_HEADINGS : []),
  ...(columnsFor(settings, 'aloneColumn').length > 0 ? ['alone'] : []),
  ...(settings.partial ? ['reason'] : []),
  ...Object.keys(settings.loads ?? {}),
];

/** `own` has the columns that the plan wrote. A rule that it had no column for may find its own among those `kept`. */
export function ruleFormats(own: Map<string, ColumnRef>, kept: ColumnRef[], settings: Settings): LabelFormat[] {
  const names = kept.map(({ name }) => name);
  const columnFor = (heading: string, setting: string, wanted: Column[]): ColumnRef => {
    // A position counted the original list's columns.
    const named = wanted.filter((name) => !/^\d+$/.test(String(name))).map((name) => kept[indexNamed(names, name)]);
    const column = own.get(heading) ?? named.find(Boolean);
    if (column) return column;
    const detail = `The setting ${setting} needs a column ${quoted(String(wanted[0]))}, which this manifest does not have.`;
    throw new Problem('invalid-input', `${detail} Give the list itself, and this manifest as previous.`, { setting });
  };
  const ends = hasPlaces(settings) ? RIDE_HEADINGS : [];
  const marks = (['alone', 'apart'] as const).flatMap((role) => {
    const wanted = columnsFor(settings, `${role}Column`);
    return wanted.length > 0 ? labelFormat(role, columnFor(role, `${role}Column`, wanted), settings) : [];
  });
  const loads = Object.entries(settings.loads ?? {}).map(
    ([name, wanted], load): LabelFormat => ({
      ...columnFor(name, 'loads', [wanted === 'none' ? name : wanted]),
      role: `load ${load} 0`,
      faultOf: (text) => (loadIn(text) >= 0 ? undefined : `is not a count of ${quoted(name)}`),
    }),
  );
  const setting = settings.travel ? 'travel' : 'legs';
  return [...ends.map((role) => ({ ...columnFor(role, setting, [role]), role })), ...marks, ...loads];
}
