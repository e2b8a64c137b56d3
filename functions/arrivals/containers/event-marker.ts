// Tells an event, or the page's saved work, from a list in JSON by its first keys.
import { Problem } from '../../model/problem.ts';
import { decode } from '../../model/row.ts';
import type { Stream } from './stream.ts';

/** Planning catches this, and opens the event. To all that wants a plain list, it is a refusal. */
export class HoldsEvent extends Problem {
  /** As UTF-8. */
  readonly text: Stream;

  constructor(text: Stream) {
    super('invalid-input', 'The file is an event, where a plain list is needed. Give the list itself.');
    this.text = text;
  }
}

const EVENT_PARTS = ['list', 'edits', 'handedOut'];

/** The keys of the outermost object. A program may have put them in any order. */
function* keysIn(json: string): Iterable<string> {
  let depth = 0;
  for (const [token, key, colon] of json.matchAll(/"([^"\\]*(?:\\.[^"\\]*)*)(?:"(\s*:)?|\\?$)|[[\]{}]/gs)) {
    if (colon && depth === 1) yield key;
    if (token === '{' || token === '[') depth++;
    if ((token === '}' || token === ']') && --depth === 0) return;
  }
}

export function startsLikeEvent(head: Uint8Array): boolean {
  if (!/^\s*\{\s*"(?!arrivals")/.test(decode(head.subarray(0, 256)))) return false;
  let [hasVersion, hasPart] = [false, false];
  for (const key of keysIn(new TextDecoder().decode(head))) {
    if (key === 'arrivals') return false;
    hasVersion ||= key === 'formatVersion';
    hasPart ||= EVENT_PARTS.includes(key);
    if (key === 'shuttleplanWork' || (hasVersion && hasPart)) return true;
  }
  return false;
}
