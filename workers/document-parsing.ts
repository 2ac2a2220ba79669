import type { SentenceRecord, Shown } from '../src/app/project/documents/schema';
import { bestTree, type Grammar, tokensFor } from '../src/core/formalisms';
import { chunksTextTree, type Directives, generateTextTree, writeTextTree } from '../src/core/texttree';
import { isLeaf, type Tree } from '../src/core/tree';

type StoredParse = NonNullable<SentenceRecord['parse']>;

const SENTENCE_TIMEOUT_MS = 20_000;

export function parseSentence(grammar: Grammar, text: string): StoredParse {
  const parse = grammar.parse(tokensFor(grammar, text), { timeoutMs: SENTENCE_TIMEOUT_MS });
  const analysis = parse.analysis(0);
  if (!analysis) return { status: parse.status, tree: bestTree(parse) };
  return { status: 'parsed', tree: analysis.derived, derivation: analysis.derivation };
}

export function showParse({ status, tree }: StoredParse, directives: Directives, fingerprint: string): Shown {
  const noParse = status !== 'parsed';
  const chunks = (tree?.children ?? []).map((node): Tree => (isLeaf(node) ? { label: 'X', children: [node] } : node));
  const textTree = tree && !noParse ? generateTextTree(tree, directives) : chunksTextTree(chunks, directives);
  return { text: writeTextTree(textTree), tokens: textTree.tokens, noParse, directives: fingerprint };
}
