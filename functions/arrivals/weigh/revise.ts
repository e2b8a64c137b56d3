// The one place where evidence against a format leads to a new one.
import type { DecimalMark } from '../../model/settings.ts';
import type { Table } from '../containers/table.ts';
import type { Detection } from '../detect/detect.ts';
import { type Detected, detected } from '../detect/survey.ts';
import type { Format } from '../format.ts';
import type { ListSettings } from '../list-settings.ts';
import type { ColumnWatch } from '../parse/column-watch.ts';
import type { Convention } from '../times/dialect.ts';
import { provenWays, type TimeEvidence } from '../times/time-evidence.ts';

/** In JSON or a workbook, the point in 1.250 was stored as a decimal point, whatever the typed numbers beside it have. */
export function provenMarks(
  { report: { container } }: Table,
  { times }: Format,
  { mark }: TimeEvidence,
): DecimalMark[] {
  const storesNumbers = container === 'xlsx' || container.startsWith('json');
  const stored = storesNumbers && mark.either?.value.includes('.') ? mark.either : undefined;
  return provenWays(times.mark, { ...mark, point: mark.point ?? stored });
}

function revised<Way>(convention: Convention<Way>, proven: Way[]): Convention<Way> {
  return proven.length === 1 && proven[0] !== convention.way ? { ...convention, way: proven[0] } : convention;
}

/** The format that the times so far call for, if that is another. */
export function formatForTimes(table: Table, format: Format, evidence: TimeEvidence): Format | undefined {
  const { times } = format;
  const kind = times.kind ?? evidence.kind;
  const order = revised(times.order, provenWays(times.order, evidence.order));
  const mark = revised(times.mark, provenMarks(table, format, evidence));
  if (kind === times.kind && order === times.order && mark === times.mark) return undefined;
  return Object.freeze({ ...format, times: { ...times, kind, order, mark } });
}

/** Detects again with the rows that a whole pass added to the sample. `isOther` is whether they changed the format. */
export function detectAgain(
  before: Detected,
  watch: ColumnWatch,
  settings: ListSettings,
): { detection: Detection; isOther: boolean } {
  const rows = watch.sample.rows.toSorted((a, b) => a.number - b.number);
  const after = detected({ ...before.survey, sample: { ...watch.sample, rows } }, settings);
  // New fields that have no role, and a hint for the fast path, change no arrival.
  const essence = ({ detection: { format } }: Detected): string =>
    JSON.stringify({ ...format, names: undefined, times: { ...format.times, hasEpochs: undefined } });
  return { detection: after.detection, isOther: essence(after) !== essence(before) };
}
