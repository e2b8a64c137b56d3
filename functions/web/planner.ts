import { Problem } from '../model/problem.ts';
import type { Progress } from '../model/progress.ts';
import type { Answers, Question, Reply } from './messages.ts';

/** The worker's built file, whose name holds a hash. The build fills it in. */
declare const WORKER_FILE: string;

/** The page's side of a worker. A new question drops the one before, whose promise then never settles. */
export class Planner {
  #worker: Worker | undefined;
  #busy = false;
  readonly #onProgress: (progress: Progress) => void;

  constructor(onProgress: (progress: Progress) => void) {
    this.#onProgress = onProgress;
  }

  /** A search cannot be interrupted, so its worker is ended. */
  stop(): void {
    if (!this.#busy) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#busy = false;
  }

  ask<Wanted extends keyof Answers>(wanted: Wanted, about: Omit<Question, 'wanted'>): Promise<Answers[Wanted]> {
    this.stop();
    this.#busy = true;
    this.#worker ??= new Worker(new URL(WORKER_FILE, import.meta.url), { type: 'module' });
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      worker.onerror = () =>
        reject(new Error('The planner could not start. Check the connection, and reload the page.'));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (worker !== this.#worker) return;
        this.#busy = 'progress' in data;
        if ('progress' in data) this.#onProgress(data.progress);
        else if ('answer' in data) resolve(data.answer as Answers[Wanted]);
        else
          reject(
            'fault' in data ? new Error(data.fault) : new Problem(data.problem.code, data.problem.detail, data.problem),
          );
      };
      worker.postMessage({ wanted, ...about } satisfies Question);
    });
  }
}
