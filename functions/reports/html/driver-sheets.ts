import { MAX_SHOWN_ROWS } from '../../model/limits.ts';
import type { Plan } from '../../model/plan.ts';
import type { Trip } from '../../model/timetable.ts';
import { inMinutes } from '../../model/units.ts';
import { formatCount, pluralize, truncate } from '../../model/words.ts';
import { isShort, type Rider, Roster } from '../roster.ts';
import { minutesText } from '../wording.ts';
import type { Clock } from './clock.ts';
import { html, type Markup } from './markup.ts';

/** With the charts at their largest, this keeps a report under 2 MB. */
const MAX_SHEET_BYTES = 1_200_000;

const fits = ({ source }: Markup): boolean => new TextEncoder().encode(source).length <= MAX_SHEET_BYTES;

function riderRow({ id, row, file, heads, arrival, wait, kept }: Rider, clock: Clock): Markup {
  const name = id || `Row ${row}${file === undefined ? '' : ` of ${file}`}`;
  return html`<tr><td><bdi>${name}</bdi>${kept.map((cell) => html`<td><bdi>${cell}</bdi>`)}<td>${formatCount(heads)}<td>${clock.text(arrival)}<td>${minutesText(inMinutes(wait))}`;
}

/** A driver is told first what to do first: set out for the stop, or leave with the riders. */
function tripHeading({ tripDetails, timeline }: Plan, trip: Trip, clock: Clock): Markup {
  const at = (time: number): string => `${timeline.kind === 'minutes' ? 'minute ' : ''}${clock.text(time)}`;
  const { stop, departure } = trip;
  let action = `Leave ${stop && `${stop} `}${at(departure)}`;
  if (tripDetails.includes('setOut')) action = `Set out ${at(trip.setOut)}, leave ${stop} ${at(departure)}`;
  if (tripDetails.includes('dropOff'))
    action = `Leave ${at(departure)}, drop off ${stop && `at ${stop} `}${at(trip.dropOff)}`;
  return html`<b>${action}</b> <span>Trip ${trip.trip} · ${pluralize(trip.load, 'rider')} · back ${at(trip.return)}</span>`;
}

/** A sheet for each vehicle of each group. */
function tripsBySheet(plan: Plan): Trip[][] {
  const groups = new Map<string, Map<number, Trip[]>>();
  for (const trip of plan.timetable()) {
    const vehicles = groups.get(trip.group) ?? new Map<number, Trip[]>();
    groups.set(trip.group, vehicles);
    if (!vehicles.get(trip.vehicle)?.push(trip)) vehicles.set(trip.vehicle, [trip]);
  }
  return [...groups.values()].flatMap((vehicles) => [...vehicles.values()].sort((a, b) => a[0].vehicle - b[0].vehicle));
}

function sheets(plan: Plan, clock: Clock, roster: Roster | undefined): Markup {
  const times = plan.tripDetails.includes('dropOff') ? ['Due', 'Early by'] : ['Arrives', 'Waits'];
  const columns = [...plan.keptColumns.map((name) => truncate(name)), 'People', ...times];
  const tripRows = (trip: Trip): Markup => html`<tbody><tr><th colspan="${columns.length + 1}" scope="rowgroup">
    ${tripHeading(plan, trip, clock)}
    ${Array.from(roster?.ridersOf(trip.trip - 1) ?? [], (rider) => riderRow(rider, clock))}</tbody>`;

  const all = tripsBySheet(plan).map((trips) => {
    const [{ vehicleName, group }] = trips;
    const riders = trips.reduce((sum, { load }) => sum + load, 0);
    const facts = [pluralize(trips.length, 'trip'), pluralize(riders, 'rider'), truncate(group) || clock.day];
    // On paper this row repeats, and tells whose page it is.
    const head =
      roster &&
      html`<thead><tr><th scope="col">Rider<span> of ${vehicleName}</span>${columns.map((name) => html`<th scope="col">${name}`)}</thead>`;
    return html`<section class="sheet"><h3>${vehicleName} <span>${facts.filter(Boolean).join(' · ')}</span></h3>
      <div class="scroll"><table>${head}${trips.map(tripRows)}</table></div></section>`;
  });
  return html`${all}`;
}

/** With names if they fit, or else with times alone, or else only a pointer to where it all is. */
export async function driverSheets(plan: Plan, clock: Clock): Promise<Markup> {
  const named = isShort(plan) && sheets(plan, clock, await Roster.of(plan, (text) => truncate(text, 120)));
  if (named && fits(named)) return named;
  const pointer = html`<p class="note">This plan is too large to list every rider here. The manifest (CSV) gives each rider's trip, vehicle and departure.</p>`;
  const bare = plan.timetable().count <= MAX_SHOWN_ROWS && sheets(plan, clock, undefined);
  return html`${pointer}${bare && fits(bare) && bare}`;
}
