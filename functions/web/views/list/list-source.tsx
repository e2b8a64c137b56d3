import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useApp } from '../../hooks/use-app.ts';
import { takeFile, takeList } from '../../hooks/use-incoming-lists.ts';
import { hasList, withList } from '../../work/work.ts';
import { Button, focusSoon } from '../controls.tsx';

/** The text of docs/examples/kayaks.csv, put here by the build. */
declare const EXAMPLE: string;

/** A browser takes seconds to lay out more text than this in a box. */
const MAX_TYPED_LENGTH = 200_000;

const textBox = (): HTMLTextAreaElement | null => document.querySelector('#list');

/** Puts the cursor on a row of the typed list. A quoted cell may hold line breaks. */
export function selectRow(row: number): void {
  const box = textBox();
  if (!box) return;
  const rows = box.value.matchAll(/(?:(?<=^|[\n\t,;|])"(?:[^"]|"")*"|[^\n])*(?:\n|$)/g);
  const found = Array.from(rows)[row - (/^sep=/i.test(box.value) ? 0 : 1)];
  if (!found) return;
  const linesBefore = box.value.slice(0, found.index).split('\n').length - 1;
  box.focus();
  box.setSelectionRange(found.index, found.index + found[0].replace(/\n$/, '').length);
  box.scrollTop = (box.scrollHeight * (linesBefore - 1)) / box.value.split('\n').length;
}

export const isInTextBox = (list: string | File): list is string =>
  typeof list === 'string' && list.length <= MAX_TYPED_LENGTH;

function TextBox({ text }: { text: string }): JSX.Element {
  const app = useApp();
  function onPaste(event: ClipboardEvent): void {
    const [box, pasted] = [textBox(), event.clipboardData?.getData('text')];
    if (!box || !pasted || box.selectionEnd - box.selectionStart < box.value.length) return;
    event.preventDefault();
    takeList(app, pasted);
  }
  return (
    <>
      <label class="hint" for="list">
        Paste from a spreadsheet, or drop an Excel or CSV file. One row for each rider or party.
      </label>
      <textarea
        id="list"
        wrap="off"
        spellcheck={false}
        placeholder={'Name, Arrival, People\nOtters, 13:05, 2\nHerons, 13:20, 3'}
        value={text}
        onPaste={onPaste}
        onInput={({ currentTarget: { value } }) => app.edit((work) => ({ ...work, list: value }))}
      />
    </>
  );
}

export function ListSource(): JSX.Element {
  const app = useApp();
  const { list } = app.work;
  const picker = useRef<HTMLInputElement>(null);
  function onPicked({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (currentTarget.files?.[0]) takeFile(app, currentTarget.files[0]);
    currentTarget.value = '';
  }
  function remove(): void {
    app.replace(withList(''), 'The list was removed.');
    focusSoon('list');
  }
  function loadExample(): void {
    takeList(app, EXAMPLE);
    focusSoon('result', { preventScroll: true });
  }
  return (
    <>
      {isInTextBox(list) && <TextBox text={list} />}
      <div class="buttons">
        {!isInTextBox(list) && <b class="file-name">{typeof list === 'string' ? 'A long pasted list' : list.name}</b>}
        <Button look={hasList(app.work) ? 'quiet' : undefined} onClick={() => picker.current?.click()}>
          {typeof list === 'string' ? 'Choose a file' : 'Choose another file'}
        </Button>
        {hasList(app.work) ? (
          <Button key="remove" look="quiet" onClick={remove}>
            Remove the list
          </Button>
        ) : (
          <Button key="example" onClick={loadExample}>
            Load the example
          </Button>
        )}
        <input id="file" ref={picker} type="file" aria-label="A list, or saved work" hidden onChange={onPicked} />
      </div>
    </>
  );
}
