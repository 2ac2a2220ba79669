import { linedUp } from '../scoring';
import { agree, NO_PARSE } from '../texttree';
import { packTree } from '../tree';
import { agreementOf } from './agreement';
import type { DocumentContent, SentenceDraft, SentenceRecord } from './schema';
import { currentTree, readSide } from './sides';

interface Annotation {
  name: string;
  sentences: SentenceRecord[];
}

/**
 * One document of several annotators' work. A sentence is accepted if all who reviewed it agree, and elsewhere it keeps
 * each version. A file without any status was written in another editor, and counts as reviewed throughout.
 */
export function mergeAnnotations(annotations: Annotation[]): DocumentContent {
  const files = annotations.map(({ name, sentences }) => {
    const hasStatuses = sentences.some(({ review }) => review.status !== 'unreviewed');
    return sentences.map((sentence) => ({
      name,
      sentence,
      isReviewed: !hasStatuses || sentence.review.status !== 'unreviewed',
      isRejected: sentence.review.status === 'rejected',
      ...readSide(sentence, 'corrected'),
    }));
  });
  const rows = linedUp(files, ({ entry }) => entry.textTree.tokens);
  const sentences = rows.map((row): SentenceDraft => {
    const present = row.filter((version) => version !== undefined);
    const reviewed = present.filter(({ isReviewed }) => isReviewed);
    const counted = reviewed.length > 0 ? reviewed : present;
    const versions = counted.map(({ name, sentence: { review, shown }, entry, isRejected }) => ({
      name,
      isRejected,
      text: review.correction ?? shown?.text ?? '',
      tokens: entry.textTree.tokens,
    }));
    const [{ sentence, entry, isRejected }] = counted;
    const isAgreed =
      present.length === row.length &&
      counted.every(
        (version) =>
          !version.problem && version.isRejected === isRejected && agree(version.entry.textTree, entry.textTree),
      );
    const noParse = entry.metadata.status === NO_PARSE;
    const tree = sentence.parse?.tree && currentTree(sentence)?.tree;
    const reviews = present.map((version) => ({ ...version.sentence.review, name: version.name }));
    return {
      text: sentence.text,
      parse: { status: noParse ? 'no-parse' : 'parsed', tree: tree && packTree(tree) },
      shown: { text: versions[0].text, tokens: versions[0].tokens, noParse },
      review: {
        status: !isAgreed || noParse || reviewed.length === 0 ? 'unreviewed' : isRejected ? 'rejected' : 'accepted',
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
  const pairs = agreementOf(
    rows.map((row) => row.map((version) => version && (version.isReviewed ? version.entry.textTree : null))),
  );
  return {
    name: 'merged.tt',
    kind: 'texttrees',
    problems: [],
    sentences,
    agreement: { names: annotations.map(({ name }) => name), pairs },
  };
}
