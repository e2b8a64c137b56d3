// A sheet for each vehicle: its days, its trips and breaks, and who rides.
import { MAX_SHOWN_ROWS } from '../../model/limits.ts';
import { hasDays } from '../../model/timeline.ts';
import type { Trip } from '../../model/timetable.ts';
import { pluralize, truncate } from '../../model/words.ts';
import { type Duty, dutiesOf, pausesOf } from '../duties.ts';
import { groupName } from '../plan-wording.ts';
import type { Roster } from '../roster.ts';
import { html, type Markup } from './markup.ts';
import type { Report } from './report-context.ts';
import { riderColumns } from './rider-columns.ts';

/** On paper a trip with more rows may run over a page's end, since moving it would waste half a page. */
const MAX_UNSPLIT_ROWS = 20;

/** Writes one trip of a sheet, given its heading and the day that times go without. */
type TripWriter = (trip: Trip, heading: Markup, day: number) => Markup;

/** A driver is told first what to do first: set out for the stop, or leave with the riders. */
function stepsOf({ plan, words }: Report, trip: Trip, day: number): string[] {
  const at = (time: number): string => `${plan.timeline.kind === 'minutes' ? 'minute ' : ''}${words.brief(time, day)}`;
  const stop = truncate(trip.stop, 40);
  if (plan.tripDetails.includes('dropOff'))
    return [
      `Leave ${at(trip.departure)}`,
      `drop off ${stop && `at ${stop} `}${at(trip.dropOff)}`,
      `back ${at(trip.return)}`,
    ];
  const leave = `${stop && `${stop} `}${at(trip.departure)}`;
  const outward = plan.tripDetails.includes('setOut')
    ? [`Set out ${at(trip.setOut)}`, `leave ${leave}`]
    : [`Leave ${leave}`];
  return [...outward, `back ${at(trip.return)}`];
}

function tripHeading(report: Report, trip: Trip, day: number): Markup {
  const steps = stepsOf(report, trip, day);
  const isGone = trip.setOut < (report.plan.now ?? -Infinity);
  const facts = [`Trip ${trip.trip}`, pluralize(trip.load, 'rider'), ...(isGone ? ['already gone'] : [])];
  // On paper the heading repeats when a trip runs onto a new page, and then tells whose page that is.
  return html`<p><span>${steps.map((step, at) => (at + 1 < steps.length ? html`<b>${step}</b> → ` : html`<i>${step}</i>`))}</span>
    <small><span class="on-paper">${truncate(trip.vehicleName, 30)} · </span>${facts.join(' · ')}</small></p>`;
}

function withRiders(report: Report, roster: Roster): TripWriter {
  const { count, isStacked, headings, rowOf } = riderColumns(report, roster);
  return (trip, heading, day) => {
    const rows = Array.from(roster.ridersOf(trip.trip - 1), (rider) => rowOf(rider, day));
    if (rows.length === 0) return withoutRiders(trip, heading, day);
    return html`<table class="trip${isStacked && ' stacked'}${rows.length > MAX_UNSPLIT_ROWS && ' long'}"><thead><tr><td colspan="${count}">${heading}${headings}</thead>${rows}</table>`;
  };
}

const withoutRiders: TripWriter = (_trip, heading) => html`<div class="trip">${heading}</div>`;

function sheet(report: Report, duty: Duty, write: TripWriter): Markup {
  const { plan, words } = report;
  const trips = duty.trips.map((index) => plan.timetable().at(index));
  const days = trips.map(({ setOut }) => words.dayOf(setOut));
  const namesDays = hasDays(plan.timeline) || days.some((day) => day !== 0);
  const entries = trips.map((trip, at) => {
    const [day, isNewDay] = [days[at], days[at] !== days[at - 1]];
    const pauses = isNewDay ? [] : pausesOf(plan, duty.vehicle, trips[at - 1].return, trip.setOut);
    return [
      isNewDay && namesDays && html`<h4>${words.dayHeading(day)}</h4>`,
      pauses.map(
        ({ from, to, isBreak }) =>
          isBreak && html`<p class="pause">Break ${words.brief(from, day)} to ${words.brief(to, day)}</p>`,
      ),
      write(trip, tripHeading(report, trip, day), day),
    ];
  });
  const facts = [plan.settings.title, pluralize(trips.length, 'trip'), pluralize(duty.riders, 'rider')];
  const name = `${plan.fleetPerGroup ? `${groupName(duty.group)} · ` : ''}${truncate(duty.vehicleName)}`;
  return html`<section class="sheet"><h3>${name} <span>${facts.filter(Boolean).join(' · ')}</span></h3>${entries}</section>`;
}

/** With names if they fit in `bytes`, or else with times alone, or else only a pointer to where it all is. */
export function driverSheets(report: Report, bytes: number): Markup {
  const { plan, roster } = report;
  const duties = plan.timetable().count <= MAX_SHOWN_ROWS ? dutiesOf(plan) : undefined;
  const ifTheyFit = (write: TripWriter): Markup | undefined => {
    const sheets = duties && html`${duties.map((duty) => sheet(report, duty, write))}`;
    return sheets && sheets.bytes <= bytes ? sheets : undefined;
  };
  const pointer = html`<p class="note">This plan is too large to list every rider here. The manifest (CSV) and the workbook give each rider's trip, vehicle and departure.</p>`;
  return (roster && ifTheyFit(withRiders(report, roster))) ?? html`${pointer}${ifTheyFit(withoutRiders)}`;
}
