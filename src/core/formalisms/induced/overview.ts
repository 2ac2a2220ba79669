import { rollups, sum } from 'd3';
import { hasErrors, type SourceFile, withoutTitle } from '../../text';
import { fittingAdditions } from './additions-check';
import { readAdditions } from './additions-file';
import { type PlainLabel, plainLabelsOf } from './additions-labels';
import { readCounts } from './file';
import { type LatentGrammar, sumOf, totalsOf } from './latent';
import { labelOf } from './names';
import { type PlainRule, PlainRules } from './overview-rules';
import { typicalWords } from './overview-words';

export interface LabelSummary {
  name: string;
  count: number;
  isTag: boolean;
  isPhrase: boolean;
}

export interface SubcategorySummary {
  /** The name that the counts give it, such as `NP^3`. */
  name: string;
  count: number;
  /** The words of a tag, or those that a phrase begins with. */
  words: string[];
  /** The subcategory's commonest rules. */
  rules: PlainRule[];
}

export interface WordSummary {
  word: string;
  /** The word's tags in the treebank, the commonest first. */
  tags: { tag: string; count: number }[];
  /** The tags that the additions give it in their place. */
  own?: string[];
}

const TYPICAL_WORDS = 6;
const TYPICAL_RULES = 3;

/** A treebank grammar's counts in the terms of its treebank. */
class Overview {
  private readonly plainLabels: Map<string, PlainLabel>;
  private readonly plainRules: PlainRules;
  private allRules?: PlainRule[];
  private vocabulary?: WordSummary[];

  constructor(private readonly counts: LatentGrammar) {
    this.plainLabels = plainLabelsOf(counts);
    this.plainRules = new PlainRules(counts);
  }

  /** The commonest first, as in every list here. */
  labels(): LabelSummary[] {
    return [...this.plainLabels]
      .map(([name, { count, isTag, isPhrase }]) => ({ name, count, isTag, isPhrase }))
      .sort((a, b) => b.count - a.count);
  }

  rules(): PlainRule[] {
    this.allRules ??= this.plainRules.all();
    return this.allRules;
  }

  subcategories(label: string): SubcategorySummary[] {
    const { counts } = this;
    const totals = totalsOf(counts);
    const symbols = this.plainLabels.get(label)?.symbols ?? [];
    const all = symbols.flatMap((symbol) => counts.subcategories[symbol].map((_, index) => ({ symbol, index })));
    const words = typicalWords(counts, totals, all, TYPICAL_WORDS);
    return all
      .map(({ symbol, index }, at) => ({
        name: counts.subcategories[symbol][index],
        count: totals[symbol][index],
        words: words[at],
        rules: this.plainRules.of({ symbol, index }).slice(0, TYPICAL_RULES),
      }))
      .sort((a, b) => b.count - a.count);
  }

  /** The words that begin with `start` in either case: that very word, then the user's own, then the rest. */
  words(start: string, additions: readonly SourceFile[], limit: number): { words: WordSummary[]; count: number } {
    const own = new Map<string, string[]>();
    for (const { word, tags } of fittingAdditions(readAdditions(additions, []), this.plainLabels, []).words)
      own.set(word.text, [...new Set([...(own.get(word.text) ?? []), ...tags.map(({ text }) => text)])]);
    const unseen = [...own.keys()].filter((word) => !this.counts.words.has(word)).map((word) => ({ word, tags: [] }));
    const rankOf = ({ word }: WordSummary) => {
      if (word === start) return 0;
      return own.has(word) ? 1 : 2;
    };
    const found = [...unseen, ...this.seenWords()]
      .filter(({ word }) => word.toLowerCase().startsWith(start.toLowerCase()))
      .sort((a, b) => rankOf(a) - rankOf(b));
    return { words: found.slice(0, limit).map((each) => ({ ...each, own: own.get(each.word) })), count: found.length };
  }

  /** The commonest words of each tag. */
  commonestWords(limit: number): Map<string, string[]> {
    const uses = this.seenWords().flatMap(({ word, tags }) => tags.map((each) => ({ word, ...each })));
    uses.sort((a, b) => b.count - a.count);
    const firstWords = (ofTag: typeof uses) => ofTag.slice(0, limit).map(({ word }) => word);
    return new Map(rollups(uses, firstWords, ({ tag }) => tag));
  }

  private seenWords(): WordSummary[] {
    const { words, symbols } = this.counts;
    const labels = symbols.map(labelOf);
    this.vocabulary ??= [...words]
      .map(([word, tagged]) => {
        const tags = tagged.map(({ tag, weights }) => ({ tag: labels[tag], count: sumOf(weights) }));
        return { word, tags: tags.sort((a, b) => b.count - a.count), total: sum(tags, ({ count }) => count) };
      })
      .sort((a, b) => b.total - a.total)
      .map(({ word, tags }) => ({ word, tags }));
    return this.vocabulary;
  }
}

let last: { text: string; overview?: Overview } | undefined;

/**
 * A grammar file's overview, or undefined if it has errors. The last one is kept, since typing in the additions asks
 * for it at every key.
 */
export function overviewOf(file: SourceFile): Overview | undefined {
  if (last?.text !== file.text) {
    const { counts, diagnostics } = readCounts(withoutTitle(file));
    last = { text: file.text, overview: hasErrors(diagnostics) ? undefined : new Overview(counts) };
  }
  return last.overview;
}
