// All that the package exports, and so all that a release promises to programs. No type here names one of the core's.
// Imports within this folder end in `.js`, since they stay in the published types, where Node's resolution needs that.
import * as formalisms from '../core/formalisms';
import { readGrammar } from '../core/grammars';
import { scoresOf, studyOf, summarise } from '../core/scoring';
import { areDependencyFiles, dependencyStudyOf, summariseDependencies } from '../core/scoring/dependencies';
import { showFrame } from '../core/semantics/frames';
import * as text from '../core/text';
import * as texttree from '../core/texttree';
import * as trees from '../core/tree';
import * as treebank from '../core/treebank';
import { InputError } from './error.js';
import { compiledGrammars, directivesOf, fileOf, throwOnErrors, withPublicErrors } from './input.js';
import type { Grammar, GrammarOptions, Scores, Source, Tree } from './types.js';

export { applyTextTrees, readTreebank, type Sentence, type TreebankOptions, writeTreebank } from './treebanks.js';
export type * from './types.js';
export { InputError };

/** Reads and compiles a grammar of any supported formalism. */
export function loadGrammar(
  source: Source,
  { axiom, lemmas = [], morphs = [], frames = [], hierarchy, includes = [] }: GrammarOptions = {},
): Grammar {
  const { grammar, diagnostics } = readGrammar(fileOf(source, 'grammar'), {
    axiom,
    lemmas: lemmas.map((each) => fileOf(each, 'lemmas')),
    morphs: morphs.map((each) => fileOf(each, 'morphs')),
    frames: frames.map((each) => fileOf(each, 'frames')),
    hierarchies: hierarchy === undefined ? [] : [fileOf(hierarchy, 'hierarchy')],
    others: includes.map((each) => fileOf(each, 'include')),
  });
  if (!grammar) throw new InputError(diagnostics);
  const loaded: Grammar = {
    warnings: diagnostics,
    sentences: (given) => formalisms.sentencesFor(grammar, text.normaliseText(given)).map((sentence) => sentence.text),
    parse(sentence, { timeoutMs } = {}) {
      const tokens =
        typeof sentence === 'string'
          ? formalisms.tokensFor(grammar, text.normaliseText(sentence))
          : sentence.map(text.normaliseText);
      const parse = grammar.parse(tokens, { timeoutMs });
      return {
        tokens,
        status: parse.status,
        count: parse.count(),
        pruned: parse.pruned,
        best: () => trees.bareTree(formalisms.bestTree(parse)),
        analyses: (limit) =>
          formalisms.bestOf(parse, limit).map(({ derived, derivation, semantics, frame, logProbability }) => ({
            derived: trees.bareTree(derived),
            derivation: trees.bareTree(derivation),
            semantics,
            ...(frame && { frames: showFrame(frame) }),
            logProbability,
          })),
      };
    },
  };
  compiledGrammars.set(loaded, grammar);
  return loaded;
}

/** The built-in English grammar. A bundler puts it in a chunk of its own. */
export async function loadEnglish(): Promise<Grammar> {
  const { default: content } = await import('../../public/samples/english/english.grammar?raw');
  return loadGrammar({ name: 'english.grammar', content });
}

/** Reads Penn brackets, CoNLL-U or ParseTree XML. A failed parse keeps its place, as `undefined`. */
export function readTrees(source: Source): (Tree | undefined)[] {
  return throwOnErrors(treebank.readTreeEntries(fileOf(source, 'trees'))).entries.map(
    ({ tree }) => tree && trees.emptiesAsLeaves(tree),
  );
}

/** Penn brackets on one line. */
export function writeTree(tree: Tree): string {
  return treebank.writePenn(tree);
}

/** A `.tt` text with the tree's TextTree, under the given directives or the Penn preset. */
export function textTree(tree: Tree, directives?: Source): string {
  return texttree.writeTextTreeFile([
    { textTree: texttree.generateTextTree(tree, directivesOf(directives)), metadata: {} },
  ]);
}

/** A line of EVALB input for each sentence of a `.tt` text. */
export function brackets(textTrees: Source): string[] {
  const { entries } = throwOnErrors(texttree.readTextTreeFile(fileOf(textTrees, 'textTrees')));
  return entries.map((entry) => texttree.evalbLine(entry).line);
}

/** Scores files of trees or TextTrees as `espalier score` does. The directives lay out trees that meet TextTrees. */
export function score(gold: Source, test: Source, directives?: Source): Scores {
  const [goldFile, testFile] = withPublicErrors(() => [fileOf(gold, 'gold'), fileOf(test, 'test')]);
  const study = withPublicErrors(() => studyOf(goldFile, [testFile], { directives: directivesOf(directives) }));
  const [system] = study.systems;
  const { precision, recall, f1, leafAncestor, discontinuous: gapped } = summarise(scoresOf(system, study.scored));
  if (areDependencyFiles(goldFile, [testFile])) {
    const { diagnostics, systems } = withPublicErrors(() => dependencyStudyOf(goldFile, [testFile]));
    throwOnErrors({ diagnostics: [...diagnostics, ...systems[0].unpaired] });
    const summary = summariseDependencies(systems[0].sentences);
    return { las: summary.las, uas: summary.uas, precision, recall, f1, leafAncestor: summary.leafAncestor };
  }
  throwOnErrors({ diagnostics: [...study.diagnostics, ...system.unpaired.map(({ diagnostic }) => diagnostic)] });
  const discontinuous = gapped && { precision: gapped.precision, recall: gapped.recall, f1: gapped.f1 };
  return { precision, recall, f1, leafAncestor, ...(discontinuous && { discontinuous }) };
}
