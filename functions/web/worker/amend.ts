// Does what an organiser would do by hand on the day: corrects the plan's manifest, so that it can be planned again.

import type { Plan } from '../../model/plan.ts';
import { Problem } from '../../model/problem.ts';
import { sourceOf } from '../../model/source.ts';
import { dayOf, formatTime } from '../../model/timeline.ts';
import { DAY } from '../../model/units.ts';
import { pluralize, quoted } from '../../model/words.ts';
import { parseDuration } from '../../planning/duration.ts';
import { Files } from '../../planning/files.ts';
import { timeOn } from '../../planning/pose/calendar.ts';
import { type Reading, read } from '../../planning/read.ts';
import { TimeWords } from '../../reports/time-words.ts';
import type { AmendedPlan, Changes, PlanInput } from '../protocol.ts';
import { blobOf, chosenPlan, requestFor } from './plans.ts';
import { forEachParty, nameOf } from './riders.ts';

/** A line of the manifest, by column. */
type Line = Map<string, string>;

async function linesOf(plan: Plan): Promise<{ header: string[]; lines: Line[] }> {
  const [table] = await new Files({ sources: [sourceOf(await blobOf(plan, 'manifest'))] }).open(0);
  const rows: string[][] = [];
  for await (const _ of table.rows((row) => row.isBlank() || rows.push(row.texts())));
  const [header, ...body] = rows;
  return { header, lines: body.map((cells) => new Map(header.map((name, at) => [name, cells[at]]))) };
}

const csvLine = (cells: string[]): string =>
  `${cells.map((cell) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(',')}\n`;

/** The messages of this file are written for the page, and are shown as they are. */
const refusal = (detail: string): Problem => new Problem('invalid-input', detail);

/** A bare clock time is on the day of `near`, unless that would put it over half a day earlier. */
function timeIn(text: string, near: number, { readTime, timeline }: Reading): number {
  try {
    const { time, needsDay } = readTime('now', text.trim());
    if (!needsDay) return timeline.kind === 'clock' && time < near - DAY / 2 ? time + DAY : time;
    const day = dayOf(near, timeline);
    return timeOn(timeOn(day, time, timeline) < near - DAY / 2 ? day + 1 : day, time, timeline);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw refusal(`${quoted(text)} is not a time. Write it as the list does.`);
  }
}

/** A plus sign makes a delay, and so does a bare number unless the list's own times are such numbers. */
function lateTime(text: string, planned: number, reading: Reading): number {
  const areTimesNumbers = reading.timeline.kind === 'minutes' || reading.inputs[0].timeFormat === 'hhmm';
  const isDelay = text.trim().startsWith('+') || (!areTimesNumbers && /^\d{1,3}(?: ?min)?$/.test(text.trim()));
  const delay = isDelay ? parseDuration(text.replace('+', '')) : Number.NaN;
  return Number.isNaN(delay) ? timeIn(text, planned, reading) : planned + delay;
}

export async function amended(planInput: PlanInput, changes: Changes): Promise<AmendedPlan> {
  const { plan } = await chosenPlan(planInput);
  const [reading, words] = [await read(requestFor(planInput), false), await TimeWords.of(plan)];
  const { timeline } = reading;
  const dayStart = changes.day === undefined ? plan.timetable().at(0).setOut : timeOn(changes.day, 0, timeline);
  const now = timeIn(changes.now, dayStart, reading);
  const timeText = (time: number): string => words.phrase(time, words.dayOf(now));
  if (plan.now !== undefined && now < plan.now)
    throw refusal(`The last change was at ${timeText(plan.now)}, so it cannot be earlier now.`);

  const { header, lines } = await linesOf(plan);
  const [kept, notes]: [Line[], string[]] = [[], [`Replanned at ${timeText(now)}`]];
  await forEachParty(plan, ({ arrival, index, line, shares }) => {
    if (changes.cancelled.includes(index)) {
      notes.push(`${nameOf(arrival)} is not coming`);
      return;
    }
    const late = changes.late.find((change) => change.index === index);
    const time = late && lateTime(late.time, arrival.time, reading);
    if (time !== undefined) notes.push(`${nameOf(arrival)}: ${timeText(time)} instead of ${timeText(arrival.time)}`);
    for (const own of lines.slice(line, line + shares.length))
      kept.push(time === undefined ? own : own.set('arrival', String(formatTime(time, timeline))));
  });
  for (const { name, heads, stop, time: text } of changes.added) {
    if (!/^[1-9]\d{0,5}$/.test(heads.trim())) throw refusal(`${quoted(heads)} is not a number of people.`);
    const time = timeIn(text, now, reading);
    kept.push(new Map(Object.entries({ id: name, arrival: String(formatTime(time, timeline)), party: heads, stop })));
    notes.push(`${name} is new: ${pluralize(Number(heads), 'person', 'people')} at ${timeText(time)}`);
  }
  return {
    manifest: [header, ...kept.map((line) => header.map((name) => line.get(name) ?? ''))].map(csvLine).join(''),
    now: reading.writeTime({ time: now, needsDay: false }),
    clock: words.style,
    notes,
  };
}
