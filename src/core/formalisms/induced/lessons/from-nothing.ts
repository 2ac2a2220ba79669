import type { SourceFile } from '../../../text';
import { isContinuous, type Tree } from '../../../tree';
import { readCounts } from '../file';
import type { LatentGrammar } from '../latent';
import { ROOT } from '../names';
import { trainCounts } from '../train-counts';
import { binariseLessons, withLessons } from './counts';

const MARK = '# It starts from nothing, and has only what the .lessons file of the same name teaches it.';

/** The text of a grammar for a treebank that is yet to be made. */
export const BLANK_GRAMMAR = `# Espalier treebank grammar, format 2\n${MARK}\n`;

/** Once it has been given a rule or a word, it is a grammar like any other. */
export const isBlankGrammar = ({ text }: SourceFile) => text.slice(0, 1000).includes(MARK) && !/^\s*[^#\s]/m.test(text);

/** Any word is an X, and a sentence is any number of them. */
const FLAT_COUNTS = `# Espalier treebank grammar, format 1
1 ${ROOT} -> X
1 ${ROOT} -> X X
1 ${ROOT} -> @${ROOT} X
1 @${ROOT} -> X X
1 @${ROOT} -> @${ROOT} X
"x" X 1
`;

/** Inducing from more trees would slow an update, and did no better on held-out Dutch sentences. */
const INDUCED_TREES = 50;
const ROUNDS = 2;

/** For each session, the counts of the first trees, which stay the same once there are enough of them. */
const lastInduced = new WeakMap<object, { trees: Tree[]; counts: LatentGrammar }>();

/** The first trees are induced from, which finds the subcategories, and the later ones add to the counts. */
export function countsFromScratch(trees: readonly Tree[], session: object): LatentGrammar {
  const first = trees.slice(0, INDUCED_TREES);
  let induced = lastInduced.get(session);
  if (induced?.trees.length !== first.length || induced.trees.some((tree, at) => tree !== first[at])) {
    const steps = binariseLessons(first, !first.every(isContinuous));
    const text = steps.length > 0 ? trainCounts(steps, { rounds: ROUNDS }) : FLAT_COUNTS;
    induced = { trees: first, counts: readCounts({ name: '', text }).counts };
    lastInduced.set(session, induced);
  }
  return withLessons(induced.counts, binariseLessons(trees.slice(INDUCED_TREES), true), 1);
}
