import type { SentenceRecord, Shown } from '../src/app/project/documents/schema';
import { bestTree, type Grammar, tokensFor } from '../src/core/formalisms';
import { chunksTextTree, type Directives, generateTextTree, writeTextTree } from '../src/core/texttree';
import { foldTree, isLeaf, leavesOf, type Tree } from '../src/core/tree';

type StoredParse = NonNullable<SentenceRecord['parse']>;

const SENTENCE_TIMEOUT_MS = 20_000;

/** Structured cloning recurses, so a deeper tree could be neither sent nor stored. */
const MAX_DEPTH = 400;

const heightOver = (_: Tree, heights: number[]) => 1 + heights.reduce((a, b) => Math.max(a, b), 0);

const isTooDeep = (tree?: Tree) => tree !== undefined && foldTree(tree, () => 0, heightOver) > MAX_DEPTH;

/** A parse that is too deep keeps just its words. */
export function storable(parse: StoredParse): StoredParse {
  if (parse.tree && isTooDeep(parse.tree)) {
    return { status: 'limit', tree: { label: 'TOP', children: leavesOf(parse.tree) } };
  }
  return isTooDeep(parse.derivation) ? { ...parse, derivation: undefined } : parse;
}

export function parseSentence(grammar: Grammar, text: string): StoredParse {
  const parse = grammar.parse(tokensFor(grammar, text), { timeoutMs: SENTENCE_TIMEOUT_MS });
  const analysis = parse.analysis(0);
  if (!analysis) return storable({ status: parse.status === 'parsed' ? 'limit' : parse.status, tree: bestTree(parse) });
  return storable({ status: 'parsed', tree: analysis.derived, derivation: analysis.derivation });
}

export function showParse({ status, tree }: StoredParse, directives: Directives, fingerprint: string): Shown {
  const noParse = status !== 'parsed';
  const chunks = (tree?.children ?? []).map((node): Tree => (isLeaf(node) ? { label: 'X', children: [node] } : node));
  const textTree = tree && !noParse ? generateTextTree(tree, directives) : chunksTextTree(chunks, directives);
  return { text: writeTextTree(textTree), tokens: textTree.tokens, noParse, directives: fingerprint };
}
