import type { Plan } from '../model/plan.ts';
import { vehicleOf } from '../model/schedule.ts';
import { CsvWriter } from './csv-writer.ts';

const CHUNK_BYTES = 2 ** 18;
const MANIFEST_COLUMNS = ['row', 'id', 'arrival', 'party', 'trip', 'vehicle', 'departure', 'wait'];

export async function* tripsCsv(plan: Plan): AsyncIterable<Uint8Array> {
  const { departures, loads } = plan.timetable();
  const csv = new CsvWriter(plan.timeline);
  csv.plain('trip,vehicle,departure,return,load');
  csv.endLine();
  for (let trip = 0; trip < loads.length; trip++) {
    csv.count(trip + 1);
    csv.count(vehicleOf(plan.fleet, trip));
    csv.time(departures[trip]);
    csv.time(departures[trip] + plan.fleet.roundTrip);
    csv.count(loads[trip]);
    csv.endLine();
    if (csv.size >= CHUNK_BYTES) yield csv.take();
  }
  yield csv.take();
}

/** A kept column must not share a name with another, or a program that reads by name would take the wrong one. */
function headerOf({ keptColumns, combined }: Plan): string[] {
  const [header, last] = [[...MANIFEST_COLUMNS], combined ? ['file'] : []];
  for (let name of keptColumns) {
    while (header.includes(name) || last.includes(name)) name += ' (input)';
    header.push(name);
  }
  return [...header, ...last];
}

export async function* manifestCsv(plan: Plan): AsyncIterable<Uint8Array | string> {
  // Excel reads CSV as UTF-8 only after this mark. Other programs trip over it, so it is there only when needed.
  if (plan.hasNonAscii) yield '\ufeff';
  const { fleet } = plan;
  const csv = new CsvWriter(plan.timeline);
  for (const name of headerOf(plan)) csv.text(name);
  csv.endLine();
  const batches = plan.seats(({ row, idColumn, keptColumns, time, file }, heads, trip, departure) => {
    csv.count(row.number);
    csv.cell(row, idColumn);
    csv.time(time);
    csv.count(heads);
    csv.count(trip + 1);
    csv.count(vehicleOf(fleet, trip));
    csv.time(departure);
    csv.minutes(departure - time);
    for (let kept = 0; kept < keptColumns.length; kept++) csv.cell(row, keptColumns[kept]);
    if (file !== undefined) csv.text(file);
    csv.endLine();
  });
  for await (const _ of batches) if (csv.size >= CHUNK_BYTES) yield csv.take();
  yield csv.take();
}
