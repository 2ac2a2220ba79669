import { matchesCategory, type Span } from '../tree';
import { citationsIn } from './citations';
import type { Directives } from './directives';

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** In columns. An East Asian character takes two. */
const widthOf = (word: string) => word.length + (word.match(WIDE)?.length ?? 0);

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
    for (const [position, word] of tokens.entries()) this.offsets.push(this.offsets[position] + widthOf(word) + 1);
    this.citations = citationsIn(tokens);
  }

  fits({ start, end }: Span, limit: keyof Directives['widths']): boolean {
    return this.offsets[end] - this.offsets[start] - 1 <= (this.directives.widths[limit] ?? Infinity);
  }

  isListed(list: keyof Directives['lists'], { category, start, end }: Span & { category: string }): boolean {
    const patterns = this.directives.lists[list] ?? [];
    if (matchesCategory(patterns, category)) return true;
    return end - start === 1 && matchesCategory(patterns, `"${this.tokens[start]}"`);
  }
}
