import type { Shown, StoredParse } from '../src/app/project/documents/schema';
import { bestTree, type Grammar, type ParseOptions, tokensFor } from '../src/core/formalisms';
import { chunksTextTree, type Directives, generateTextTree, writeTextTree } from '../src/core/texttree';
import { isLeaf, packTree, type Tree, unpackTree } from '../src/core/tree';

const SENTENCE_TIMEOUT_MS = 20_000;

export function parseSentence(grammar: Grammar, text: string, options?: ParseOptions): StoredParse {
  const parse = grammar.parse(tokensFor(grammar, text), { ...options, timeoutMs: SENTENCE_TIMEOUT_MS });
  const analysis = parse.analysis(0);
  if (!analysis) return { status: parse.status === 'parsed' ? 'limit' : parse.status, tree: packTree(bestTree(parse)) };
  return { status: 'parsed', tree: packTree(analysis.derived), derivation: packTree(analysis.derivation) };
}

export function showParse(parse: StoredParse, directives: Directives, fingerprint: string): Shown {
  const tree = parse.tree === undefined ? undefined : unpackTree(parse.tree);
  const noParse = parse.status !== 'parsed';
  const chunks = (tree?.children ?? []).map((node): Tree => (isLeaf(node) ? { label: 'X', children: [node] } : node));
  const textTree = tree && !noParse ? generateTextTree(tree, directives) : chunksTextTree(chunks, directives);
  return { text: writeTextTree(textTree), tokens: textTree.tokens, noParse, directives: fingerprint };
}
