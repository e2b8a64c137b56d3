/** JSON may write any letter of a key as an escape. */
const LETTERS = [...'arrivals'].map((letter) => String.raw`(?:${letter}|\\u00${letter.charCodeAt(0).toString(16)})`);
const KEY = new RegExp(String.raw`"${LETTERS.join('')}"\s*:`, 'gi');

/** `JSON.parse` keeps only the last of two equal keys. This counts nested keys too, so only `streamJson` can be sure. */
export const mayRepeatArrivals = (json: string): boolean => (json.match(KEY)?.length ?? 0) > 1;
