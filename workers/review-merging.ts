import type { DocumentContent, SentenceDraft, SentenceRecord } from '../src/app/project/documents/schema';
import { agreementOf } from '../src/core/annotation';
import { linedUp } from '../src/core/scoring';
import { agree, NO_PARSE } from '../src/core/texttree';
import { packTree } from '../src/core/tree';
import { currentTree, readSide } from './review-sentence';

interface Annotation {
  name: string;
  sentences: SentenceRecord[];
}

/** One document of several annotators' work. Where they all agree it is accepted, and elsewhere it keeps each version. */
export function mergeAnnotations(annotations: Annotation[]): DocumentContent {
  const files = annotations.map(({ name, sentences }) =>
    sentences.map((sentence) => ({ name, sentence, ...readSide(sentence, 'corrected') })),
  );
  const rows = linedUp(files, ({ entry }) => entry.textTree.tokens);
  const sentences = rows.map((row): SentenceDraft => {
    const present = row.filter((version) => version !== undefined);
    const versions = present.map(({ name, sentence: { review, shown }, entry }) => ({
      name,
      text: review.correction ?? shown?.text ?? '',
      tokens: entry.textTree.tokens,
    }));
    const [{ sentence, entry }] = present;
    const isAgreed = row.every(
      (version) => version && !version.problem && agree(version.entry.textTree, entry.textTree),
    );
    const isRejected = present.some((version) => version.sentence.review.status === 'rejected');
    const noParse = entry.metadata.status === NO_PARSE;
    const tree = sentence.parse?.tree && currentTree(sentence)?.tree;
    const reviews = present.map((version) => ({ ...version.sentence.review, name: version.name }));
    return {
      text: sentence.text,
      parse: { status: noParse ? 'no-parse' : 'parsed', tree: tree && packTree(tree) },
      shown: { text: versions[0].text, tokens: versions[0].tokens, noParse },
      review: {
        status: !isAgreed || noParse ? 'unreviewed' : isRejected ? 'rejected' : 'accepted',
        flagged: reviews.some(({ flagged }) => flagged) || undefined,
        comment: reviews.flatMap(({ name, comment }) => (comment ? `${name}: ${comment}` : [])).join(' ') || undefined,
        errors: [
          ...new Map(
            reviews.flatMap(({ errors = [] }) => errors).map((error) => [`${error.position} ${error.type}`, error]),
          ).values(),
        ],
      },
      versions: isAgreed ? undefined : versions,
      metadata: Object.assign({}, ...present.toReversed().map((version) => version.sentence.metadata)),
      comments: [
        ...new Set(
          present.flatMap(
            (version, at) => version.sentence.comments?.filter((line) => at === 0 || !line.includes('=')) ?? [],
          ),
        ),
      ],
    };
  });
  const pairs = agreementOf(rows.map((row) => row.map((version) => version?.entry.textTree)));
  return {
    name: 'merged.tt',
    kind: 'texttrees',
    problems: [],
    sentences,
    agreement: { names: annotations.map(({ name }) => name), pairs },
  };
}
