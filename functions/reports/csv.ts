import { NO_TRIP, type Plan } from '../model/plan.ts';
import { loadNames } from '../model/settings.ts';
import { formatTime } from '../model/timeline.ts';
import { numberAt, type Trip } from '../model/timetable.ts';
import { detailCells, manifestHeader, TRIP_COLUMNS } from './columns.ts';
import { CsvWriter } from './csv-writer.ts';
import { unplannedName, unplannedOf } from './unplanned.ts';

const CHUNK_BYTES = 2 ** 18;

function writeDetail(csv: CsvWriter, value: number | string): void {
  if (typeof value === 'string') csv.label(value);
  else if (Number.isNaN(value)) csv.label('');
  else csv.time(value);
}

/** Excel reads CSV as UTF-8 only after this mark. Other programs trip over it, so it is there only when needed. */
export const BYTE_ORDER_MARK = '\ufeff';

/** "Inn 09:00:00 > Grand 09:08:00 to 09:10:00 > Airport 09:50:00", from leaving the first to reaching the last. */
function callsCell({ timeline }: Plan, { calls }: Trip): string {
  const texts = calls.map(({ place, arrival, departure }, at) => {
    const times = new Set([...(at > 0 ? [arrival] : []), ...(at + 1 < calls.length ? [departure] : [])]);
    return `${place} ${Array.from(times, (time) => formatTime(time, timeline)).join(' to ')}`;
  });
  return texts.join(' > ');
}

export async function* tripsCsv(plan: Plan): AsyncIterable<Uint8Array | string> {
  const unplanned = unplannedOf(plan);
  const more = [...plan.tripDetails, ...(plan.rides ? ['setOut', 'driving', 'calls'] : [])];
  if (plan.hasNonAscii && more.length + unplanned.length > 0) yield BYTE_ORDER_MARK;
  const csv = new CsvWriter(plan.timeline);
  for (const name of [...TRIP_COLUMNS, ...more, ...(unplanned.length > 0 ? ['unplanned'] : [])]) csv.plain(name);
  csv.endLine();
  for (const ride of unplanned) {
    csv.blanks(TRIP_COLUMNS.length + more.length);
    csv.text(`${unplannedName(ride)}: ${ride.reason}`);
    csv.endLine();
  }
  for (const trip of plan.timetable()) {
    csv.count(trip.trip);
    csv.count(trip.vehicle);
    csv.time(trip.departure);
    csv.time(trip.return);
    csv.count(trip.load);
    for (const detail of plan.tripDetails) writeDetail(csv, trip[detail]);
    if (plan.rides) {
      csv.time(trip.setOut);
      csv.minutes(trip.driving);
      csv.text(callsCell(plan, trip));
    }
    if (unplanned.length > 0) csv.blanks(1);
    csv.endLine();
    if (csv.size >= CHUNK_BYTES) yield csv.take();
  }
  yield csv.take();
}

export async function* manifestCsv(plan: Plan): AsyncIterable<Uint8Array | string> {
  if (plan.hasNonAscii) yield BYTE_ORDER_MARK;
  const [details, loads] = [detailCells(plan), loadNames(plan.settings).length];
  const [csv, { columns }] = [new CsvWriter(plan.timeline), plan.timetable()];
  for (const name of manifestHeader(plan)) csv.text(name);
  csv.endLine();
  const batches = plan.seats((seat) => {
    const { row, idColumn, keptColumns, time, file } = seat.arrival;
    csv.count(row.number);
    csv.cell(row, idColumn);
    csv.time(time);
    csv.count(seat.heads);
    if (seat.trip === NO_TRIP) csv.blanks(4);
    else {
      csv.count(numberAt(columns, seat.trip));
      csv.count(seat.vehicle);
      csv.time(seat.departure);
      csv.minutes(seat.wait);
    }
    for (let at = 0; at < details.length; at++) writeDetail(csv, details[at](seat));
    for (let load = 0; load < loads; load++) csv.plain(String(seat.ride?.loads[load] ?? ''));
    for (let kept = 0; kept < keptColumns.length; kept++) csv.cell(row, keptColumns[kept]);
    if (file !== undefined) csv.label(file);
    csv.endLine();
  });
  for await (const _ of batches) if (csv.size >= CHUNK_BYTES) yield csv.take();
  yield csv.take();
}
