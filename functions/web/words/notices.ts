// A plan's warnings in the page's words. Of a detail only its finding is shown, since its advice names settings.
import type { Notice, Remedy } from '../../model/notice.ts';
import type { Settings } from '../../model/settings.ts';
import { inMinutes } from '../../model/units.ts';
import { joinList, truncate } from '../../model/words.ts';
import { parseDuration } from '../../planning/duration.ts';
import { hasStops } from '../../planning/event/saved-work/settings.ts';
import type { Preview } from '../../planning/preview.ts';
import { minutesText } from '../../reports/wording.ts';
import { withRemedy } from '../work/settings.ts';
import { typedRoundTrip } from '../work/stops.ts';
import type { OfferedEdit, Work } from '../work/work.ts';
import { stopField } from './labels.ts';

/** Something to tell the organiser, and what can be done about it. */
export interface Advice {
  heading?: string;
  text?: string;
  points?: string[];
  answers?: OfferedEdit[];
  /** The id of the field in which to settle it. */
  field?: string;
}

/** A notice with no heading here only reports what was done, and needs none. */
const HEADINGS: Record<string, string[]> = {
  'Are the head counts right?': [
    'head-counts-added',
    'guests-are-companions',
    'people-not-counted',
    'one-person-each',
    'no-head-count',
    'party-of-nobody',
  ],
  'Does everyone need a seat?': ['may-not-ride', 'marked-row', 'possible-total'],
  'Riders are in different places': ['several-stops', 'places-not-used'],
  'Is there room for what people bring?': ['loads-not-used'],
  'Should some ride alone?': ['marks-not-used'],
  'Is this the way back?': ['departures-as-pick-ups'],
  'Are these the right times?': ['time-column-guessed', 'header-guessed'],
  'Are the times understood?': [
    'missing-pm',
    'minutes-and-seconds',
    'numbers-like-clocks',
    'numbers-like-serials',
    'number-as-clock',
    'unit-from-heading',
    'other-unit',
    'span-or-offset',
    'around-midnight',
  ],
  'Are the days right?': [
    'date-column-guessed',
    'date-order-guessed',
    'days-not-used',
    'first-day-guessed',
    'overnight-flight',
    'year-may-lead',
  ],
  'Check the time zone': ['zones-not-used', 'zone-in-heading', 'zone-abbreviation'],
  'The clocks change': ['skipped-hour', 'repeated-hour'],
  'Do the names look right?': ['legacy-encoding', 'not-utf-8'],
  'The list has several parts': ['other-sheets', 'sheet-for-each-day', 'several-sections', 'other-direction'],
  'Some rows have no seat': ['bad-rows-skipped', 'swallowed-rows'],
  'Someone waits longer than they need to': ['needless-wait'],
  'Some riders come outside the vehicles’ hours': ['outside-hours', 'off-hours-excused'],
  'Some rows belong to no group': ['blank-group'],
};

/** The page has no fields for these, so it could neither show them nor take them back. */
const WITHOUT_FIELDS: (keyof Settings)[] = [
  'travel',
  'legs',
  'base',
  'placeNames',
  'time',
  'loads',
  'aloneColumn',
  'apartColumn',
  'departures',
  'pins',
  'partial',
  'effort',
];

const canApply = ({ settings }: Remedy): boolean =>
  settings.splitParties !== 'oversized' && !WITHOUT_FIELDS.some((name) => name in settings);

export const answersOf = (remedies: Remedy[] = []): OfferedEdit[] =>
  remedies.filter(canApply).map(({ label, settings }) => ({ label, edit: withRemedy(settings) }));

export const noticeAdvice = ({ code, detail, finding = detail, remedies }: Notice): Advice => ({
  heading: Object.keys(HEADINGS).find((heading) => HEADINGS[heading].includes(code)),
  text: finding,
  answers: answersOf(remedies),
});

/** The general round trip was typed before the stops were known, so it may suit none of them. */
export function ownAdvice({ settings }: Work, { stops }: Preview): Advice[] {
  const untimed = hasStops(settings) ? stops.filter((stop) => !typedRoundTrip(settings, stop).trim()) : [];
  if (untimed.length === 0) return [];
  const names = truncate(joinList(untimed), 200);
  return [
    {
      heading: 'How far is each stop?',
      text: `For now, a round trip to ${names} is taken to last ${minutesText(inMinutes(parseDuration(settings.roundTrip ?? 0)))}.`,
      field: stopField(stops.indexOf(untimed[0])),
    },
  ];
}
