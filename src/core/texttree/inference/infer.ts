import { type HeadRule, matchesCategory, type Tree } from '../../tree';
import { type Directives, pennDirectives } from '../directives';
import { projectionOf } from '../projection';
import { Census, type Expansion, shareOf } from './census';
import {
  conjunctionsOf,
  hasSplitWords,
  headsIn,
  isClause,
  isConjunctPhrase,
  isCoordination,
  isFlatCategory,
  isHeadless,
  isMultiWord,
  isVerbPhrase,
  MIN_EVIDENCE,
  postpositionsOf,
  takesComplement,
  verbGroupOf,
  verbsIn,
} from './classes';
import { CLAUSE, HEAD_EDGE, HEAD_EDGES } from './conventions';
import { inferHeadRules } from './heads';

/** How many of a treebank's trees, from the first, its directives are inferred from. */
export const INFERENCE_SAMPLE_SIZE = 1000;

/** From this share of phrases that the given directives have rules for, a treebank needs no directives of its own. */
const SUITED_SHARE = 0.85;

function isSuited(census: Census, { heads, formats, lists, text }: Directives): boolean {
  const isServed = ({ category, children }: Expansion) => {
    const rules = heads.get(category);
    if (!rules) return formats.has(category) || Object.values(lists).some((list) => list.includes(category));
    // Words without tags meet no rule, whatever the rules are.
    if (children.some((child) => child.category === '')) return true;
    return rules.some(
      ({ patterns }) => patterns.length === 0 || children.some((child) => matchesCategory(patterns, child.category)),
    );
  };
  const branching = [...census.expansions.values()].flat().filter(({ children }) => children.length > 1);
  const hasFlatClauses = [...census.expansions.keys()].some(
    (category) =>
      CLAUSE.test(category) &&
      (census.expansions.get(category)?.length ?? 0) >= 4 * MIN_EVIDENCE &&
      verbsIn(category, census).length > 0,
  );
  return (
    branching.length === 0 || (shareOf(branching, isServed) >= SUITED_SHARE && (text !== undefined || !hasFlatClauses))
  );
}

/** Tags that start alike, as the forms of a verb do, become one pattern. */
function shortenToPatterns(names: string[], census: Census): string[] {
  const patterns = names.map((name) => {
    const stem = name.slice(0, 2);
    const alike = [...census.occurrences.keys()].filter((other) => other.startsWith(stem));
    return alike.length > 3 && alike.every((other) => census.isTag(other)) ? `${stem}*` : name;
  });
  return [...new Set(patterns)];
}

/** Neighbouring rules that look from one side stay apart, since their order matters, unless they name the same. */
function withoutRepeats(rules: HeadRule[], census: Census): HeadRule[] {
  const seen = new Set<string>();
  return rules.flatMap(({ from, patterns }) => {
    const fresh = shortenToPatterns(patterns, census).filter((pattern) => !seen.has(pattern));
    for (const pattern of fresh) seen.add(pattern);
    return fresh.length > 0 ? { from, patterns: fresh } : [];
  });
}

interface Section {
  comment: string;
  lines: string[][];
}

/**
 * A directives file for a treebank with labels of its own, from the shapes of its trees. Nothing if the given ones suit
 * it, or if its trees tell nothing.
 */
export function inferDirectives(trees: readonly Tree[], given = pennDirectives()): string | undefined {
  const preset = pennDirectives();
  const byEdges = { ...preset, lists: { ...preset.lists, 'head-edge': HEAD_EDGES } };
  // The phrases that show dependencies are made for the preset.
  const phrases = trees.slice(0, INFERENCE_SAMPLE_SIZE).filter(({ dependencies }) => dependencies === undefined);
  const census = new Census(phrases.map((tree) => projectionOf(tree, byEdges).tree));
  if (isSuited(census, given)) return undefined;
  const sections = sectionsFor(census).filter(({ lines }) => lines.length > 0);
  const saysMore = sections.some(({ lines }) =>
    lines.some(([keyword]) => keyword === 'head' || keyword === 'head-edge'),
  );
  if (!saysMore) return undefined;
  const written = sections.map(({ comment, lines }) =>
    [`# ${comment}`, ...lines.map((line) => line.join(' '))].join('\n'),
  );
  return `# TextTree directives, inferred from a treebank. Change what reads badly.\n\n${written.join('\n\n')}\n`;
}

