import { bisectLeft, sum } from 'd3';
import type { DependencySentence } from '../../treebank';
import { type Breakdown, CAUSES, type ParseError } from '../causes';
import { type ComparedSentence, compareSentences, isCorrect } from './metrics';
import type { DependencyStudy, ScoredSentence } from './study';
import { placeSentences, type Word } from './words';

/** The plain names of UD's relations. Any other relation goes by its own name. */
const RELATIONS = new Map(
  Object.entries({
    acl: 'Clause modifying a noun',
    advcl: 'Adverbial clause',
    advmod: 'Adverb',
    amod: 'Adjective',
    appos: 'Apposition',
    aux: 'Auxiliary',
    case: 'Adposition',
    cc: 'Conjunction',
    ccomp: 'Complement clause',
    clf: 'Classifier',
    compound: 'Compound',
    conj: 'Conjunct',
    cop: 'Copula',
    csubj: 'Subject clause',
    det: 'Determiner',
    expl: 'Expletive',
    iobj: 'Indirect object',
    mark: 'Subordinator',
    nmod: 'Nominal modifier',
    nsubj: 'Subject',
    nummod: 'Numeral',
    obj: 'Object',
    obl: 'Oblique',
    punct: 'Punctuation',
    xcomp: 'Open complement',
  }),
);

const TOKENISATION = 'tokenisation';

function describe(cause: string) {
  if (cause === 'no-parse') return CAUSES[cause];
  if (cause === TOKENISATION) return { title: 'Tokenisation', meaning: 'Only one side has the word' };
  const plain = RELATIONS.get(cause);
  return { title: plain ? `${plain} (${cause})` : cause, meaning: `A gold ${cause} has a wrong head or relation` };
}

/** The words that cost LAS something, each with its cause. Of an aligned pair, the gold word stands for both. */
export function faultyWords({ gold, system }: ComparedSentence): { word: Word; cause: string }[] {
  return [...gold.filter((word) => !isCorrect('LAS', word)), ...system.filter(({ partner }) => !partner)].map(
    (word) => ({ word, cause: word.partner ? word.relation : TOKENISATION }),
  );
}

/** A word that only one side has costs precision or recall, and not both. */
const errorsIn = (sentence: ComparedSentence): ParseError[] =>
  faultyWords(sentence).map(({ word, cause }) => ({ cause, cost: word.partner ? 1 : 0.5, positions: [word.position] }));

/** The errors of a system's analysis against the gold's, where both are of one text. */
export const arcErrorsOf = (gold: DependencySentence, system: DependencySentence): ParseError[] =>
  errorsIn(compareSentences(placeSentences([[0, gold]]), placeSentences([[0, system]]))[0]);

const errorsOfScored = (sentence: ScoredSentence): ParseError[] =>
  sentence.isPaired ? errorsIn(sentence) : [{ cause: 'no-parse', cost: sentence.gold.length / 2, positions: [] }];

export function dependencyBreakdownOf({ systems, scored, gold }: DependencyStudy): Breakdown {
  return {
    measure: 'LAS',
    unit: 'arcs',
    method:
      'A word with a wrong head or relation is one error, and its cause is its gold relation. A word that only one side has counts half. The LAS lost adds up to all that the system lacks of 100%.',
    scored,
    systems: systems.map(({ name, sentences }) => ({
      name,
      whole: sum(sentences, ({ counts }) => counts.LAS.gold + counts.LAS.predicted) / 2,
      errorsAt: (sentence) => errorsOfScored(sentences[bisectLeft(scored, sentence)]),
    })),
    describe,
    textAt: (sentence) => gold.texts.get(sentence) ?? '',
  };
}
