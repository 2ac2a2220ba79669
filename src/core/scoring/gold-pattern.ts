import { errorAt, InputError, startOf } from '../text';
import { type Directives, headSourceOf } from '../texttree';
import { readTregex, suggestCategories, type Tree, type TregexPattern, tregexMatcher } from '../tree';
import { type DependencySentence, dependenciesIn, dependencySearch } from '../treebank';

/** Only the sentences whose gold matches are scored. It is Tregex for phrases, and a search by columns for dependencies. */
export interface GoldPattern {
  text: string;
  /** For head relations, in place of the directives' rules. */
  usesCollins?: boolean;
}

/** Tests the gold sentences one by one. The pattern is read at the first, which shows what kind it must be. */
export class GoldFilter {
  private tregex?: { pattern: TregexPattern; match: ReturnType<typeof tregexMatcher> };
  private search?: ReturnType<typeof dependencySearch>;
  private hasMatched = false;
  private suggestion?: string;

  constructor(
    private readonly pattern: GoldPattern | undefined,
    private readonly directives?: Directives,
  ) {}

  keepsTree(tree: Tree): boolean {
    if (!this.pattern) return true;
    const dependencies = dependenciesIn(tree);
    if (dependencies) return this.keepsDependencies(dependencies);
    const heads = this.pattern.usesCollins || !this.directives ? undefined : headSourceOf(this.directives);
    if (!this.tregex) {
      const pattern = readTregex(this.pattern.text);
      this.tregex = { pattern, match: tregexMatcher(pattern, heads) };
    }
    const isMatch = this.tregex.match(tree).length > 0;
    this.hasMatched ||= isMatch;
    if (!this.hasMatched) this.suggestion ??= suggestCategories(this.tregex.pattern, tree, heads);
    return isMatch;
  }

  keepsDependencies(sentence: DependencySentence): boolean {
    if (!this.pattern) return true;
    this.search ??= dependencySearch(this.pattern.text);
    const isMatch = this.search(sentence).length > 0;
    this.hasMatched ||= isMatch;
    return isMatch;
  }

  /** Scores of no sentence would read as zero, so that is an error. */
  checkMatched(goldName: string): void {
    if (!this.pattern || this.hasMatched) return;
    const advice = this.suggestion ? `, but "${this.suggestion}" would: a name without @ must be the whole label` : '';
    throw new InputError(errorAt(startOf(goldName), `no sentence matches "${this.pattern.text}"${advice}`));
  }
}

/** For the line of settings. */
export const describeGoldPattern = (pattern: GoldPattern | undefined) =>
  pattern ? ` (those that match ${pattern.text})` : '';
