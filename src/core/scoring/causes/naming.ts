import type { Classify, LabelClass } from './classes';
import { byFirstWord, isWord, type Node, type NodeTree } from './nodes';
import type { Move, Step } from './search';

export const CAUSES = {
  'pp-attachment': { title: 'PP attachment', meaning: 'A prepositional phrase hangs in the wrong place' },
  'clause-attachment': { title: 'Clause attachment', meaning: 'A clause hangs in the wrong place' },
  coordination: { title: 'Coordination', meaning: 'The wrong things are conjoined' },
  'np-attachment': { title: 'NP attachment', meaning: 'A noun phrase hangs in the wrong place' },
  'vp-attachment': { title: 'VP attachment', meaning: 'A verb or its phrase hangs in the wrong place' },
  'modifier-attachment': { title: 'Modifier attachment', meaning: 'An adverb or adjective hangs in the wrong place' },
  'np-internal': { title: 'Inside a noun phrase', meaning: 'The parts of a noun phrase are grouped wrongly' },
  'single-word-phrase': { title: 'One-word phrase', meaning: 'A phrase of one word is missing, surplus or misnamed' },
  unary: { title: 'Unary phrase', meaning: 'A phrase over just one other is missing or surplus' },
  label: { title: 'Wrong label', meaning: 'The right words are under another label' },
  other: { title: 'Unexplained', meaning: 'No rule names the cause' },
  'no-parse': { title: 'No parse', meaning: 'The parse failed, is missing or has other words' },
  'too-large': { title: 'Too large to explain', meaning: 'The sentence is past the limit of the search' },
};

export type Cause = keyof typeof CAUSES;

/** The causes of attachment errors, in the order in which they claim a run that holds several. */
const ATTACHMENTS: [LabelClass, Cause][] = [
  ['prepositional-phrase', 'pp-attachment'],
  ['noun-phrase', 'np-attachment'],
  ['verb-phrase', 'vp-attachment'],
  ['clause', 'clause-attachment'],
  ['modifier', 'modifier-attachment'],
];

const attachmentOf = (classes: readonly (LabelClass | undefined)[]) =>
  ATTACHMENTS.find(([kind]) => classes.includes(kind))?.[1];

const isNominal = (kind?: LabelClass) => kind === 'noun-phrase' || kind === 'nominal';

type Phrase = Pick<Node, 'label' | 'children' | 'place'>;
type ClassOf = (node?: Phrase) => LabelClass | undefined;

/** The cause that a step stands for. The step must not have been taken yet. */
export function causeOf(step: Step, gold: NodeTree, classify: Classify): Cause {
  const classOf: ClassOf = (node) => {
    if (!node) return undefined;
    if (node.children.length > 0) return classify(node.label, false);
    const own = classify(node.label, true);
    // A conjunction that opens a clause of the gold, as "But" may, joins nothing there.
    const { parent } = gold.words[node.place.start];
    const opensClause = parent?.place.start === node.place.start && classify(parent.label, false) === 'clause';
    return own === 'conjunction' && opensClause ? 'clause' : own;
  };
  if (step.kind === 'move') return causeOfMove(step, classOf);
  if (step.kind === 'add') {
    const { label, run, parent } = step;
    return causeOfPhrase({ label, children: run, place: run[0].place }, parent, run, classOf);
  }
  const { node } = step;
  if (step.kind === 'relabel') return isOneWord(node.children) ? 'single-word-phrase' : 'label';
  return causeOfPhrase(node, node.parent ?? node, [node], classOf);
}

/** Where a phrase is added or removed only to attach its later children: those. Otherwise none. */
export function attachedBy(step: Step, cause: Cause): Node[] | undefined {
  if (step.kind !== 'add' && step.kind !== 'remove') return undefined;
  const children = step.kind === 'add' ? step.run : step.node.children;
  const isAttachment = cause === 'pp-attachment' || cause === 'clause-attachment';
  return isAttachment && children.length > 1 && !isWord(children[0]) ? children.slice(1) : undefined;
}

const isOneWord = (nodes: readonly Node[]) => nodes.length === 1 && isWord(nodes[0]);

/** The sisters just before and just after a run. */
function neighboursOf(run: readonly Node[], family: readonly Node[]): (Node | undefined)[] {
  return [family[family.indexOf(run[0]) - 1], family[family.indexOf(run[run.length - 1]) + 1]];
}

function causeOfMove({ run, from, to }: Move, classOf: ClassOf): Cause {
  const first = run[0];
  const last = run[run.length - 1];
  // An aside may stand anywhere, so its neighbours tell nothing.
  if (run.every((node) => classOf(node) === 'parenthetical')) return 'other';
  // A run that is raised from the left edge of a phrase has the same first word as that, and goes before it.
  const newFamily = [...run, ...to.children].sort(byFirstWord);
  const near = [first, last, ...neighboursOf(run, from.children), ...neighboursOf(run, newFamily)];
  if (near.some((node) => classOf(node) === 'conjunction')) return 'coordination';
  const parents = [from, to].map(classOf);
  if (parents.includes('coordination')) return 'coordination';

  // A coordination that moves whole counts as its conjuncts.
  const phrases = run.flatMap((node) => {
    if (classOf(node) === 'coordination') return node.children;
    return isWord(node) ? [] : node;
  });
  const ofPhrases = attachmentOf(phrases.map(classOf));
  if (ofPhrases) return ofPhrases;
  if (parents.every(isNominal)) return 'np-internal';
  // Bare words count as the phrase that the last of them would head.
  const head = classOf(last);
  if (head === 'nominal') return parents.some(isNominal) ? 'np-internal' : 'np-attachment';
  return attachmentOf([head]) ?? 'other';
}

/** The cause of a missing or surplus phrase. `standing` is what the parent has in its place before the step. */
function causeOfPhrase(phrase: Phrase, parent: Node, standing: Node[], classOf: ClassOf): Cause {
  const { label, children } = phrase;
  if (isOneWord(children)) return 'single-word-phrase';
  const isOnlyChild = standing !== children && parent.children.length === 1;
  if (children.length === 1 || isOnlyChild) return 'unary';
  const own = classOf(phrase);
  const [, following] = neighboursOf(standing, parent.children);
  if (own === 'coordination' || classOf(following) === 'conjunction') return 'coordination';

  const later = children.slice(1).flatMap((child) => (isWord(child) ? [] : classOf(child)));
  if (later.includes('prepositional-phrase')) return 'pp-attachment';
  if (later.includes('clause')) return 'clause-attachment';
  if (isNominal(classOf(parent)) && children.every(isWord)) return 'np-internal';
  if (own === 'modifier' || later.includes('modifier')) return 'modifier-attachment';
  if (children.every((child) => child.label === label)) return isNominal(own) ? 'np-internal' : 'coordination';
  if (isNominal(own) && children.every(isWord)) return 'np-internal';
  return own === 'verb-phrase' ? 'vp-attachment' : 'other';
}
