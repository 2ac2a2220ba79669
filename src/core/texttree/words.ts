import { type HeadRule, patternsOf, type Span } from '../tree';
import { citationsIn } from './citations';
import type { Directive, Directives } from './directives';

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** In columns. An East Asian character takes two. */
function widthOf(word: string): number {
  for (let at = 0; at < word.length; at++)
    if (word.charCodeAt(at) > 0xff) return word.length + (word.match(WIDE)?.length ?? 0);
  return word.length;
}

/** Most categories are in capitals already, and finding that out is much faster than converting them. */
function inCapitals(category: string): string {
  for (let at = 0; at < category.length; at++) if (category.charCodeAt(at) >= 97) return category.toUpperCase();
  return category;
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

  formatOf(category: string): Directive | undefined {
    return this.directives.formats.get(inCapitals(category));
  }

  headRulesOf(category: string): HeadRule[] {
    return this.directives.heads.get(inCapitals(category)) ?? [];
  }

  isListed(list: keyof Directives['lists'], { category, start, end }: Span & { category: string }): boolean {
    const listed = this.directives.lists[list];
    if (!listed) return false;
    const patterns = patternsOf(listed);
    return patterns.matchesCategory(category) || (end - start === 1 && patterns.matchesWord(this.tokens[start]));
  }
}
