// The settings that are spelled like an arrival, such as start and finishBy.
import type { GivenTime } from '../model/arrivals.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { dateText, formatTime, hasDays, parseFormatted, type Timeline } from '../model/timeline.ts';
import { MINUTE, SECOND } from '../model/units.ts';
import { quoted } from '../model/words.ts';
import type { Input } from './input.ts';
import { numberText } from './times/numbers.ts';
import { spell } from './times/spelling.ts';
import { TimeReader } from './times/time-reader.ts';

export interface TimeSettings {
  readTime(setting: string, value: number | string): GivenTime;
  writeTime(time: GivenTime): number | string;
}

/** Reads and writes times as those of `inputs`, which have arrivals, were read. `example` is one of those. */
export function timeSettingsFor(
  inputs: Input[],
  settings: Settings,
  timeline: Timeline,
  example: number,
): TimeSettings {
  const readers = inputs.flatMap(({ reading }) => reading?.times ?? []);
  const { kind, zone } = timeline;
  const { timeFormat } = settings;
  const numbers =
    timeFormat === 'dmy' || timeFormat === 'mdy' ? readers[0]?.numbers : (timeFormat ?? readers[0]?.numbers);
  const mark = settings.decimalMark ?? (readers[0]?.eitherMark ? undefined : readers[0]?.mark.proven[0]);

  function writeTime({ time, needsDay }: GivenTime): number | string {
    if (kind !== 'minutes') return formatTime(time, needsDay ? { kind: 'clock' } : timeline);
    const value = time / (numbers === 'seconds' ? SECOND : MINUTE);
    return mark === 'comma' && !Number.isInteger(value) ? numberText(value, mark) : value;
  }

  function readTime(setting: string, value: number | string): GivenTime {
    const isCell = setting === 'departure';
    const text = typeof value === 'number' ? numberText(value, mark) : value;
    const refuse = (why: string): Problem => {
      const advice = `Write it like the arrivals, such as ${writeTime({ time: example, needsDay: false })}.`;
      const detail = `The ${isCell ? '' : 'setting '}${setting}, ${quoted(text)}, ${why}. ${advice}`;
      return new Problem(isCell ? 'invalid-input' : 'invalid-settings', detail, {
        setting: isCell ? 'now' : setting,
        value,
      });
    };
    const exact = parseFormatted(text, timeline);
    if (exact !== undefined) return { time: exact, needsDay: false };

    const { type } = spell(text);
    const isClock = hasDays(timeline) && (type === 'clock' || (numbers === 'hhmm' && type === 'number'));
    const isNegative = kind === 'minutes' && text.startsWith('-');
    const [order, otherOrder] = new Set(readers.flatMap((reader) => reader.order.proven));
    const reader = new TimeReader({
      kind,
      numbers: isCell ? undefined : numbers,
      zone: isClock ? undefined : zone,
      order: otherOrder ? undefined : order,
      decimalMark: isCell ? 'point' : mark,
      eitherMark: isCell,
    });
    const time = reader.read(0, isNegative ? text.slice(1) : text, isClock ? dateText(0) : undefined);
    if (typeof time !== 'number') throw refuse(time.reason);
    if (reader.order.doubt && !reader.order.fixed) throw refuse('could be day first or month first');
    if (reader.mark.doubt && !reader.mark.fixed && text.includes(','))
      throw refuse('could hold a decimal mark or a thousands mark');
    if (reader.instant && !zone)
      throw refuse('has an offset from UTC, while the arrivals have none and timeZone is not set');
    const offsetsDiffer = settings.timeZone === undefined && readers.some(({ offset }) => offset !== readers[0].offset);
    if (reader.wall && offsetsDiffer) throw refuse('has no offset from UTC, while the arrivals have several');
    return { time: isNegative ? 0 - time : time, needsDay: isClock };
  }

  return { readTime, writeTime };
}
