// The labelled controls that all views are made of.
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { useApp } from '../hooks/use-app.ts';

interface FieldProps {
  label: string;
  value: string | number | undefined;
  onInput(value: string): void;
  id?: string;
  /** Tells it from others with the same label, for those who cannot see where it stands. */
  of?: string;
  unit?: string;
  placeholder?: string;
  isNumeric?: boolean;
  isRequired?: boolean;
  isFixed?: boolean;
}

export function Field({ label, value = '', onInput, id, of, unit, ...input }: FieldProps): JSX.Element {
  const isFaulty = useApp().faultyField === id && id !== undefined;
  return (
    <label class="field">
      <span>
        {label}
        {unit && `, ${unit}`}
        {of && <span class="unseen"> for {of}</span>}
      </span>
      <input
        id={id}
        value={value}
        placeholder={input.placeholder}
        readOnly={input.isFixed}
        required={input.isRequired}
        inputMode={input.isNumeric ? 'decimal' : undefined}
        autocomplete="off"
        aria-invalid={isFaulty}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </label>
  );
}

interface MenuProps {
  label: string;
  value: string | number | undefined;
  options: [value: string, text: string][];
  onChange(value: string): void;
}

export function Menu({ label, value = '', options, onChange }: MenuProps): JSX.Element {
  const id = useId();
  // A remedy or a saved file may have set a value that is not on offer here.
  const isOffered = options.some(([other]) => other === String(value));
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={String(value)} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {!isOffered && <option>{value}</option>}
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface SwitchProps {
  isOn: boolean | undefined;
  onChange(isOn: boolean): void;
  children: ComponentChildren;
}

export const Switch = ({ isOn = false, onChange, children }: SwitchProps): JSX.Element => (
  <label class="switch">
    <input type="checkbox" checked={isOn} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
    <span>{children}</span>
  </label>
);

interface ButtonProps {
  onClick(): void;
  look?: 'primary' | 'quiet';
  /** Its whole name, where its text is not enough. */
  name?: string;
  isDisabled?: boolean;
  children: ComponentChildren;
}

export const Button = ({ onClick, look, name, isDisabled, children }: ButtonProps): JSX.Element => (
  <button type="button" class={look} aria-label={name} disabled={isDisabled} onClick={onClick}>
    {children}
  </button>
);

/** The keyboard must not lose its place when the button that it is on goes away. Waits until the page is redrawn. */
export function focusSoon(id: string, options?: FocusOptions): void {
  setTimeout(() => document.getElementById(id)?.focus(options));
}
