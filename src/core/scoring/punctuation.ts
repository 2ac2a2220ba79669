import { isPreterminal, nodesOf, startsWithAsciiLetter, type Tree } from '../tree';
import { PUNCTUATION_TAGS, type ScoreSettings } from './settings';

/** Penn's tags that custom scores as words, though their tokens may all be signs. */
const PENN_SIGN_TAGS = /^(?:-[LR][RSC]B-|[()#$]|HYPH|NFP|SYM)$/;
/** These tags are never punctuation, even where a few sentences have them only on a slash or an apostrophe. */
const WORD_TAGS = /^(?:-NONE-|POS|CC|IN|TO|LS|CD|FW|UH|NNP?S?|JJ|RB|X+|GW|ADD|AFX|--)$/;

const MARK = /^(?:(?![%‰&#@§])[\p{P}`´])+$/u;
const WORD = /[\p{L}\p{N}]/u;
/** A punctuation tag has at least this share of marks among its tokens. Treebanks have slips. */
const MIN_SHARE_OF_MARKS = 0.9;

/** Finds the tags that a treebank gives to punctuation, whatever its tag set. */
export class PunctuationCensus {
  private readonly counts = new Map<string, { marks: number; words: number }>();

  add(tree: Tree): void {
    for (const node of nodesOf(tree)) {
      if (!isPreterminal(node)) continue;
      const count = this.countOf(node.label);
      const { word } = node.children[0];
      if (startsWithAsciiLetter(word) || WORD.test(word)) count.words++;
      else if (MARK.test(word)) count.marks++;
    }
  }

  private countOf(tag: string) {
    let count = this.counts.get(tag);
    if (!count) {
      count = { marks: 0, words: 0 };
      this.counts.set(tag, count);
    }
    return count;
  }

  /** The punctuation tags that were found, apart from Penn's own five. */
  tags(): string[] {
    const all = [...this.counts]
      .filter(
        ([tag, { marks, words }]) => marks > 0 && marks >= MIN_SHARE_OF_MARKS * (marks + words) && !WORD_TAGS.test(tag),
      )
      .map(([tag]) => tag);
    const others = all.filter((tag) => !PUNCTUATION_TAGS.includes(tag));
    const isPenn = others.length < all.length || others.every((tag) => PENN_SIGN_TAGS.test(tag));
    return others.filter((tag) => !isPenn || !PENN_SIGN_TAGS.test(tag)).sort();
  }
}

/** What a gold treebank shows of how it should be scored. Plain data. */
export interface GoldConventions {
  punctuationTags: string[];
  /** Whether it is in one of the formats of discontinuous treebanks. */
  isDiscontinuous: boolean;
}

/** Published scores on discontinuous treebanks leave these out whatever their tags. */
const CUSTOMARY_WORDS = `. , : ; ' \` " \`\` '' - ( ) / & $ ! !!! ? ?? ??? .. ... « »`.split(' ');
/** disco-dop puts this over the words of a sentence that it could not parse. */
const FAILURE_LABEL = 'NOPARSE';

/** The settings with the gold's own punctuation, if they ask for that. */
export function adaptSettings(
  { punctuationTags, isDiscontinuous }: GoldConventions,
  settings: ScoreSettings,
): ScoreSettings {
  if (!settings.findsPunctuation) return settings;
  const labels = [...settings.deletedLabels, ...punctuationTags, ...(isDiscontinuous ? [FAILURE_LABEL] : [])];
  const deletedWords = settings.deletedWords ?? (isDiscontinuous ? CUSTOMARY_WORDS : undefined);
  return { ...settings, deletedLabels: [...new Set(labels)], deletedWords, punctuationTags };
}
