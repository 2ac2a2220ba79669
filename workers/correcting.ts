import { type Correction, correctionFor } from '../src/core/review/correcting';
import { labelWithGrammar } from '../src/core/review/labelling';
import { Rules } from '../src/core/review/rules';
import type { SentenceRecord } from '../src/core/review/schema';
import { textOf } from '../src/core/review/status';
import { directivesFor } from '../src/core/texttree';
import { type PackedTree, unpackTree } from '../src/core/tree';
import { BATCH_MS, type Sources } from './documents';
import { compiledGrammar } from './grammars';
import { FOREST_LIMITS } from './review-choosing';

/** The rules of the document that is being edited. */
let learned = { rules: new Rules(), hasTrees: false };

function learnRules(sample: PackedTree[]): void {
  learned = { rules: new Rules(sample.map(unpackTree)), hasTrees: sample.length > 0 };
}

/** Applies typed texts to their trees, for as many sentences as fit in a batch. */
function applyTexts(sentences: SentenceRecord[], { directives }: Pick<Sources, 'directives'>): Correction[] {
  const context = { directives: directivesFor(directives), rules: learned.rules };
  const corrections: Correction[] = [];
  const end = performance.now() + BATCH_MS;
  for (const sentence of sentences) {
    corrections.push(correctionFor(sentence, textOf(sentence), context));
    if (performance.now() > end) break;
  }
  return corrections;
}

/** Has the grammar label a correction. Gives nothing while the grammar has errors. */
function labelCorrection(sentence: SentenceRecord, { grammar: source, directives }: Sources) {
  const grammar = source && compiledGrammar(source).grammar;
  if (!grammar) return undefined;
  const parseOptions = { ...source.settings, ...FOREST_LIMITS };
  return labelWithGrammar(sentence, { ...learned, directives: directivesFor(directives), grammar, parseOptions });
}

export const correcting = { learnRules, applyTexts, labelCorrection };
