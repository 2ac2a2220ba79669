import { groupBy } from '../collections';
import type { TagTree } from '../formalisms';
import { type Finding, type Grammar, type Parse, showProduction } from '../formalisms';
import type { CfgRule } from '../formalisms/cfg';
import { nearestParse } from '../review';
import { unmatched } from '../scoring';
import { bracketSpans, type Directives, type TextTree } from '../texttree';
import type { Leaf } from '../tree';
import {
  categoryOf,
  isLeaf,
  isPreterminal,
  leavesOf,
  nodesOf,
  type Phrase,
  phrasesOf,
  positionsIn,
  type Span,
  spanKey,
  type Tree,
  wordsOf,
} from '../tree';

const MAX_FINDINGS = 8;

export interface Diagnosis {
  verdict: 'best' | 'ranked-lower' | 'no-rule' | 'no-tree' | 'clash' | 'unused' | 'no-parse';
  summary: string;
  findings: Finding[];
}

export const quote = (tokens: readonly string[], { start, end }: Span) => `“${tokens.slice(start, end).join(' ')}”`;

const daughtersOf = ({ children }: Tree) => children.map((child) => (isLeaf(child) ? `'${child.word}'` : child.label));

/** A node and its daughters, as a rule or an elementary tree has them. Each may have one of several labels. */
interface LocalTree {
  labels: string[];
  daughters: { labels: string[]; isOptional?: boolean }[];
  /** The position of a word that the node must dominate. */
  anchor?: number;
}

/**
 * Each node of a derived tree has its daughters from one rule, or from one elementary tree. Returns a test of whether a
 * node does, or undefined if that cannot be told for this grammar.
 */
function localTreeTest(grammar: Grammar, parse: Parse): ((node: Tree) => boolean) | undefined {
  const locals = grammar.written ? localTreesOfRules(grammar.written.productions) : localTreesOfSelections(parse);
  return locals && ((node) => locals.some((local) => fits(local, node)));
}

function localTreesOfRules(productions: readonly CfgRule[]): LocalTree[] {
  const nullable = new Set<string>();
  let size = -1;
  while (size < nullable.size) {
    size = nullable.size;
    for (const { lhs, rhs } of productions)
      if (rhs.every(({ name, isTerminal }) => !isTerminal && nullable.has(name))) nullable.add(lhs);
  }
  return productions.map(({ lhs, rhs }) => ({
    labels: [lhs],
    daughters: rhs.map(({ name, isTerminal }) => ({
      labels: [isTerminal ? `'${name}'` : name],
      isOptional: !isTerminal && nullable.has(name),
    })),
  }));
}

function localTreesOfSelections(parse: Parse): LocalTree[] | undefined {
  const locals: LocalTree[] = [];
  for (const position of parse.tokens.keys()) {
    const selections = parse.selections?.(position) ?? [];
    for (const { tree } of selections.flatMap((selection) => selection.anchored()?.trees ?? [])) {
      // With sister adjunction, the daughters of a node come from several trees.
      if (tree.mark === 'star') return undefined;
      for (const node of nodesOf(tree)) {
        if (!isLeaf(node) && node.children.length > 0) locals.push(localTreeAt(node, position));
      }
    }
  }
  return locals.length > 0 ? locals : undefined;
}

function localTreeAt(node: TagTree, anchorPosition: number): LocalTree {
  const mayBeEmpty = (part: TagTree | Leaf) =>
    !isLeaf(part) && (part.children.length > 0 || !part.mark || part.label === '_');
  const daughters = node.children.map((child) => {
    if (isLeaf(child)) return { labels: [`'${child.word}'`] };
    const labels = child.mark === 'lex' ? [`'${child.label}'`] : child.label.split('|');
    return { labels, isOptional: nodesOf(child).every(mayBeEmpty) };
  });
  const hasCoanchor = node.children.some((child) => !isLeaf(child) && child.mark === 'coanchor');
  const isAnchored = node.children.some(isPreterminal) && !hasCoanchor;
  return { labels: node.label.split('|'), daughters, anchor: isAnchored ? anchorPosition : undefined };
}

function fits({ labels, daughters, anchor }: LocalTree, node: Tree): boolean {
  const matches = (names: string[], label: string) =>
    names.some((name) => name === label || name === '?' || (name[0] !== "'" && categoryOf(name) === label));
  if (!matches(labels, node.label)) return false;
  const wanted = daughtersOf(node);
  // An optional daughter may be skipped, so several numbers of the node's daughters may have been matched.
  let matchedCounts = [0];
  for (const daughter of daughters) {
    const canAdvance = (count: number) => count < wanted.length && matches(daughter.labels, wanted[count]);
    const advanced = matchedCounts.filter(canAdvance).map((count) => count + 1);
    matchedCounts = daughter.isOptional ? [...matchedCounts, ...advanced] : advanced;
  }
  if (!matchedCounts.includes(wanted.length)) return false;
  return anchor === undefined || leavesOf(node).some(({ position }) => position === anchor);
}

