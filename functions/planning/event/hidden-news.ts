// A new export may have news of its own in a cell that an edit covers. The edit still holds, so the organiser is told.
import { notice } from '../../arrivals/remedies.ts';
import type { Edit } from '../../model/event.ts';
import type { Notice } from '../../model/notice.ts';
import { foldCase, joinFirst, quoted } from '../../model/words.ts';
import type { Changed } from './edits.ts';

const MAX_SHOWN = 20;

export function hiddenNews(edits: Edit[], inOld: Changed, inNew: Changed): Notice[] {
  const found = edits.flatMap((edit, index) => {
    const [before, after] = [inOld.get(edit), inNew.get(edit)];
    if (edit.action !== 'change' || !before || !after) return [];
    return Object.entries(edit.cells).flatMap(([column, own]) => {
      const [was, is] = [before, after].map(({ table, row }) => table.listedCell(row, column));
      if ([was, String(own)].some((cell) => foldCase(cell) === foldCase(is))) return [];
      return `edit ${index + 1} keeps ${quoted(String(own))} over ${quoted(is)} in row ${after.row.number}`;
    });
  });
  if (found.length === 0) return [];
  const detail = `The new list has changed cells that edits cover: ${joinFirst(found, MAX_SHOWN)}. Where the list is right, delete the edit.`;
  return [notice('edit-hides-change', detail)];
}
