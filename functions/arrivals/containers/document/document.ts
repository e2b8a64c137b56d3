// Text that was written for people: Markdown with tables, or typed lines.
import { collect } from '../../../model/bytes.ts';
import { decode, Row } from '../../../model/row.ts';
import type { Settings } from '../../../model/settings.ts';
import { meaningOf } from '../../headings.ts';
import { isTime, spell } from '../../times/spelling.ts';
import { firstRows, SNIFFED_BYTES } from '../delimiter.ts';
import { chosenSheet } from '../sheet-choice.ts';
import type { Stream } from '../stream.ts';
import type { Table } from '../table.ts';
import type { Entry } from './entry.ts';
import { isHeaderRule, markdownEntries, underOneHeader } from './markdown-tables.ts';
import { type DocumentHeading, outlineOf } from './outline.ts';
import { splitLine, TYPED_COLUMNS, typedEntries } from './typed-lines.ts';

/** A document is held in memory. A larger file is read as CSV. */
const MAX_DOCUMENT_BYTES = 2 ** 19;
const BATCH_ROWS = 2048;
/** So many rows with a time in a cell of its own show that the text is delimited. */
const ENOUGH_ROWS = 5;

/** The column that is added for the heading above each row, where those differ. */
export const SECTION_COLUMN = 'Section';

function kindOfDocument(text: Stream, delimiter: string | undefined): 'markdown' | 'lines' | undefined {
  const start = text.head.subarray(0, SNIFFED_BYTES);
  const lines = start.includes('|'.charCodeAt(0))
    ? decode(start)
        .split(/[\r\n]+/)
        .map((line) => line.trim())
    : [];
  const isMarkdown = lines.some(isHeaderRule);
  if (delimiter === '|' && isMarkdown) return 'markdown';

  let [delimited, typed, headerWidth] = [0, 0, Infinity];
  for (const cells of firstRows(text, delimiter)) {
    if (cells.some((cell) => isTime(spell(cell).type))) delimited++;
    else if (cells.length < headerWidth && splitLine(cells.join(`${delimiter} `))) typed++;
    else if (cells.length > 1 && cells.some((cell) => meaningOf(cell).time))
      headerWidth = Math.min(headerWidth, cells.length);
    if (delimited >= typed + ENOUGH_ROWS) return undefined;
  }
  if (isMarkdown && lines.filter((line) => line.includes('|')).length > delimited) return 'markdown';
  return typed > delimited && delimiter !== '|' ? 'lines' : undefined;
}

const wayAbove = ({ line }: Entry): string | undefined =>
  line.headings.map(({ text }) => meaningOf(text).way).findLast(Boolean);

const isDeparture = (entry: Entry): boolean => (wayAbove(entry) ?? (entry.isDeparture && 'departure')) === 'departure';

/** Adds a column of sections, if the rows stand under different headings that are not days. */
function withSections(entries: Entry[], keys: string[] | undefined): { entries: Entry[]; keys: string[] | undefined } {
  const header = keys ?? entries.find(({ isHeader }) => isHeader)?.cells;
  const sections = new Map<DocumentHeading[], string>();
  for (const { kind, line, cells, isHeader } of entries) {
    if (kind !== 'data' || isHeader || sections.has(line.headings) || cells.filter(Boolean).length < 2) continue;
    sections.set(line.headings, line.headings.findLast(({ namesDay }) => !namesDay)?.text ?? '');
  }
  const isTooWide = entries.some(({ cells }) => cells.length > (header?.length ?? 0));
  if (!header || isTooWide || new Set(sections.values()).size < 2) return { entries, keys };
  const added = entries.map((entry) => {
    if (entry.kind !== 'data' || entry.cells.filter(Boolean).length < 2) return entry;
    const cells = [...entry.cells];
    cells[header.length] = entry.isHeader ? SECTION_COLUMN : (sections.get(entry.line.headings) ?? '');
    return { ...entry, cells };
  });
  return { entries: added, keys: keys && [...keys, SECTION_COLUMN] };
}

function tableOf(container: 'markdown' | 'lines', all: Entry[], sheet: string | undefined): Table {
  const { entries, keys } =
    container === 'lines' ? withSections(all, TYPED_COLUMNS) : withSections(underOneHeader(all), undefined);
  return {
    report: { container, ...(container === 'markdown' && { delimiter: '|' }), ...(sheet && { sheet }) },
    notices: [],
    keys,
    async *rows(visit) {
      const row = new Row();
      for (const [at, { line, kind, cells, fault = '', isStruck }] of entries.entries()) {
        // A heading such as "Morning" stays within the day that a heading above it names.
        const dayHeading = kind === 'heading' ? line.headings.findLast(({ namesDay }) => namesDay)?.text : undefined;
        row.fault = fault;
        row.mark = isStruck ? 'struck' : undefined;
        visit(row.fill(line.number, dayHeading ? [dayHeading] : cells, kind));
        if ((at + 1) % BATCH_ROWS === 0) yield;
      }
      yield;
    },
  };
}

/** Undefined if the text is no document. One that lists departures too is two tables, like a workbook's two sheets. */
export async function documentTables(
  text: Stream,
  delimiter: string | undefined,
  { sheet, now }: Settings,
): Promise<Table[] | undefined> {
  const container = kindOfDocument(text, delimiter);
  const bytes = container && (await collect(text.open(), MAX_DOCUMENT_BYTES));
  if (!container || !bytes || bytes.length > MAX_DOCUMENT_BYTES) return undefined;
  const lines = outlineOf(decode(bytes));
  const entries = container === 'markdown' ? markdownEntries(lines) : typedEntries(lines);
  // Under `now`, `sheet` was meant for the original list.
  const wanted = now === undefined ? sheet : undefined;
  const rows = entries.filter(({ kind }) => kind === 'data');
  // A plain list has no sheets, as CSV has none. But one that is headed Arrivals must not pass for the departures.
  const wantsDepartures = meaningOf(String(wanted ?? '')).way === 'departure';
  const hasSheets = rows.some((row) => isDeparture(row) || (wantsDepartures && wayAbove(row) === 'arrival'));
  if (!hasSheets) return [tableOf(container, entries, undefined)];

  const sheets = ['Arrivals', 'Departures'].flatMap((name, side) => {
    const isOwn = (entry: Entry): boolean =>
      (entry.kind !== 'data' && !wayAbove(entry)) || isDeparture(entry) === (side === 1);
    const own = entries.filter(isOwn);
    return own.some(({ kind }) => kind === 'data') ? { name, table: tableOf(container, own, name) } : [];
  });
  return (wanted === undefined ? sheets : [chosenSheet(sheets, wanted)]).map(({ table }) => table);
}
