// The round trips that were typed for stops. They outlive a list, and the next one may spell a stop in another case.
import { foldCase } from '../../model/words.ts';
import { parseDuration } from '../../planning/duration.ts';
import { type Draft, type Edit, withSettings } from './work.ts';

type Stops = NonNullable<Draft['stops']>;

export const hasStops = ({ stopColumn = 'none' }: Draft): boolean => stopColumn !== 'none';

const isSameStop = (one: string, other: string): boolean => foldCase(one) === foldCase(other);

export const typedRoundTrip = ({ stops = {} }: Draft, stop: string): string =>
  String(Object.entries(stops).find(([name]) => isSameStop(name, stop))?.[1] ?? '');

export const withRoundTrip =
  (stop: string, time: Stops[string]): Edit =>
  (work) => {
    const others = Object.entries(work.settings.stops ?? {}).filter(([name]) => !isSameStop(name, stop));
    return withSettings({ stops: Object.fromEntries([...others, [stop, time]]) })(work);
  };

/** A slip is caught at its field before any plan. One that remains is for an earlier list's stop, which has no field. */
export const readableStops = ({ stops = {} }: Draft): Stops =>
  Object.fromEntries(Object.entries(stops).filter(([, time]) => parseDuration(time) > 0));
