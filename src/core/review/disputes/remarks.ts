import type { Written } from '../../treebank';
import { remarksIn, withCommentsOf } from '../../treebank/remarks';
import { isCarriedKey } from '../carrying';
import { REVIEW_KEYS } from '../metadata';
import type { Remarks, SentenceDraft } from '../schema';

// What files say beside a sentence's analysis: comment lines, CODE nodes and the fields of a `.tt` file.

type Remarked = Pick<SentenceDraft, 'written' | 'metadata'>;

/** These follow from the sentence or its review, and are nobody's remark. */
const DERIVED_KEYS = ['id', 'text', 'status', 'unreadable', 'non-projective', ...REVIEW_KEYS];

function fieldsOf({ metadata = {} }: Remarked): Record<string, string> {
  const fields = Object.entries(metadata).filter(([key]) => !DERIVED_KEYS.includes(key) && !isCarriedKey(key));
  return Object.fromEntries(fields);
}

export function remarkLinesOf(sentence: Remarked): string[] {
  const fields = Object.entries(fieldsOf(sentence)).map(([key, value]) => `# ${key} = ${value}`);
  return [...(sentence.written ? remarksIn(sentence.written) : []), ...fields];
}

/** The comments that start a document or a paragraph, and so bear on the sentences that follow too. */
export const divisionMarksOf = (sentence: Remarked): string[] =>
  remarkLinesOf(sentence).filter((line) => /^#\s*new(?:doc|par)\b/.test(line));

/** The same text for the same remarks, in whatever order. */
export const readingOfRemarks = (sentence: Remarked): string => remarkLinesOf(sentence).toSorted().join('\n');

const isSameFormat = (a?: Written, b?: Written) =>
  a?.format === b?.format && a?.dialect === b?.dialect && a?.columns === b?.columns;

/**
 * One file's remarks, with those of the others that do not contradict them. A file in another format than `base`, which
 * the merged sentence is written in, has a say in the fields alone.
 */
export function pooledRemarks(own: Remarked, all: Remarked[], base: Remarked): Remarks {
  let written = isSameFormat(own.written, base.written) ? own.written : base.written;
  for (const other of all) {
    if (written && other.written && isSameFormat(written, other.written))
      written = withCommentsOf(written, other.written);
  }
  return { written, metadata: Object.assign({}, ...all.toReversed().map(fieldsOf), fieldsOf(own)) };
}

export const withRemarks = <T extends Remarked>(sentence: T, { written, metadata }: Remarks): T => ({
  ...sentence,
  written,
  metadata: { ...sentence.metadata, ...metadata },
});

/** The lines of one file's remarks that some other file lacks. */
export function ownRemarksOf(all: Remarked[], at: number): string[] {
  const lines = all.map(remarkLinesOf);
  const countIn = (list: string[], line: string) => list.filter((each) => each === line).length;
  return lines[at].filter((line) => lines.some((others) => countIn(others, line) < countIn(lines[at], line)));
}
