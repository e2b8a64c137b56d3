// The form `xlsx`. This folder is loaded only when that is asked for.
import type { Plan } from '../../model/plan.ts';
import { dutiesOf } from '../duties.ts';
import { newsOf } from '../news.ts';
import { Roster } from '../roster.ts';
import { TimeWords } from '../time-words.ts';
import { workbookBytes } from './archive.ts';
import { callSheet } from './call-sheet.ts';
import { departuresSheet, unplannedSheet } from './notice-sheets.ts';
import { ridersSheet } from './riders-sheet.ts';
import { SheetTimes } from './sheet-times.ts';
import { tripsSheet, vehicleSheet } from './trip-sheets.ts';

/** Past this, a spreadsheet is slow to open and nobody finds a tab. */
const MAX_VEHICLE_SHEETS = 500;

export async function* planWorkbook(plan: Plan): AsyncIterable<Uint8Array> {
  const words = await TimeWords.of(plan);
  const times = new SheetTimes(words);
  const writers = { words, times, news: await newsOf(plan, words) };
  const duties = dutiesOf(plan, MAX_VEHICLE_SHEETS)?.concat(writers.news?.drivers.idle() ?? []);
  const note = duties
    ? undefined
    : `Over ${MAX_VEHICLE_SHEETS} vehicles make trips, so they have no sheets of their own. Filter the sheet Riders by vehicle.`;
  const sheets = [
    await ridersSheet(plan, times),
    ...unplannedSheet(plan),
    tripsSheet(plan, writers, note),
    ...departuresSheet(plan, words),
  ];
  if (duties) {
    const roster = await Roster.of(plan);
    const sheetOf = plan.rides ? callSheet : vehicleSheet;
    sheets.push(...duties.map((duty) => sheetOf(plan, writers, roster, duty)));
  }
  yield* workbookBytes(sheets);
}
