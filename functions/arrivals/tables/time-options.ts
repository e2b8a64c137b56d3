// How to read a column's times, going by the settings, its name and its first cells.
import type { Settings } from '../../model/settings.ts';
import type { TimeKind } from '../../model/timeline.ts';
import { zoneNamed } from '../../model/zone.ts';
import { wordsOf } from '../names.ts';
import { lookalikeWarnings } from '../times/doubts.ts';
import { type DateOrder, epochOf, type NumberFormat, type TimeOptions } from '../times/time-reader.ts';
import { called, type Profile, share } from './columns.ts';

/** Epochs before 2001 are left to `timeFormat`, since a round billion may well be minutes. */
const isEpoch = (cell: string): boolean => Number(cell) > 1e9 && !Number.isNaN(epochOf(Number(cell)));

const KIND_OF_NUMBERS: Record<NumberFormat, 'minutes' | 'clock' | 'dated' | undefined> = {
  minutes: 'minutes',
  seconds: 'minutes',
  hhmm: 'clock',
  'epoch-seconds': 'dated',
  'epoch-ms': 'dated',
  excel: undefined,
};

function kindOf(time: Profile, numbers: NumberFormat | undefined): TimeKind | undefined {
  const digits = time.cells.filter((_, at) => time.types[at] === 'number');
  const part = (test: (cell: string) => boolean): number => digits.filter(test).length / Math.max(1, time.cells.length);
  const votes = { minutes: share(time, 'number'), clock: share(time, 'clock'), dated: share(time, 'dated') };
  const move = (kind: keyof typeof votes, amount: number): void => {
    votes.minutes -= amount;
    votes[kind] += amount;
  };
  if (numbers) {
    const kind = KIND_OF_NUMBERS[numbers];
    if (!kind) return undefined;
    move(kind, votes.minutes);
  } else {
    move('dated', part(isEpoch));
    if (votes.clock > 0)
      move(
        'clock',
        part((cell) => /^(\d{4}|\d\d?\.\d\d)$/.test(cell)),
      );
  }
  const most = Math.max(...Object.values(votes));
  return most > 0 ? (['dated', 'clock', 'minutes'] as const).find((kind) => votes[kind] === most) : undefined;
}

function orderNamed(heading: string): DateOrder | undefined {
  if (/\bmm?[./-]dd?[./-]yy/i.test(heading)) return 'mdy';
  return /\b(dd?|tt|jj|gg)[./-]mm?[./-](yy|jj|aa)/i.test(heading) ? 'dmy' : undefined;
}

function numbersNamed(heading: string): NumberFormat | undefined {
  if (/hhmm/i.test(heading)) return 'hhmm';
  const seconds = wordsOf(heading).some((word) => /^(secs?|seconds|sekunden|secondes|segundos)$/.test(word));
  return seconds || /[([_]s[)\]]?$/i.test(heading) ? 'seconds' : undefined;
}

/** `heading` is all that the file says above the time and date columns. */
export function timeOptionsFor(time: Profile, hasDates: boolean, heading: string, settings: Settings) {
  const { timeFormat, decimalMark, timeZone } = settings;
  const isOrder = timeFormat === 'dmy' || timeFormat === 'mdy';
  const given = isOrder ? undefined : timeFormat;
  const plain = kindOf(time, given) === 'minutes' && !given;
  const numbers = plain ? numbersNamed(heading) : given;
  const options: TimeOptions = {
    kind: hasDates ? 'dated' : kindOf(time, numbers),
    numbers,
    order: isOrder ? timeFormat : orderNamed(heading),
    decimalMark,
    zone: timeZone === undefined ? undefined : zoneNamed(timeZone),
  };

  const warnings: string[] = [];
  if (plain && numbers) {
    warnings.push(
      `The column ${called(time)} was read as ${numbers}, going by its heading. If that is wrong, set timeFormat.`,
    );
  } else if (plain && !hasDates) {
    const isOtherUnit = wordsOf(heading).some((word) =>
      /^(h|hrs?|hours?|stunden|heures|horas|ms|millis|milliseconds)$/.test(word),
    );
    const unit = `The column ${called(time)} was read as minutes, though its heading names another unit. Convert it, or write clock times.`;
    warnings.push(
      ...(isOtherUnit ? [unit] : lookalikeWarnings(time.cells.filter((_, at) => time.types[at] === 'number'))),
    );
  }
  return { options, warnings };
}
