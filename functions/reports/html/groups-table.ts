import type { GroupOverview } from '../../model/overview.ts';
import { formatCount, pluralize, truncate } from '../../model/words.ts';
import { headline } from '../plan-wording.ts';
import { minutesText } from '../wording.ts';
import type { Clock } from './clock.ts';
import { html, type Markup } from './markup.ts';

/** With the driver sheets and the charts at their largest, this keeps a report under 2 MB. */
const MAX_GROUPS = 250;

function groupRow({ group, summary }: GroupOverview, clock: Clock): Markup {
  const cells = [
    formatCount(summary.riders),
    formatCount(summary.trips),
    clock.brief(headline(summary)[1]),
    minutesText(summary.longestWait),
    summary.optimal ? 'Yes' : 'No',
  ];
  return html`<tr><th scope="row"><bdi>${truncate(group) || '(blank)'}</bdi>${cells.map((cell) => html`<td>${cell}`)}`;
}

/** There must be at least one group. */
export function groupsTable(groups: GroupOverview[], clock: Clock): Markup {
  const headings = ['Group', 'Riders', 'Trips', headline(groups[0].summary)[0], 'Longest wait', 'Proven best'];
  const more = groups.length - MAX_GROUPS;
  return html`<table class="groups"><thead><tr>${headings.map((heading) => html`<th scope="col">${heading}`)}</thead>
    <tbody>${groups.slice(0, MAX_GROUPS).map((group) => groupRow(group, clock))}</tbody></table>
    ${more > 0 && html`<p class="note">The summary (JSON) has the ${pluralize(more, 'other group')}.</p>`}`;
}
