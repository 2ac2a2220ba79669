import { type CategoryPatterns, categoryOf, type HeadRule, patternsOf } from '../tree';
import type { Directive, Directives } from './directives';

/** A bit for each list of the directives that the layout consults. */
export const LIST = {
  conjunction: 1,
  coordination: 2,
  multiword: 4,
  join: 8,
  hyphen: 16,
  'flat-clause': 32,
  'verb-group': 64,
  postposition: 128,
} satisfies Partial<Record<keyof Directives['lists'], number>>;

/** A category, with all that the directives say of it. A table has one object for each name, so `===` compares them. */
export interface Category {
  name: string;
  format: Directive | undefined;
  headRules: HeadRule[];
  /** The `LIST` bits of the lists that it is in. */
  lists: number;
}

/** Matches each label against the directives once, however many phrases have it. */
export class CategoryTable {
  /** The category of a word without a tag. */
  readonly none: Category;
  private readonly lists: { bit: number; patterns: CategoryPatterns }[] = [];
  private readonly listsWithWords: number = 0;
  private readonly byLabel = new Map<string, Category>();

  constructor(private readonly directives: Directives) {
    for (const [name, bit] of Object.entries(LIST)) {
      const list = directives.lists[name as keyof typeof LIST];
      if (list) this.lists.push({ bit, patterns: patternsOf(list) });
    }
    for (const { bit, patterns } of this.lists) if (patterns.hasWords) this.listsWithWords |= bit;
    this.none = this.ofLabel('');
  }

  get size(): number {
    return this.byLabel.size;
  }

  ofLabel(label: string): Category {
    let category = this.byLabel.get(label);
    if (!category) {
      const name = categoryOf(label);
      category = name === label ? this.create(name) : this.ofLabel(name);
      this.byLabel.set(label, category);
    }
    return category;
  }

  /** Whether a list, given as its `LIST` bit, names the word itself. */
  hasWord(list: number, word: string): boolean {
    if (!(this.listsWithWords & list)) return false;
    for (const { bit, patterns } of this.lists) if (bit === list) return patterns.matchesWord(word);
    return false;
  }

  private create(name: string): Category {
    const { formats, heads } = this.directives;
    let lists = 0;
    for (const { bit, patterns } of this.lists) if (patterns.matchesCategory(name)) lists |= bit;
    const key = name.toUpperCase();
    return { name, format: formats.get(key), headRules: heads.get(key) ?? [], lists };
  }
}

const MAX_LABELS = 20_000;
const tables = new WeakMap<Directives, CategoryTable>();

/** Shared by the sentences that have these directives, which must not change after that. */
export function categoryTableOf(directives: Directives): CategoryTable {
  let table = tables.get(directives);
  if (!table || table.size > MAX_LABELS) {
    table = new CategoryTable(directives);
    tables.set(directives, table);
  }
  return table;
}
