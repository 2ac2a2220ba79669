/** How trees are prepared before they are compared (Clegg and Shepherd 2005, sections 3 and 4.2). Plain data. */
export interface ScoreSettings {
  /** Whether the leading figures compare labels. Unlabelled figures are given in any case. */
  labelled: boolean;
  /** A phrase with such a label is no bracket, and a word with such a gold tag is left out on both sides. */
  deletedLabels: readonly string[];
  /** Words that are left out on both sides, whatever their tags. */
  deletedWords?: readonly string[];
  /** Also leaves out what the gold treebank shows to be its punctuation: see `adaptSettings`. */
  findsPunctuation?: boolean;
  /** The tags that were found so. They are among `deletedLabels` too. */
  punctuationTags?: readonly string[];
  /** Also leaves out punctuation by its spelling, for trees without word tags. */
  deletePunctuationWords: boolean;
  /**
   * Whether each side leaves out words by its own tags, as in EVALB, so that a mistagged comma makes the two differ.
   */
  deletesByOwnTags?: boolean;
  keepFunctionTags: boolean;
  keepTraces?: boolean;
  /** Counts a root such as `ROOT` as a bracket, unless its label is deleted. */
  keepRoot?: boolean;
  /** Drops a phrase whose only child has the same label. */
  mergeUnaries?: boolean;
  /** Longer sentences are not scored. As in EVALB, the length counts punctuation and no traces. */
  maxLength?: number;
  /** Groups of labels, and of words, that count as the same. */
  equalLabels: readonly (readonly string[])[];
  equalWords: readonly (readonly string[])[];
  /** For leaf-ancestor: what it costs to put one label of a group for another, in place of 1. */
  nearLabels?: readonly { labels: readonly string[]; cost: number }[];
}

export const PUNCTUATION_TAGS = [',', ':', '``', "''", '.'];

/** The customary settings for Penn trees, which adapt to another tag set. */
export const LABELLED_SETTINGS: ScoreSettings = {
  labelled: true,
  deletedLabels: ['TOP', 'ROOT', ...PUNCTUATION_TAGS],
  findsPunctuation: true,
  deletePunctuationWords: false,
  keepFunctionTags: false,
  equalLabels: [['ADVP', 'PRT']],
  equalWords: [],
};

/** For the trees of `bracketTree`. */
export const TEXTTREE_SETTINGS: ScoreSettings = {
  ...LABELLED_SETTINGS,
  labelled: false,
  deletedLabels: [],
  findsPunctuation: false,
  deletePunctuationWords: true,
  equalLabels: [],
};

export const PRESETS = {
  standard: LABELLED_SETTINGS,
  'clegg-shepherd': { ...LABELLED_SETTINGS, mergeUnaries: true, equalLabels: [['NP', 'NAC', 'NX']] },
  collins: {
    ...LABELLED_SETTINGS,
    deletedLabels: ['TOP', ...PUNCTUATION_TAGS],
    findsPunctuation: false,
    keepRoot: true,
    deletesByOwnTags: true,
  },
  unlabelled: { ...LABELLED_SETTINGS, labelled: false },
  'all-tokens': { ...LABELLED_SETTINGS, deletedLabels: ['TOP', 'ROOT'], findsPunctuation: false, equalLabels: [] },
} satisfies Record<string, ScoreSettings>;

/** The one name that stands for `name` and all that equal it, directly or through others: the first that is listed. */
export function representative(groups: ScoreSettings['equalLabels'], name: string): string {
  for (const group of groups) if (group.includes(name)) return firstOfEquals(groups, name);
  return name;
}

function firstOfEquals(groups: ScoreSettings['equalLabels'], name: string): string {
  if (groups.length === 1) return groups[0][0];
  const equals = new Set([name]);
  for (const known of equals) {
    for (const group of groups) if (group.includes(known)) for (const member of group) equals.add(member);
  }
  return groups.flat().find((member) => equals.has(member)) ?? name;
}

/** The settings in words, for every result to state. */
export function describeSettings(settings: ScoreSettings): string {
  const {
    deletedLabels,
    deletedWords = [],
    punctuationTags = [],
    equalLabels,
    equalWords,
    nearLabels = [],
    maxLength,
  } = settings;
  const parts = [
    settings.labelled ? 'labelled' : 'unlabelled',
    deletedLabels.length > 0 &&
      `deleted by ${settings.deletesByOwnTags ? 'each side’s' : 'the gold'} labels: ${deletedLabels.join(' ')}`,
    punctuationTags.length > 0 && `punctuation tags found in the gold: ${punctuationTags.join(' ')}`,
    deletedWords.length > 0 && `deleted words: ${deletedWords.join(' ')}`,
    settings.deletePunctuationWords && 'punctuation deleted by its spelling',
    `function tags ${settings.keepFunctionTags ? 'kept' : 'removed'}`,
    `traces ${settings.keepTraces ? 'kept' : 'removed'}`,
    `root wrappers ${settings.keepRoot ? 'counted' : 'ignored'}`,
    `duplicate unary nodes ${settings.mergeUnaries ? 'merged' : 'kept'}`,
    ...[...equalLabels, ...equalWords].map((group) => group.join(' = ')),
    ...nearLabels.map(({ labels, cost }) => `${labels.join(' ~ ')} at cost ${cost}`),
    maxLength === undefined ? 'any length' : `up to ${maxLength} tokens`,
  ];
  return parts.filter(Boolean).join('; ');
}
