// What stands above the result: the one thing in the way of a plan, or else the plan's warnings.
import type { JSX } from 'preact';
import { useApp } from '../../hooks/use-app.ts';
import { type Advice, noticeAdvice, ownAdvice } from '../../words/notices.ts';
import { errorAdvice } from '../../words/problems.ts';
import { Button, focusSoon } from '../controls.tsx';

function Note({ advice, isBlocking = false }: { advice: Advice; isBlocking?: boolean }): JSX.Element {
  const { replace, isPending } = useApp();
  const { heading, text, points = [], answers = [], field } = advice;
  return (
    <div class="notice" data-blocking={isBlocking}>
      {heading && <h2>{heading}</h2>}
      {text && <p>{text}</p>}
      {points.length > 0 && (
        <ul>
          {points.map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
      )}
      {(answers.length > 0 || field) && (
        <div class="buttons">
          {answers.map(({ label, edit }) => (
            <Button
              key={label}
              // A remedy was made for the work as it stood, and would undo what has been typed since.
              isDisabled={isPending}
              onClick={() => {
                replace(edit, `You chose: ${label}`);
                focusSoon('result', { preventScroll: true });
              }}
            >
              {label}
            </Button>
          ))}
          {field && (
            <Button look={answers.length > 0 ? 'quiet' : undefined} onClick={() => focusSoon(field)}>
              Go to the field
            </Button>
          )}
        </div>
      )}
    </div>
  );
}

export function Notices(): JSX.Element {
  const { work, preview, doubt, error, outcome } = useApp();
  const blocking = doubt ?? (error && errorAdvice(error, work));
  const warnings = outcome && preview ? [...outcome.notices.map(noticeAdvice), ...ownAdvice(work, preview)] : [];
  return (
    <>
      <div class="notices" role="alert">
        {blocking && <Note advice={blocking} isBlocking />}
      </div>
      <div class="notices">
        {warnings.map((advice) => (
          <Note key={advice.text} advice={advice} />
        ))}
      </div>
    </>
  );
}
