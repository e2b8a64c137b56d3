// The round trips that were typed for stops. They outlive a list, and the next one may spell a stop in another case.
import { foldCase } from '../../model/words.ts';
import type { Draft } from '../../planning/event/saved-work/work.ts';
import { type Edit, withSettings } from './work.ts';

type Stops = NonNullable<Draft['stops']>;

const isSameStop = (one: string, other: string): boolean => foldCase(one) === foldCase(other);

export const typedRoundTrip = ({ stops = {} }: Draft, stop: string): string =>
  String(Object.entries(stops).find(([name]) => isSameStop(name, stop))?.[1] ?? '');

export const withRoundTrip =
  (stop: string, time: Stops[string]): Edit =>
  (work) => {
    const others = Object.entries(work.settings.stops ?? {}).filter(([name]) => !isSameStop(name, stop));
    return withSettings({ stops: Object.fromEntries([...others, [stop, time]]) })(work);
  };
