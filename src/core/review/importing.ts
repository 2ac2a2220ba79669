import { type Grammar, sentencesFor } from '../formalisms';
import {
  checkSentenceLength,
  type Diagnostic,
  errorAt,
  fingerprintOf,
  locator,
  refusal,
  type SourceFile,
  splitSentences,
  startOf,
  withLikeWarningsJoined,
} from '../text';
import {
  carriesAnalyses,
  type Directives,
  directivesFor,
  INFERENCE_SAMPLE_SIZE,
  inferDirectives,
  looksLikeTextTrees,
  readTextTreeFile,
} from '../texttree';
import { faultAsText, readTreebank, treebankFormatOf, unreadFormatFault } from '../treebank';
import { currentTree } from './correcting';
import { draftOfSentence } from './drafts';
import { draftOfEntry, reopeningContext } from './reopening';
import type { DocumentRecord, SentenceDraft } from './schema';

interface DocumentReading {
  kind: DocumentRecord['kind'];
  sentences: SentenceDraft[];
  problems: Diagnostic[];
  /** The text of directives that suit it better than the given ones: inferred from its trees, or carried by its file. */
  ownDirectives?: string;
}

const UNREVIEWED = { status: 'unreviewed' } as const;

export function documentKindOf({ name, text, asText, dialect }: SourceFile): DocumentRecord['kind'] {
  if (asText) return 'text';
  if (carriesAnalyses(text)) return 'texttrees';
  if (treebankFormatOf(text)) return 'trees';
  if (/\.tt(?:\.gz)?$/i.test(name)) return 'texttrees';
  if (dialect !== undefined) return 'trees';
  return looksLikeTextTrees(text) && !unreadFormatFault(text) ? 'texttrees' : 'text';
}

interface ReadingSources {
  /** Splits running text. */
  grammar?: Grammar;
  /** Lays out the trees that a `.tt` file carries. */
  directives?: SourceFile;
}

export function readSentences(file: SourceFile, { grammar, directives }: ReadingSources = {}): DocumentReading {
  const kind = documentKindOf(file);
  if (kind === 'trees') {
    const reading = readTrees(file);
    const sample = reading.sentences.slice(0, INFERENCE_SAMPLE_SIZE).flatMap((sentence) => currentTree(sentence) ?? []);
    return { ...reading, ownDirectives: inferDirectives(sample, directivesFor(directives)) };
  }
  if (kind === 'texttrees')
    return readTextTrees(file, directivesFor(directives), directives && fingerprintOf(directives.text));
  const fault = file.asText ? undefined : faultAsText(file.text);
  if (fault) throw refusal(file.name, fault);
  const locate = locator(file);
  const found = grammar ? sentencesFor(grammar, file.text) : splitSentences(file.text);
  const sentences = found.map(({ text, offset }) => {
    const at = locate(offset);
    checkSentenceLength(text, at);
    return { text: text.replace(/\s+/g, ' '), line: at.line, review: UNREVIEWED };
  });
  return { kind, sentences, problems: [] };
}

export function readTrees(file: SourceFile): DocumentReading {
  const { sentences, diagnostics } = readTreebank(file);
  return { kind: 'trees', sentences: sentences.map(draftOfSentence), problems: diagnostics };
}

export function readTextTrees(file: SourceFile, directives: Directives, fingerprint = ''): DocumentReading {
  const { entries, diagnostics } = readTextTreeFile(file);
  const context = reopeningContext(entries, directives, fingerprint);
  const sentences = entries.map((entry) => draftOfEntry(entry, context, diagnostics));
  if (entries.length === 0) diagnostics.push(errorAt(startOf(file.name), 'expected TextTrees, but found none'));
  const ownDirectives = context.directives.text === directives.text ? undefined : context.directives.text;
  return { kind: 'texttrees', sentences, problems: withLikeWarningsJoined(diagnostics), ownDirectives };
}
