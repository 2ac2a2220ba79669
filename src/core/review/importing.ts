import { type Grammar, sentencesFor } from '../formalisms';
import {
  byLine,
  checkSentenceLength,
  type Diagnostic,
  errorAt,
  fingerprintOf,
  groupSimilarWarnings,
  locator,
  type SourceFile,
  splitSentences,
  startOf,
  wholeFileError,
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
import { dialectOf, TreebankReader, treebankFormatOf, unreadFormatFault, whyNotPlainText } from '../treebank';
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
  /** The grammar whose tokeniser splits running text. */
  grammar?: Grammar;
  /** Lays out the trees that a `.tt` file carries. */
  directives?: SourceFile;
}

/** A reading that gives out its sentences in parts, and ends with what there is to say of the whole. */
export type PartialReading = Generator<SentenceDraft[], Omit<DocumentReading, 'sentences'>>;

/** A treebank is read so many characters at a time, so that its trees are garbage before the collector moves them. */
const STEP_LENGTH = 40_000;
/** About so many sentences make a part. */
const PART_SIZE = 2500;

export const readSentences = (file: SourceFile, sources?: ReadingSources) => readToEnd(readInParts(file, sources));

export const readTrees = (file: SourceFile) => readToEnd(readTreesInParts(file));

function readToEnd(reading: PartialReading): DocumentReading {
  const parts: SentenceDraft[][] = [];
  let step = reading.next();
  while (!step.done) {
    parts.push(step.value);
    step = reading.next();
  }
  return { ...step.value, sentences: parts.flat() };
}

export function* readInParts(file: SourceFile, { grammar, directives }: ReadingSources = {}): PartialReading {
  const kind = documentKindOf(file);
  if (kind === 'trees') return yield* withInferredDirectives(readTreesInParts(file), directivesFor(directives));
  const { sentences, ...whole } =
    kind === 'texttrees'
      ? readTextTrees(file, directivesFor(directives), directives && fingerprintOf(directives.text))
      : readRunningText(file, grammar);
  for (let start = 0; start < sentences.length; start += PART_SIZE) yield sentences.slice(start, start + PART_SIZE);
  return whole;
}

function* withInferredDirectives(reading: PartialReading, given: Directives): PartialReading {
  const sample: SentenceDraft[] = [];
  let step = reading.next();
  while (!step.done) {
    sample.push(...step.value.slice(0, INFERENCE_SAMPLE_SIZE - sample.length));
    yield step.value;
    step = reading.next();
  }
  const trees = sample.flatMap((sentence) => currentTree(sentence) ?? []);
  return { ...step.value, ownDirectives: inferDirectives(trees, given) };
}

function readRunningText(file: SourceFile, grammar?: Grammar): DocumentReading {
  const fault = file.asText ? undefined : whyNotPlainText(file.text);
  if (fault) throw wholeFileError(file.name, fault);
  const locate = locator(file);
  const found = grammar ? sentencesFor(grammar, file.text) : splitSentences(file.text);
  const sentences = found.map(({ text, offset }) => {
    const at = locate(offset);
    checkSentenceLength(text, at);
    return { text: text.replace(/\s+/g, ' '), line: at.line, review: UNREVIEWED };
  });
  return { kind: 'text', sentences, problems: [] };
}

function* readTreesInParts(file: SourceFile): PartialReading {
  const reader = new TreebankReader(file.name, { dialect: dialectOf(file) });
  const text = file.verbatim ?? file.text;
  let part: SentenceDraft[] = [];
  for (let start = 0; start < text.length; start += STEP_LENGTH) {
    for (const sentence of reader.push(text.slice(start, start + STEP_LENGTH))) part.push(draftOfSentence(sentence));
    if (part.length < PART_SIZE) continue;
    yield part;
    part = [];
  }
  yield part.concat(reader.end().map(draftOfSentence));
  return { kind: 'trees', problems: reader.diagnostics.sort(byLine) };
}

export function readTextTrees(file: SourceFile, directives: Directives, fingerprint = ''): DocumentReading {
  const { entries, diagnostics } = readTextTreeFile(file);
  const context = reopeningContext(entries, directives, fingerprint);
  const sentences = entries.map((entry) => draftOfEntry(entry, context, diagnostics));
  if (entries.length === 0) diagnostics.push(errorAt(startOf(file.name), 'expected TextTrees, but found none'));
  const ownDirectives = context.directives.text === directives.text ? undefined : context.directives.text;
  return { kind: 'texttrees', sentences, problems: groupSimilarWarnings(diagnostics), ownDirectives };
}
