// The columns in which a terminal shows several plans side by side.
import type { Summary } from '../model/overview.ts';
import { formatCount } from '../model/words.ts';
import { headline } from './plan-wording.ts';
import { minutesText, timeText } from './wording.ts';

/** The last column is a remark. Driving has one if any of the plans tells of it. */
export function measureColumns(summaries: Summary[]): { headings: string[]; cellsOf(summary: Summary): string[] } {
  const ifDriving = (cell: string): string[] => (summaries.some(({ driving }) => driving !== undefined) ? [cell] : []);
  const end = summaries.length > 0 ? headline(summaries[0])[0] : 'Finish';
  return {
    headings: [end, 'Longest wait', 'Mean wait', ...ifDriving('Driving'), 'Trips', ''],
    cellsOf: (summary) => [
      timeText(headline(summary)[1]),
      minutesText(summary.longestWait),
      minutesText(summary.meanWait),
      ...ifDriving(summary.driving === undefined ? '' : minutesText(summary.driving)),
      formatCount(summary.trips),
      summary.optimal ? '' : 'not proven best',
    ],
  };
}
