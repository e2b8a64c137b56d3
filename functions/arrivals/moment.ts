// The settings that are spelled like an arrival.

import type { GivenTime } from '../model/arrivals.ts';
import { Problem } from '../model/problem.ts';
import type { Settings } from '../model/settings.ts';
import { dateText, formatTime, type Timeline } from '../model/timeline.ts';
import { quoted } from '../model/words.ts';
import type { Input } from './input.ts';
import { numberText } from './times/numbers.ts';
import { spell } from './times/spelling.ts';
import { TimeReader } from './times/time-reader.ts';

/** Reads a setting's time as the times of `inputs`, which have arrivals, were read. `example` is one of those. */
export function momentOf(
  setting: string,
  value: number | string,
  settings: Settings,
  inputs: Input[],
  timeline: Timeline,
  example: number,
): GivenTime {
  const text = typeof value === 'number' ? numberText(value, settings.decimalMark) : value;
  const readers = inputs.flatMap(({ reading }) => reading?.times ?? []);
  const { kind, zone } = timeline;
  const refuse = (why: string): Problem => {
    const advice = `Write it like the arrivals, such as ${formatTime(example, timeline)}.`;
    return new Problem('invalid-settings', `The setting ${setting}, ${quoted(text)}, ${why}. ${advice}`, {
      setting,
      value,
    });
  };

  const { numbers, mark } = readers[0];
  const isClock =
    kind === 'dated' && (spell(text).type === 'clock' || (numbers === 'hhmm' && spell(text).type === 'number'));

  const [order, otherOrder] = new Set(readers.flatMap((reader) => reader.order.proven));
  const reader = new TimeReader({
    kind,
    numbers,
    zone: isClock ? undefined : zone,
    order: otherOrder ? undefined : order,
    decimalMark: settings.decimalMark,
  });
  const time = reader.read(0, text, isClock ? dateText(0) : undefined);
  if (typeof time !== 'number') throw refuse(time.reason);
  if (reader.order.doubt && !reader.order.fixed) throw refuse('could be day first or month first');
  if (reader.mark.doubt && !mark.fixed && text.includes(','))
    throw refuse('could hold a decimal mark or a thousands mark');
  if (reader.instant && !zone)
    throw refuse('has an offset from UTC, while the arrivals have none and timeZone is not set');
  const offsetsDiffer = settings.timeZone === undefined && readers.some(({ offset }) => offset !== readers[0].offset);
  if (reader.wall && offsetsDiffer) throw refuse('has no offset from UTC, while the arrivals have several');
  return { time, needsDay: isClock };
}
