import { runningText } from '../texttree';
import { type PackedTree, packTree, unpackTree } from '../tree';
import { correctionFor, currentTree } from './correcting';
import { showParse } from './parsing';
import { type Layout, movedNotes } from './resegmenting';
import { changingTokens, rewordedTree } from './rewording';
import { Rules } from './rules';
import type { SentenceDraft } from './schema';

/** A TextTree with other words than its sentence, and its tree if it has one. */
export interface OwnWords {
  text: string;
  tokens: string[];
  tree?: PackedTree;
}

/** Makes these words those of the sentence. Its trees change in those words alone, and the text is applied as an edit. */
export function withOwnWords<T extends SentenceDraft>(sentence: T, words: OwnWords, layout: Layout): T {
  const { parse, shown, review, metadata } = sentence;
  const { text, tokens } = words;
  const { directives, fingerprint } = layout;
  const follow = (packed?: PackedTree) => packed && packTree(rewordedTree(unpackTree(packed), tokens));
  const ownParse = parse?.tree ? { status: parse.status, tree: follow(parse.tree) } : undefined;
  const tree = words.tree ?? follow(review.tree);
  const reworded: T = {
    ...sentence,
    tokens,
    text: runningText(tokens),
    parse: ownParse ?? { status: 'parsed' },
    shown: ownParse ? showParse(ownParse, directives, fingerprint) : { text, tokens, noParse: false },
    review: {
      ...review,
      ...movedNotes(review, changingTokens(shown?.tokens ?? [], tokens)),
      status: 'corrected',
      tree,
      base: tree,
    },
    metadata: metadata && { ...metadata, text: runningText(tokens) },
  };
  const current = currentTree(reworded);
  const correction = correctionFor(reworded, text, { directives, rules: new Rules(current ? [current] : []) });
  return { ...reworded, review: { ...reworded.review, ...correction } };
}
