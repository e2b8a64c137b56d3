import type { Plan } from '../../model/plan.ts';
import { formatCount, pluralize } from '../../model/words.ts';
import { aimText, fleetText, headline, hireVerdict, leftOutText, proofSentence, verdict } from '../plan-wording.ts';
import { inputText, minutesText, moment } from '../wording.ts';
import { Clock } from './clock.ts';
import { driverSheets } from './driver-sheets.ts';
import { groupsTable } from './groups-table.ts';
import { html, Markup } from './markup.ts';
import { REPORT_STYLE } from './style.ts';
import { timelineChart } from './timeline-chart.ts';
import { waitsChart } from './waits-chart.ts';

const titleOf = ({ settings }: Plan): string => settings.title ?? 'Shuttle plan';

function figures({ overview: { summary } }: Plan, clock: Clock): Markup {
  const figure = (name: string, exact: number | string, text: string): Markup =>
    html`<div><dt>${name}</dt><dd${text.length > 12 && html` class="long"`}><data value="${exact}">${text}</data></dd></div>`;
  const [name, time] = headline(summary);
  return html`<dl class="figures">
    ${figure(name, time, moment(time, clock.brief))}
    ${figure('Riders', summary.riders, formatCount(summary.riders))}
    ${figure('Trips', summary.trips, formatCount(summary.trips))}
    ${figure('Longest wait', summary.longestWait, minutesText(summary.longestWait))}
    ${figure('Mean wait', summary.meanWait, minutesText(summary.meanWait))}</dl>`;
}

/** The report without the page around it. It has no inline style, so a page with a strict policy can show it. */
export async function reportArticle(plan: Plan): Promise<string> {
  const { summary, warnings, inputs, groups } = plan.overview;
  const clock = new Clock(plan);
  const when = [clock.day, clock.offset && `UTC${clock.offset.replace('Z', '')}`].filter(Boolean).join(', ');
  const details =
    summary.trips > 0 &&
    html`
    ${groups && html`<section><h2>Groups</h2>${groupsTable(groups, clock)}</section>`}
    <section><h2>Timeline</h2>${timelineChart(plan, clock)}</section>
    <section><h2>How long riders wait</h2>${waitsChart(plan)}</section>
    <p class="note">${inputs.length === 1 ? inputText(inputs[0]) : `Combined from ${pluralize(inputs.length, 'file')}.`}</p>
    <section class="sheets"><h2>Driver sheets</h2>${await driverSheets(plan, clock)}</section>`;
  return html`<article class="report">
    <header><h1>${titleOf(plan)}${when && html` <span>${when}</span>`}</h1><p>${fleetText(plan)}. ${aimText(summary.objective, plan.settings.direction)}.${leftOutText(summary) && ` Left out: ${leftOutText(summary)}.`}</p></header>
    ${figures(plan, clock)}
    <p class="proof">${summary.trips > 0 && html`<b>${verdict(summary, clock.brief)}</b> `}${proofSentence(plan, clock.brief)} ${hireVerdict(summary)}</p>
    ${warnings.length > 0 && html`<ul class="warnings" aria-label="Warnings">${warnings.map((warning) => html`<li>${warning}</li>`)}</ul>`}
    ${details}</article>`.source;
}

export const reportHtml = async (plan: Plan): Promise<string> =>
  html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <title>${titleOf(plan)}</title><link rel="icon" href="data:,"><style>${new Markup(REPORT_STYLE)}</style></head>
    <body><main>${new Markup(await reportArticle(plan))}</main></body></html>
`.source;
