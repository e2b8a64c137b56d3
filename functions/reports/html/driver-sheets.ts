import { MAX_SHOWN_ROWS } from '../../model/limits.ts';
import type { Plan } from '../../model/plan.ts';
import { inMinutes } from '../../model/units.ts';
import { formatCount, pluralize, truncate } from '../../model/words.ts';
import { isShort, rosterOf, type Seat } from '../roster.ts';
import { minutesText } from '../wording.ts';
import type { Clock } from './clock.ts';
import { html, type Markup } from './markup.ts';

/** With the charts at their largest, this keeps a report under 2 MB. */
const MAX_SHEET_BYTES = 1_200_000;

const fits = ({ source }: Markup): boolean => new TextEncoder().encode(source).length <= MAX_SHEET_BYTES;

function seatRow({ id, row, file, heads, arrival, kept = [] }: Seat, departure: number, clock: Clock): Markup {
  const name = id || `Row ${row}${file === undefined ? '' : ` of ${file}`}`;
  return html`<tr><td><bdi>${name}</bdi>${kept.map((cell) => html`<td><bdi>${cell}</bdi>`)}<td>${formatCount(heads)}<td>${clock.text(arrival)}<td>${minutesText(inMinutes(departure - arrival))}`;
}

function sheets(plan: Plan, clock: Clock, roster: Seat[][] | undefined): Markup {
  const { fleet, keptColumns } = plan;
  const { departures, loads } = plan.timetable();
  const at = (time: number): string => `${plan.timeline.kind === 'minutes' ? 'minute ' : ''}${clock.text(time)}`;
  const columns = [...keptColumns.map((name) => truncate(name)), 'People', 'Arrives', 'Waits'];
  const tripRows = (trip: number): Markup => html`<tbody><tr><th colspan="${columns.length + 1}" scope="rowgroup">
    <b>Leave ${at(departures[trip])}</b> <span>Trip ${trip + 1} · ${pluralize(loads[trip], 'rider')} · back ${at(departures[trip] + fleet.roundTrip)}</span>
    ${roster?.[trip].map((seat) => seatRow(seat, departures[trip], clock))}</tbody>`;

  const all = Array.from({ length: Math.min(fleet.vehicles, loads.length) }, (_, vehicle) => {
    const trips = Array.from(
      { length: Math.ceil((loads.length - vehicle) / fleet.vehicles) },
      (_, turn) => vehicle + turn * fleet.vehicles,
    );
    const riders = trips.reduce((sum, trip) => sum + loads[trip], 0);
    // On paper this row repeats, and tells whose page it is.
    const head =
      roster &&
      html`<thead><tr><th scope="col">Rider<span> of vehicle ${vehicle + 1}</span>${columns.map((name) => html`<th scope="col">${name}`)}</thead>`;
    return html`<section class="sheet"><h3>Vehicle ${vehicle + 1} <span>${pluralize(trips.length, 'trip')} · ${pluralize(riders, 'rider')}${clock.day && ` · ${clock.day}`}</span></h3>
      <div class="scroll"><table>${head}${trips.map(tripRows)}</table></div></section>`;
  });
  return html`${all}`;
}

/** With names if they fit, or else with times alone, or else only a pointer to where it all is. */
export async function driverSheets(plan: Plan, clock: Clock): Promise<Markup> {
  const named = isShort(plan) && sheets(plan, clock, await rosterOf(plan, true, (text) => truncate(text, 120)));
  if (named && fits(named)) return named;
  const pointer = html`<p class="note">This plan is too large to list every rider here. The manifest (CSV) gives each rider's trip, vehicle and departure.</p>`;
  const bare = plan.trips.count <= MAX_SHOWN_ROWS && sheets(plan, clock, undefined);
  return html`${pointer}${bare && fits(bare) && bare}`;
}
