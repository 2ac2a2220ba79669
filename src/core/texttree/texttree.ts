import type { Span } from '../tree';
import { isPunctuation } from '../tree';

/**
 * A sentence as indented lines. It is flat, plain data, so a TextTree of any depth crosses to workers and into
 * storage as it is. Spans count tokens, punctuation included.
 */
export interface TextTree {
  tokens: string[];
  /** The lines, in order. Together they cover the tokens. */
  lines: Line[];
  /** The pairs, in the order of their opening brackets. They nest, and may run over several lines. */
  pairs: Pair[];
  /** Whether a space follows each token, as far as that is known. Elsewhere, custom decides. */
  spacing?: (boolean | undefined)[];
}

export interface Line extends Span {
  /**
   * The indentation level, from 0. The members of a bracketed group have the group's own level, and its post-modifiers
   * one more.
   */
  level: number;
}

export interface Pair extends Span {
  /** A coordination, a nested clause or a multi-word. */
  bracket: Bracket;
}

export type Bracket = '[' | '{' | '|';

export const CLOSING_BRACKETS: Record<Bracket, string> = { '[': ']', '{': '}', '|': '|' };

/** The spaces of one level, as written. */
export const INDENT = 5;

export { isPunctuation };

/** The span from its first word to its last. It is empty if it has only punctuation. */
export function withoutPunctuation({ start, end }: Span, tokens: readonly string[]): Span {
  while (start < end && isPunctuation(tokens[start])) start++;
  while (start < end && isPunctuation(tokens[end - 1])) end--;
  return { start, end };
}

/** Whether only punctuation precedes the pair on its line. If words do, the pair's lines depend on those words. */
export function leadsLine(pair: Span, line: Span, tokens: readonly string[]): boolean {
  for (let at = line.start; at < Math.min(pair.start, tokens.length); at++)
    if (!isPunctuation(tokens[at])) return false;
  return true;
}
