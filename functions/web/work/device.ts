// Keeps the work in this browser's IndexedDB, so that it survives a reload.
import { clear, createStore, getMany, setMany } from 'idb-keyval';
import { storedFormOf, workFrom } from './stored-form.ts';
import { type List, NEW_WORK, type Work } from './work.ts';

/** A larger list is planned straight from its file, and is neither kept nor saved. */
const MAX_KEPT_BYTES = 32 * 2 ** 20;

export const canBeKept = (list: List): boolean =>
  (typeof list === 'string' ? list.length : list.size) <= MAX_KEPT_BYTES;

const store = createStore('shuttleplan', 'work');
let storedList: List | undefined;
// Another tab may have stored its own list meanwhile, which must not end up beside this tab's settings.
addEventListener('focus', () => {
  storedList = undefined;
});

/** A browser that refuses storage, as some do in private windows, starts afresh. */
export async function loadWork(): Promise<Work> {
  try {
    const [stored, list = ''] = await getMany(['work', 'list'], store);
    return workFrom(stored, list) ?? NEW_WORK;
  } catch {
    return NEW_WORK;
  }
}

/** Resolves to whether all of it is kept. New work leaves nothing behind. */
export async function keepWork(work: Work): Promise<boolean> {
  const entries: [string, unknown][] = [['work', storedFormOf(work)]];
  if (work.list !== storedList) entries.push(['list', canBeKept(work.list) ? work.list : '']);
  storedList = work === NEW_WORK ? undefined : work.list;
  try {
    await (work === NEW_WORK ? clear(store) : setMany(entries, store));
    return canBeKept(work.list);
  } catch {
    storedList = undefined;
    return false;
  }
}
