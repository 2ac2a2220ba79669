import { patternsOf, type Span } from '../tree';
import { citationsIn } from './citations';
import type { Directives } from './directives';

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** In columns. An East Asian character takes two. */
function widthOf(word: string): number {
  for (let at = 0; at < word.length; at++)
    if (word.charCodeAt(at) > 0xff) return word.length + (word.match(WIDE)?.length ?? 0);
  return word.length;
}

/** A sentence's overt tokens and the directives that format it. */
export class Words {
  readonly tags: string[] = [];
  private readonly offsets = [0];
  /** The positions of the tokens that are laid out as punctuation, though they are numbers. */
  readonly citations: ReadonlySet<number>;

  constructor(
    readonly tokens: string[],
    readonly directives: Directives,
  ) {
    for (const word of tokens) this.offsets.push(this.offsets[this.offsets.length - 1] + widthOf(word) + 1);
    this.citations = citationsIn(tokens);
  }

  fits({ start, end }: Span, limit: keyof Directives['widths']): boolean {
    return this.offsets[end] - this.offsets[start] - 1 <= (this.directives.widths[limit] ?? Infinity);
  }

  isListed(list: keyof Directives['lists'], { category, start, end }: Span & { category: string }): boolean {
    const listed = this.directives.lists[list];
    if (!listed) return false;
    const patterns = patternsOf(listed);
    return patterns.matchesCategory(category) || (end - start === 1 && patterns.matchesWord(this.tokens[start]));
  }
}
