// Writes an event over the file that it was read from.
import type { Plan } from '../model/plan.ts';
import { render } from '../planning/forms.ts';
import { misuse } from './arguments.ts';
import { isSameFile, writeOut } from './output.ts';

/**
 * The event will count its plan as handed out, and then has no changes left to tell. So the messages go to standard
 * output first, and the event is replaced only once they are written.
 */
export async function updateInPlace(out: string, plan: Plan): Promise<void> {
  const own = plan.origin.eventFile?.name;
  if (own === undefined || !isSameFile(own, out)) {
    const what = plan.origin.event && own === undefined ? 'saved work or a list' : 'a list';
    throw misuse(`--out names ${what} that is being read, which would be lost. Give the event another name.`, 'out');
  }
  await writeOut(undefined, render(plan, 'messages')).catch((cause) => {
    throw new Error('The messages could not all be written, so the event was left as it was.', { cause });
  });
  await writeOut(out, render(plan, 'event'));
}
