// A flag or a query that gives a list or an object several times adds to it.
import { Problem } from '../model/problem.ts';
import type { RowFilter, Settings } from '../model/settings.ts';
import { foldCase, quoted } from '../model/words.ts';
import { parseSettings } from './settings.ts';
import type { ListName } from './short-forms.ts';

function joinStops(parts: Settings[]): Settings['stops'] {
  const stops = parts.flatMap((part) => Object.entries(part.stops ?? {}));
  const joined = new Map(stops);
  const [conflict] = stops.find(([name, roundTrip]) => String(joined.get(name)) !== String(roundTrip)) ?? [];
  if (conflict === undefined) return Object.fromEntries(joined);
  const detail = `In stops, ${quoted(conflict)} is given twice, with different round trips. Give it once.`;
  throw new Problem('invalid-settings', detail, { setting: 'stops' });
}

function joinFilters(parts: Settings[]): RowFilter {
  const joined = new Map<string, RowFilter[string]>();
  for (const [spelling, test] of parts.flatMap((part) => Object.entries(part.where ?? {}))) {
    const column = [...joined.keys()].find((known) => foldCase(known) === foldCase(spelling)) ?? spelling;
    const earlier = joined.get(column);
    if (!earlier) joined.set(column, test);
    else if (Array.isArray(earlier) && Array.isArray(test)) joined.set(column, [...earlier, ...test]);
    else if ('not' in earlier && 'not' in test) joined.set(column, { not: [...earlier.not, ...test.not] });
    else {
      const detail = `In where, ${quoted(column)} has both values to keep and values to leave out. Give one or the other.`;
      throw new Problem('invalid-settings', detail, { setting: 'where' });
    }
  }
  return Object.fromEntries(joined);
}

const JOINERS: { [Name in ListName]: (parts: Settings[]) => Settings[Name] } = {
  keepColumns: (parts) => [...new Set(parts.flatMap((part) => part.keepColumns ?? []))],
  extraForms: (parts) => parts.flatMap((part) => part.extraForms ?? []),
  fleet: (parts) => parts.flatMap((part) => part.fleet ?? []),
  stops: joinStops,
  where: joinFilters,
};

/** One value for `parseSettings` to check. Each text is JSON or the short form, whatever the others are. */
export const joinRepeats = (name: ListName, texts: string[]): unknown =>
  texts.length === 1 ? texts[0] : JOINERS[name](texts.map((text) => parseSettings({ [name]: text })));
