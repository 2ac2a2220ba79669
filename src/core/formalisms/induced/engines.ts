import { Engine } from '../../rcg';
import type { Interpret } from '../parse-set';
import { interpreterOf } from './interpret';
import type { Lexicalised, Refiner, TreebankModel } from './model';
import { withTaggedWords } from './tagged';

/** Keeps a model's engines, and makes each when it is first needed. */
export class Engines {
  /** The engine for the rules alone, if a sentence's words can be added to it. */
  private readonly ofRules: Engine | undefined;
  private whole: Lexicalised | undefined;
  private forAllWords: Compiled | undefined;
  private forTaggedWords: Compiled | undefined;

  constructor(private readonly model: TreebankModel) {
    const isContextFree = model.rcg.arities.every((arity) => arity === 1);
    this.ofRules = model.lexicon && isContextFree ? new Engine(model.rcg, true) : undefined;
    if (!this.ofRules) this.withAllWords();
  }

  /** Each token has a list of words that may stand for it. The engine knows the first of each that the grammar has. */
  withWords(candidates: string[][]): Compiled {
    const { lexicon } = this.model;
    if (!lexicon || !this.ofRules) return this.withAllWords();
    const words = candidates.flatMap((own) => own.find((word) => lexicon.words.has(word)) ?? []);
    // An unknown word is explained by its likeness to all the others.
    if (words.length < candidates.length) return this.withAllWords();
    const lexicalised = lexicon.lexicalise([...new Set(words)]);
    return this.compile(lexicalised, this.ofRules.withWords(lexicalised.rcg));
  }

  withAllWords(): Compiled {
    this.forAllWords ??= this.compile(this.wholeModel(), new Engine(this.wholeModel().rcg, true));
    return this.forAllWords;
  }

  withTaggedWords(): Compiled {
    const whole = this.wholeModel();
    this.forTaggedWords ??= this.compile(whole, new Engine(withTaggedWords(whole.rcg, this.model.labelOf), true));
    return this.forTaggedWords;
  }

  private wholeModel(): Lexicalised {
    const { rcg, lexicon } = this.model;
    this.whole ??= lexicon ? lexicon.lexicalise([...lexicon.words.keys()]) : { rcg };
    return this.whole;
  }

  private compile({ refinerOf, partIdOf }: Lexicalised, engine: Engine): Compiled {
    return { engine, plain: interpreterOf(engine.rcg, this.model), refiner: refinerOf?.(engine.rcg), partIdOf };
  }
}

export interface Compiled extends Pick<Lexicalised, 'partIdOf'> {
  engine: Engine;
  plain: Interpret;
  refiner?: Refiner;
}
