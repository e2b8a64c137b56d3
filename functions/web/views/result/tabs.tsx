import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

/** The first panel is the one that is printed. A panel is drawn once it has been opened, and then keeps its state. */
export function Tabs({ label, tabs }: { label: string; tabs: Record<string, JSX.Element> }): JSX.Element {
  const names = Object.keys(tabs);
  const [opened, setOpened] = useState([0]);
  const [current] = opened;
  function open(index: number): void {
    setOpened([index, ...opened.filter((other) => other !== index)]);
    document.getElementById(`tab-${index}`)?.focus();
  }
  function onKeyDown(event: KeyboardEvent): void {
    const next = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    open((next + names.length) % names.length);
  }
  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {names.map((name, index) => (
          <button
            key={name}
            id={`tab-${index}`}
            type="button"
            role="tab"
            aria-selected={index === current}
            aria-controls={`panel-${index}`}
            tabIndex={index === current ? 0 : -1}
            onClick={() => open(index)}
          >
            {name}
          </button>
        ))}
      </div>
      {names.map((name, index) => (
        <div
          key={name}
          id={`panel-${index}`}
          class="tab-panel"
          role="tabpanel"
          aria-labelledby={`tab-${index}`}
          data-open={index === current}
        >
          {opened.includes(index) && tabs[name]}
        </div>
      ))}
    </>
  );
}
