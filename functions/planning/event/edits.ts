// Lays each edit over its row. One that does not find exactly one place is left out, and a notice says why.
import { notice } from '../../arrivals/remedies.ts';
import type { AddEdit, ChangeEdit, Edit, RemoveEdit, RowChoice } from '../../model/event.ts';
import type { Notice } from '../../model/notice.ts';
import { foldCase, joinFirst, joinList, pluralize, quoted } from '../../model/words.ts';
import type { EditedRow, EditedTable } from './edited-table.ts';

const MAX_SHOWN = 20;

interface Match {
  table: EditedTable;
  row: EditedRow;
}

/** The row that each change went to. */
export type Changed = Map<Edit, Match>;

/** Why an edit was not applied, with the remedy. */
type Fault = string | undefined;

const isNamed = (name: string | undefined, wanted: string | undefined): boolean =>
  wanted === undefined || foldCase(name ?? '') === foldCase(wanted);

function rowText({ id, where = {} }: RowChoice): string {
  const cells = Object.entries(where).map(([column, cell]) => `${quoted(String(cell))} under ${quoted(column)}`);
  return joinList([...(id === undefined ? [] : [`the id ${quoted(String(id))}`]), ...cells]);
}

const placeOf = ({ file, sheet }: EditedTable): string => quoted([file, sheet].filter(Boolean).join(': '));

const noColumn = (column = ''): string =>
  `the list has no column ${quoted(column)}. Give its present heading, or delete the edit`;

/** Rows that are alike in every cell need not be told apart. */
function distinct(matches: Match[]): Match[] {
  const [first] = matches;
  const isLikeFirst = ({ table, row }: Match): boolean =>
    table === first.table && JSON.stringify(row.cells) === JSON.stringify(first.row.cells);
  return matches.every(isLikeFirst) ? matches.slice(0, 1) : matches;
}

function several(edit: RowChoice, matches: Match[]): string {
  const isOneTable = matches.every(({ table }) => table === matches[0].table);
  const rows = matches.map(({ table, row }) => `row ${row.number}${isOneTable ? '' : ` of ${placeOf(table)}`}`);
  const advice = isOneTable ? 'Add where to it, with a cell that tells them apart' : 'Add file or sheet to it';
  return `several rows have ${rowText(edit)}: ${joinFirst(rows, 5)}. ${advice}`;
}

function changeRow(edit: ChangeEdit, matches: Match[], changed: Changed): Fault {
  const fitting = distinct(matches.filter(({ table }) => table.lacks(edit.cells) === undefined));
  if (fitting.length === 0) return noColumn(matches[0].table.lacks(edit.cells));
  if (fitting.length > 1) return several(edit, fitting);
  fitting[0].table.change(fitting[0].row, edit.cells);
  changed.set(edit, fitting[0]);
  return undefined;
}

/** Where each leg has a sheet of its own, a party leaves them all. */
function removeRow(edit: RemoveEdit, matches: Match[]): Fault {
  const legs = new Set(matches.flatMap(({ table }) => table.legs));
  const byLeg = [...legs].map((leg) => distinct(matches.filter(({ table }) => table.legs.includes(leg))));
  const unclear = byLeg.find((own) => own.length > 1);
  if (unclear) return several(edit, unclear);
  for (const [{ row }] of byLeg) row.isRemoved = true;
  return undefined;
}

function addRow({ cells: given, day }: AddEdit, tables: EditedTable[]): Fault {
  const fitting = tables.filter((table) => table.lacks(given) === undefined);
  if (fitting.length === 0) return noColumn(tables[0].lacks(given));
  if (fitting.length > 1)
    return `its row could go in ${joinFirst(fitting.map(placeOf), 5, 'or')}. Add file or sheet to it`;
  const [table] = fitting;
  if (table.hasDayHeadings !== (day !== undefined))
    return day === undefined
      ? 'the list has a heading for each day. Add day to the edit'
      : 'the list has no headings for its days. Put the day among the cells';
  const cells = table.cellsWith(given);
  const id = table.idOf(cells);
  const twin = id && table.rowsFor({ id }).find((row) => foldCase(table.idOf(row.cells)) === foldCase(id));
  if (twin)
    return `it adds ${quoted(id)}, whom the list has in row ${twin.number}. Delete the edit, or for another party give another id`;
  table.add(cells, day);
  return undefined;
}

function apply(edit: Edit, all: EditedTable[], changed: Changed): Fault {
  const tables = all.filter(({ file, sheet }) => isNamed(file, edit.file) && isNamed(sheet, edit.sheet));
  if (tables.length === 0) {
    const named = [edit.file, edit.sheet].filter(Boolean).join(': ');
    return named
      ? `the list has no table ${quoted(named)}. Correct its file or sheet`
      : 'the list is empty. Give one with headings';
  }
  if (edit.action === 'add') return addRow(edit, tables);
  if (tables.every((table) => table.lacks(edit.where) !== undefined)) return noColumn(tables[0].lacks(edit.where));
  const matches = tables.flatMap((table) => table.rowsFor(edit).map((row) => ({ table, row })));
  if (matches.length === 0) return `no row has ${rowText(edit)}. Correct the edit, or delete it`;
  return edit.action === 'change' ? changeRow(edit, matches, changed) : removeRow(edit, matches);
}

export function applyEdits(edits: Edit[], tables: EditedTable[]): { changed: Changed; notices: Notice[] } {
  const changed: Changed = new Map();
  const failed = edits.flatMap((edit, index) => {
    const fault = apply(edit, tables, changed);
    return fault ? { number: index + 1, detail: `Edit ${index + 1} (${edit.action}) was not applied: ${fault}.` } : [];
  });
  const details = failed.slice(0, MAX_SHOWN).map(({ detail }) => detail);
  const others = failed.slice(MAX_SHOWN).map(({ number }) => String(number));
  if (others.length > 0)
    details.push(`${pluralize(others.length, 'more edit was', 'more edits were')} not applied: ${joinList(others)}.`);
  return { changed, notices: details.map((detail) => notice('edit-not-applied', detail)) };
}
