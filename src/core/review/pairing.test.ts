import { expect, it } from 'vitest';
import { pairSentences, SentenceKeys } from './pairing';

/** Each sentence is `id:words`. */
function keysOf(...sentences) {
  const keys = new SentenceKeys();
  for (const [id, words] of sentences.map((each) => each.split(':'))) keys.add(id || undefined, words.split(' '));
  return keys;
}

const TREEBANK = keysOf('1:Yes .', '2:It rains .', '3:Yes .', '4:We left .');

it('lets an id claim its sentence before equal words can', () => {
  const { partners, doubtful, unpaired } = pairSentences(TREEBANK, keysOf(':Yes.', '4:We lift .', '1:Yes .', '9:No .'));
  expect([[...partners], [...doubtful], unpaired]).toEqual([[2, -1, 0, 1], [], [3]]);
});

it('goes by the words when ids were renumbered, and doubts a choice between equal sentences', () => {
  const { partners, doubtful } = pairSentences(TREEBANK, keysOf('1:We left .', '2:Yes .'));
  expect([[...partners], [...doubtful]]).toEqual([[1, -1, -1, 0], [0]]);
});

it('never pairs two sentences because both lack an id', () => {
  const { partners, unpaired } = pairSentences(keysOf(':It rains .', ':We left .'), keysOf(':We left .', ':No .'));
  expect([[...partners], unpaired]).toEqual([[-1, 0], [1]]);
});
