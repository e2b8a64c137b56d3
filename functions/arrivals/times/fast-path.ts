import type { Row } from '../../model/row.ts';
import type { TimeDialect } from './dialect.ts';
import { MidnightCache } from './midnight-cache.ts';
import { NumberScanner } from './number-scanner.ts';
import { clockAt, shortClockAt } from './packed-digits.ts';
import type { TimeEvidence } from './time-evidence.ts';
import { TimeScanner } from './time-scanner.ts';

/** Reads a row's time with no string made. It gives the time and the evidence that `TimeParser` would, or else NaN. */
export interface FastPath {
  scan(row: Row): number;
}

export const NO_FAST_PATH: FastPath = { scan: () => Number.NaN };

/** `dateColumn` is -1 where there is none. `cacheAfter` is how many dated cells are read before any is remembered. */
export function fastPath(
  dialect: TimeDialect,
  evidence: TimeEvidence,
  timeColumn: number,
  dateColumn: number,
  cacheAfter = 500,
): FastPath {
  const { kind, numbers, clocks } = dialect;
  if (clocks || (kind !== 'dated' && (dateColumn >= 0 || (kind !== 'minutes' && kind !== 'clock'))))
    return NO_FAST_PATH;
  const scanner = new TimeScanner(dialect, evidence, timeColumn, dateColumn, cacheAfter);
  if (dateColumn >= 0) return scanner;
  if (kind === 'minutes') return new NumberScanner(dialect, evidence, timeColumn);
  if (kind === 'clock') {
    return {
      scan(row) {
        const { view, bounds, width } = row;
        const start = bounds[2 * timeColumn];
        const length = timeColumn < width ? bounds[2 * timeColumn + 1] - start : 0;
        const clock = length === 8 ? clockAt(view, start) : length === 5 ? shortClockAt(view, start) : -1;
        return clock >= 0 ? clock : +scanner.scan(row);
      },
    };
  }
  const stamps = new MidnightCache(dialect.zone, scanner, timeColumn, cacheAfter);
  if (!dialect.hasEpochs || (numbers && !numbers.startsWith('epoch'))) return stamps;
  const epochs = new NumberScanner(dialect, evidence, timeColumn);
  return {
    scan(row) {
      const epoch = +epochs.scan(row);
      return Number.isNaN(epoch) ? +stamps.scan(row) : epoch;
    },
  };
}
