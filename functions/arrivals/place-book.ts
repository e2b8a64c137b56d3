// The places or stops that the settings name, and which of them a cell means.
import { distance } from 'fastest-levenshtein';
import type { Settings } from '../model/settings.ts';
import { foldCase, truncate } from '../model/words.ts';
import { folded } from './vocabulary.ts';

/** Up to this share of a name's letters may differ in a slip of the pen. */
const WIDEST_SLIP = 0.35;

const wordsIn = (name: string): string[] => folded(truncate(name, 100)).match(/[\p{L}\d]+/gu) ?? [];

/** From 0 to 1. "Grand Hotel" is near "Grand", since it has all of its words. */
function gapBetween(one: string, other: string): number {
  const [fewer, more] = [wordsIn(one), wordsIn(other)].sort((a, b) => a.length - b.length);
  const [first, second] = [fewer.join(''), more.join('')];
  const gap = distance(first, second) / Math.max(1, first.length, second.length);
  return fewer.length > 0 && fewer.every((word) => more.includes(word)) ? gap * WIDEST_SLIP : gap;
}

export class PlaceBook {
  /** Each place once, as the settings first spell it. */
  readonly names: string[];
  readonly #bySpelling = new Map<string, string>();
  readonly #takesAny: boolean;

  /** `takesAny` is whether a name that is not listed is a place too, as any stop is beside `roundTrip`. */
  constructor(listed: Iterable<string>, takesAny: boolean, placeNames: Settings['placeNames'] = {}) {
    const bySpelling = this.#bySpelling;
    for (const name of listed) if (!bySpelling.has(foldCase(name))) bySpelling.set(foldCase(name), name);
    for (const [name, others] of Object.entries(placeNames)) {
      const spellings = [name, ...others].map(foldCase);
      const place = spellings.map((spelling) => bySpelling.get(spelling)).find(Boolean) ?? (takesAny && name);
      if (place) for (const spelling of spellings) bySpelling.set(spelling, place);
    }
    this.names = [...new Set(bySpelling.values())];
    this.#takesAny = takesAny;
  }

  /** The name of the listed place that is called so, in any of its spellings. */
  listed(text: string): string | undefined {
    return this.#bySpelling.get(foldCase(text));
  }

  named(text: string): string | undefined {
    return this.listed(text) ?? (this.#takesAny && text !== '' ? text : undefined);
  }

  /** The place with the nearest spelling, and whether that is near enough to be what was meant. */
  nearest(text: string): { name: string; isNear: boolean } {
    let best = { name: this.names[0], gap: Infinity };
    for (const [spelling, name] of this.#bySpelling) {
      const gap = gapBetween(text, spelling);
      if (gap < best.gap) best = { name, gap };
    }
    return { name: best.name, isNear: best.gap <= WIDEST_SLIP };
  }
}

export const bookOfStops = ({ stops = {}, roundTrip, placeNames }: Settings): PlaceBook =>
  new PlaceBook(Object.keys(stops), roundTrip !== undefined, placeNames);
