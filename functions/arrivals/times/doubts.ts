// What to tell or ask the user about a file's times, once they have been read.
import { Problem } from '../../model/problem.ts';
import { DAY } from '../../model/units.ts';
import { quoted } from '../../model/words.ts';
import { isThisCentury, SERIAL_OF_1970 } from './calendar.ts';
import type { Convention, Witness } from './convention.ts';
import type { Doubt, TimeReader } from './time-reader.ts';

const cited = ({ row, value }: Witness): string => `${quoted(value)} in row ${row}`;

const DOUBTS: Record<Doubt, string> = {
  'number-as-clock': 'is a bare number among clock times. It and any like it were read as hours and minutes.',
  'year-may-lead': 'was read with the year last. If the year comes first, write it with four digits.',
  'skipped-hour': 'falls in an hour that the clocks skip. It was read as the time that they jump to, plus its minutes.',
  'repeated-hour':
    'happens twice as the clocks go back. The first was taken; an offset such as +01:00 picks the other.',
};

export const timeWarnings = ({ doubts }: TimeReader): string[] =>
  Array.from(doubts, ([doubt, witness]) => `The time ${cited(witness)} ${DOUBTS[doubt]}`);

function ask(setting: string, witness: Witness, column: string, detail: string, choices?: string[]): never {
  throw new Problem('ambiguous-input', detail, { setting, ...witness, column, choices });
}

function whyOpen<T extends string>({ proofs }: Convention<T>): string {
  const both = Object.values<Witness | undefined>(proofs).flatMap((witness) => (witness ? cited(witness) : []));
  return both.length > 1 ? `the file has both (${both.join(' and ')})` : 'no other row settles it';
}

/** Throws if, with the whole file read, some time could still mean two things. */
export function assertSettled(reader: TimeReader, columns: { time: string; date: string }, delimiter?: string): void {
  const { order, mark, wall, instant } = reader;
  if (order.doubt && order.proven.length !== 1) {
    const detail = `The date ${cited(order.doubt)} could be day first or month first, and ${whyOpen(order)}.`;
    ask('timeFormat', order.doubt, columns.date, `${detail} Set timeFormat to dmy or mdy.`, ['dmy', 'mdy']);
  }
  // With nothing to go by, 1.250 has a decimal point, and so has 1,250 a decimal comma between semicolons.
  const usual =
    mark.assumed === 'point' ? mark.doubt?.value.includes('.') : delimiter === ';' && mark.doubt?.value.includes(',');
  if (mark.doubt && (mark.proven.length > 1 || (mark.proven.length === 0 && !usual))) {
    const detail = `The number ${cited(mark.doubt)} could hold a decimal mark or a thousands mark, and ${whyOpen(mark)}.`;
    ask('decimalMark', mark.doubt, columns.time, `${detail} Set decimalMark to point or comma.`, ['point', 'comma']);
  }
  if (wall && instant && !reader.zone) {
    const detail = `The time ${cited(instant)} has an offset from UTC, but ${cited(wall)} has none.`;
    ask('timeZone', wall, columns.time, `${detail} Set timeZone to the zone of those without one.`);
  }
}

/** For numbers that were read as minutes with no setting to say so: what else they all look like. */
export function lookalikeWarnings(numbers: string[]): string[] {
  const all = (test: (digits: string) => boolean): boolean => numbers.length > 0 && numbers.every(test);
  const value = (digits: string): number => Number(digits.replace(',', '.'));
  const warn = (what: string, format: string): string[] => [
    `Numbers such as ${numbers[0]} were read as minutes from the opening time. If they are ${what}, set timeFormat to ${format}.`,
  ];
  const packed = /^(?:[01]?\d|2[0-4])[.,]?[0-5]\d$/;
  if (all((digits) => packed.test(digits)) || numbers.some((digits) => /^0\d[0-5]\d$/.test(digits))) {
    return warn('clock times, like 0930', 'hhmm');
  }
  const fractions = all((digits) => value(digits) < 1) && numbers.some((digits) => digits.length > 6);
  if (fractions || all((digits) => isThisCentury((value(digits) - SERIAL_OF_1970) * DAY))) {
    return warn("a spreadsheet's dates or times", 'excel');
  }
  return [];
}
