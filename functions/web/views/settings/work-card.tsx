// Saving the work, opening it again and forgetting it.
import type { JSX } from 'preact';
import { download, fileName } from '../../download.ts';
import { useApp } from '../../hooks/use-app.ts';
import { canBeKept } from '../../work/device.ts';
import { hasList, NEW_WORK } from '../../work/work.ts';
import { workFile } from '../../work/work-file.ts';
import { Button, focusSoon } from '../controls.tsx';
import { SettingField } from './setting-field.tsx';

export function WorkCard(): JSX.Element | null {
  const { work, replace, announce, isKept } = useApp();
  if (work === NEW_WORK) return null;

  async function save(): Promise<void> {
    const name = fileName(work, 'work.json');
    download(await workFile(work), name);
    announce(`Saved ${name}. To go on with it, choose it as you would a list.`);
  }
  function forget(): void {
    replace(() => NEW_WORK, 'The list and all settings are gone from this device.');
    focusSoon('list');
  }
  const whyNot = canBeKept(work.list) ? 'This browser will not keep it' : 'The list is too large to keep';
  return (
    <section class="card" aria-labelledby="work-heading" data-kept={isKept}>
      <h2 id="work-heading">Your work</h2>
      {hasList(work) && <SettingField setting="title" placeholder="for the sheets and messages" />}
      <p class="hint">
        {isKept === false
          ? `${whyNot}, so it is gone when you close the page.`
          : 'It is kept in this browser, on this device only, until you forget it.'}
      </p>
      <div class="buttons">
        {canBeKept(work.list) && <Button onClick={save}>Save to a file</Button>}
        <Button onClick={forget}>Forget it all</Button>
      </div>
    </section>
  );
}
