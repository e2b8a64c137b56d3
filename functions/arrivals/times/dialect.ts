import type { DecimalMark, TimeFormat } from '../../model/settings.ts';
import type { TimeKind } from '../../model/timeline.ts';
import type { Zone } from '../../model/zone.ts';

export type DateOrder = 'dmy' | 'mdy';
export type ClockFormat = 'mmss' | 'afternoon' | 'overnight';
/** `h.mm` is `hhmm` in a column with decimal marks, where 10 is 10:00 and not 00:10. */
export type NumberFormat = Exclude<TimeFormat, DateOrder | ClockFormat> | 'h.mm';

export const isDateOrder = (format: string | undefined): format is DateOrder => format === 'dmy' || format === 'mdy';

export const isClockFormat = (format: string | undefined): format is ClockFormat =>
  format === 'mmss' || format === 'afternoon' || format === 'overnight';

/** The setting `timeFormat`, if it says what numbers mean. */
export const numberFormatOf = (format: TimeFormat | undefined): NumberFormat | undefined =>
  isDateOrder(format) || isClockFormat(format) ? undefined : format;

/** How to read a cell that could be read in two ways, such as 01/02/2026 or 1,250. */
export interface Convention<Way> {
  readonly way: Way;
  /**
   * Under a `rule`, a cell that can only be read the other way is a bad row. Such a cell overturns a `hint` or a
   * `guess`. A `guess` that no cell confirms ends in a question.
   */
  readonly basis: 'rule' | 'hint' | 'guess';
}

/** How one table writes its times. */
export interface TimeDialect {
  /** Undefined where the sample does not show it. No cell is then read, and the first time met is the evidence. */
  readonly kind?: TimeKind;
  /** Without it a number is minutes, or an epoch among dated times, or 0930 among clock times. */
  readonly numbers?: NumberFormat;
  /** Whether dated times are often bare numbers, so that the fast path should try those first. */
  readonly hasEpochs?: boolean;
  readonly clocks?: ClockFormat;
  readonly order: Convention<DateOrder>;
  readonly mark: Convention<DecimalMark>;
  /** Whether a comma and a point are both decimal marks, as in a manifest, which groups no digits. */
  readonly eitherMark?: boolean;
  readonly zone?: Zone;
  /** Decides short weekdays that differ between languages. */
  readonly language?: number;
}

export const conventionOf = <Way>(rule: Way | undefined, hint: Way | undefined, guess: Way): Convention<Way> => ({
  way: rule ?? hint ?? guess,
  basis: rule ? 'rule' : hint ? 'hint' : 'guess',
});
