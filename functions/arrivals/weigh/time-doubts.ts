// What to ask or tell the user about a table's times, once all have been read.
import type { Notice, Remedy } from '../../model/notice.ts';
import type { Problem, ProblemFacts } from '../../model/problem.ts';
import type { Settings } from '../../model/settings.ts';
import { quoted } from '../../model/words.ts';
import type { Table } from '../containers/table.ts';
import type { Format } from '../format.ts';
import { MARK_REMEDIES, type Message, notice, ORDER_REMEDIES, problem, remedy, zoneRemedies } from '../remedies.ts';
import { type ExampleCell, provenWays, type TimeEvidence, type TimeWarning } from '../times/time-evidence.ts';
import { provenMarks } from './revise.ts';

export const cited = ({ row, value }: ExampleCell): string => `${quoted(value)} in row ${row}`;

const WARNINGS: Record<TimeWarning, string> = {
  'number-as-clock': 'is a bare number among clock times. It and any like it were read as hours and minutes.',
  'year-may-lead': 'was read with the year last. If the year comes first, write it with four digits.',
  'zone-abbreviation': 'was read as US Central time, though China uses the same letters.',
  'skipped-hour': 'falls in an hour that the clocks skip. It was read as the time that they jump to, plus its minutes.',
  'repeated-hour':
    'happens twice as the clocks go back. The first was taken; an offset such as +01:00 picks the other.',
};

function messageFor(warning: TimeWarning, cell: ExampleCell): Message {
  const finding = `The time ${cited(cell)} ${WARNINGS[warning]}`;
  return warning === 'zone-abbreviation' ? [finding, 'For China, set timeZone to Asia/Shanghai.'] : finding;
}

function remediesFor(
  warning: TimeWarning,
  { times }: Format,
  evidence: TimeEvidence,
  { timeFormat }: Settings,
): Remedy[] {
  if (warning === 'zone-abbreviation')
    return [
      remedy('It is US Central time', { timeZone: 'America/Chicago' }),
      remedy('It is the time in China', { timeZone: 'Asia/Shanghai' }),
    ];
  // The setting has one value, so it is not offered where another is given or may be needed.
  if (timeFormat !== undefined) return [];
  if (warning === 'year-may-lead' && !(evidence.order.dmy && evidence.order.mdy))
    return [remedy('That is right', { timeFormat: times.order.way })];
  return warning === 'number-as-clock' ? [remedy('That is right', { timeFormat: 'hhmm' })] : [];
}

export const timeNotices = (format: Format, evidence: TimeEvidence, settings: Settings): Notice[] =>
  (Object.entries(evidence.warnings) as [TimeWarning, ExampleCell][]).map(([warning, cell]) =>
    notice(warning, messageFor(warning, cell), ...remediesFor(warning, format, evidence, settings)),
  );

const question = (message: Message, cell: ExampleCell, facts: ProblemFacts): Problem =>
  problem('ambiguous-input', message, { ...cell, ...facts });

const whyOpen = (one: ExampleCell | undefined, other: ExampleCell | undefined): string =>
  one && other ? `the file has both (${cited(one)} and ${cited(other)})` : 'no other row settles it';

/** Throws if, with the whole table read, some time could still mean two things. */
export function assertTimesSettled(table: Table, format: Format, evidence: TimeEvidence): void {
  const { times, time, date } = format;
  const { order, mark, withOffset, withoutOffset } = evidence;
  const orders = provenWays(times.order, order);
  if (order.either && (orders.length > 1 || (orders.length === 0 && times.order.basis === 'guess'))) {
    const detail = `The date ${cited(order.either)} could be day first or month first, and ${whyOpen(order.dmy, order.mdy)}.`;
    const facts = {
      setting: 'timeFormat',
      column: (date ?? time).label,
      choices: ['dmy', 'mdy'],
      remedies: ORDER_REMEDIES,
    };
    throw question([detail, 'Set timeFormat to dmy or mdy.'], order.either, facts);
  }
  // With nothing to go by, 1.250 has a decimal point.
  const marks = provenMarks(table, format, evidence);
  if (mark.either && (marks.length > 1 || (marks.length === 0 && !mark.either.value.includes('.')))) {
    const why = whyOpen(marks.length > 1 ? (mark.point ?? mark.either) : undefined, mark.comma);
    const detail = `The number ${cited(mark.either)} could hold a decimal mark or a thousands mark, and ${why}.`;
    const facts = { setting: 'decimalMark', column: time.label, choices: ['point', 'comma'], remedies: MARK_REMEDIES };
    throw question([detail, 'Set decimalMark to point or comma.'], mark.either, facts);
  }
  if (withOffset && withoutOffset && !times.zone) {
    const detail = `The time ${cited(withOffset)} has an offset from UTC, but ${cited(withoutOffset)} has none.`;
    const facts = { setting: 'timeZone', column: time.label, remedies: zoneRemedies(evidence.leastOffset) };
    throw question([detail, 'Set timeZone to the zone of those without one.'], withoutOffset, facts);
  }
}
