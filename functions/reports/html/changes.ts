// After a revision or a replan: the riders and drivers to tell, and what has changed on a driver's sheet.
import { pluralize } from '../../model/words.ts';
import { changesHeading } from '../driver-changes.ts';
import type { Duty } from '../duties.ts';
import { changeRow, changesTitle, driversText } from '../news.ts';
import { html, type Markup } from './markup.ts';
import { table } from './overview-tables.ts';
import type { Report } from './report-context.ts';

const MAX_CHANGES = 200;

export function changesTable({ plan, words, day, news }: Report): Markup | undefined {
  if (!news) return undefined;
  const title = 'Who must be told';
  if (news.rides.length === 0)
    return html`<section><h2>${title}</h2><p>No rider: every party leaves when it was to, in the same vehicle.</p></section>`;
  const rows = news.rides.slice(0, MAX_CHANGES).map((ride) => changeRow(words, ride, day));
  const more = news.rides.length - rows.length;
  return table(
    title,
    ['Rider', rows.some(({ leg }) => leg) && 'Leg', 'Change', 'Was', 'Now'],
    rows.map(({ name, leg, change, was, is }) => [name, leg, change, was, is]),
    `${changesTitle(plan, news)}.${more > 0 ? ` The messages (CSV) have the ${pluralize(more, 'other ride')}.` : ''}`,
  );
}

export const driversToTell = ({ news }: Report): Markup | undefined =>
  news && html`<p class="changes"><b>${driversText(news)}</b></p>`;

export function sheetChanges({ news }: Report, duty: Duty): Markup | undefined {
  if (!news) return undefined;
  const changes = news.drivers.of(duty);
  const heading = changesHeading(duty, changes);
  if (changes.length === 0) return html`<p class="note">${heading}</p>`;
  const items = changes.map(({ kind, text }) => html`<li><b>${kind}:</b> <bdi>${text}</bdi></li>`);
  return html`<div class="changes"><b>${heading}</b><ul>${items}</ul></div>`;
}
