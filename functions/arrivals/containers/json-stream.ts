// Loaded only for JSON that is large or broken, or that may have two lists of arrivals.
import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { MAX_NESTING, MAX_ROW_BYTES, MAX_SETTINGS_BYTES } from '../../model/limits.ts';
import { Problem } from '../../model/problem.ts';
import { formatCount, sizeText } from '../../model/words.ts';
import { rowTooDeep, rowTooLong } from './size-errors.ts';
import { sliced } from './stream.ts';

const OPENERS = [TokenType.LEFT_BRACE, TokenType.LEFT_BRACKET];
const CLOSERS = [TokenType.RIGHT_BRACE, TokenType.RIGHT_BRACKET];

export const brokenJson = (place: string, row?: number): Problem =>
  new Problem(
    'invalid-input',
    `The JSON is broken${place}. Look for a missing comma, quote or bracket, a comma too many, or a comment.`,
    { row },
  );

const repeatedArrivals = (offset: number): Problem =>
  new Problem(
    'invalid-input',
    `The JSON has "arrivals" a second time near byte ${formatCount(offset + 1)}. Put all the arrivals in one list.`,
  );

const settingsTooLong = (): Problem =>
  new Problem(
    'too-large',
    `The JSON has over ${sizeText(MAX_SETTINGS_BYTES)} beside "arrivals". Put the list under that name, and only settings beside it.`,
  );

class DigitKeeper extends Tokenizer {
  /** An integer too long for a double stays text, which the parser passes on as it is. */
  protected override parseNumber(text: string): number {
    return /^\d{16,}$/.test(text) ? (text as unknown as number) : Number(text);
  }
}

/** Hands over each arrival, numbered from 1, and last the document without them. It yields between batches. */
export async function* streamJson(
  chunks: AsyncIterable<Uint8Array>,
  onArrival: (number: number, value: unknown) => void,
  onRoot?: (value: unknown) => void,
): AsyncIterable<void> {
  const [tokenizer, parser] = [new DigitKeeper(), new TokenParser()];
  const batch: unknown[] = [];
  let [count, depth, offset, sinceArrival, settingsBytes] = [0, 0, 0, 0, 0];
  let [followsArrivals, arrivalsKeys, isInSettings] = [false, 0, false];
  tokenizer.onToken = (token) => {
    if (followsArrivals && token.token === TokenType.COLON && ++arrivalsKeys > 1) throw repeatedArrivals(offset);
    if (depth === 1 && token.token === TokenType.COLON) isInSettings = !followsArrivals;
    followsArrivals = depth === 1 && token.value === 'arrivals';
    offset = token.offset;
    if (OPENERS.includes(token.token) && ++depth > MAX_NESTING + 2) throw rowTooDeep(count + batch.length + 1);
    if (CLOSERS.includes(token.token)) depth--;
    parser.write(token);
  };
  parser.onValue = ({ value, parent, stack }) => {
    if (stack.length === 0) onRoot?.(value);
    const listed = stack.length === 1 || (stack.length === 2 && stack[1].key === 'arrivals');
    if (listed && Array.isArray(parent)) batch.push(parent.pop());
  };
  const parsing = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      if (error instanceof Problem) throw error;
      const row = count + batch.length;
      throw brokenJson(` near byte ${formatCount(offset + 1)}${row ? `, after arrival ${row}` : ''}`, row + 1);
    }
  };

  for await (const chunk of sliced(chunks)) {
    parsing(() => tokenizer.write(chunk));
    sinceArrival = batch.length > 0 || isInSettings ? 0 : sinceArrival + chunk.length;
    if (isInSettings) settingsBytes += chunk.length;
    if (settingsBytes > MAX_SETTINGS_BYTES) throw settingsTooLong();
    if (sinceArrival > MAX_ROW_BYTES) throw rowTooLong(count + 1);
    for (const value of batch.splice(0)) onArrival(++count, value);
    yield;
  }
  parsing(() => {
    if (!tokenizer.isEnded) tokenizer.end();
    if (!parser.isEnded) throw new SyntaxError('The document is cut short.');
  });
}
