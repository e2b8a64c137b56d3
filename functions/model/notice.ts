import type { Settings } from './settings.ts';

/** One way to settle a warning or an error. */
export interface Remedy {
  /** What it does, in words for an organiser. It names no setting. */
  label: string;
  /** Added to the request, these settle the matter. */
  settings: Settings;
}

/** A warning, for programs. */
export interface Notice {
  /** Stable, in kebab-case. */
  code: string;
  detail: string;
  /** Where `detail` names a setting: what it says without that, for those who are shown the remedies instead. */
  finding?: string;
  remedies: Remedy[];
}
