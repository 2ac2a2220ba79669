import { bestOf, bestTree, type Decision, type Grammar, type ParseOptions, replayDecisions } from '../formalisms';
import { withinLimits } from '../rcg';
import { chunksTextTree, type Directives, generateTextTree, type TextTree, tintsOf, writeTextTree } from '../texttree';
import { bareTree, isLeaf, packTree, type Tree, unpackTree } from '../tree';
import type { Shown, StoredParse } from './schema';

const SENTENCE_TIMEOUT_MS = 20_000;

/** The best parse and the next two are stored. */
const MAX_STORED_PARSES = 3;

/** A person's earlier decisions are replayed, so the parse is the best of those that fit them. */
export function parseSentence(
  grammar: Grammar,
  tokens: string[],
  options?: ParseOptions,
  decisions: Decision[] = [],
): StoredParse {
  const width = decisions.length > 0 && ({ pruning: 'wide' } as const);
  const parse = grammar.parse(tokens, { ...options, ...width, timeoutMs: SENTENCE_TIMEOUT_MS });
  const allowed = withinLimits(() => replayDecisions(parse, decisions).parses) ?? parse;
  const [best, ...more] = bestOf(allowed, MAX_STORED_PARSES);
  if (!best) return { status: parse.status === 'parsed' ? 'limit' : parse.status, tree: packTree(bestTree(parse)) };
  return {
    status: 'parsed',
    tree: packTree(best.derived),
    derivation: packTree(best.derivation),
    count: String(parse.count()),
    ...(best.confidence && { confidence: best.confidence().sentence }),
    more: more.map(({ derived }) => packTree(bareTree(derived))),
  };
}

/** Without a parse, the root's children are chunks, and stand one a line. */
export function layOutParse(tree: Tree | undefined, isChunks: boolean, directives: Directives): TextTree {
  if (tree && !isChunks) return generateTextTree(tree, directives);
  const chunks = (tree?.children ?? []).map((node): Tree => (isLeaf(node) ? { label: 'X', children: [node] } : node));
  return chunksTextTree(chunks, directives);
}

export function showParse(parse: StoredParse, directives: Directives, fingerprint: string): Shown {
  const tree = parse.tree === undefined ? undefined : unpackTree(parse.tree);
  const noParse = parse.status !== 'parsed';
  const textTree = layOutParse(tree, noParse, directives);
  const tints = tree && tintsOf(tree, directives);
  return {
    text: writeTextTree(textTree),
    tokens: textTree.tokens,
    noParse,
    directives: fingerprint,
    ...(tints?.length ? { tints } : {}),
  };
}
