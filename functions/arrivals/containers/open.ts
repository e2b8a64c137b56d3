import type { Limits } from '../../model/limits.ts';
import { decode } from '../../model/row.ts';
import type { Settings } from '../../model/settings.ts';
import type { Source } from '../../model/source.ts';
import { csvTable } from './csv.ts';
import { documentTables } from './document/document.ts';
import { textOf } from './encoding.ts';
import { HoldsEvent, startsLikeEvent } from './event-marker.ts';
import { jsonTable, startsLikeJson } from './json.ts';
import { isJsonLines, jsonLinesTable } from './json-lines.ts';
import { isGzip, isZip, notAList, refuseBinary, refuseForeign } from './signatures.ts';
import { atMost, type Stream, streamOf, tooManyBytes } from './stream.ts';
import type { Table } from './table.ts';

async function tablesInText(text: Stream, settings: Settings): Promise<Table[]> {
  const { decimalMark } = settings;
  if (startsLikeJson(decode(text.head.subarray(0, 256))))
    return [(await isJsonLines(text)) ? jsonLinesTable(text, decimalMark) : await jsonTable(text, decimalMark)];
  const csv = csvTable(text, decimalMark);
  return (await documentTables(text, csv.report.delimiter, settings)) ?? [csv];
}

async function openText(stream: Stream, settings: Settings): Promise<Table[]> {
  // The setting `encoding` is about the list inside an event.
  if (startsLikeEvent(stream.head)) throw new HoldsEvent(stream);
  const { encoding, notices, ...text } = await textOf(stream, settings);
  if (encoding !== 'utf-8' && startsLikeEvent(text.head)) throw new HoldsEvent(text);
  refuseBinary(text.head);
  const tables = await tablesInText(text, settings);
  return tables.map((table) => ({ ...table, report: { ...table.report, encoding }, notices }));
}

async function unpacked(stored: Stream, limits: Limits): Promise<Stream> {
  const { gunzip } = await import('./gzip.ts');
  return streamOf(() => atMost(limits.bytes, 'The unpacked file', gunzip(stored.open())));
}

/** The tables in a file, told by its content: one, a workbook's sheets, or a document's arrivals and departures. */
export async function openTables(source: Source, settings: Settings, limits: Limits): Promise<Table[]> {
  if ((source.size ?? 0) > limits.bytes) throw tooManyBytes('The file', limits.bytes);
  const stored = await streamOf(() => atMost(limits.bytes, 'The file', source.open()));
  const gzip = isGzip(stored.head) || undefined;
  const stream = gzip ? await unpacked(stored, limits) : stored;
  if (isGzip(stream.head)) throw notAList('compressed twice', 'Unpack it once.');
  refuseForeign(stream.head);
  const tables = isZip(stream.head)
    ? await (await import('./xlsx/workbook.ts')).openWorkbook(stream, settings, limits)
    : await openText(stream, settings);
  return gzip ? tables.map((table) => ({ ...table, report: { ...table.report, gzip } })) : tables;
}
