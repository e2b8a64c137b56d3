// Builds notices and errors, and the remedies that several stages of reading offer.
import type { Notice, Remedy } from '../model/notice.ts';
import { Problem, type ProblemCode, type ProblemFacts } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { offsetText } from '../model/timeline.ts';
import { HOUR } from '../model/units.ts';
import { joinFirst, quoted } from '../model/words.ts';
import { zoneNamed } from '../model/zone.ts';

/** The most columns or sheets that a message lists or offers. */
export const MAX_CHOICES = 20;
const MAX_LISTED_VALUES = 12;

/** A column's values, for a message. */
export const someOf = (values: string[]): string => joinFirst(values.map(quoted), MAX_LISTED_VALUES);

export const remedy = (label: string, settings: Settings): Remedy => ({ label, settings });

/** What was found, and perhaps advice that names a setting. The page shows the first without the second. */
export type Message = string | [finding: string, advice: string];

const textsOf = (message: Message): { detail: string; finding?: string } =>
  typeof message === 'string' ? { detail: message } : { detail: message.join(' '), finding: message[0] };

/** A remedy that does not apply may be given as `false` or `undefined`. */
export const notice = (code: string, message: Message, ...remedies: (Remedy | false | undefined)[]): Notice => ({
  code,
  ...textsOf(message),
  remedies: remedies.filter((one) => !!one),
});

export function problem(code: ProblemCode, message: Message, facts: ProblemFacts): Problem {
  const { detail, finding } = textsOf(message);
  return new Problem(code, detail, { ...facts, finding });
}

export const sheetList = (sheets: string[], last = 'and'): string => joinFirst(sheets.map(quoted), MAX_CHOICES, last);

export const sheetRemedies = (sheets: string[]): Remedy[] =>
  sheets.slice(0, MAX_CHOICES).map((sheet) => remedy(`Plan the sheet ${quoted(sheet)}`, { sheet }));

export const ORDER_REMEDIES = [
  remedy('The day comes first, as in 31/12', { timeFormat: 'dmy' }),
  remedy('The month comes first, as in 12/31', { timeFormat: 'mdy' }),
];

export const MARK_REMEDIES = [
  remedy('Decimals follow a point, as in 1.5', { decimalMark: 'point' }),
  remedy('Decimals follow a comma, as in 1,5', { decimalMark: 'comma' }),
];

const ALPHABETS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
};

export const encodingRemedies = (guess: string): Remedy[] => [
  remedy('The names look right', { encoding: guess }),
  ...Object.entries(ALPHABETS)
    .filter(([encoding]) => encoding !== guess)
    .map(([encoding, alphabet]) => remedy(`Read the names as ${alphabet}`, { encoding })),
];

/** For times without an offset beside some that have `offset`. The signs of the Etc zones are reversed. */
export function zoneRemedies(offset: number): Remedy[] {
  const etc = `Etc/GMT${offset > 0 ? '-' : '+'}${Math.abs(offset) / HOUR}`;
  const timeZone = offset === 0 ? undefined : [etc, offsetText(offset)].find(zoneNamed);
  return [
    ...(timeZone ? [remedy(`Times without an offset are at UTC${offsetText(offset)}`, { timeZone })] : []),
    remedy('Times without an offset are in UTC', { timeZone: 'UTC' }),
  ];
}
