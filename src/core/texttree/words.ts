import { matchesCategory, type Span } from '../tree';
import type { Directives } from './directives';

/** A sentence's overt tokens and the directives that format it. */
export class Words {
  readonly tokens: string[] = [];
  readonly tags: string[] = [];
  private readonly offsets = [0];

  constructor(readonly directives: Directives) {}

  add(word: string): number {
    this.offsets.push(this.offsets[this.tokens.length] + word.length + 1);
    return this.tokens.push(word) - 1;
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
