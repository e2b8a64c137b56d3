import type { BadRow, Problem } from '../model/problem.ts';
import { pluralize } from '../model/words.ts';
import { html, type Markup } from '../reports/html/markup.ts';
import { briefTime, moment } from '../reports/wording.ts';
import { withLabels } from './settings-form.ts';

const HEADINGS = {
  'invalid-settings': 'Check a setting',
  'invalid-input': 'The list cannot be planned as it is',
  'ambiguous-input': 'One question first',
  infeasible: 'The limits cannot be met',
  'too-large': 'This is too large',
};

const CHOICES: Record<string, string | undefined> = {
  dmy: 'Day first, as in 31/12',
  mdy: 'Month first, as in 12/31',
  point: 'A point, as in 1.5',
  comma: 'A comma, as in 1,5',
};

const columnText = (label: string): string =>
  /^\d+$/.test(label) ? `Column ${label}` : label === 'none' ? 'None of them' : label;

const remedy = (setting: string, value: string | number, text: string): Markup =>
  html`<button type="button" data-setting="${setting}" data-value="${value}">${text}</button>`;

/** Each is one click that settles the problem. */
function remedies({ code, facts: { setting = '', choices = [], count, best, vehicles } }: Problem): Markup[] {
  const choiceText = (choice: string): string =>
    setting.includes('Column') ? columnText(choice) : setting === 'sheet' ? choice : (CHOICES[choice] ?? choice);
  const all = choices.map((choice) => remedy(setting, choice, choiceText(choice)));
  if (count)
    all.push(
      remedy('skipBadRows', 'true', `Plan without ${count === 1 ? 'this row' : `these ${pluralize(count, 'row')}`}`),
    );
  if (setting === 'fillDown') all.push(remedy(setting, 'true', 'Use the one above'));
  if (setting === 'splitParties') all.push(remedy(setting, 'true', 'Let parties ride apart'));
  if (setting === 'timeZone' && code === 'ambiguous-input') {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    all.push(remedy(setting, timeZone, `Use ${timeZone}`));
  }
  if (vehicles) all.push(remedy('vehicles', vehicles, `Use ${pluralize(vehicles, 'vehicle')}`));
  if (best !== undefined) {
    all.push(
      remedy(
        setting,
        best,
        setting === 'maxWait' ? `Allow waits of ${briefTime(best)} min` : `Finish by ${moment(best, briefTime)}`,
      ),
    );
  }
  return all;
}

function badRow({ row, column, value, reason }: BadRow, canPoint: boolean): Markup {
  const place = `Row ${row}${column ? `, ${columnText(column)}` : ''}:`;
  return html`<li>${canPoint ? html`<button type="button" class="quiet" data-row="${row}">${place}</button>` : html`<b>${place}</b>`}
    ${value ? html`<mark><bdi>${value}</bdi></mark>` : 'the cell'} ${withLabels(reason)}</li>`;
}

/** `canPoint` is whether the list is there on the page, for a row to lead to. */
export function problemView(problem: Problem, canPoint: boolean): Markup {
  const { rows, count = 0 } = problem.facts;
  const buttons = remedies(problem);
  return html`<div class="problem"><h2>${rows ? `${pluralize(count, 'row')} cannot be read` : HEADINGS[problem.code]}</h2>
    ${rows ? html`<ul>${rows.map((row) => badRow(row, canPoint))}</ul>` : html`<p>${withLabels(problem.message)}</p>`}
    ${buttons.length > 0 && html`<div class="buttons">${buttons}</div>`}</div>`;
}

export const faultView = (error: unknown): Markup =>
  html`<div class="problem"><h2>Something went wrong</h2><p>${String(error)}</p><p>If the file has changed since you chose it, choose it again.</p></div>`;
