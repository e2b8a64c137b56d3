// A plan, for a terminal.

import type { GroupOverview } from '../model/overview.ts';
import type { Plan } from '../model/plan.ts';
import { formatTime } from '../model/timeline.ts';
import { inMinutes } from '../model/units.ts';
import { formatCount, pluralize, printable } from '../model/words.ts';
import { dutiesOf, dutyName } from './duties.ts';
import { fleetText, groupName, headline, leewayText, leftOutText, proofSentence } from './plan-wording.ts';
import { measureColumns } from './text-measures.ts';
import { LINE_WIDTH, nameText, paragraph, table, wrapped } from './text-table.ts';
import { tripLines } from './text-trips.ts';
import { hireVerdict, planAimText, verdict } from './verdict.ts';
import { inputText, minutesText, moment, timeText } from './wording.ts';

const [MAX_GROUPS, MAX_VEHICLES] = [12, 12];
/** The figures' names, and the gap after them. */
const NAMES_WIDTH = 'Objective  '.length;

function groupLines(groups: GroupOverview[]): string[] {
  if (groups.length === 0) return [];
  const { headings, cellsOf } = measureColumns(groups.map(({ summary }) => summary));
  const rows = groups
    .slice(0, MAX_GROUPS)
    .map(({ group, summary }) => [nameText(groupName(group)), formatCount(summary.riders), ...cellsOf(summary)]);
  const more = groups.length - rows.length;
  return [
    ...table([['Group', 'Riders', ...headings], ...rows], [0, headings.length + 1]),
    ...(more > 0 ? [`   … ${pluralize(more, 'more group')}; the format "summary" lists them all`] : []),
    '',
  ];
}

/** Each vehicle's share of the driving. */
function drivingLines(plan: Plan): string[] {
  const duties = (plan.overview.summary.driving !== undefined && dutiesOf(plan)) || [];
  if (duties.length < 2) return [];
  const rows = duties
    .slice(0, MAX_VEHICLES)
    .map((duty) => [
      nameText(dutyName(duty)),
      formatCount(duty.trips.length),
      formatCount(duty.riders),
      minutesText(inMinutes(duty.driving)),
    ]);
  const more = duties.length - rows.length;
  return [
    ...table([['Vehicle', 'Trips', 'Riders', 'Driving'], ...rows], [0]),
    ...(more > 0 ? [`   … ${pluralize(more, 'more vehicle')}; the format "trips" has each trip's driving`] : []),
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
    ['Driving', summary.driving === undefined ? '' : minutesText(summary.driving)],
    ['Fleet', fleetText(plan)],
    ['Objective', `${summary.objective}: ${planAimText(summary, direction).toLowerCase()}`],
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
    ...drivingLines(plan),
    ...(await tripLines(plan)),
    ...notes.map(paragraph),
    '',
  ].join('\n');
}
