// The list as it was understood, with each column's role as a choice on its heading.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type BadRow, Problem } from '../../../model/problem.ts';
import { formatCount, joinList, pluralize } from '../../../model/words.ts';
import type { Preview, PreviewColumn, PreviewRow } from '../../../planning/preview.ts';
import { useApp } from '../../hooks/use-app.ts';
import { columnTitle, ROLE_LABELS } from '../../words/labels.ts';
import { faultText } from '../../words/problems.ts';
import { ROLE_ORDER, rolesOf, withRole } from '../../work/roles.ts';
import { Button } from '../controls.tsx';
import { isInTextBox, selectRow } from './list-source.tsx';

const FIRST_ROWS = 5;

function Heading({ column, preview }: { column: PreviewColumn; preview: Preview }): JSX.Element {
  const { work, edit } = useApp();
  const [role, ...others] = rolesOf(column, work.settings, preview);
  function choose({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const chosen = ROLE_ORDER.find((other) => other === currentTarget.value);
    edit(withRole(column, chosen, preview));
  }
  return (
    <th scope="col" data-used={role !== undefined}>
      <bdi>{columnTitle(column)}</bdi>
      <select aria-label={`Role of ${columnTitle(column)}`} value={role ?? ''} onChange={choose}>
        <option value="" disabled={role === 'time'}>
          Not used
        </option>
        {ROLE_ORDER.map((option) => (
          <option key={option} value={option} disabled={['filter', 'needs'].includes(option) && !column.values}>
            {ROLE_LABELS[option]}
          </option>
        ))}
      </select>
      {others.length > 0 && <span class="hint">and {others.map((other) => ROLE_LABELS[other]).join(', ')}</span>}
    </th>
  );
}

interface RowProps {
  row: PreviewRow;
  columns: PreviewColumn[];
  isUsed: boolean[];
  fault: BadRow | undefined;
}

function TableRow({ row: { number, cells, isLeftOut }, columns, isUsed, fault }: RowProps): JSX.Element {
  const { list } = useApp().work;
  return (
    <>
      <tr class={fault ? 'bad' : isLeftOut ? 'left-out' : undefined}>
        <th scope="row">
          {number}
          {isLeftOut && !fault && <span class="tag">no seat</span>}
        </th>
        {columns.map(({ label }, at) => (
          <td key={label} data-used={isUsed[at]}>
            {fault?.column === label ? <mark>{cells[at] || 'empty'}</mark> : <bdi>{cells[at]}</bdi>}
          </td>
        ))}
      </tr>
      {fault && (
        <tr class="bad reason">
          <td colSpan={columns.length + 1}>
            <span>
              {faultText(fault)}{' '}
              {isInTextBox(list) && (
                <Button look="quiet" onClick={() => selectRow(number)}>
                  Correct row {number}
                </Button>
              )}
            </span>
          </td>
        </tr>
      )}
    </>
  );
}

export function ListTable({ preview }: { preview: Preview }): JSX.Element {
  const { work, error, outcome } = useApp();
  const [isWhole, setWhole] = useState(false);
  const { columns, rows, rowCount } = preview;
  // Only a plan can tell that no vehicle meets a row's need.
  const planFaults = error instanceof Problem ? error.facts.rows : outcome?.badRows;
  const faults = new Map(
    [...preview.badRows, ...(planFaults ?? []).filter(({ file }) => file === undefined)].map((fault) => [
      fault.row,
      fault,
    ]),
  );
  const firstLeftOut = rows.find(({ isLeftOut }) => isLeftOut);
  const shown = rows.filter((row, at) => isWhole || at < FIRST_ROWS || faults.has(row.number) || row === firstLeftOut);
  const isUsed = columns.map((column) => rolesOf(column, work.settings, preview).length > 0);
  // In a wide list, these are often out of sight.
  const timeColumns = columns.filter(({ roles }) => roles.includes('time') || roles.includes('date'));
  const times = joinList(timeColumns.map((column) => `“${columnTitle(column)}”`));
  const source = preview.sheets.length > 1 ? `This is the sheet “${preview.sheet}”. ` : '';
  const all = rows.length < rowCount ? `${formatCount(rows.length)} of the` : 'all';
  return (
    <>
      <p class="hint">
        {source}
        {times && `Times come from ${times}. `}To use a column in another way, choose on its heading.
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: The keyboard must be able to scroll it. */}
      <section class="list-table" aria-label="The list as it was understood" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {columns.map((column) => (
                <Heading key={column.label} column={column} preview={preview} />
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <TableRow key={row.number} row={row} columns={columns} isUsed={isUsed} fault={faults.get(row.number)} />
            ))}
          </tbody>
        </table>
      </section>
      {(isWhole || shown.length < rows.length) && (
        <div class="buttons">
          <Button look="quiet" onClick={() => setWhole(!isWhole)}>
            {isWhole ? 'Show fewer rows' : `Show ${all} ${pluralize(rowCount, 'row')}`}
          </Button>
        </div>
      )}
    </>
  );
}
