import type { Column, Settings } from '../model/settings.ts';
import type { PlaceBook } from './place-book.ts';

/** What reading one leg needs to know beyond its settings. */
export interface LegContext {
  places: PlaceBook;
  /** As `places` spells it. Without `travel` there always is one. */
  base: string | undefined;
  /** False for the one leg of a request that has `travel` and no `legs`. */
  isListed: boolean;
  /** Whether the request has other legs, so that a row may have no ride on this one. */
  hasOthers: boolean;
  /** Whether it has a `time` of its own beside other legs. Only `timeColumn` then gives it a column. */
  hasOwnTime: boolean;
  /** The columns that the settings of other legs name. Detection gives them no role here. */
  otherColumns: Column[];
}

/** The settings with which a list is read once. With `travel` or `legs`, those of one leg. */
export interface ListSettings extends Settings {
  leg?: LegContext;
}
