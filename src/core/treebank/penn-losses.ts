import { foldTree, isLeaf, makeContinuous, nodesOf, type Tree } from '../tree';
import type { WriteOptions } from './format';
import type { Losses } from './losses';
import type { Dependencies, Sentence, Token } from './sentence';

const countOf = <T>(items: readonly T[], test: (item: T) => unknown) => items.filter(test).length;

/** Counts what a sentence holds and brackets cannot. */
export function countPennLosses(sentence: Sentence, layout: WriteOptions['layout'], losses: Losses): void {
  const { id, metadata = {}, tokens, analysis } = sentence;
  if (id !== undefined) losses.add('sentence ids');
  losses.add(
    'metadata fields',
    countOf(Object.keys(metadata), (key) => key !== 'non-projective'),
  );
  countSurroundings(sentence, layout, losses);
  countColumns(tokens, losses);
  if (!analysis) losses.add('the words of sentences without a parse', tokens.length);
  else if (analysis.kind === 'phrases') countPhrases(analysis.tree, losses);
  else countDependencies(analysis, losses);
}

function countSurroundings({ written, analysis }: Sentence, layout: WriteOptions['layout'], losses: Losses): void {
  if (!written || (written.format === 'ptb' && layout !== 'line')) return;
  const around = `${written.before}\n${written.after}`.split('\n');
  // A sentence's id and text are counted as such.
  const inside = written.format === 'conllu' ? written.text.match(/^\s*#(?!\s*(?:sent_id|text)\s*=)/gm) : undefined;
  losses.add('comments and other lines between trees', countOf(around, (line) => line.trim()) + (inside?.length ?? 0));
  if (!analysis && written.format !== 'ptb') losses.add('sentences that could not be read');
}

function countColumns(tokens: readonly Token[], losses: Losses): void {
  for (const { lemma, upos, xpos, morphology, spaceAfter, columns } of tokens) {
    if (lemma !== undefined) losses.add('lemmas');
    if (upos !== undefined && xpos !== undefined) losses.add('second word tags');
    if (morphology !== undefined) losses.add('morphological features');
    if (spaceAfter !== undefined) losses.add('marks of spacing');
    if (columns) losses.add('values of other columns', Object.keys(columns).length);
  }
}

function countDependencies(analysis: Dependencies, losses: Losses): void {
  losses.add('dependency relations', analysis.arcs.length);
  losses.add('multiword tokens', analysis.multiwordTokens?.length ?? 0);
  losses.add('empty nodes', analysis.emptyNodes?.length ?? 0);
  losses.add('enhanced dependencies', analysis.enhancedEdges?.length ?? 0);
}

function countPhrases(tree: Tree, losses: Losses): void {
  for (const node of nodesOf(tree)) {
    if (isLeaf(node)) continue;
    if (node.edge !== undefined) losses.add('edge labels');
    if (node.secondaryEdges) losses.add('secondary edges', node.secondaryEdges.length);
    if (node.format && Object.values(node.format).some(Boolean))
      losses.add('marks of heads, functions and coordination');
    if (/\s/.test(node.label)) losses.add('spaces in labels');
  }
  if (makeContinuous(tree) !== tree) losses.add('crossing branches', countDiscontinuous(tree));
}

function countDiscontinuous(tree: Tree): number {
  let count = 0;
  foldTree(
    tree,
    ({ position }) => ({ first: position, last: position, size: 1 }),
    (_, parts) => {
      const whole = { first: Infinity, last: -Infinity, size: 0 };
      for (const { first, last, size } of parts) {
        whole.first = Math.min(whole.first, first);
        whole.last = Math.max(whole.last, last);
        whole.size += size;
      }
      if (whole.size > 0 && whole.last - whole.first >= whole.size) count++;
      return whole;
    },
  );
  return count;
}
