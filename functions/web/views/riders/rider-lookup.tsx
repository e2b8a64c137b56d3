import type { JSX } from 'preact';
import { useApp } from '../../hooks/use-app.ts';
import type { RiderCard } from '../../protocol.ts';
import { Button } from '../controls.tsx';
import { RiderSearch } from './rider-list.tsx';

export function Message({ card: { name, message } }: { card: RiderCard }): JSX.Element {
  const { announce } = useApp();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(message);
      announce(`Copied the message for ${name}.`);
    } catch {
      announce('This browser does not let the page copy. Select the message, and copy it yourself.');
    }
  }
  return (
    <p class="message">
      <span>{message}</span>
      <Button look="quiet" name={`Copy the message for ${name}`} onClick={copy}>
        Copy
      </Button>
    </p>
  );
}

export const RiderLookup = (): JSX.Element => (
  <RiderSearch label="Look for" first={10} more={(card) => <Message card={card} />} />
);
