// Keep this file to plain numbers and free of imports: only then does the bundler write them into the hot loops.
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const APOSTROPHE = 0x27;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const DASH = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const UPPER_T = 0x54;
export const UPPER_Z = 0x5a;
export const LOWER_A = 0x61;
export const LOWER_M = 0x6d;
export const LOWER_P = 0x70;
export const DEL = 0x7f;
/** The bit that makes a letter lower case. */
export const LOWER_CASE = 0x20;
export const TAB = 0x09;
export const LEFT_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const RIGHT_BRACKET = 0x5d;
export const LEFT_BRACE = 0x7b;
export const RIGHT_BRACE = 0x7d;
