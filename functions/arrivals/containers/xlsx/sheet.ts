import { MAX_COLUMNS, MAX_ROW_BYTES } from '../../../model/limits.ts';
import { Row } from '../../../model/row.ts';
import type { DecimalMark } from '../../../model/settings.ts';
import { numberText } from '../../times/numbers.ts';
import { rowTooLong, rowTooWide } from '../oversize.ts';
import type { RowVisitor } from '../table.ts';
import { damaged, type XmlHandlers } from './archive.ts';
import { type CellStyle, isOn, serialText, TWO_PLACES } from './cell-formats.ts';
import { MergedTimes, type Merges } from './merges.ts';

/** What the sheets of a workbook share. */
export interface Book {
  strings: string[];
  styles: CellStyle[];
  from1904: boolean;
  mark: DecimalMark | undefined;
}

/** Gathers the text of a cell or a shared string, less its formula and any phonetic reading. */
class CellText {
  #text = '';
  #inValue = false;
  #inPhonetic = false;

  toggle(name: string, open: boolean): void {
    if (name === 'v' || name === 't') this.#inValue = open;
    if (name === 'rPh') this.#inPhonetic = open;
  }

  add(text: string): void {
    if (this.#inValue && !this.#inPhonetic && this.#text.length <= MAX_ROW_BYTES) this.#text += text;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

export function stringHandlers(strings: string[]): XmlHandlers {
  const content = new CellText();
  return {
    open: (name) => content.toggle(name, true),
    text: (text) => content.add(text),
    close(name) {
      content.toggle(name, false);
      if (name === 'si') strings.push(content.take());
    },
  };
}

function cellText(book: Book, value: string, { t: type = 'n', s: style }: Record<string, string>): string {
  if (value === '') return '';
  if (type === 's') {
    if (!(Number(value) in book.strings)) throw damaged();
    return book.strings[Number(value)];
  }
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || /^\d{16,}$/.test(value)) return value;
  const format = book.styles[Number(style ?? 0)]?.format;
  // A spreadsheet shows 15 digits, and stores 0.3 as 0.30000000000000004 if it came from a sum.
  const number = Number(Number(value).toPrecision(15));
  if (format === TWO_PLACES)
    return numberText(number, book.mark)
      .replace(/^\d\d?$/, `$&${book.mark === 'comma' ? ',' : '.'}0`)
      .replace(/^\d\d?[.,]\d$/, '$&0');
  return (format && serialText(Number(value), format, book.from1904)) ?? numberText(number, book.mark);
}

/** The index of the column in a reference such as AB12. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

export function sheetHandlers(book: Book, merges: Merges, visit: RowVisitor): XmlHandlers {
  const merged = new MergedTimes();
  const [row, content] = [new Row(), new CellText()];
  let cells: string[] = [];
  let cell: Record<string, string> = {};
  let [number, column, length] = [0, -1, 0];
  return {
    open(name, attributes) {
      content.toggle(name, true);
      if (name === 'row') [number, column, length, cells] = [Math.max(number + 1, Number(attributes.r) | 0), -1, 0, []];
      if (name === 'row') [row.hidden, row.struck] = [isOn(attributes.hidden), []];
      if (name === 'c') [cell, column] = [attributes, Math.max(column + 1, columnOf(attributes.r ?? ''))];
    },
    text: (text) => content.add(text),
    close(name) {
      content.toggle(name, false);
      if (name === 'row') merged.fill(cells, number);
      if (name === 'row') visit(row.fill(number, cells));
      if (name !== 'c') return;
      const text = cellText(book, content.take(), cell);
      length += text.length;
      if (column >= MAX_COLUMNS) throw rowTooWide(number);
      if (length > MAX_ROW_BYTES) throw rowTooLong(number);
      if (text) cells[column] = text;
      if (text && book.styles[Number(cell.s ?? 0)]?.isStruck) row.struck.push(column);
      const lastRow = merges.get(cell.r);
      if (lastRow) merged.begin(column, text, lastRow);
    },
  };
}
