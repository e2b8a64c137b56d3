// Loaded only for a zip file.
import { collect } from '../../../model/bytes.ts';
import { type Limits, MAX_WORKBOOK_BYTES } from '../../../model/limits.ts';
import { Problem } from '../../../model/problem.ts';
import type { Settings } from '../../../model/settings.ts';
import { joinList, quoted } from '../../../model/words.ts';
import { indexNamed } from '../../names.ts';
import { notAList } from '../signatures.ts';
import { atMost, type Stream } from '../stream.ts';
import type { Table } from '../table.ts';
import { Archive, damaged } from './archive.ts';
import { styleHandlers } from './cell-formats.ts';
import { type Merges, mergesIn } from './merges.ts';
import { type Book, sheetHandlers, stringHandlers } from './sheet.ts';

const WORKBOOK = 'xl/workbook.xml';
/** For the parts that only list sheets and styles. */
const MAX_INDEX_BYTES = 2 ** 24;
const MAX_SHEETS = 100;

interface Sheet {
  name: string;
  hidden: boolean;
  path: string;
}

function refuseOtherZip({ parts }: Archive): void {
  if (parts.has(WORKBOOK)) return;
  if (parts.has('content.xml')) throw notAList('an OpenDocument file (.ods)');
  if (parts.has('xl/workbook.bin')) throw notAList('a binary workbook (.xlsb)');
  if (parts.has('index/document.iwa')) throw notAList('a Numbers document', 'Use File, Export To, and Excel or CSV.');
  if (parts.has('word/document.xml')) throw notAList('a Word document', 'Copy its table into a spreadsheet.');
  throw notAList('a zip archive', 'Unpack it, and send the list that is in it.');
}

/** The workbook's other parts, by the id and by the kind that it knows them by. */
async function relatedPaths(archive: Archive): Promise<Map<string, string>> {
  const paths = new Map<string, string>();
  await archive.read('xl/_rels/workbook.xml.rels', MAX_INDEX_BYTES, {
    open(_, { Id, Type = '', Target = '' }) {
      const path = (Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase();
      paths.set(Id, path).set(Type.slice(Type.lastIndexOf('/')), path);
    },
  });
  return paths;
}

function chosen(sheets: Sheet[], wanted: Settings['sheet']): Sheet[] {
  if (wanted === undefined) return sheets.filter(({ hidden }) => !hidden).slice(0, MAX_SHEETS);
  const names = sheets.map(({ name }) => name);
  const sheet = sheets[indexNamed(names, wanted)];
  if (sheet) return [sheet];
  const choices = names.slice(0, 20);
  const detail = `The workbook has no sheet ${quoted(String(wanted))}. Set sheet to ${joinList(choices.map(quoted), 'or')}.`;
  throw new Problem('invalid-settings', detail, { setting: 'sheet', value: wanted, choices });
}

export async function openWorkbook(stream: Stream, settings: Settings, limits: Limits): Promise<Table[]> {
  const held = Math.min(MAX_WORKBOOK_BYTES, limits.bytes, limits.memory / 4);
  const archive = await Archive.open(await collect(atMost(held, 'The workbook', stream.open())));
  refuseOtherZip(archive);
  const paths = await relatedPaths(archive);
  const book: Book = { strings: [], styles: [], from1904: false, mark: settings.decimalMark };
  const all: Sheet[] = [];
  await archive.read(WORKBOOK, MAX_INDEX_BYTES, {
    open(tag, { name = '', state = 'visible', date1904, ...others }) {
      if (tag === 'workbookPr' && date1904) book.from1904 = date1904 === '1' || date1904 === 'true';
      const [, id = ''] = Object.entries(others).find(([key]) => key.endsWith(':id')) ?? [];
      if (tag === 'sheet') all.push({ name, hidden: state !== 'visible', path: paths.get(id) ?? '' });
    },
  });
  const sheets = chosen(all, settings.now === undefined ? settings.sheet : undefined);
  if (sheets.length === 0) throw damaged();

  const [styles = '', strings = ''] = [paths.get('/styles'), paths.get('/sharedStrings')];
  if (archive.parts.has(styles)) await archive.read(styles, MAX_INDEX_BYTES, styleHandlers(book.styles));
  if (archive.parts.has(strings)) await archive.read(strings, held, stringHandlers(book.strings));
  // XML spends several times the bytes that CSV would, and a spreadsheet has at most a million rows.
  const unpacked = Math.min(limits.bytes, 8 * MAX_WORKBOOK_BYTES);
  return sheets.map(({ name, path }) => {
    let merges: Merges | undefined;
    return {
      report: { container: 'xlsx', sheet: name },
      warnings: [],
      async *rows(visit) {
        merges ??= await mergesIn(archive.text(path, unpacked));
        yield* archive.parse(path, unpacked, sheetHandlers(book, merges, visit));
      },
    };
  });
}
