import type { SentenceRecord } from '../src/app/project/documents/schema';
import { formatDiagnostic, type SourceFile } from '../src/core/text';
import { directivesFor } from '../src/core/texttree';
import { parseSentence, showParse } from './document-parsing';
import { kindOf, readGold, readSentences } from './document-reading';
import { compiledGrammar, type GrammarSource } from './grammars';
import { exportSentences } from './review-export';
import { type Against, inspectSentence, tallySentence } from './review-scoring';

export interface Sources {
  grammar?: GrammarSource;
  directives?: SourceFile;
  fingerprint: string;
}

type Prepared = Required<Pick<SentenceRecord, 'id' | 'parse' | 'shown'>>;

/** A batch comes back after this long, so results stream in and cancelling loses little. */
const BATCH_MS = 250;

const readDocument = (file: SourceFile, grammar?: GrammarSource) =>
  readSentences(file, grammar && kindOf(file) === 'text' ? compiledGrammar(grammar).grammar : undefined);

/** Parses the sentences that have no parse and makes their TextTrees, for as many as fit in a batch. */
function prepareSentences(
  sentences: Pick<SentenceRecord, 'id' | 'text' | 'parse'>[],
  sources: Sources,
): { prepared: Prepared[]; obstacle?: string } {
  const directives = directivesFor(sources.directives);
  const prepared: Prepared[] = [];
  const end = performance.now() + BATCH_MS;
  for (const { id, text, parse: known } of sentences) {
    let parse = known;
    if (!parse) {
      if (!sources.grammar) return { prepared, obstacle: 'This project has no grammar. Add one under Grammar.' };
      const { grammar, diagnostics } = compiledGrammar(sources.grammar);
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      if (!grammar) return { prepared, obstacle: `The grammar has an error: ${formatDiagnostic(errors[0])}` };
      parse = parseSentence(grammar, text, sources.grammar.settings);
    }
    prepared.push({ id, parse, shown: showParse(parse, directives, sources.fingerprint) });
    if (performance.now() > end) break;
  }
  return { prepared };
}

const tallySentences = (sentences: SentenceRecord[], against: Against) =>
  sentences.map((sentence) => tallySentence(sentence, against));

export const documents = { readDocument, readGold, prepareSentences, inspectSentence, tallySentences, exportSentences };
