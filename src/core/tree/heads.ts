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

/** Case does not matter, and a final `*` stands for any ending: `NN*` matches `NNS`. */
export function matchesCategory(patterns: readonly string[], category: string): boolean {
  const name = category.toUpperCase();
  return patterns.some((pattern) =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1).toUpperCase()) : name === pattern.toUpperCase(),
  );
}

/** The index of the head child by the first rule that finds one, or else by a guess; -1 for a headless phrase. */
export function findHead(category: string, children: readonly HeadCandidate[], rules: readonly HeadRule[]): number {
  if (children.length === 1) return 0;
  for (const { from, patterns } of rules) {
    if (patterns.length === 0) return -1;
    const matches = (child: HeadCandidate) => matchesCategory(patterns, child.category);
    const index = from === 'first' ? children.findIndex(matches) : children.findLastIndex(matches);
    if (index >= 0) return index;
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
