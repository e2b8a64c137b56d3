// Short tables for a terminal.
import type { Alternative, Comparison } from '../model/overview.ts';
import type { Plan } from '../model/plan.ts';
import { vehicleOf } from '../model/schedule.ts';
import { formatTime } from '../model/timeline.ts';
import { formatCount, pluralize, printable, truncate } from '../model/words.ts';
import { isShort, rosterOf, type Seat } from './roster.ts';
import { AIMS, fleetText, inputText, minutesText, proofSentence, timeText, verdict } from './wording.ts';

const [FIRST_TRIPS, LAST_TRIPS] = [12, 6];
const NAMES_WIDTH = 40;
const LINE_WIDTH = 80;

/** Columns are aligned to the right, but for those in `left`. */
function table(rows: string[][], left: number[]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const padded = (cell: string, column: number): string =>
    left.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}

/** Breaks at spaces, but not between a date and its time. */
function wrapped(text: string): string {
  const lines = [''];
  for (const word of text.split(/(?<!\d{4}-\d\d-\d\d) /)) {
    const line = lines[lines.length - 1];
    if (line && line.length + word.length >= LINE_WIDTH) lines.push(word);
    else lines[lines.length - 1] = line ? `${line} ${word}` : word;
  }
  return lines.join('\n');
}

function namesOf(seats: Seat[]): string {
  const names = seats.map(
    ({ id, row, heads }) => `${printable(id) || `row ${row}`}${heads > 1 ? ` (${formatCount(heads)})` : ''}`,
  );
  let shown = 1;
  while (
    shown < names.length &&
    names.slice(0, shown + 1).join(', ').length <= NAMES_WIDTH - (shown + 1 < names.length ? 8 : 0)
  )
    shown++;
  return names.slice(0, shown).join(', ') + (shown < names.length ? `, ${names.length - shown} more` : '');
}

async function tripLines(plan: Plan): Promise<string[]> {
  const { trips, fleet, timeline, overview } = plan;
  const named = isShort(plan) && overview.inputs.some(({ idColumn }) => idColumn !== undefined);
  const roster = named ? await rosterOf(plan, false, (id) => truncate(id, 24)) : undefined;
  const hidden = trips.count > FIRST_TRIPS + LAST_TRIPS + 2 ? trips.count - FIRST_TRIPS - LAST_TRIPS : 0;
  const rows = [['Trip', 'Vehicle', 'Departure', 'Return', 'Load', roster ? 'Riders' : '']];
  let trip = 0;
  trips.forEach((departure, load) => {
    if (trip < FIRST_TRIPS || trip >= FIRST_TRIPS + hidden) {
      const times = [departure, departure + fleet.roundTrip].map((time) => timeText(formatTime(time, timeline)));
      rows.push([
        formatCount(trip + 1),
        formatCount(vehicleOf(fleet, trip)),
        ...times,
        formatCount(load),
        roster ? namesOf(roster[trip]) : '',
      ]);
    }
    trip++;
  });
  const lines = table(rows, [5]);
  if (hidden > 0)
    lines.splice(FIRST_TRIPS + 1, 0, `   … ${pluralize(hidden, 'more trip')}; the format "trips" lists them all`);
  return trips.count > 0 ? [...lines, ''] : [];
}

export async function* planText(plan: Plan): AsyncIterable<string> {
  const { summary, inputs } = plan.overview;
  const figures = [
    ['Finish', timeText(summary.finish)],
    ['Riders', `${formatCount(summary.riders)} in ${pluralize(summary.trips, 'trip')}`],
    ['Waits', `${minutesText(summary.longestWait)} at most, ${minutesText(summary.meanWait)} on average`],
    ['Fleet', fleetText(plan)],
    ['Objective', `${summary.objective}: ${AIMS[summary.objective].toLowerCase()}`],
    ...(summary.skippedRows > 0
      ? [['Left out', `${pluralize(summary.skippedRows, 'row')} that could not be read`]]
      : []),
  ];
  const notes = [
    `${proofSentence(plan)} ${summary.riders > 0 ? verdict(summary) : ''}`.trim(),
    ...(inputs.length === 1 ? [inputText(inputs[0])] : []),
  ];
  yield [...table(figures, [0, 1]), '', ...(await tripLines(plan)), ...notes.map(wrapped), ''].join('\n');
}

function comparedCells({ summary, error }: Alternative): string[] {
  if (!summary) return [error?.code ?? ''];
  const { finish, longestWait, meanWait, trips, optimal } = summary;
  return [
    timeText(finish),
    minutesText(longestWait),
    minutesText(meanWait),
    formatCount(trips),
    optimal ? '' : 'not proven best',
  ];
}

export function comparisonText({ plans, vehicles }: Comparison): string {
  const rows = [['Vehicles', 'Objective', 'Finish', 'Longest wait', 'Mean wait', 'Trips', '']];
  for (const [at, plan] of plans.entries()) {
    const opens = plan.vehicles !== plans[at - 1]?.vehicles;
    if (opens && at > 0) rows.push([]);
    const fleet = `${formatCount(plan.vehicles)}${plan.vehicles === vehicles ? '' : plan.vehicles > vehicles ? ' (+1)' : ' (-1)'}`;
    rows.push([opens ? fleet : '', plan.objective, ...comparedCells(plan)]);
  }
  const reasons = new Set(plans.flatMap(({ error }) => error?.detail ?? []));
  return `${[table(rows, [0, 1, 6]).join('\n'), ...Array.from(reasons, wrapped)].join('\n\n')}\n`;
}
