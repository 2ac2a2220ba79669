import type { Span } from '../tree';
import { type Category, type CategoryTable, categoryTableOf } from './categories';
import { citationsIn } from './citations';
import type { Directives } from './directives';

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** A word's width in columns. An East Asian character takes two. */
function widthOf(word: string): number {
  for (let at = 0; at < word.length; at++)
    if (word.charCodeAt(at) > 0xff) return word.length + (word.match(WIDE)?.length ?? 0);
  return word.length;
}

/** A sentence's overt tokens and the directives that format it. */
export class Words {
  readonly categories: CategoryTable;
  /** The tag of each word, by its position. The adaptor fills it in. */
  readonly tags: (Category | undefined)[];
  /** The positions of the tokens that are laid out as punctuation, though they are numbers. */
  readonly citations: ReadonlySet<number>;
  /** The column after each token and its space, if all stood on one line. */
  private readonly ends: number[];

  constructor(
    readonly tokens: string[],
    readonly directives: Directives,
  ) {
    this.categories = categoryTableOf(directives);
    this.tags = new Array(tokens.length);
    this.citations = citationsIn(tokens);
    let column = 0;
    this.ends = tokens.map((word) => {
      column += widthOf(word) + 1;
      return column;
    });
  }

  fits({ start, end }: Span, limit: keyof Directives['widths']): boolean {
    const width = this.ends[end - 1] - (start > 0 ? this.ends[start - 1] : 0) - 1;
    return width <= (this.directives.widths[limit] ?? Infinity);
  }

  /** Whether a list, given as its `LIST` bit, has the node's category or its only word. */
  isListed(list: number, { category, start, end }: Span & { category: Category }): boolean {
    if (category.lists & list) return true;
    return end - start === 1 && this.categories.hasWord(list, this.tokens[start]);
  }
}
