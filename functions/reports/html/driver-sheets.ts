// A sheet for each vehicle: its days, its trips or calls, its breaks, and who rides.
import { MAX_SHOWN_ROWS } from '../../model/limits.ts';
import { hasDays } from '../../model/timeline.ts';
import { truncate } from '../../model/words.ts';
import { type Duty, drivingText, dutiesOf, dutyFacts } from '../duties.ts';
import { groupName } from '../plan-wording.ts';
import type { Roster } from '../roster.ts';
import { callEntries } from './call-entries.ts';
import { sheetChanges } from './changes.ts';
import { html, type Markup } from './markup.ts';
import type { Report } from './report-context.ts';
import type { Entry } from './sheet-entry.ts';
import { tripEntries } from './trip-entries.ts';

/** A driver's hours are limited by the day, so a sheet of several days gives each one's driving. */
function dayHeading({ plan, words }: Report, duty: Duty, day: number): Markup {
  const name = words.dayHeading(day);
  if (plan.overview.summary.driving === undefined) return html`<h4>${name}</h4>`;
  const trips = duty.trips
    .map((index) => plan.timetable().at(index))
    .filter(({ setOut }) => words.dayOf(setOut) === day);
  const driving = trips.reduce((sum, trip) => sum + trip.driving, 0);
  return html`<h4>${name}${trips.length < duty.trips.length && html` <span>${drivingText(driving)}</span>`}</h4>`;
}

function sheet(report: Report, duty: Duty, entries: Entry[]): Markup {
  const { plan } = report;
  const namesDays = hasDays(plan.timeline) || entries.some(({ day }) => day !== 0);
  const body = entries.map(({ day, markup }, at) => [
    namesDays && day !== entries[at - 1]?.day && dayHeading(report, duty, day),
    markup,
  ]);
  const facts = [plan.settings.title, ...dutyFacts(plan, duty)];
  const name = `${plan.fleetPerGroup ? `${groupName(duty.group)} · ` : ''}${truncate(duty.vehicleName)}`;
  return html`<section class="sheet${plan.rides && ' calls'}"><h3>${name} <span>${facts.filter(Boolean).join(' · ')}</span></h3>${sheetChanges(report, duty)}${body}</section>`;
}

/** With names if they fit in `bytes`, or else with times alone, or else only a pointer to where it all is. */
export function driverSheets(report: Report, bytes: number): Markup {
  const { plan, news } = report;
  const busy = plan.timetable().count <= MAX_SHOWN_ROWS ? dutiesOf(plan) : undefined;
  const duties = busy?.concat(news?.drivers.idle() ?? []);
  const ifTheyFit = (roster: Roster | undefined): Markup | undefined => {
    const entriesOf = (plan.rides ? callEntries : tripEntries)({ ...report, roster });
    const sheets = duties && html`${duties.map((duty) => sheet(report, duty, entriesOf(duty)))}`;
    return sheets && sheets.bytes <= bytes ? sheets : undefined;
  };
  const pointer = html`<p class="note">This plan is too large to list every rider here. The manifest (CSV) and the workbook give each rider's trip, vehicle and departure.</p>`;
  return (report.roster && ifTheyFit(report.roster)) ?? html`${pointer}${ifTheyFit(undefined)}`;
}
