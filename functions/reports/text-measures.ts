// The columns in which a terminal shows several plans side by side.
import type { Summary } from '../model/overview.ts';
import { formatCount } from '../model/words.ts';
import { headline } from './plan-wording.ts';
import { minutesText, timeText } from './wording.ts';

export const measureHeadings = (summary: Summary | undefined): string[] => [
  summary ? headline(summary)[0] : 'Finish',
  'Longest wait',
  'Mean wait',
  'Trips',
  '',
];

export const measureCells = (summary: Summary): string[] => [
  timeText(headline(summary)[1]),
  minutesText(summary.longestWait),
  minutesText(summary.meanWait),
  formatCount(summary.trips),
  summary.optimal ? '' : 'not proven best',
];
