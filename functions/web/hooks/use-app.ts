import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Planning } from './use-planning.ts';
import type { Workspace } from './use-work.ts';

/** What every view may draw on. */
export interface AppState extends Workspace, Planning {
  /** The id of the field that stands in the way of a plan. */
  faultyField: string | undefined;
}

export const AppContext = createContext<AppState | undefined>(undefined);

export function useApp(): AppState {
  const state = useContext(AppContext);
  if (!state) throw new Error('A view was drawn outside the app.');
  return state;
}