function sectionsFor(census: Census): Section[] {
  const spelled = (names: string[]) => names.map((name) => census.spelled(name));
  const list = (keyword: string, names: string[]) => (names.length > 0 ? [[keyword, ...spelled(names)]] : []);
  const phrases = [...census.expansions].sort((a, b) => b[1].length - a[1].length).map(([category]) => category);
  const conjunctions = conjunctionsOf(census);
  const conjunctPhrases = phrases.filter((each) => isConjunctPhrase(each, census, conjunctions));
  const multiWords = [...census.occurrences.keys()].filter((each) => isMultiWord(each, census));
  const ordinary = phrases.filter((each) => ![...conjunctions, ...conjunctPhrases, ...multiWords].includes(each));
  const coordinations = ordinary.filter((each) => !each.endsWith('*') && isCoordination(each, census, conjunctions));
  // In a list, a name that ends in a star would stand for all that start like it.
  const headed = ordinary.filter((each) => !coordinations.includes(each) && !each.endsWith('*'));
  const edges = [...census.occurrences.values()].flat().flatMap(({ edge }) => edge ?? []);

  const formats: string[][] = [];
  const heads: string[][] = [];
  const flatClauses: string[] = [];
  const verbs = new Set<string>();
  const postpositions = new Set<string>();
  const branches = (category: string) =>
    census.expansions.get(category)?.filter(({ children }) => children.length > 1).length ?? 0;
  const addHeads = (category: string, rules: HeadRule[]) => {
    for (const { from, patterns } of withoutRepeats(rules, census))
      heads.push(['head', census.spelled(category), from, ...spelled(patterns)]);
  };
  for (const category of headed) {
    const name = census.spelled(category);
    if (isHeadless(category, census)) {
      formats.push([name, 'Align']);
      heads.push(['head', name, 'none']);
    } else if (isClause(category, census) || isVerbPhrase(category, census)) {
      const own = verbsIn(category, census);
      formats.push([name, isClause(category, census) || own.length === 0 ? 'Align' : 'ConcatHead']);
      if (own.length === 0) heads.push(['head', name, 'none']);
      else flatClauses.push(category);
      addHeads(category, own.length > 0 ? [{ from: 'first', patterns: own }] : []);
      for (const verb of own) verbs.add(verb);
    } else if (isFlatCategory(category, census) && branches(category) >= MIN_EVIDENCE) {
      heads.push(['head', name, 'last', '*']);
    } else if (branches(category) >= MIN_EVIDENCE) {
      const rules = inferHeadRules(category, census, (child) => [...conjunctions, ...conjunctPhrases].includes(child));
      const format = formatOf(category, rules, census);
      if (format !== (pennDirectives().formats.get(category) ?? 'ConcatHead')) formats.push([name, format]);
      addHeads(category, rules);
      for (const tag of postpositionsOf(headsIn(category, rules, census), census)) postpositions.add(tag);
    }
  }
  return [
    { comment: 'category directive', lines: formats },
    {
      comment: 'A child with one of these edge labels is the head.',
      lines: list(
        'head-edge',
        [...new Set(edges)].filter((edge) => HEAD_EDGE.test(edge)),
      ),
    },
    { comment: "Otherwise a category's rules are tried in order.", lines: heads },
    { comment: 'In these clauses, what follows the verb hangs under it.', lines: list('flat-clause', flatClauses) },
    {
      comment: "Beside a clause's verb, these share its line.",
      lines: list('verb-group', shortenToPatterns(verbGroupOf(flatClauses, [...verbs], census, conjunctions), census)),
    },
    { comment: 'These end the last line of the phrase before them.', lines: list('postposition', [...postpositions]) },
    {
      comment: 'Coordinations, and words that act as one.',
      lines: [
        ['conjunction', ...spelled([...conjunctions, ...conjunctPhrases])],
        ...list('coordination', coordinations),
        ['multiword', ...spelled(multiWords)],
        ...(hasSplitWords(census) ? [['join', '"$*']] : []),
      ],
    },
  ];
}

function formatOf(category: string, rules: HeadRule[], census: Census): string {
  const phrases = headsIn(category, rules, census);
  const introducesClause = ({ head, children }: (typeof phrases)[number]) =>
    head > 0 && isClause(children[head].category, census);
  const branching = phrases.filter(({ children }) => children.length > 1);
  if (shareOf(branching, introducesClause) > 0.5) return 'ConcatPreHead';
  return takesComplement(phrases) ? 'ConcatCompHead' : 'ConcatHead';
}
