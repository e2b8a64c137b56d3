import type { Plan, Seat } from '../model/plan.ts';
import { manifestHeader, TRIP_COLUMNS } from './columns.ts';
import { CsvWriter } from './csv-writer.ts';

const CHUNK_BYTES = 2 ** 18;

function writeDetail(csv: CsvWriter, value: number | string): void {
  if (typeof value === 'string') csv.label(value);
  else if (Number.isNaN(value)) csv.label('');
  else csv.time(value);
}

/** Excel reads CSV as UTF-8 only after this mark. Other programs trip over it, so it is there only when needed. */
export const BYTE_ORDER_MARK = '\ufeff';

export async function* tripsCsv(plan: Plan): AsyncIterable<Uint8Array | string> {
  if (plan.hasNonAscii && plan.tripDetails.length > 0) yield BYTE_ORDER_MARK;
  const csv = new CsvWriter(plan.timeline);
  for (const name of [...TRIP_COLUMNS, ...plan.tripDetails]) csv.plain(name);
  csv.endLine();
  for (const trip of plan.timetable()) {
    csv.count(trip.trip);
    csv.count(trip.vehicle);
    csv.time(trip.departure);
    csv.time(trip.return);
    csv.count(trip.load);
    for (const detail of plan.tripDetails) writeDetail(csv, trip[detail]);
    csv.endLine();
    if (csv.size >= CHUNK_BYTES) yield csv.take();
  }
  yield csv.take();
}

export async function* manifestCsv(plan: Plan): AsyncIterable<Uint8Array | string> {
  if (plan.hasNonAscii) yield BYTE_ORDER_MARK;
  const details = [
    ...plan.tripDetails.map((name) => plan.timetable().details[name]),
    ...plan.seatDetails.map((name) => (seat: Seat) => seat[name]),
  ];
  const csv = new CsvWriter(plan.timeline);
  for (const name of manifestHeader(plan)) csv.text(name);
  csv.endLine();
  const batches = plan.seats((seat) => {
    const { row, idColumn, keptColumns, time, file } = seat.arrival;
    csv.count(row.number);
    csv.cell(row, idColumn);
    csv.time(time);
    csv.count(seat.heads);
    csv.count(seat.trip + 1);
    csv.count(seat.vehicle);
    csv.time(seat.departure);
    csv.minutes(seat.wait);
    for (let at = 0; at < details.length; at++) writeDetail(csv, details[at](seat));
    for (let kept = 0; kept < keptColumns.length; kept++) csv.cell(row, keptColumns[kept]);
    if (file !== undefined) csv.label(file);
    csv.endLine();
  });
  for await (const _ of batches) if (csv.size >= CHUNK_BYTES) yield csv.take();
  yield csv.take();
}
