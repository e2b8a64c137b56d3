// The list is shown first, then its plan, and last the comparison.
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Comparison } from '../../model/overview.ts';
import { planSettings, readingSettings } from '../../planning/event/saved-work/settings.ts';
import type { Preview } from '../../planning/preview.ts';
import { comparer, planner } from '../planner.ts';
import type { Outcome, PlanInput } from '../protocol.ts';
import { type Doubt, firstDoubt } from '../work/checks.ts';
import { hasList, type List, type Work } from '../work/work.ts';
import { type Asked, useAnswer } from './use-answer.ts';

export interface Planning {
  preview: Preview | undefined;
  /** At most one of these three is set. */
  doubt?: Doubt;
  error?: Error;
  outcome?: Outcome;
  /** Undefined until there is something to plan. */
  planInput: PlanInput | undefined;
  isPending: boolean;
  comparison: Asked<Comparison>;
}

/** On the way to "2:30 PM" a field holds "2", and that is not worth a question. */
const DOUBT_PAUSE = 700;

/** Turns true once `value` has not changed for `pause`, and stays so while `isWanted`. */
function useHasRested(value: unknown, pause: number, isWanted: boolean): boolean {
  const [hasRested, setRested] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setRested(isWanted), isWanted ? pause : 0);
    return () => clearTimeout(timer);
  }, [value, isWanted]);
  return hasRested;
}

let lists = 0;

const useList = (list: List): Pick<PlanInput, 'list' | 'listId'> =>
  useMemo(() => ({ list: typeof list === 'string' ? new Blob([list]) : list, listId: String(++lists) }), [list]);

export function usePlanning(work: Work): Planning {
  const list = useList(work.list);
  const manifest = useList(work.replans.at(-1)?.manifest ?? '');
  const listInput = { ...list, settings: readingSettings(work) };
  const shown = useAnswer(
    planner,
    hasList(work) ? { wanted: 'preview', planInput: listInput, given: null } : undefined,
  );
  const preview = shown.answer;

  const doubt = preview && firstDoubt(work, preview);
  const isDoubtDue = useHasRested(work, DOUBT_PAUSE, doubt !== undefined);
  const input = work.replans.length > 0 ? manifest : list;
  const planInput = preview && {
    ...input,
    settings: planSettings(work, preview),
    longestWait: work.choice.longestWait,
  };
  const isHeld = shown.isPending || doubt !== undefined;
  const planned = useAnswer(planner, planInput && { wanted: 'outcome', planInput, given: null }, { isHeld });

  // The comparison holds for every choice, so choosing does not ask for it again.
  const compared = planInput &&
    planned.answer && { ...input, settings: { ...planInput.settings, objective: undefined } };
  const comparison = useAnswer(comparer, compared && { wanted: 'comparison', planInput: compared, given: null }, {
    isHeld: isHeld || planned.isPending,
  });

  const state = { preview, planInput: doubt ? undefined : planInput, comparison };
  if (doubt && isDoubtDue) return { ...state, doubt, isPending: shown.isPending };
  return {
    ...state,
    error: shown.error ?? planned.error,
    outcome: planned.answer,
    isPending: isHeld || planned.isPending,
  };
}
