import type { JSX } from 'preact';
import { pluralize } from '../../../model/words.ts';
import type { Preview, PreviewColumn } from '../../../planning/preview.ts';
import { useApp } from '../../hooks/use-app.ts';
import { columnTitle } from '../../words/labels.ts';
import { passes, rolesOf, toggled } from '../../work/roles.ts';
import { withSettings } from '../../work/work.ts';
import { Switch } from '../controls.tsx';

function RowFilter({ column }: { column: PreviewColumn }): JSX.Element {
  const { work, edit } = useApp();
  const { where = {} } = work.settings;
  const { label, values = [] } = column;
  const texts = values.map(({ text }) => text);
  const toggle = (text: string): void =>
    edit(withSettings({ where: { ...where, [label]: toggled(where[label], text, texts) } }));
  return (
    <fieldset class="choices">
      <legend>
        Who rides, by “<bdi>{columnTitle(column)}</bdi>”
      </legend>
      {values.map(({ text, rows }) => (
        <Switch key={text} isOn={passes(where[label], text)} onChange={() => toggle(text)}>
          <bdi>{text || '(empty)'}</bdi> <span class="hint">{pluralize(rows, 'row')}</span>
        </Switch>
      ))}
    </fieldset>
  );
}

export function RowFilters({ preview }: { preview: Preview }): JSX.Element {
  const { settings } = useApp().work;
  const filters = preview.columns.filter((one) => one.values && rolesOf(one, settings, preview).includes('filter'));
  return (
    <>
      {filters.map((column) => (
        <RowFilter key={column.label} column={column} />
      ))}
    </>
  );
}
