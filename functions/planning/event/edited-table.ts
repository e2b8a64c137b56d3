// One table of the list with edits over it. Rows keep their numbers, and added ones come after the last.
import type { Table } from '../../arrivals/containers/table.ts';
import type { Detected } from '../../arrivals/detect/survey.ts';
import { type Format, textIn } from '../../arrivals/format.ts';
import { indexNamed } from '../../arrivals/headings.ts';
import type { Cells, ChangedRow, Edit, RowChoice } from '../../model/event.ts';
import { Row } from '../../model/row.ts';
import { foldCase } from '../../model/words.ts';
import { FilledCells } from './filled-cells.ts';

export interface EditedRow {
  number: number;
  /** As the list has them, or as the row was added. */
  listed: readonly string[];
  cells: string[];
  isRemoved: boolean;
  /** The ids that it had before each change. */
  formerIds?: string[];
  day?: string;
}

interface TablePlace {
  /** Among the request's files. */
  index: number;
  name: string | undefined;
  leg: number;
}

const keyOf = (cell: string | number = ''): string => foldCase(String(cell));

export class EditedTable {
  readonly file: string | undefined;
  readonly sheet: string | undefined;
  /** The indexes of the legs that read it. */
  readonly legs: number[];
  readonly hasDayHeadings: boolean;
  readonly #index: number;
  readonly #format: Format;
  /** By number. Only the rows that an edit may be about are held. */
  readonly #rows = new Map<number, EditedRow>();
  readonly #byId = new Map<string, Set<EditedRow>>();
  #names: readonly string[] = [];
  #lastListed = 0;
  #last = 0;

  private constructor({ survey, detection: { format } }: Detected, { index, name, leg }: TablePlace) {
    this.file = name;
    this.sheet = survey.table.report.sheet;
    this.legs = [leg];
    this.hasDayHeadings = format.dayHeadings !== undefined && survey.sample.headings.some(({ day }) => day);
    this.#index = index;
    this.#format = format;
  }

  static async of(found: Detected, place: TablePlace, edits: Edit[]): Promise<EditedTable> {
    const edited = new EditedTable(found, place);
    await edited.#load(found.survey.table, edits);
    return edited;
  }

  isOf(index: number, { report }: Table): boolean {
    return index === this.#index && report.sheet === this.sheet;
  }

  /** The first of these columns that the table lacks. */
  lacks(cells: Cells = {}): string | undefined {
    return Object.keys(cells).find((name) => this.#columnOf(name) < 0);
  }

  idOf(cells: readonly string[]): string {
    return this.#format.id ? textIn(this.#format.id, { text: (column) => cells[column] ?? '' }) : '';
  }

  /** A row answers to what the list says of it, and to what earlier edits have made of that. */
  rowsFor({ id, where = {} }: RowChoice): EditedRow[] {
    const wanted = Object.entries(where).map(([name, cell]) => [this.#columnOf(name), keyOf(cell)] as const);
    const fits = (cells: readonly string[]): boolean =>
      wanted.every(([at, key]) => at >= 0 && keyOf(cells[at]) === key);
    const rows = id === undefined ? this.#rows.values() : (this.#byId.get(keyOf(id)) ?? []);
    return [...rows].filter(({ isRemoved, listed, cells }) => !isRemoved && (fits(listed) || fits(cells)));
  }

  /** The cells of a row, with these in place of its own. */
  cellsWith(changes: Cells, own: readonly string[] = []): string[] {
    const cells = Array.from({ length: Math.max(own.length, this.#names.length) }, (_, at) => own[at] ?? '');
    for (const [name, cell] of Object.entries(changes)) cells[this.#columnOf(name)] = String(cell).trim();
    return cells;
  }

  /** What the list itself has in a column of this row. */
  listedCell({ listed }: EditedRow, column: string): string {
    return listed[this.#columnOf(column)] ?? '';
  }

  change(row: EditedRow, changes: Cells): void {
    row.formerIds = [...(row.formerIds ?? []), this.idOf(row.cells)];
    row.cells = this.cellsWith(changes, row.cells);
    this.#hold(row);
  }

  add(cells: string[], day: string | undefined): void {
    // Its heading takes a row too.
    this.#last += day === undefined ? 1 : 2;
    this.#hold({ number: this.#last, listed: cells, cells, isRemoved: false, day });
  }

  changedRows(): ChangedRow[] {
    return [...this.#rows.values()].flatMap(({ number, cells, formerIds }) =>
      formerIds ? { row: number, ids: [...formerIds, this.idOf(cells)] } : [],
    );
  }

  edited(table: Table): Table {
    return { ...table, rows: (visit) => this.#visitRows(table, visit) };
  }

  #columnOf(name: string): number {
    return name.trim() === '' ? -1 : indexNamed(this.#names, name);
  }

  #hold(row: EditedRow): void {
    const id = keyOf(this.idOf(row.cells));
    this.#rows.set(row.number, row);
    this.#byId.set(id, (this.#byId.get(id) ?? new Set<EditedRow>()).add(row));
  }

  async #load(table: Table, edits: Edit[]): Promise<void> {
    const { id, names, preamble } = this.#format;
    const choices = edits.flatMap((edit) => (edit.action === 'add' ? [] : edit));
    const ids = new Set(choices.flatMap((choice) => (choice.id === undefined ? [] : keyOf(choice.id))));
    // An added row's id, or that of a row which is named by other cells, has one of these cells in it.
    const byCells = edits.map((edit) => (edit.action === 'add' ? edit.cells : edit.id === undefined && edit.where));
    const marks = new Set(byCells.flatMap((cells) => Object.values(cells || {}).map(keyOf)));
    let width = 0;
    const batches = table.rows((row) => {
      if (row.isBlank() && !table.keys) return;
      this.#last = this.#lastListed = row.number;
      if (row.kind !== 'data' || row.number in preamble) return;
      width = Math.max(width, row.width);
      const isWanted =
        (id && ids.has(keyOf(textIn(id, row)))) ||
        (marks.size > 0 && row.texts().some((cell) => marks.has(keyOf(cell))));
      if (isWanted) this.#hold({ number: row.number, listed: row.texts(), cells: row.texts(), isRemoved: false });
    });
    for await (const _ of batches);
    const headings = table.keys ?? names;
    this.#names = Array.from({ length: Math.max(width, headings.length) }, (_, at) => headings[at] ?? '');
  }

  async *#visitRows(table: Table, visit: (row: Row) => void): AsyncIterable<void> {
    const fill = this.#format.fillDown ? new FilledCells(this.#format) : undefined;
    const copy = new Row();
    yield* table.rows((row) => {
      if (row.number > this.#lastListed) return;
      const own = this.#rows.get(row.number);
      const cells = fill ? fill.cellsOf(row, own) : own?.cells;
      if (own?.isRemoved) return;
      visit(cells ? withLookOf(row, copy.fill(row.number, cells)) : row);
    });
    const added = new Row();
    for (const { number, cells, isRemoved, day } of this.#rows.values()) {
      if (number <= this.#lastListed || isRemoved) continue;
      if (day !== undefined) visit(added.fill(number - 1, [day], 'heading'));
      visit(added.fill(number, cells));
    }
    yield;
  }
}

/** What a workbook shows of a row beside its cells stays with it. */
function withLookOf({ mark, showsAmPm, bareHourColumns }: Row, copy: Row): Row {
  copy.bareHourColumns.clear();
  for (const column of bareHourColumns) copy.bareHourColumns.add(column);
  return Object.assign(copy, { mark, showsAmPm });
}
