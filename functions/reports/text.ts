// A plan, for a terminal.

import type { GroupOverview } from '../model/overview.ts';
import type { Plan } from '../model/plan.ts';
import { formatTime } from '../model/timeline.ts';
import { formatCount, pluralize, printable } from '../model/words.ts';
import {
  aimText,
  fleetText,
  groupName,
  headline,
  hireVerdict,
  leewayText,
  leftOutText,
  proofSentence,
  verdict,
} from './plan-wording.ts';
import { measureCells, measureHeadings } from './text-measures.ts';
import { LINE_WIDTH, nameText, paragraph, table, wrapped } from './text-table.ts';
import { tripLines } from './text-trips.ts';
import { inputText, minutesText, moment, timeText } from './wording.ts';

const MAX_GROUPS = 12;
/** The figures' names, and the gap after them. */
const NAMES_WIDTH = 'Objective  '.length;

function groupLines(groups: GroupOverview[]): string[] {
  if (groups.length === 0) return [];
  const rows = groups
    .slice(0, MAX_GROUPS)
    .map(({ group, summary }) => [nameText(groupName(group)), formatCount(summary.riders), ...measureCells(summary)]);
  const more = groups.length - rows.length;
  return [
    ...table([['Group', 'Riders', ...measureHeadings(groups[0].summary)], ...rows], [0, 6]),
    ...(more > 0 ? [`   … ${pluralize(more, 'more group')}; the format "summary" lists them all`] : []),
    '',
  ];
}

export async function* planText(plan: Plan): AsyncIterable<string> {
  const { summary, inputs, groups = [] } = plan.overview;
  const { title, direction } = plan.settings;
  const [name, time] = headline(summary);
  const figures = [
    [name, timeText(time)],
    ['Riders', `${formatCount(summary.riders)} in ${pluralize(summary.trips, 'trip')}`],
    ['Waits', `${minutesText(summary.longestWait)} at most, ${minutesText(summary.meanWait)} on average`],
    ['Fleet', fleetText(plan)],
    ['Objective', `${summary.objective}: ${aimText(summary.objective, direction).toLowerCase()}`],
    ['Leeway', leewayText(plan)],
    ['Replanned', plan.now === undefined ? '' : `from ${moment(formatTime(plan.now, plan.timeline))}`],
    ['Left out', leftOutText(summary)],
  ].flatMap(([label, text]) =>
    text ? wrapped(text, LINE_WIDTH - NAMES_WIDTH).map((line, at) => [at > 0 ? '' : label, line]) : [],
  );
  const notes = [
    [proofSentence(plan), summary.riders > 0 && verdict(summary), hireVerdict(summary)].filter(Boolean).join(' '),
    ...(inputs.length === 1 ? [inputText(inputs[0])] : []),
  ];
  yield [
    ...(title === undefined ? [] : [printable(title), '']),
    ...table(figures, [0, 1]),
    '',
    ...groupLines(groups),
    ...(await tripLines(plan)),
    ...notes.map(paragraph),
    '',
  ].join('\n');
}
