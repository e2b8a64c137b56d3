import type { Notice } from '../../model/notice.ts';
import { html, type Markup } from './markup.ts';

/** Whoever is handed a report has never seen a setting, so advice that names one gives way to the remedies' labels. */
function noticeItem({ detail, finding = detail, remedies }: Notice): Markup {
  if (remedies.length === 0) return html`<li>${detail}</li>`;
  const labels = remedies.map(({ label }) => label).join(' · ');
  return html`<li>${finding} <b>${remedies.length > 1 ? 'Choices' : 'Remedy'}:</b> ${labels}</li>`;
}

export const noticeList = (notices: Notice[]): Markup =>
  html`${notices.length > 0 && html`<ul class="warnings" aria-label="Warnings">${notices.map(noticeItem)}</ul>`}`;
