// Short tables for a terminal.
import type { Alternative, Comparison, GroupOverview, Summary } from '../model/overview.ts';
import type { Plan } from '../model/plan.ts';
import { formatTime } from '../model/timeline.ts';
import type { Trip } from '../model/timetable.ts';
import { formatCount, pluralize, printable, truncate } from '../model/words.ts';
import { aimText, fleetText, headline, hireVerdict, leftOutText, proofSentence, verdict } from './plan-wording.ts';
import { isShort, type Rider, Roster } from './roster.ts';
import { inputText, minutesText, timeText } from './wording.ts';

const MAX_GROUPS = 12;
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

function namesOf(riders: Iterable<Rider>): string {
  const names = Array.from(
    riders,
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

/** Users' text, fit for a cell. */
const nameText = (name: string): string => printable(truncate(name, 24));

interface Column {
  heading: string;
  cell(trip: Trip): string;
  isText?: boolean;
}

function tripColumns({ timeline, tripDetails }: Plan, roster: Roster | undefined): Column[] {
  const at = (time: number): string => timeText(formatTime(time, timeline));
  const isNamed = tripDetails.includes('vehicleName');
  const columns: (Column | false | undefined)[] = [
    tripDetails.includes('group') && { heading: 'Group', cell: ({ group }) => nameText(group), isText: true },
    { heading: 'Trip', cell: ({ trip }) => formatCount(trip) },
    {
      heading: 'Vehicle',
      cell: (trip) => (isNamed ? nameText(trip.vehicleName) : formatCount(trip.vehicle)),
      isText: isNamed,
    },
    tripDetails.includes('stop') && { heading: 'Stop', cell: ({ stop }) => nameText(stop), isText: true },
    tripDetails.includes('setOut') && { heading: 'Set out', cell: ({ setOut }) => at(setOut) },
    { heading: 'Departure', cell: ({ departure }) => at(departure) },
    tripDetails.includes('dropOff') && { heading: 'Drop-off', cell: ({ dropOff }) => at(dropOff) },
    { heading: 'Return', cell: (trip) => at(trip.return) },
    { heading: 'Load', cell: ({ load }) => formatCount(load) },
    roster && { heading: 'Riders', cell: ({ trip }) => namesOf(roster.ridersOf(trip - 1)), isText: true },
  ];
  return columns.filter((column) => !!column);
}

async function tripLines(plan: Plan): Promise<string[]> {
  const timetable = plan.timetable();
  const { count } = timetable;
  const named = isShort(plan) && plan.overview.inputs.some(({ idColumn }) => idColumn !== undefined);
  const columns = tripColumns(plan, named ? await Roster.of(plan, (id) => truncate(id, 24)) : undefined);
  const hidden = count > FIRST_TRIPS + LAST_TRIPS + 2 ? count - FIRST_TRIPS - LAST_TRIPS : 0;
  const shown = Array.from({ length: count - hidden }, (_, at) => timetable.at(at < FIRST_TRIPS ? at : at + hidden));
  const lines = table(
    [columns.map(({ heading }) => heading), ...shown.map((trip) => columns.map(({ cell }) => cell(trip)))],
    columns.flatMap(({ isText }, at) => (isText ? at : [])),
  );
  if (hidden > 0)
    lines.splice(FIRST_TRIPS + 1, 0, `   … ${pluralize(hidden, 'more trip')}; the format "trips" lists them all`);
  return count > 0 ? [...lines, ''] : [];
}

const measureHeadings = (summary: Summary | undefined): string[] => [
  summary ? headline(summary)[0] : 'Finish',
  'Longest wait',
  'Mean wait',
  'Trips',
  '',
];

const measureCells = (summary: Summary): string[] => [
  timeText(headline(summary)[1]),
  minutesText(summary.longestWait),
  minutesText(summary.meanWait),
  formatCount(summary.trips),
  summary.optimal ? '' : 'not proven best',
];

function groupLines(groups: GroupOverview[]): string[] {
  if (groups.length === 0) return [];
  const rows = groups
    .slice(0, MAX_GROUPS)
    .map(({ group, summary }) => [nameText(group), formatCount(summary.riders), ...measureCells(summary)]);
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
    ['Left out', leftOutText(summary)],
  ].filter(([, text]) => text);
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
    ...notes.map(wrapped),
    '',
  ].join('\n');
}

function fleetCell({ vehicles, change }: Alternative, asked: number): string {
  if (vehicles === asked) return formatCount(vehicles);
  return `${formatCount(vehicles)} (${change ? printable(change) : vehicles > asked ? '+1' : '-1'})`;
}

function tradeOffText({ tradeOff, vehicles }: Comparison): string[] {
  if (tradeOff.length < 2) return [];
  const rows = tradeOff.map(({ trips, longestWait }) => [formatCount(trips), minutesText(longestWait)]);
  const lead = `With ${pluralize(vehicles, 'vehicle')} and the objective finish, a limit on waiting costs trips:`;
  return [[lead, ...table([['Trips', 'Longest wait'], ...rows], [])].join('\n')];
}

export function comparisonText(comparison: Comparison): string {
  const { plans, vehicles } = comparison;
  const rows = [['Vehicles', 'Objective', ...measureHeadings(plans.find(({ summary }) => summary)?.summary)]];
  for (const [at, plan] of plans.entries()) {
    const opens = plan.vehicles !== plans[at - 1]?.vehicles;
    if (opens && at > 0) rows.push([]);
    const cells = plan.summary ? measureCells(plan.summary) : [plan.error?.code ?? ''];
    rows.push([opens ? fleetCell(plan, vehicles) : '', plan.objective, ...cells]);
  }
  const reasons = new Set(plans.flatMap(({ error }) => error?.detail ?? []));
  const parts = [table(rows, [0, 1, 6]).join('\n'), ...tradeOffText(comparison), ...Array.from(reasons, wrapped)];
  return `${parts.join('\n\n')}\n`;
}
