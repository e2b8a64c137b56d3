// Collects what has happened on the day, and replans from it.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { readingSettings } from '../../../planning/event/saved-work/settings.ts';
import { useApp } from '../../hooks/use-app.ts';
import { planner } from '../../planner.ts';
import type { Changes, Outcome, RiderCard } from '../../protocol.ts';
import { halvesOfDay } from '../../work/clock-text.ts';
import { withReplan } from '../../work/work.ts';
import { Button, Field, focusSoon, Menu } from '../controls.tsx';
import { type Mark, MarkFields, markField } from './mark-fields.tsx';
import { RiderSearch } from './rider-list.tsx';

let marksMade = 0;

function changesOf(marks: Mark[]): Pick<Changes, 'late' | 'cancelled' | 'added'> {
  return {
    late: marks.flatMap(({ kind, index, time }) => (kind === 'late' ? { index, time } : [])),
    cancelled: marks.flatMap(({ kind, index }) => (kind === 'cancelled' ? index : [])),
    added: marks.filter(({ kind }) => kind === 'added'),
  };
}

/** Marks name parties by their place, so they hold only while the same rows of the same list are planned. */
function useMarks(): [Mark[], (marks: Mark[]) => void] {
  const { work } = useApp();
  const input = work.replans.at(-1) ?? work.list;
  const reading = JSON.stringify(readingSettings(work));
  const [state, setState] = useState({ input, reading, marks: [] as Mark[] });
  const isCurrent = state.input === input && state.reading === reading;
  return [isCurrent ? state.marks : [], (marks) => setState({ input, reading, marks })];
}

export function DayChanges({ outcome }: { outcome: Outcome }): JSX.Element {
  const { planInput, edit, preview, isPending } = useApp();
  const { days, stops, exampleTime, hired } = outcome;
  const [marks, setMarks] = useMarks();
  const [now, setNow] = useState('');
  const [chosenDay, setDay] = useState<number>();
  const [refusal, setRefusal] = useState('');
  const day = (days.find((one) => one.day === chosenDay) ?? days.at(0))?.day;

  function mark(kind: Mark['kind'], card?: RiderCard): void {
    const { index = -1, name = '', time: planned = '' } = card ?? {};
    const made = { key: ++marksMade, kind, index, name, planned, time: '', heads: '1', stop: stops[0] ?? '' };
    setMarks([...marks, made]);
    focusSoon(markField(made));
  }
  async function replan(event: Event): Promise<void> {
    event.preventDefault();
    // A late party's bare number is minutes of delay, and so in no doubt.
    const times = marks.flatMap(({ kind, time }) => (kind === 'late' && !time.includes(':') ? [] : time));
    const unclear = [now, ...times].find((time) => halvesOfDay(time, preview?.times));
    setRefusal(unclear ? `Is ${unclear} before noon or after? Add AM or PM.` : '');
    if (!planInput || unclear) return;
    try {
      const amended = await planner.ask({ wanted: 'amended', planInput, given: { now, day, ...changesOf(marks) } });
      edit(withReplan(amended, hired));
      setMarks([]);
      focusSoon('day-log');
    } catch (error) {
      setRefusal(error instanceof Error ? error.message : String(error));
    }
  }
  const actions = (card: RiderCard): JSX.Element =>
    marks.some(({ index }) => index === card.index) ? (
      <span class="tag">Marked</span>
    ) : (
      <div class="buttons">
        <Button name={`New time for ${card.name}`} onClick={() => mark('late', card)}>
          New time
        </Button>
        <Button name={`Not coming: ${card.name}`} onClick={() => mark('cancelled', card)}>
          Not coming
        </Button>
      </div>
    );
  return (
    <div class="day-changes">
      <p class="hint">
        Mark who is late, then replan. Trips that have gone stay as they were, and you see who must be told.
      </p>
      <RiderSearch label="Whose plans have changed?" first={5} more={actions} />
      <form class="card" aria-label="Changes" onSubmit={replan}>
        {marks.map((one) => (
          <MarkFields
            key={one.key}
            mark={one}
            stops={stops}
            onChange={(changed) => setMarks(marks.flatMap((other) => (other === one ? (changed ?? []) : other)))}
          />
        ))}
        <div class="fields ends-in-buttons">
          {days.length > 1 && (
            <Menu
              label="Today is"
              value={day}
              options={days.map((one) => [String(one.day), one.name])}
              onChange={(value) => setDay(Number(value))}
            />
          )}
          <Field
            id="now"
            label="The time now"
            value={now}
            placeholder={`such as ${exampleTime}`}
            isRequired
            onInput={setNow}
          />
          <div class="buttons">
            <button type="submit" class="primary" disabled={isPending}>
              Replan
            </button>
            <Button look="quiet" onClick={() => mark('added')}>
              Add a party
            </Button>
          </div>
        </div>
        <p class="refusal" role="alert">
          {refusal}
        </p>
      </form>
    </div>
  );
}
