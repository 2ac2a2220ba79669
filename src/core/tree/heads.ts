import { startsWithAsciiLetter } from './punctuation';

/** Looks through a phrase's children, from one end, for any of some categories. With no patterns, it has no head. */
export interface HeadRule {
  from: 'first' | 'last';
  patterns: string[];
}

/** What a head rule sees of a child. */
interface HeadCandidate {
  category: string;
  /** Whether the child is a word rather than a phrase. */
  lexical: boolean;
}

const MAX_VERDICTS = 5000;
const LOWER_CASE_BIT = 32;

function remember(verdicts: Map<string, boolean>, text: string, verdict: boolean): boolean {
  if (verdicts.size < MAX_VERDICTS) verdicts.set(text, verdict);
  return verdict;
}

/** Patterns for categories, and for words in quotes. Case does not matter, and a final `*` stands for any ending: `NN*` matches `NNS`. */
export class CategoryPatterns {
  private readonly names: Set<string>;
  private readonly prefixes: string[];
  readonly hasWords: boolean;
  /** What the quoted words start with. None if a pattern takes any word. */
  private readonly initials?: number[];
  private readonly verdicts = new Map<string, boolean>();
  private readonly wordVerdicts = new Map<string, boolean>();

  constructor(patterns: readonly string[]) {
    const capitals = patterns.map((pattern) => pattern.toUpperCase());
    this.names = new Set(capitals.filter((pattern) => !pattern.endsWith('*')));
    this.prefixes = capitals.filter((pattern) => pattern.endsWith('*')).map((pattern) => pattern.slice(0, -1));
    this.hasWords = patterns.some((pattern) => pattern === '*' || pattern.startsWith('"'));
    if (!this.prefixes.includes('') && !this.prefixes.includes('"'))
      this.initials = capitals.filter((pattern) => pattern.startsWith('"')).map((pattern) => pattern.charCodeAt(1));
  }

  matchesCategory(category: string): boolean {
    return this.verdicts.get(category) ?? remember(this.verdicts, category, this.matches(category));
  }

  matchesWord(word: string): boolean {
    if (!this.hasWords) return false;
    // Most words are ruled out by their first letter.
    if (this.initials && startsWithAsciiLetter(word) && !this.initials.includes(word.charCodeAt(0) & ~LOWER_CASE_BIT))
      return false;
    return this.wordVerdicts.get(word) ?? remember(this.wordVerdicts, word, this.matches(`"${word}"`));
  }

  private matches(text: string): boolean {
    const name = text.toUpperCase();
    return this.names.has(name) || this.prefixes.some((prefix) => name.startsWith(prefix));
  }
}

const compiled = new WeakMap<readonly string[], CategoryPatterns>();

/** Compiled once for each list, which must not change after that. */
export function patternsOf(list: readonly string[]): CategoryPatterns {
  let patterns = compiled.get(list);
  if (!patterns) {
    patterns = new CategoryPatterns(list);
    compiled.set(list, patterns);
  }
  return patterns;
}

export const matchesCategory = (patterns: readonly string[], category: string): boolean =>
  patterns.length > 0 && patternsOf(patterns).matchesCategory(category);

/** The index of the head child by the first rule that finds one, or else by a guess; -1 for a headless phrase. */
export function findHead(category: string, children: readonly HeadCandidate[], rules: readonly HeadRule[]): number {
  if (children.length === 1) return 0;
  for (const { from, patterns } of rules) {
    if (patterns.length === 0) return -1;
    const wanted = patternsOf(patterns);
    for (let step = 0; step < children.length; step++) {
      const index = from === 'first' ? step : children.length - 1 - step;
      if (wanted.matchesCategory(children[index].category)) return index;
    }
  }
  return guessHead(category, children);
}

/** Suits languages that modify to the right: an adjunction's host, the last opening word, or an X-bar projection. */
function guessHead(category: string, children: readonly HeadCandidate[]): number {
  const host = children.findIndex((child) => !child.lexical && child.category === category);
  if (host === 0) return host;
  const firstPhrase = children.findIndex((child) => !child.lexical);
  if (firstPhrase < 0) return children.length - 1;
  if (firstPhrase > 0) return firstPhrase - 1;
  if (host > 0) return host;
  const word = children.findIndex((child) => child.lexical);
  if (word >= 0) return word;
  const initial = category.charAt(0).toUpperCase();
  const projections = children.filter((child) => child.category.charAt(0).toUpperCase() === initial);
  return projections.length === 1 ? children.indexOf(projections[0]) : -1;
}
