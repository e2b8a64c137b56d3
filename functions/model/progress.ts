export interface Progress {
  stage: 'reading' | 'scheduling' | 'writing';
  /** How far this pass over the input has come. */
  bytes: number;
  totalBytes?: number;
  /** While the router works: how much of its search is done, from 0 to 1. */
  share?: number;
}
