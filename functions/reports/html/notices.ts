import type { Notice } from '../../model/notice.ts';
import { html, type Markup } from './markup.ts';

/**
 * Whoever is handed a report has never seen a setting. A notice's first sentence says what was found, and any later one
 * that names a setting of its remedies gives way to their plain labels.
 */
function noticeItem({ detail, remedies }: Notice): Markup {
  const settings = new Set(remedies.flatMap((remedy) => Object.keys(remedy.settings)));
  const namesSetting = (sentence: string): boolean =>
    sentence
      .replace(/"[^"]*"/g, '')
      .split(/\W+/)
      .some((word) => settings.has(word));
  const sentences = detail
    .split(/(?<=\.) (?=[A-Z](?:[^"]*"[^"]*")*[^"]*$)/)
    .filter((sentence, at) => at === 0 || !namesSetting(sentence));
  const labels = remedies.map(({ label }) => label[0].toLowerCase() + label.slice(1));
  return html`<li>${sentences.join(' ')}${labels.length > 0 && html` <b>You can ${labels.join(', or ')}.</b>`}</li>`;
}

export const noticeList = (notices: Notice[]): Markup =>
  html`${notices.length > 0 && html`<ul class="warnings" aria-label="Warnings">${notices.map(noticeItem)}</ul>`}`;
