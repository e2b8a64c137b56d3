// Finds the tables that a request reads, and in them the rows that edits may be about.

import { chooseTables } from '../../arrivals/detect/sheets.ts';
import type { ListSettings } from '../../arrivals/list-settings.ts';
import type { Edit } from '../../model/event.ts';
import { Problem } from '../../model/problem.ts';
import { hasPlaces, type Settings } from '../../model/settings.ts';
import type { Files } from '../files.ts';
import { legsOf } from '../read/leg-settings.ts';
import { gazetteerOf } from '../read/places.ts';
import { givenSettings } from '../read.ts';
import type { PlanRequest } from '../request.ts';
import { EditedTable } from './edited-table.ts';

const waysToRead = (settings: Settings): ListSettings[] =>
  hasPlaces(settings) ? legsOf(settings, gazetteerOf(settings)).map((leg) => leg.settings) : [settings];

/** None if the list cannot be read. Reading it then says why, with the file and the leg at fault. */
export async function editableTables(files: Files, request: PlanRequest, edits: Edit[]): Promise<EditedTable[]> {
  const tables: EditedTable[] = [];
  try {
    const ways = waysToRead(await givenSettings(files, request));
    for (const [index, { name }] of request.sources.entries()) {
      for (const [leg, way] of ways.entries()) {
        const chosen = await chooseTables(await files.open(index, way.leg && way), way);
        for (const found of chosen.tables) {
          const known = tables.find((table) => table.isOf(index, found.survey.table));
          if (known) known.legs.push(leg);
          else tables.push(await EditedTable.of(found, { index, name, leg }, edits));
        }
      }
    }
  } catch (error) {
    if (error instanceof Problem) return [];
    throw error;
  }
  return tables;
}
