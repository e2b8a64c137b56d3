// Reads an event as the request that it stands for: its list under its edits, with its settings, its past and its time.

import type { Edit, Event } from '../../model/event.ts';
import type { Source } from '../../model/source.ts';
import { Files } from '../files.ts';
import { type Reading, read } from '../read.ts';
import type { PlanRequest } from '../request.ts';
import { layerSettings, parseSettings } from '../settings.ts';
import { editableTables } from './editable-tables.ts';
import { applyEdits } from './edits.ts';
import { hiddenNews } from './hidden-news.ts';
import { sourcesOf } from './list-files.ts';

async function editedFiles(request: PlanRequest, edits: Edit[]) {
  const files = new Files(request);
  const tables = edits.length > 0 ? await editableTables(files, request, edits) : [];
  const applied = applyEdits(edits, tables);
  files.overlay = (index, table) => tables.find((one) => one.isOf(index, table))?.edited(table) ?? table;
  return { files, tables, ...applied };
}

/** The request's own settings overrule the event's, and a `newList` takes the place of the event's. */
export async function readEvent(
  event: Event,
  asked: PlanRequest,
  withOrder: boolean,
  newList: Source[] = [],
): Promise<Reading> {
  const { list, edits, handedOut, now } = event;
  const own = { ...event.settings, ...parseSettings({ now }), ...(handedOut && { previous: handedOut.plan }) };
  const sources = newList.length > 0 ? newList : sourcesOf(list);
  const { lastPlan } = asked;
  const request: PlanRequest = {
    ...asked,
    sources,
    settings: layerSettings(own, asked.settings),
    // A job that has no last result yet goes on from what the event handed out.
    lastPlan: lastPlan && (async (settings) => (await lastPlan(settings)) ?? handedOut?.plan),
  };
  const { files, tables, changed, notices } = await editedFiles(request, edits);
  const reading = await read(request, withOrder, files);
  if (newList.length > 0 && changed.size > 0) {
    const old = await editedFiles({ ...request, sources: sourcesOf(list) }, edits);
    notices.push(...hiddenNews(edits, old.changed, changed));
  }
  const isAsHandedOut = newList.length === 0 && reading.settings.previous === handedOut?.plan;
  const changedRows = isAsHandedOut ? tables.flatMap((table) => table.changedRows()) : [];
  return { ...reading, notices: [...notices, ...reading.notices], origin: { ...reading.origin, event, changedRows } };
}
