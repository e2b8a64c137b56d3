// What someone may have meant by a name that does not exist.
import { distance } from 'fastest-levenshtein';
import { truncate } from '../model/words.ts';
import type { SettingName } from './settings-schema.ts';

/** Other words for the same things. They are only ever suggested, so that each setting keeps one name. */
export const SETTING_SYNONYMS: Partial<Record<SettingName, string>> = {
  capacity: 'seats size places passengers maxPassengers vehicleSize vehicleCapacity',
  roundTrip: 'duration tripTime travelTime journeyTime cycleTime turnaround',
  vehicles: 'vans buses cars shuttles drivers count fleetSize',
  start: 'begin from earliest',
  objective: 'goal mode strategy optimize optimise minimize minimise',
  maxWait: 'wait longestWait waitLimit',
  finishBy: 'end endBy deadline until latest',
  timeColumn: 'column arrivalColumn',
  idColumn: 'name nameColumn',
  partyColumn: 'people peopleColumn sizeColumn countColumn headCount',
  timeFormat: 'dateFormat units',
  timeZone: 'tz zone',
  sheet: 'tab worksheet',
  keepColumns: 'columns extraColumns',
  encoding: 'charset',
  skipBadRows: 'ignoreErrors skipErrors force',
  needsColumn: 'requires featureColumn',
  stops: 'locations destinations',
  direction: 'dropOff pickUp',
  leeway: 'buffer margin slack',
  where: 'filter only exclude',
  planBy: 'groupBy groupColumn',
  now: 'replan',
  title: 'heading',
};

const lettersOf = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');

/** The share of letters that would have to change, where the start of a word, such as `cap`, counts as near. */
function gap(given: string, word: string): number {
  const isAnagram = [...given].sort().join() === [...word].sort().join();
  const edits = Math.min(distance(given, word), isAnagram ? 1 : Number.POSITIVE_INFINITY);
  const share = edits / Math.max(given.length, word.length);
  return given.length >= 3 && word.startsWith(given) ? Math.min(share, 0.2) : share;
}

/** Past this, a suggestion misleads more often than it helps. */
const WIDEST_GAP = 1 / 3;

/** The one of `names` that is nearest, by its own spelling or a synonym's, if any is near. */
export function suggestName(
  given: string,
  names: readonly string[],
  synonyms: Record<string, string | undefined> = SETTING_SYNONYMS,
): string | undefined {
  const letters = lettersOf(truncate(given));
  const candidates = [
    ...names.map((name) => ({ name, word: name })),
    ...names.flatMap((name) => synonyms[name]?.split(' ').map((word) => ({ name, word })) ?? []),
  ];
  return candidates
    .map(({ name, word }) => ({ name, gap: gap(letters, lettersOf(word)) }))
    .filter(({ gap }) => gap <= WIDEST_GAP)
    .sort((a, b) => a.gap - b.gap)[0]?.name;
}
