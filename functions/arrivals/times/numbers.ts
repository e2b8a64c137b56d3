import type { DecimalMark } from '../../model/settings.ts';
import type { Convention } from './dialect.ts';
import { type ConventionEvidence, type ExampleCell, wayFor } from './time-evidence.ts';

/** Digits past this many are dropped, so that the fast path can hold them all in one exact integer. */
export const EXACT_DIGITS = 15;

const SHAPES: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d*))?(e.+)?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?(e.+)?$/,
};

function valueBy(mark: DecimalMark, digits: string): number {
  const [, grouped, fraction = '', exponent = ''] = SHAPES[mark].exec(digits) ?? [];
  if (grouped === undefined || (exponent && /\D/.test(grouped))) return Number.NaN;
  const whole = grouped.replace(/\D/g, '');
  return Number(`${whole || 0}.${fraction.slice(0, Math.max(0, EXACT_DIGITS - whole.length))}${exponent}`);
}

/** The value of a number with either decimal mark and any thousands marks, or NaN. */
export function parseNumber(
  digits: string,
  mark: Convention<DecimalMark>,
  evidence: ConventionEvidence<DecimalMark>,
  cell: ExampleCell,
): number {
  if (/^\d+$/.test(digits)) return Number(digits);
  const values = { point: valueBy('point', digits), comma: valueBy('comma', digits) };
  if (Object.is(values.point, values.comma)) return values.point;
  const only = Number.isNaN(values.comma) ? 'point' : Number.isNaN(values.point) ? 'comma' : undefined;
  const way = wayFor(only, mark, evidence, cell);
  return way ? values[way] : Number.NaN;
}

/** A stored number as text, with the decimal mark of the typed numbers around it. */
export const numberText = (value: number, mark: DecimalMark | undefined): string =>
  mark === 'comma' ? String(value).replace('.', ',') : String(value);

/** Not `Math.round`, which takes a branch that the processor cannot foresee. */
export const nearest = (value: number): number => Math.floor(value + 0.5);

/** Whether a number could be a clock time that lost its colon: 41, 930, 0930, 9.30 or 13.4. */
export const mayBeClock = (digits: string): boolean =>
  /^(?:(?:[01]?\d|2[0-4])(?:[0-5]\d|[.,][0-5]\d?)|[0-5]?\d)$/.test(digits);

/** Whether a number is read as a clock time where the others are clock times: 0930 or 9.30. */
export const isClockAmongClocks = (digits: string): boolean => /^(?:\d{4}|\d\d?\.\d\d)$/.test(digits);
