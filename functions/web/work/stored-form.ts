// Between the work and what is kept of it on this device or in a file.
import { STORED_FORM, WORK_VERSION } from '../../planning/event/saved-work/stored-form.ts';
import type { List, Work } from './work.ts';

/** All but the list, which is large and seldom changes. */
export const storedFormOf = ({ list: _, ...work }: Work): object => ({ shuttleplanWork: WORK_VERSION, ...work });

export function workFrom(stored: unknown, list: List): Work | undefined {
  const { data } = STORED_FORM.safeParse(stored);
  if (!data) return undefined;
  const { shuttleplanWork: _, ...work } = data;
  return { ...work, list } as Work;
}
