import type { SentenceRecord } from '../src/app/project/documents/schema';
import type { SourceFile } from '../src/core/text';
import { exportEvalb, NO_PARSE, type TextTreeEntry, writeTextTreeFile } from '../src/core/texttree';
import { readSide } from './review-scoring';

export interface ReviewExport {
  parsed: SourceFile;
  corrected: SourceFile;
  /** Gold, test and parameters. */
  evalb: SourceFile[];
  /** How many sentences the EVALB pair holds. */
  paired: number;
  /** `sentence` counts from 1 in the document. */
  problems: { sentence: number; message: string }[];
}

/** The `.tt` files hold every sentence. The EVALB pair holds those of the running score, and the others on request. */
export function exportSentences(name: string, sentences: SentenceRecord[], withUnreviewed: boolean): ReviewExport {
  const problems: ReviewExport['problems'] = [];
  const sides = sentences.map((sentence) => ({
    parsed: readSide(sentence, 'parsed'),
    corrected: readSide(sentence, 'corrected'),
  }));
  const pairs = sides.flatMap(({ parsed, corrected }, index) => {
    const { parse, review } = sentences[index];
    const problem = parse ? corrected.problem : 'it is not parsed yet';
    const cause = parse?.problem && review.correction === undefined ? parse.problem.message : problem;
    if (problem) problems.push({ sentence: index + 1, message: `left out of the EVALB pair: ${cause}` });
    if (problem || (review.status === 'unreviewed' && !withUnreviewed)) return [];
    const test = parsed.problem ? { ...corrected.entry, metadata: { status: NO_PARSE } } : parsed.entry;
    return [{ gold: corrected.entry, test, number: index + 1 }];
  });
  const { gold, test, prm, problems: limits } = exportEvalb(pairs);
  for (const { sentence, message } of limits) problems.push({ sentence: pairs[sentence - 1].number, message });
  const stem = name.replace(/(?:\.\w{1,5})?(?:\.gz)?$/, '');
  const fileOf = (side: 'parsed' | 'corrected') => ({
    name: `${stem}.${side}.tt`,
    text: writeTextTreeFile(sentences.map((sentence, at) => described(sides[at][side].entry, sentence, at, side))),
  });
  return {
    parsed: fileOf('parsed'),
    corrected: fileOf('corrected'),
    evalb: Object.entries({ gold, test, prm }).map(([ending, text]) => ({ name: `${stem}.${ending}`, text })),
    paired: pairs.length,
    problems: problems.sort((a, b) => a.sentence - b.sentence),
  };
}

function described(entry: TextTreeEntry, sentence: SentenceRecord, index: number, side: string): TextTreeEntry {
  const { text, review, parse, comments, closingComments } = sentence;
  const metadata: Record<string, string> = { id: String(index + 1), ...(text && { text }), ...sentence.metadata };
  if (/^(?:accepted|corrected|rejected|no-parse)$/.test(metadata.status)) delete metadata.status;
  if (side === 'corrected' && review.status !== 'unreviewed') metadata.status = review.status;
  if (parse?.brokenText) metadata.unreadable = parse.brokenText;
  return { ...entry, metadata: { ...metadata, ...entry.metadata }, comments, closingComments };
}
