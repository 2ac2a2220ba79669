/** How trees are prepared before they are compared. Plain data. Traces and root wrappers are always ignored. */
export interface ScoreSettings {
  /** Whether the leading figures compare labels. Unlabelled figures are given in any case. */
  labelled: boolean;
  /** A phrase with such a label is no bracket, and a word with such a gold tag is left out on both sides. */
  deletedLabels: readonly string[];
  /** Also leaves out punctuation by its spelling, for trees without word tags. */
  deletePunctuationWords: boolean;
  keepFunctionTags: boolean;
  /** Groups of labels, and of words, that count as the same. */
  equalLabels: readonly (readonly string[])[];
  equalWords: readonly (readonly string[])[];
}

/** The customary settings for Penn trees. */
export const LABELLED_SETTINGS: ScoreSettings = {
  labelled: true,
  deletedLabels: ['TOP', 'ROOT', ',', ':', '``', "''", '.'],
  deletePunctuationWords: false,
  keepFunctionTags: false,
  equalLabels: [['ADVP', 'PRT']],
  equalWords: [],
};

/** For the trees of `bracketTree`. */
export const TEXTTREE_SETTINGS: ScoreSettings = {
  labelled: false,
  deletedLabels: [],
  deletePunctuationWords: true,
  keepFunctionTags: false,
  equalLabels: [],
  equalWords: [],
};

/** The one name that stands for `name` and all that equal it, directly or through others. */
export function representative(groups: ScoreSettings['equalLabels'], name: string): string {
  if (!groups.some((group) => group.includes(name))) return name;
  const equals = new Set([name]);
  for (const known of equals) {
    for (const group of groups) if (group.includes(known)) for (const member of group) equals.add(member);
  }
  return [...equals].sort()[0];
}
