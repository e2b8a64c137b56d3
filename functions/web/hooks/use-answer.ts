import { useEffect, useState } from 'preact/hooks';
import type { Planner } from '../planner.ts';
import type { Answer, Question, Wanted } from '../protocol.ts';

/** The question is asked this many milliseconds after the last keystroke. */
const TYPING_PAUSE = 150;

export interface Asked<T> {
  /** While `isPending`, these two are about an earlier question, so that the page need not go blank meanwhile. */
  answer?: T;
  error?: Error;
  isPending: boolean;
}

/**
 * Asks whenever the question changes, and withdraws the one before. With `isHeld` it is not asked yet. `mayEnd` is
 * whether withdrawing may end the worker, which then forgets the plan that it had.
 */
export function useAnswer<W extends Wanted>(
  planner: Planner,
  question: Question<W> | undefined,
  { isHeld = false, mayEnd = true } = {},
): Asked<Answer<W>> {
  const key = question && JSON.stringify(question);
  const [latest, setLatest] = useState<{ key?: string; answer?: Answer<W>; error?: Error }>({});
  const isDue = key !== latest.key && !isHeld;

  useEffect(() => {
    if (!question) setLatest({});
    if (!question || !isDue) return undefined;
    const withdrawal = new AbortController();
    const settle = (result: typeof latest): unknown => withdrawal.signal.aborted || setLatest({ key, ...result });
    const timer = setTimeout(() => {
      planner.ask(question, mayEnd ? withdrawal.signal : undefined).then(
        (answer) => settle({ answer }),
        (error) => settle({ error }),
      );
    }, TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      withdrawal.abort();
    };
  }, [key, isDue]);

  return question
    ? { answer: latest.answer, error: latest.error, isPending: key !== latest.key }
    : { isPending: false };
}
