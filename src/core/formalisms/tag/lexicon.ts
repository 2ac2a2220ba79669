import { groupBy } from '../../collections';
import { featureOf, Vocabulary } from '../../features';
import { type TypeHierarchy, TypeLattice } from '../../semantics/frames';
import { Causes, type Diagnostic, didYouMean } from '../../text';
import type { Reading } from './anchoring';
import { settleMarks } from './marks';
import { type Entry, isCoanchor, type Lemma, type Morph, type Resources } from './model';
import { categoryTermOf, findProblem, headOf, layOut, type Schema } from './schema';

/** A grammar's trees and both layers of its lexicon, indexed. */
export class Lexicon {
  readonly vocabulary: Vocabulary;
  /** The type hierarchy of a grammar with frames. It is empty if none was given. */
  readonly hierarchy: TypeHierarchy | undefined;
  /** Every tuple, flawed ones included. */
  readonly all: Schema[];
  readonly schemas: Schema[];
  /** Without any anchor, a grammar needs no lexicon, and its trees can be used any number of times. */
  readonly isLexicalised: boolean;
  /** The forms, co-anchors and fixed words. */
  readonly words: Set<string>;
  /** The words that need no form in the lexicon: co-anchors, and the words in the trees. */
  readonly fixedWords: Set<string>;
  private readonly families: Map<string, Schema[]>;
  private readonly frames: Map<string, Entry[]>;
  private readonly lemmas: Map<string, Lemma[]>;
  private readonly morphs: Map<string, Morph[]>;

  constructor(
    readonly resources: Resources,
    diagnostics: Diagnostic[],
  ) {
    const { frameLexicon, tuples } = resources;
    const hasFrames = frameLexicon !== undefined || tuples.some((tuple) => tuple.some(({ frame }) => frame));
    const hierarchy = resources.hierarchy ?? (hasFrames ? { types: [], constraints: [], relations: [] } : undefined);
    this.hierarchy = hierarchy;
    this.vocabulary = new Vocabulary(hierarchy && new TypeLattice(hierarchy.constraints));
    this.frames = groupBy(frameLexicon ?? [], ({ family }) => family);
    this.all = tuples.map((tuple) => ({ ...layOut(tuple), hierarchy }));
    diagnostics.push(...settleMarks(this.all));
    const problems = new Causes();
    this.schemas = this.all.filter((schema) => {
      const problem = findProblem(schema);
      // The message begins with the tree's name, and many trees may have one flaw.
      if (problem) problems.add(problem.message.replace(headOf(schema).name, ''), problem, () => problem);
      return !problem;
    });
    diagnostics.push(...problems.list());
    this.isLexicalised = this.schemas.some(({ anchor }) => anchor !== undefined);
    this.families = groupBy(this.schemas, (schema) => headOf(schema).family);
    this.lemmas = groupBy(resources.lemmas, ({ name }) => name);
    this.morphs = groupBy(resources.morphs, ({ form }) => form);
    const coanchors = resources.lemmas.flatMap(({ coanchors }) => coanchors.map(({ word }) => word));
    this.fixedWords = new Set([...coanchors, ...this.schemas.flatMap(fixedWordsOf)]);
    this.words = new Set([...this.morphs.keys(), ...this.fixedWords]);
  }

  family(name: string): Schema[] | undefined {
    return this.families.get(name);
  }

  morphsOf(form: string): Morph[] {
    return this.morphs.get(form) ?? [];
  }

  readingsOf(form: string): Reading[] {
    return this.morphsOf(form).flatMap((morph) =>
      this.lemmasOf(morph).flatMap(
        (lemma): Reading[] =>
          this.frames.get(lemma.semantics[0]?.name)?.map((frame) => ({ morph, lemma, frame })) ?? [{ morph, lemma }],
      ),
    );
  }

  /** Why a morph entry leads to no lemma. */
  missingLemma({ form, lemma, category }: Morph, withHint = true): string {
    const categories = [...new Set(this.lemmas.get(lemma)?.map((other) => other.category))];
    const start = `"${form}" names the lemma "${lemma}"`;
    if (categories.length > 0 && category === '') return `${start} with no category; add pos = ${categories[0]}`;
    if (categories.length > 0)
      return `${start} with category "${category}", but it is only listed as ${categories.join(', ')}`;
    return `${start}, which the lexicon does not have${withHint ? didYouMean(lemma, this.lemmas.keys()) : ''}`;
  }

  missingFamily({ name, family }: Lemma, withHint = true): string {
    if (this.resources.unvalued?.has(family))
      return `the lemma "${name}" names ${family}, which is a class but no family; add the line "value ${family}" to the metagrammar`;
    const hint = withHint ? didYouMean(family, this.families.keys()) : '';
    return `the lemma "${name}" names the family ${family}, which has no trees in the grammar${hint}`;
  }

  private lemmasOf({ lemma, category }: Morph): Lemma[] {
    return this.lemmas.get(lemma)?.filter((each) => each.category === category) ?? [];
  }
}

function fixedWordsOf({ sites }: Schema): string[] {
  return sites.flatMap(({ node }) => {
    if (node.mark !== 'lex' && !isCoanchor(node)) return [];
    return ((node.mark === 'lex' ? featureOf(node.features, 'lex') : undefined) ?? categoryTermOf(node))?.atoms ?? [];
  });
}
