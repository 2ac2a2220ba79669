import { combine, lineUpFiles, type Method, type Study } from '../scoring';
import type { SourceFile } from '../text';
import { leavesAsEmpties, packTree } from '../tree';
import { writeTreeLines } from '../treebank';
import { currentDependencies } from './dependencies';
import { readGold } from './gold';
import { readSentences } from './importing';
import type { DocumentContent } from './schema';

/** A system's trees as a file, one a line, and as a document to review. */
export function systemDocument(
  { systems, gold, compared }: Study,
  system: number,
): { file: SourceFile; document: DocumentContent } {
  const { name, trees, trust } = systems[system];
  const { extension, text } = writeTreeLines(trees);
  const file = { name: `${name.replace(/\.\w+$/, '')}.${extension}`, text };
  const reading = readSentences(file);
  const sentences = reading.sentences.map((draft, at) => {
    const tree = gold.trees[at];
    return {
      ...draft,
      trust: trust?.[at],
      gold: tree && { tree: packTree(leavesAsEmpties(tree)), labelled: compared === 'trees' },
    };
  });
  return { file, document: { ...reading, name, sentences, gold: { name: gold.name, problems: [] } } };
}

/** A system's dependency file as it is, and as a document to review. */
export function dependencyDocument(file: SourceFile, gold: SourceFile): ReturnType<typeof systemDocument> {
  const reading = readSentences(file);
  const words = reading.sentences.map((draft) => currentDependencies(draft)?.tokens.map(({ form }) => form) ?? []);
  const { trees, problems } = readGold(gold, words);
  const sentences = reading.sentences.map((draft, at) => ({ ...draft, gold: trees[at] }));
  const name = file.name.replace(/\.gz$/, '');
  return { file: { ...file, name }, document: { ...reading, name, sentences, gold: { name: gold.name, problems } } };
}

/** Without gold: an ensemble of some files, as a document in which the least trusted sentences can come first. */
export function ensembleDocument(files: SourceFile[], method: Method): DocumentContent {
  const { rows, diagnostics: problems } = lineUpFiles(files);
  const treesByRow = rows.map((row) => row.map((entry) => entry?.tree));
  const combined = treesByRow.map((trees) => combine(method, trees));
  const { sentences } = readSentences({ name: method, text: writeTreeLines(combined.map(({ tree }) => tree)).text });

  return {
    name: method,
    kind: 'trees',
    problems,
    sentences: sentences.map((draft, at) => ({ ...draft, trust: combined[at]?.trust })),
  };
}
