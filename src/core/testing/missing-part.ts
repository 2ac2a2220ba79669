import { groupBy } from '../collections';
import type { TagTree } from '../formalisms';
import { type Finding, type Grammar, type Parse, showProduction } from '../formalisms';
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

export interface Answer {
  verdict: 'best' | 'ranked-lower' | 'no-rule' | 'no-tree' | 'clash' | 'unused' | 'no-parse';
  summary: string;
  findings: Finding[];
}

export const quote = (tokens: readonly string[], { start, end }: Span) => `“${tokens.slice(start, end).join(' ')}”`;

const daughtersOf = ({ children }: Tree) => children.map((child) => (isLeaf(child) ? `'${child.word}'` : child.label));

/** Each node of a derived tree has its daughters from one rule, or from one elementary tree. */
function localTreeTest(grammar: Grammar, parse: Parse): ((node: Tree) => boolean) | undefined {
  if (grammar.written) {
    const { productions } = grammar.written;
    const nullable = new Set<string>();
    let size = -1;
    while (size < nullable.size) {
      size = nullable.size;
      for (const { lhs, rhs } of productions)
        if (rhs.every(({ name, isTerminal }) => !isTerminal && nullable.has(name))) nullable.add(lhs);
    }
    const locals = productions.map(({ lhs, rhs }) => ({
      labels: [lhs],
      daughters: rhs.map(({ name, isTerminal }) => ({
        labels: [isTerminal ? `'${name}'` : name],
        isOptional: !isTerminal && nullable.has(name),
      })),
    }));
    return (node) => locals.some((local) => fits(local, node));
  }
  if (!parse.selections) return undefined;
  const treesByPosition = parse.tokens.map((_, position) =>
    (parse.selections?.(position) ?? []).flatMap((selection) => selection.anchored()?.trees ?? []),
  );
  // With sister adjunction, the daughters of a node come from several trees.
  if (treesByPosition.flat().some(({ tree }) => tree.mark === 'star')) return undefined;
  const locals = treesByPosition.flatMap((trees, position) =>
    trees
      .flatMap(({ tree }) => nodesOf(tree))
      .flatMap((node: TagTree | Leaf) => {
        if (isLeaf(node) || node.children.length === 0) return [];
        const daughters = node.children.map((child) =>
          isLeaf(child)
            ? { labels: [`'${child.word}'`] }
            : {
                labels: child.mark === 'lex' ? [`'${child.label}'`] : child.label.split('|'),
                isOptional: nodesOf(child).every(
                  (below: TagTree | Leaf) =>
                    !isLeaf(below) && (below.children.length > 0 || !below.mark || below.label === '_'),
                ),
              },
        );
        return [
          {
            labels: node.label.split('|'),
            daughters,
            anchor:
              node.children.some(isPreterminal) &&
              !node.children.some((child) => !isLeaf(child) && child.mark === 'coanchor')
                ? position
                : undefined,
          },
        ];
      }),
  );
  return locals.length === 0
    ? undefined
    : (node) =>
        locals.some(
          (local) =>
            fits(local, node) &&
            (local.anchor === undefined || leavesOf(node).some(({ position }) => position === local.anchor)),
        );
}

function fits(
  { labels, daughters }: { labels: string[]; daughters: { labels: string[]; isOptional?: boolean }[] },
  node: Tree,
): boolean {
  const is = (names: string[], label: string) =>
    names.some((name) => name === label || name === '?' || (name[0] !== "'" && categoryOf(name) === label));
  if (!is(labels, node.label)) return false;
  const wanted = daughtersOf(node);
  const reached = daughters.reduce(
    (places, daughter) =>
      places.flatMap((at) => [
        ...(daughter.isOptional ? [at] : []),
        ...(at < wanted.length && is(daughter.labels, wanted[at]) ? [at + 1] : []),
      ]),
    [0],
  );
  return reached.includes(wanted.length);
}

const smallestFirst = <T extends Span>(spans: T[]) => spans.toSorted((a, b) => a.end - a.start - (b.end - b.start));

/** The smallest part of a tree that the grammar cannot build. */
export function missingPart(grammar: Grammar, parse: Parse, wanted: Tree): Answer | undefined {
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
  const [rule, words, positions] = [
    `${node.label} → ${daughtersOf(node).join(' ')}`,
    quote(parse.tokens, phrase),
    positionsIn(phrase),
  ];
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
  const own = node.children.filter((child) => isLeaf(child) || isPreterminal(child)).flatMap(leavesOf);
  const findings = own.flatMap(({ word, position }) => {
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

const MAX_FINDINGS = 8;

export function missingBracket(
  grammar: Grammar,
  parse: Parse,
  wanted: TextTree,
  directives: Directives,
): Answer | undefined {
  if (parse.unknown.length > 0) return undefined;
  const nearest = nearestParse(parse, wanted, directives);
  const [own, others] = [bracketSpans(wanted), nearest ? bracketSpans(nearest.textTree) : []];
  const missingSpans = smallestFirst(unmatched(own, others, spanKey));
  const pieces = (span: Span) => grammar.parse(wanted.tokens.slice(span.start, span.end), { timeoutMs: 1000 }).chunks();
  const unbuilt = grammar.written && missingSpans.find((span) => span.end - span.start > 1 && pieces(span).length > 1);
  if (unbuilt) {
    const message = `The most that it builds there is ${pieces(unbuilt)
      .map((chunk) => `${chunk.label} “${wordsOf(chunk).join(' ')}”`)
      .join(', ')}.`;
    return {
      verdict: 'no-rule',
      summary: `No rule makes one phrase of ${quote(wanted.tokens, unbuilt)}.`,
      findings: [{ message, positions: positionsIn(unbuilt) }],
    };
  }
  const span = missingSpans[0] ?? smallestFirst(unmatched(others, own, spanKey))[0];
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
