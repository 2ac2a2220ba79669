import { type Grammar, sentencesFor } from '../formalisms';
import { readScorable } from '../scoring';
import {
  alignSentences,
  checkSentenceLength,
  type Diagnostic,
  locator,
  type SourceFile,
  splitSentences,
  startOf,
  warningAt,
} from '../text';
import {
  looksLikeTextTrees,
  NO_PARSE,
  readTextTreeFile,
  runningText,
  type TextTreeEntry,
  writeTextTree,
} from '../texttree';
import { normalise, packTree, wordsOf } from '../tree';
import { readTreeEntries, treebankFormatOf } from '../treebank';
import { reviewOf } from './metadata';
import type { DocumentRecord, SentenceDraft, SentenceRecord, StoredParse } from './schema';

interface DocumentReading {
  kind: DocumentRecord['kind'];
  sentences: SentenceDraft[];
  problems: Diagnostic[];
}

const UNREVIEWED = { status: 'unreviewed' } as const;

export function documentKindOf({ name, text }: SourceFile): DocumentRecord['kind'] {
  if (treebankFormatOf(text)) return 'trees';
  return /\.tt(?:\.gz)?$/i.test(name) || looksLikeTextTrees(text) ? 'texttrees' : 'text';
}

export function readSentences(file: SourceFile, grammar?: Grammar): DocumentReading {
  const kind = documentKindOf(file);
  if (kind === 'trees') return readTrees(file);
  if (kind === 'texttrees') {
    const { entries, diagnostics } = readTextTreeFile(file);
    return { kind, sentences: entries.map(draftOfEntry), problems: diagnostics };
  }
  const locate = locator(file);
  const found = grammar ? sentencesFor(grammar, file.text) : splitSentences(file.text);
  const sentences = found.map(({ text, offset }) => {
    const at = locate(offset);
    checkSentenceLength(text, at);
    return { text: text.replace(/\s+/g, ' '), line: at.line, review: UNREVIEWED };
  });
  return { kind, sentences, problems: [] };
}

function readTrees(file: SourceFile): DocumentReading {
  const { entries, diagnostics } = readTreeEntries(file);
  const sentences = entries.map(
    ({
      tree: given,
      location: { line },
      brokenText,
      id,
      analysis,
      metadata,
      comments,
      closingComments,
    }): SentenceDraft => {
      const notes = { metadata: id === undefined ? metadata : { id, ...metadata }, comments, closingComments };
      const dependencies = analysis?.kind === 'dependencies' ? analysis.arcs : undefined;
      const sentence = { ...notes, text: notes.metadata?.text ?? '', line, review: UNREVIEWED };
      if (given) {
        const tree = normalise(given, { functionTags: 'keep' });
        const parse: StoredParse = { status: 'parsed', tree: packTree(tree), ...(dependencies && { dependencies }) };
        return { ...sentence, text: sentence.text || runningText(wordsOf(tree)), parse };
      }
      if (brokenText === undefined) return { ...sentence, parse: { status: 'no-parse' } };
      const problem = diagnostics.find((found) => found.severity === 'error' && found.line >= line);
      return { ...sentence, parse: { status: 'broken', brokenText, problem } };
    },
  );
  return { kind: 'trees', sentences, problems: diagnostics };
}

function draftOfEntry(entry: TextTreeEntry & { location: { line: number } }): SentenceDraft {
  const { textTree, metadata, comments, closingComments, brokenText, location } = entry;
  const noParse = metadata.status === NO_PARSE;

  return {
    text: metadata.text ?? runningText(textTree.tokens),
    line: location.line,
    parse: { status: noParse ? 'no-parse' : 'parsed' },
    shown: { text: brokenText ?? writeTextTree(textTree), tokens: textTree.tokens, noParse },
    review: reviewOf(metadata),
    metadata,
    comments,
    closingComments,
  };
}

/** A gold tree for each of a document's sentences, whose words are given. Those that find no partner are reported. */
export function readGold(
  file: SourceFile,
  sentences: string[][],
): { trees: SentenceRecord['gold'][]; problems: Diagnostic[] } {
  const { entries, diagnostics, labelled } = readScorable(file);
  const trees: SentenceRecord['gold'][] = sentences.map(() => undefined);
  const golds = entries.map(({ tree }) => tree && normalise(tree, { functionTags: 'keep' }));
  let at = startOf(file.name);
  for (const { left, right } of alignSentences(
    sentences,
    golds.map((tree) => (tree ? wordsOf(tree) : [])),
  )) {
    const tree = right === undefined ? undefined : golds[right];
    if (right !== undefined) at = entries[right].location;
    if (left === undefined) diagnostics.push(warningAt(at, 'this gold sentence is not in the document'));
    else if (right === undefined)
      diagnostics.push(warningAt(at, `sentence ${left + 1} of the document has no gold tree; expected it near here`));
    else trees[left] = tree && { tree: packTree(tree), labelled };
  }
  return { trees, problems: diagnostics };
}
