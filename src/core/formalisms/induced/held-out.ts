import { categoryOf, isPreterminal, leavesOf, phrasesOf, type Tree, wordsOf } from '../../tree';
import type { Confidence } from '../grammar';
import { bestTree } from '../pivot';
import { type Calibration, fitCurve, type Outcome } from './confidence';
import { readInduced } from './read';

export interface HeldOut {
  gold: Tree;
  /** The parse, with function tags if the grammar has learned any. */
  parsed: Tree;
  confidence?: Confidence;
}

export function parseHeldOut(text: string, trees: readonly Tree[]): HeldOut[] {
  const grammar = trees.length > 0 ? readInduced({ name: 'induced', text }, {}).grammar : undefined;
  if (!grammar) return [];
  return trees.map((gold) => {
    // A limit on time would make the grammar depend on the machine.
    const parse = grammar.parse(wordsOf(gold), { functions: true, timeoutMs: Infinity });
    const best = parse.analysis(0);
    return { gold, parsed: best?.derived ?? bestTree(parse), confidence: best?.confidence?.() };
  });
}

const keyOf = (node: Tree) =>
  `${isPreterminal(node) ? node.label : categoryOf(node.label)} ${leavesOf(node).map(({ position }) => position)}`;

/** Fits a calibration to parses whose confidence is not yet calibrated. */
export function calibrationFrom(heldOut: readonly HeldOut[]): Calibration {
  const tags: Outcome[] = [];
  const phrases: Outcome[] = [];
  const sentences: Outcome[] = [];
  for (const { gold, parsed, confidence } of heldOut) {
    if (!confidence) continue;
    const goldNodes = phrasesOf(gold).map(({ node }) => node);
    const right = new Set(goldNodes.map(keyOf));
    let missing = goldNodes.filter((node) => !isPreterminal(node)).length;
    let hasWrongPhrase = false;
    for (const [at, { node }] of phrasesOf(parsed).entries()) {
      const isRight = right.has(keyOf(node));
      if (node !== parsed) (isPreterminal(node) ? tags : phrases).push({ probability: confidence.nodes[at], isRight });
      if (isPreterminal(node)) continue;
      if (isRight) missing--;
      else hasWrongPhrase = true;
    }
    sentences.push({ probability: confidence.sentence, isRight: missing === 0 && !hasWrongPhrase });
  }
  return { tag: fitCurve(tags), phrase: fitCurve(phrases), sentence: fitCurve(sentences) };
}
