import { type Directives, directivesOfText, inferDirectives, runningText } from '../../texttree';
import { normalise, type Tree, wordsOf } from '../../tree';
import type { Study, System } from '../study';
import { type Classify, classifierOf } from './classes';
import { errorsOf, type ParseError, type ScoredPair } from './explain';
import { CAUSES, type Cause } from './naming';

/** Each system's errors, of phrases or of dependencies. */
export interface Breakdown {
  measure: 'F1' | 'LAS';
  /** What an error's cost is counted in. */
  unit: 'brackets' | 'arcs';
  /** How the causes were found, or why there are none. */
  method: string;
  scored: readonly number[];
  systems: {
    name: string;
    /** An error's cost divided by this is what it takes from the measure. */
    whole: number;
    errorsAt(sentence: number): readonly ParseError[];
  }[];
  describe(cause: string): { title: string; meaning: string };
  textAt(sentence: number): string;
}

/** Enough trees to tell the common labels' classes. */
const SAMPLE_SIZE = 200;

/** The classes by the given directives, and by those of the trees themselves where the given ones do not suit them. */
function classifierFor(trees: readonly (Tree | undefined)[], given: Directives): Classify {
  const sample = trees.slice(0, SAMPLE_SIZE).filter((tree) => tree !== undefined);
  const inferred = inferDirectives(sample, given);
  return classifierOf(directivesOfText(inferred && `${inferred}\n${given.text ?? ''}`, given));
}

const classifiers = new WeakMap<Study['gold'], Classify>();
const found = new WeakMap<System, Map<number, ParseError[]>>();

export function classifierIn({ gold, directives }: Study): Classify {
  const classify = classifiers.get(gold) ?? classifierFor(gold.trees, directives);
  classifiers.set(gold, classify);
  return classify;
}

export function pairAt({ gold }: Study, { trees, scores }: System, sentence: number): ScoredPair | undefined {
  const tree = gold.trees[sentence];
  const score = scores.get(sentence);
  return tree && score && { gold: tree, test: trees[sentence], score };
}

function errorsAt(study: Study, system: System, sentence: number): ParseError[] {
  const known = found.get(system) ?? new Map<number, ParseError[]>();
  found.set(system, known);
  const pair = pairAt(study, system, sentence);
  const errors = known.get(sentence) ?? (pair ? errorsOf(pair, study.settings, classifierIn(study)) : []);
  known.set(sentence, errors);
  return errors;
}

const METHOD =
  'Each parse is turned into its gold tree, always by the move that mends most brackets, and each move is one error (Kummerfeld and others 2012). Brackets are the missing and the surplus ones. The F1 lost adds up to all that the system lacks of 100%.';

/** A sentence is searched when it is first asked for. */
export function breakdownOf(study: Study): Breakdown {
  const hasLabels = study.compared === 'trees';
  return {
    measure: 'F1',
    unit: 'brackets',
    method: hasLabels ? METHOD : 'A cause is told by labels, and TextTrees have none. Score trees to see causes.',
    scored: hasLabels ? study.scored : [],
    systems: study.systems.map((system) => ({
      name: system.name,
      whole: study.scored.reduce((sum, at) => {
        const { goldBrackets = 0, testBrackets = 0 } = system.scores.get(at) ?? {};
        return sum + goldBrackets + testBrackets;
      }, 0),
      errorsAt: (sentence) => errorsAt(study, system, sentence),
    })),
    describe: (cause) => CAUSES[cause as Cause],
    textAt(sentence) {
      const tree = study.gold.trees[sentence];
      return runningText(tree ? wordsOf(normalise(tree)) : []);
    },
  };
}

/** Two systems make the same error if it has the same cause and the same words. */
export const errorKey = ({ cause, positions }: ParseError) => `${cause} ${positions}`;

const isFailure = ({ cause }: ParseError) => cause === 'no-parse';

/** For each error that costs more in the first list than in the second, how much more it costs. */
export function excessOf(errors: readonly ParseError[], others: readonly ParseError[]): ParseError[] {
  // A parse that fails has not thereby fixed the errors of one that does not.
  if (others.some(isFailure) && !errors.some(isFailure)) return [];
  const excess = new Map<string, ParseError>();
  for (const error of errors) {
    const earlier = excess.get(errorKey(error))?.cost ?? 0;
    excess.set(errorKey(error), { ...error, cost: earlier + error.cost });
  }
  for (const other of others) {
    const same = excess.get(errorKey(other));
    if (same) same.cost -= other.cost;
  }
  return [...excess.values()].filter(({ cost }) => cost > 0);
}
