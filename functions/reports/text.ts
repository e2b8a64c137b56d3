// A plan, for a terminal.
import type { Plan } from '../model/plan.ts';
import { formatTime } from '../model/timeline.ts';
import { formatCount, pluralize, printable } from '../model/words.ts';
import { fleetText, headline, leewayText, leftOutText, proofSentence } from './plan-wording.ts';
import { changeLines, departureLines, drivingLines, groupLines, unplannedLines } from './text-lists.ts';
import { LINE_WIDTH, paragraph, table, wrapped } from './text-table.ts';
import { tripLines } from './text-trips.ts';
import { hireVerdict, keepsPromises, planAimText, verdict } from './verdict.ts';
import { inputText, minutesText, moment, timeText } from './wording.ts';

/** The figures' names, and the gap after them. */
const NAMES_WIDTH = 'Objective  '.length;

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
    ['Objective', `${summary.objective}: ${planAimText(summary, direction, keepsPromises(plan)).toLowerCase()}`],
    ['Leeway', leewayText(plan)],
    ['Replanned', plan.now === undefined ? '' : `from ${moment(formatTime(plan.now, plan.timeline))}`],
    ['Left out', leftOutText(summary)],
  ].flatMap(([label, text]) =>
    text ? wrapped(text, LINE_WIDTH - NAMES_WIDTH).map((line, at) => [at > 0 ? '' : label, line]) : [],
  );
  const notes = [
    [proofSentence(plan), summary.riders > 0 && verdict(summary, timeText, keepsPromises(plan)), hireVerdict(plan)]
      .filter(Boolean)
      .join(' '),
    ...(inputs.length === 1 ? [inputText(inputs[0])] : []),
  ];
  yield [
    ...(title === undefined ? [] : [printable(title), '']),
    ...unplannedLines(plan),
    ...table(figures, [0, 1]),
    '',
    ...(await changeLines(plan)),
    ...groupLines(groups),
    ...drivingLines(plan),
    ...(await tripLines(plan)),
    ...departureLines(plan),
    ...notes.map(paragraph),
    '',
  ].join('\n');
}
