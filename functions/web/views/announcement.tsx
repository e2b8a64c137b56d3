import type { JSX } from 'preact';
import { useApp } from '../hooks/use-app.ts';

/** It stays until the next edit, so that nobody has to hurry to undo. */
export function Announcement(): JSX.Element {
  const { announcement, announce } = useApp();
  return (
    <div class="announcement" role="status">
      {announcement && (
        <p>
          <span>{announcement.text}</span>
          {announcement.undo && (
            <button type="button" onClick={announcement.undo}>
              Undo
            </button>
          )}
          <button type="button" aria-label="Close this message" onClick={() => announce('')}>
            ×
          </button>
        </p>
      )}
    </div>
  );
}
