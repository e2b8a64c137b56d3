// The setting `time`, which stands for blank cells, or for a column that the list has not.
import type { Settings } from '../../model/settings.ts';
import { NO_TIME_COLUMN } from '../format.ts';
import { numberText } from '../times/numbers.ts';
import { spell } from '../times/spelling.ts';
import { type Profile, profilesOf } from './columns.ts';

export const givenTimeText = ({ time, decimalMark }: Settings): string | undefined =>
  typeof time === 'number' ? numberText(time, decimalMark) : time;

export const noTimeColumn = (): Profile => ({ ...profilesOf([''], [])[0], ...NO_TIME_COLUMN });

/** Where the sample has no time of its own, the given one shows how times are spelled. */
export function withGivenTime(column: Profile, text: string | undefined): Profile {
  if (text === undefined || column.cells.length > 0) return column;
  const spelling = spell(text);
  return { ...column, cells: [text], types: [spelling.type], dates: spelling.type === 'dated' ? [spelling.date] : [] };
}
