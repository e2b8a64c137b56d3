// The ways in which a list, or saved work, comes to the page.
import { useEffect, useState } from 'preact/hooks';
import { canBeKept } from '../work/device.ts';
import { hasList, type List, withList } from '../work/work.ts';
import { isWorkFile, workInFile } from '../work/work-file.ts';
import type { Workspace } from './use-work.ts';

export function takeList({ work, edit, replace }: Workspace, list: List): void {
  if (hasList(work)) replace(withList(list), 'The new list has replaced the old one.');
  else edit(withList(list));
}

export async function takeFile(workspace: Workspace, file: File): Promise<void> {
  try {
    if (await isWorkFile(file)) {
      const saved = await workInFile(file);
      if (saved) workspace.replace(() => saved, `Opened ${file.name}.`);
      else workspace.announce(`${file.name} is damaged, or was saved by a later version.`);
      return;
    }
    // A browser can no longer read a file once it is edited, so a copy is taken.
    takeList(workspace, canBeKept(file) ? new File([await file.arrayBuffer()], file.name) : file);
  } catch {
    workspace.announce(`${file.name} could not be opened.`);
  }
}

/** Takes a file that is dropped anywhere, and text that is pasted outside a field. True while a file is dragged. */
export function useIncomingLists(workspace: Workspace): boolean {
  const [isDragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') takeFile(workspace, event.dataTransfer.files[0]);
    };
    const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
      const text = clipboardData?.getData('text');
      if (text && !(target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement))
        takeList(workspace, text);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    addEventListener('paste', onPaste, { signal: listening.signal });
    return () => listening.abort();
  }, [workspace.work]);
  return isDragging;
}
