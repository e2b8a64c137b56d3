// Finds a day among other words, as in "Arrivals on Friday 17 July".
import { folded } from '../vocabulary.ts';
import { isPlainWeekday, isWeekday, monthNamed } from './date-words.ts';
import { spellBareDate } from './spelling.ts';

const [MAX_LENGTH, MAX_DAY_WORDS] = [300, 6];

export interface DayInText {
  day: string;
  before: string;
  after: string;
}

const withoutPunctuation = (text: string): string => text.replace(/^[^\p{L}\d]{1,9}|[^\p{L}\d.]{1,9}$/gu, '');

function isDateWord(word: string): boolean {
  const [start = ''] = /[a-z]+|\d/.exec(folded(word)) ?? [];
  return /\d/.test(start) || isWeekday(start) || monthNamed(start) !== undefined;
}

/** Whether text is a day beyond doubt, and so not a name such as Sam, a number such as 1.5, or a range of days. */
function isPlainDay(text: string): boolean {
  const date = spellBareDate(text);
  if (!date) return false;
  if (date.month === undefined)
    return isPlainWeekday(date.weekday ?? '') || /^\p{L}+\.?,? \d\d?(\.|st|nd|rd|th)$/u.test(text);
  const hasNumericMonth = date.unordered || /^\D*\d{4}[./-]\d/.test(text);
  if (!hasNumericMonth) return !/\d ?[-–/] ?\d/.test(text) && !/^\d+$/.test(text);
  return date.year !== undefined || date.weekday !== undefined || /\d\/\d|\d\.\d\d?\.$/.test(text);
}

/** The first and longest run of words that is a day. */
export function findDay(text: string): DayInText | undefined {
  const words = text.length > MAX_LENGTH ? [] : text.split(/\s+/);
  const areDateWords = words.map(isDateWord);
  for (let first = 0; first < words.length; first++) {
    for (let last = Math.min(words.length, first + MAX_DAY_WORDS) - 1; areDateWords[first] && last >= first; last--) {
      const day = areDateWords[last] ? withoutPunctuation(words.slice(first, last + 1).join(' ')) : '';
      if (isPlainDay(day))
        return { day, before: words.slice(0, first).join(' '), after: words.slice(last + 1).join(' ') };
    }
  }
  return undefined;
}

/** The day that a heading names, if it names just one. */
export function dayInHeading(text: string): DayInText | undefined {
  const found = findDay(text);
  if (!found || findDay(found.after)) return undefined;
  const isInRange =
    /(?:^|[^\d\s] ?)\b\d\d?(?:\.|st|nd|rd|th)? ?(?:[-–&]|to|and)$/.test(found.before) && /^\d/.test(found.day);
  return (isInRange && !/^(?:day|tag|jour|d[ií]a|dag) /i.test(found.before)) ||
    /^(?:[-–&]|to|and) ?\d\d?\b/.test(found.after)
    ? undefined
    : found;
}
