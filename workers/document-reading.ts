import type { DocumentRecord, SentenceDraft, SentenceRecord } from '../src/app/project/documents/schema';
import { type Grammar, sentencesFor } from '../src/core/formalisms';
import { type Diagnostic, locator, type SourceFile, splitSentences, startOf, warningAt } from '../src/core/text';
import {
  looksLikeTextTrees,
  NO_PARSE,
  readTextTreeFile,
  runningText,
  scoredTree,
  type TextTreeEntry,
  writeTextTree,
} from '../src/core/texttree';
import { normalise, packTree, wordsOf } from '../src/core/tree';
import { looksLikePenn, readPenn } from '../src/core/treebank';

export interface DocumentReading {
  kind: DocumentRecord['kind'];
  sentences: SentenceDraft[];
  problems: Diagnostic[];
}

const UNREVIEWED = { status: 'unreviewed' } as const;

export function kindOf({ name, text }: SourceFile): DocumentRecord['kind'] {
  if (looksLikePenn(text)) return 'trees';
  return /\.tt(?:\.gz)?$/i.test(name) || looksLikeTextTrees(text) ? 'texttrees' : 'text';
}

export function readSentences(file: SourceFile, grammar?: Grammar): DocumentReading {
  const kind = kindOf(file);
  if (kind === 'trees') return readTrees(file);
  if (kind === 'texttrees') {
    const { entries, diagnostics } = readTextTreeFile(file);
    return { kind, sentences: entries.map(draftOfEntry), problems: diagnostics };
  }
  const locate = locator(file);
  const sentences = (grammar ? sentencesFor(grammar, file.text) : splitSentences(file.text)).map(
    ({ text, offset }) => ({ text: text.replace(/\s+/g, ' '), line: locate(offset).line, review: UNREVIEWED }),
  );
  return { kind, sentences, problems: [] };
}

function readTrees(file: SourceFile): DocumentReading {
  const { entries, diagnostics } = readPenn(file);
  const sentences = entries.map(({ tree: given, location: { line }, brokenText }): SentenceDraft => {
    if (given) {
      const tree = normalise(given, { functionTags: 'keep' });
      return {
        text: runningText(wordsOf(tree)),
        line,
        review: UNREVIEWED,
        parse: { status: 'parsed', tree: packTree(tree) },
      };
    }
    const sentence = { text: '', line, review: UNREVIEWED };
    if (brokenText === undefined) return { ...sentence, parse: { status: 'no-parse' } };
    const problem = diagnostics.find((found) => found.severity === 'error' && found.line >= line);
    return { ...sentence, parse: { status: 'broken', brokenText, problem } };
  });
  return { kind: 'trees', sentences, problems: diagnostics };
}

function draftOfEntry(entry: TextTreeEntry & { location: { line: number } }): SentenceDraft {
  const { textTree, metadata, comments, closingComments, brokenText, location } = entry;
  const noParse = metadata.status === NO_PARSE;
  const status = (['accepted', 'corrected', 'rejected'] as const).find((known) => known === metadata.status);
  return {
    text: metadata.text ?? runningText(textTree.tokens),
    line: location.line,
    parse: { status: noParse ? 'no-parse' : 'parsed' },
    shown: { text: brokenText ?? writeTextTree(textTree), tokens: textTree.tokens, noParse },
    review: { status: status ?? 'unreviewed' },
    metadata,
    comments,
    closingComments,
  };
}

/** A gold tree for each of a document's `count` sentences, paired in order. */
export function readGold(file: SourceFile, count: number): { trees: SentenceRecord['gold'][]; problems: Diagnostic[] } {
  const { trees, problems } = kindOf(file) === 'texttrees' ? goldTextTrees(file) : goldTrees(file);
  if (trees.length !== count) {
    const message = `expected ${count} sentences, as in the document, but found ${trees.length}; they are paired in order`;
    problems.push(warningAt(startOf(file.name), message));
  }
  return { trees, problems };
}

function goldTrees(file: SourceFile) {
  const { entries, diagnostics } = readPenn(file);
  const trees = entries.map(
    ({ tree }) => tree && { tree: packTree(normalise(tree, { functionTags: 'keep' })), labelled: true },
  );
  return { trees, problems: diagnostics };
}

function goldTextTrees(file: SourceFile) {
  const { entries, diagnostics } = readTextTreeFile(file);
  const trees = entries.map((entry) =>
    entry.brokenText === undefined && entry.textTree.tokens.length > 0
      ? { tree: packTree(scoredTree(entry)), labelled: false }
      : undefined,
  );
  return { trees, problems: diagnostics };
}
