import { tokensFor } from '../src/core/formalisms';
import { formalismOf, type GrammarSource } from '../src/core/grammars';
import { checkSentences } from '../src/core/review/arcs';
import { labelledTreeOf } from '../src/core/review/drafts';
import { proposeErrors } from '../src/core/review/error-types';
import { exportSentences, reviewedTreebanks } from '../src/core/review/exporting';
import { readGold } from '../src/core/review/gold';
import { documentKindOf, type PartialReading, readInParts, readSentences } from '../src/core/review/importing';
import { inductionSteps } from '../src/core/review/inducing';
import { inspectSentence } from '../src/core/review/inspecting';
import { lessonsOf } from '../src/core/review/learning';
import { mergeAnnotations } from '../src/core/review/merging';
import { parseSentence } from '../src/core/review/parsing';
import { type LaidOutSentence, layOutSentence } from '../src/core/review/preparing';
import { readInDialect } from '../src/core/review/rereading';
import type { SentenceRecord } from '../src/core/review/schema';
import { tallySentences } from '../src/core/review/scores';
import { searchSentences, suggestPattern } from '../src/core/review/searching';
import { formatDiagnostic, type SourceFile } from '../src/core/text';
import { directivesFor, readTextTreeFile } from '../src/core/texttree';
import { packTree } from '../src/core/tree';
import { compiledGrammar } from './grammars';

export interface Sources {
  grammar?: GrammarSource;
  directives?: SourceFile;
  fingerprint: string;
}

/** A batch comes back after this long, so results stream in and cancelling loses little. */
export const BATCH_MS = 250;

function readingSources(file: SourceFile, source?: GrammarSource, directives?: SourceFile) {
  // A treebank grammar splits text as no grammar does, and is slow to compile.
  const hasSay = source && documentKindOf(file) === 'text' && formalismOf(source.file)?.id !== 'induced';
  const grammar = hasSay ? compiledGrammar(source).grammar : undefined;
  return { grammar, directives };
}

const readDocument = (file: SourceFile, source?: GrammarSource, directives?: SourceFile) =>
  readSentences(file, readingSources(file, source, directives));

/** The long file that this worker is reading. In one message, its sentences would freeze the page. */
let reading: PartialReading | undefined;

function startReading(file: SourceFile, source?: GrammarSource, directives?: SourceFile): void {
  reading = readInParts(file, readingSources(file, source, directives));
}

function readNextPart() {
  if (!reading) throw new Error('No file is being read.');
  return reading.next();
}

/** Parses the sentences that have no parse and makes their TextTrees, for as many as fit in a batch. */
function prepareSentences(
  sentences: SentenceRecord[],
  sources: Sources,
): { prepared: LaidOutSentence[]; obstacle?: string } {
  const directives = directivesFor(sources.directives);
  const prepared: LaidOutSentence[] = [];
  // Loading takes none of the batch's time, or its second sentence would wait for another worker to load too.
  if (sources.grammar && sentences.some(({ parse }) => !parse)) compiledGrammar(sources.grammar);
  const end = performance.now() + BATCH_MS;
  for (const sentence of sentences) {
    const { text, tokens, review } = sentence;
    let { parse } = sentence;
    if (!parse) {
      if (!sources.grammar) return { prepared, obstacle: 'This project has no grammar. Add one under Grammar.' };
      const { grammar, diagnostics } = compiledGrammar(sources.grammar);
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      if (!grammar) return { prepared, obstacle: `The grammar has an error: ${formatDiagnostic(errors[0])}` };
      parse = parseSentence(grammar, tokens ?? tokensFor(grammar, text), sources.grammar.settings, review.decisions);
    }
    prepared.push(layOutSentence(sentence, parse, directives, sources.fingerprint));
    if (performance.now() > end) break;
  }
  return { prepared };
}

const MAX_DIAGNOSTICS = 500;
const checkTextTrees = (file: SourceFile) => readTextTreeFile(file).diagnostics.slice(0, MAX_DIAGNOSTICS);

/** The sentences' present trees, of those that have a labelled one. */
const labelledTrees = (sentences: SentenceRecord[]) =>
  sentences.flatMap((sentence) => labelledTreeOf(sentence) ?? []).map(packTree);

export const documents = {
  labelledTrees,
  ...inductionSteps,
  readDocument,
  startReading,
  readNextPart,
  readInDialect,
  readGold,
  prepareSentences,
  inspectSentence,
  tallySentences,
  proposeErrors,
  lessonsOf,
  searchSentences,
  suggestPattern,
  checkSentences,
  checkTextTrees,
  mergeAnnotations,
  exportSentences,
  reviewedTreebanks,
};