const smallestFirst = <T extends Span>(spans: T[]) => spans.toSorted((a, b) => a.end - a.start - (b.end - b.start));

/** The smallest part of a tree that the grammar cannot build. */
export function findMissingPart(grammar: Grammar, parse: Parse, wanted: Tree): Diagnosis | undefined {
  const phrases = smallestFirst(phrasesOf(wanted).filter(({ node }) => node !== wanted));
  const isLocal = localTreeTest(grammar, parse);
  const hasPhrase = (phrase: Phrase) =>
    parse
      .withPhrase((span, label) => spanKey(span) === spanKey(phrase) && categoryOf(label) === phrase.node.label, true)
      .count() !== 0n;
  const phrase = phrases.find((each) =>
    isLocal ? !isLocal(each.node) : parse.status === 'parsed' && !hasPhrase(each),
  );
  if (!phrase) return undefined;
  const { node } = phrase;
  const rule = `${node.label} → ${daughtersOf(node).join(' ')}`;
  const words = quote(parse.tokens, phrase);
  const positions = positionsIn(phrase);
  if (!isLocal)
    return {
      verdict: 'unused',
      summary: `No parse has ${words} as ${node.label}.`,
      findings: [{ message: `It needs ${rule}.`, positions }],
    };
  if (grammar.written) {
    const near = grammar.written.productions.filter(({ lhs, rhs }) =>
      isPreterminal(node) ? rhs[0]?.isTerminal && rhs[0].name === node.children[0].word : lhs === node.label,
    );
    const findings = near
      .slice(0, MAX_FINDINGS)
      .map((production) => ({ message: `There is ${showProduction(production)}`, positions, source: production.at }));
    return {
      verdict: 'no-rule',
      summary: `There is no rule ${rule}, for ${words}.`,
      findings: [{ message: `This is its smallest part that cannot be built: ${words}.`, positions }, ...findings],
    };
  }
  const directWords = node.children.filter((child) => isLeaf(child) || isPreterminal(child)).flatMap(leavesOf);
  const findings = directWords.flatMap(({ word, position }) => {
    const byFamily = groupBy(parse.selections?.(position) ?? [], ({ family }) => family);
    if (byFamily.size === 0) return [{ message: `“${word}” selects no tree.`, positions: [position] }];
    return [...byFamily].map(([family, trees]): Finding => {
      const dropped =
        trees.every(({ outcome }) => outcome === 'dropped' || outcome === 'missing-family') && trees[0].reason;
      return {
        message: `“${word}” selects the family ${family}${dropped ? `, but ${dropped}` : ''}.`,
        positions: [position],
        source: trees[0].source,
      };
    });
  });
  return {
    verdict: 'no-tree',
    summary: `No tree of these words has ${rule}, for ${words}.`,
    findings: [
      { message: `This is its smallest part that cannot be built: ${words}.`, positions },
      ...findings.slice(0, MAX_FINDINGS),
    ],
  };
}

/** The smallest bracket in which a TextTree and the nearest parse differ. */
export function findMissingBracket(
  grammar: Grammar,
  parse: Parse,
  wanted: TextTree,
  directives: Directives,
): Diagnosis | undefined {
  if (parse.unknown.length > 0) return undefined;
  const nearest = nearestParse(parse, wanted, directives);
  const wantedSpans = bracketSpans(wanted);
  const nearestSpans = nearest ? bracketSpans(nearest.textTree) : [];
  const missingSpans = smallestFirst(unmatched(wantedSpans, nearestSpans, spanKey));
  const chunksIn = (span: Span) =>
    grammar.parse(wanted.tokens.slice(span.start, span.end), { timeoutMs: 1000 }).chunks();
  const unbuilt =
    grammar.written && missingSpans.find((span) => span.end - span.start > 1 && chunksIn(span).length > 1);
  if (unbuilt) {
    const chunks = chunksIn(unbuilt).map((chunk) => `${chunk.label} “${wordsOf(chunk).join(' ')}”`);
    const message = `The most that it builds there is ${chunks.join(', ')}.`;
    return {
      verdict: 'no-rule',
      summary: `No rule makes one phrase of ${quote(wanted.tokens, unbuilt)}.`,
      findings: [{ message, positions: positionsIn(unbuilt) }],
    };
  }
  const span = missingSpans[0] ?? smallestFirst(unmatched(nearestSpans, wantedSpans, spanKey))[0];
  if (!nearest || !span) return undefined;
  const summary = missingSpans[0]
    ? `No parse with the rest of this TextTree has ${quote(wanted.tokens, span)} as a unit.`
    : `The nearest parse sets ${quote(wanted.tokens, span)} apart, and this TextTree does not.`;
  return {
    verdict: 'unused',
    summary,
    findings: [
      {
        message: 'If the parse is right, it is the directives that lay it out otherwise.',
        positions: positionsIn(span),
      },
    ],
  };
}
