import { useLayoutEffect, useState } from 'preact/hooks';
import { keepWork } from '../work/device.ts';
import type { Edit, Work } from '../work/work.ts';

export interface Workspace {
  work: Work;
  /** For what the organiser types or picks. */
  edit(change: Edit): void;
  /** For a change that may replace something typed. It is announced, and can be undone. */
  replace(change: Edit, announcement: string): void;
  announce(text: string): void;
  announcement: { text: string; undo?(): void } | undefined;
  /** Undefined while the work is being stored. */
  isKept: boolean | undefined;
}

interface State {
  work: Work;
  text?: string;
  before?: Work;
}

export function useWork(initial: Work): Workspace {
  const [{ work, text, before }, setState] = useState<State>({ work: initial });
  const [stored, setStored] = useState({ work: initial, isKept: true });

  useLayoutEffect(() => {
    if (work !== stored.work) keepWork(work).then((isKept) => setStored({ work, isKept }));
  }, [work, stored.work === work]);

  return {
    work,
    edit: (change) => setState((state) => ({ work: change(state.work) })),
    replace: (change, announcement) =>
      setState((state) => ({ work: change(state.work), text: announcement, before: state.work })),
    announce: (announcement) => setState((state) => ({ work: state.work, text: announcement })),
    announcement: text ? { text, undo: before && (() => setState({ work: before })) } : undefined,
    isKept: stored.work === work ? stored.isKept : undefined,
  };
}
