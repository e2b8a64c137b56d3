// Lists typed as one rider a line, such as "14:00 - Ana" or "* Bo, Fri 3pm".

import { isWeekday } from '../../times/date-words.ts';
import { findDay } from '../../times/day-in-text.ts';
import { folded } from '../../vocabulary.ts';
import { type Entry, lineEntry } from './entry.ts';
import { type DocumentLine, isStruck, plainText } from './outline.ts';

export const TYPED_COLUMNS = ['name', 'time'];

const MAX_LINE_LENGTH = 300;
const BULLET = /^(?:[-*+•–·▪◦]|\d{1,3}[.)]) +(?:\[[ xX]\] +)?/;
const UNIT = String.raw`(?: ?(?:[ap]\.?m\b\.?|(?:uhr|uur|h)\b))`;
/** A clock time, with an offset or the end of a span if one follows at once. It is no part of a date such as 14.07.26. */
const CLOCK = new RegExp(
  String.raw`(?<![\p{L}\d./+]|\d:)(?:\d\d?(?:[:h]\d\d(?::\d\d)?|\.\d\d(?![./]))${UNIT}?|\d\d?${UNIT}|noon|midnight)(?:z|\+\d\d?(?::?\d\d)?)?(?![\p{L}\d])`,
  'giu',
);
const WORDS_BEFORE_A_TIME =
  /(?:(?:^| )(?:at|on|um|am|à|a las|alle|om|kl\.?|ca\.?|approx\.?|about|around|eta|arrives|arriving|lands|landing)| ?[@~])+$/i;

function joinedName(pieces: string[]): string {
  const trimmed = pieces.map((piece) => piece.replace(/^[\s,;:|@~–—-]+|[\s,;:|@~–—-]+$/g, ''));
  return trimmed
    .filter(Boolean)
    .join(' ')
    .replace(/ ?\( ?\)/, '');
}

/** A short weekday such as Fr counts only at the start of a line, just before the time, and with a name after it. */
function withDay(before: string, clock: string, after: string): [name: string, time: string] {
  const lead = (text: string): string => text.trim().replace(WORDS_BEFORE_A_TIME, '');
  const [early, late] = [findDay(before), findDay(after)];
  if (early) return [joinedName([lead(early.before), lead(early.after), after]), `${early.day} ${clock}`];
  if (late) return [joinedName([lead(before), lead(late.before), late.after]), `${late.day} ${clock}`];
  const word = /^(\p{L}+)\.?,? $/u.exec(before)?.[1];
  if (word && isWeekday(folded(word)) && /^[\s:–—-]*\p{Lu}\p{Ll}/u.test(after))
    return [joinedName([after]), `${word} ${clock}`];
  return [joinedName([lead(before), after]), clock];
}

const isSentence = (text: string): boolean => (text.match(/(?:^| )\p{Ll}{2}/gu)?.length ?? 0) > 2;

/** A line's name and time. Undefined if it has no time or is a sentence, and `several` if it has more than one. */
export function splitLine(line: string): [name: string, time: string] | 'several' | undefined {
  const text =
    line.length > MAX_LINE_LENGTH ? '' : plainText(line.replace(BULLET, '')).replace(/\s+|(?<=-\d\d)T(?=\d)/g, ' ');
  const all = [...text.matchAll(CLOCK)];
  // Beside 14:00, a number such as 17.07 is no second time.
  const plain = all.filter(([clock]) => !/^\d+\.\d+$/.test(clock));
  const [found, other] = plain.length > 0 ? plain : all;
  if (!found || isSentence(text.slice(0, found.index))) return undefined;
  if (other) return 'several';
  return withDay(text.slice(0, found.index), found[0], text.slice(found.index + found[0].length));
}

export function typedEntries(lines: DocumentLine[]): Entry[] {
  return lines.map((line) => {
    if (line.kind !== 'text') return lineEntry(line, line.kind);
    const cells = splitLine(line.text) ?? [plainText(line.text.replace(BULLET, '')), ''];
    if (cells === 'several') return lineEntry(line, 'unreadable', 'has more than one time');
    return { line, kind: 'data', cells, isStruck: isStruck(line.text.replace(BULLET, '')) };
  });
}

/** Whether a line begins with its time, as a rider's line does and a sentence seldom does. */
export function startsWithTime(line: string): boolean {
  const text = line.slice(0, MAX_LINE_LENGTH);
  const at = text.replace(BULLET, '').search(CLOCK);
  return (at === 0 || at === 1 || (BULLET.test(text) && at > 0)) && splitLine(text) !== undefined && !isSentence(text);
}
