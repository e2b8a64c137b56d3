// One sheet as XML, a batch of rows at a time.
import { truncate } from '../../model/words.ts';
import type { Look, Styles } from './styles.ts';
import { escapeCellText, escapeXml, SPREADSHEET_ML, XML_HEAD } from './xml.ts';

/** Text is always stored as text, so nothing in it can be taken for a formula. */
export interface Cell {
  value: string | number;
  look?: Look;
  /** A number format, such as `hh:mm`. */
  format?: string;
  /** Whether it may run on over the empty cells to its right, and so need not widen its column. */
  spills?: boolean;
}

export interface Sheet {
  name: string;
  /** Lines above the table. */
  titles: Cell[];
  headings: Cell[];
  rows: AsyncIterable<Cell[][]> | Iterable<Cell[][]>;
  /** Whether the headings get buttons to sort and filter by. */
  hasFilter: boolean;
  /** A hint that shows while a cell in one of these columns is selected. */
  hint?: { columns: number[]; text: string };
}

/** A spreadsheet takes a file with a longer cell for damaged. */
const MAX_CELL_LENGTH = 32_767;
/** Widths come before the rows in the file, so they are fitted to this many. */
const MEASURED_ROWS = 500;
const MAX_WIDTH = 42;
/** Room for a heading's filter button. */
const PADDING = 3;
/** The most characters that fit across an upright page. */
const UPRIGHT_WIDTH = 100;

/** A, B, ... Z, AA for 0, 1, ... 25, 26. */
const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

function cellXml({ value, look = 'plain', format }: Cell, reference: string, styles: Styles): string {
  if (value === '' && look === 'plain') return '';
  // The format for text keeps a phone number as it is when someone edits it.
  const isLikeNumber = typeof value === 'string' && /^[=+\-@\d][^:]*$/.test(value);
  const start = `<c r="${reference}" s="${styles.idOf(look, isLikeNumber ? '@' : format)}"`;
  if (value === '') return `${start}/>`;
  if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
  return `${start} t="inlineStr"><is><t>${escapeCellText(truncate(value, MAX_CELL_LENGTH))}</t></is></c>`;
}

/** A format is about as long as what it shows. */
const lengthOf = ({ value, format }: Cell): number => (format ? format.replaceAll('"', '') : String(value)).length;

function widthsOf(rows: Cell[][]): number[] {
  const longest = (column: number): number =>
    Math.max(...rows.map((cells) => (cells[column] && !cells[column].spills ? lengthOf(cells[column]) : 0)));
  return rows[0].map((_, column) => Math.min(MAX_WIDTH, longest(column) + PADDING));
}

function opening(headingRow: number, widths: number[]): string {
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  const pane = `<pane ySplit="${headingRow}" topLeftCell="A${headingRow + 1}" activePane="bottomLeft" state="frozen"/>`;
  return [
    `${XML_HEAD}<worksheet xmlns="${SPREADSHEET_ML}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`,
    '<sheetFormatPr defaultRowHeight="18" customHeight="1"/>',
    `<cols>${columns.join('')}</cols><sheetData>`,
  ].join('');
}

function closing({ titles, hasFilter, hint }: Sheet, lastRow: number, widths: number[]): string {
  const firstRow = titles.length + 2;
  const hinted =
    hint?.columns.map((column) => `${columnName(column)}${firstRow}:${columnName(column)}${lastRow}`) ?? [];
  const isWide = widths.reduce((sum, width) => sum + width) > UPRIGHT_WIDTH;
  return [
    '</sheetData>',
    hasFilter ? `<autoFilter ref="A${firstRow - 1}:${columnName(widths.length - 1)}${lastRow}"/>` : '',
    hint && hinted.length > 0
      ? `<dataValidations count="1"><dataValidation allowBlank="1" showInputMessage="1" prompt="${escapeXml(hint.text)}" sqref="${hinted.join(' ')}"/></dataValidations>`
      : '',
    '<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>',
    `<pageSetup orientation="${isWide ? 'landscape' : 'portrait'}" fitToHeight="0"/>`,
    '<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter></worksheet>',
  ].join('');
}

/** The same rows, with enough of them in the first batch to measure. There is always a first batch. */
async function* withFullFirstBatch(batches: Sheet['rows']): AsyncIterable<Cell[][]> {
  let first: Cell[][] | undefined = [];
  for await (const batch of batches) {
    const rows: Cell[][] = first ? first.concat(batch) : batch;
    first = first && rows.length < MEASURED_ROWS ? rows : undefined;
    if (!first) yield rows;
  }
  if (first) yield first;
}

export async function* sheetXml(sheet: Sheet, styles: Styles): AsyncIterable<string> {
  const { titles, headings } = sheet;
  const names = headings.map((_, column) => columnName(column));
  let number = 0;
  const rowXml = (cells: Cell[]): string => {
    number++;
    const height = cells[0]?.look === 'title' ? ' ht="28" customHeight="1"' : '';
    return `<row r="${number}"${height}>${cells.map((cell, column) => cellXml(cell, names[column] + number, styles)).join('')}</row>`;
  };
  let widths: number[] = [];
  for await (const rows of withFullFirstBatch(sheet.rows)) {
    if (number === 0) {
      widths = widthsOf([headings, ...rows.slice(0, MEASURED_ROWS)]);
      yield opening(titles.length + 1, widths) + [...titles.map((title) => [title]), headings].map(rowXml).join('');
    }
    yield rows.map(rowXml).join('');
  }
  yield closing(sheet, number, widths);
}
