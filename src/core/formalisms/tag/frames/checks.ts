import { FeatureStore, showClash, type Term, TermLoader, Tracer, type Vocabulary } from '../../../features';
import { UNLIMITED } from '../../../rcg';
import { FrameSolver, solveTraced, type TypeHierarchy, termsIn } from '../../../semantics/frames';
import { type Diagnostic, didYouMean, type Location, warningAt } from '../../../text';
import type { Entry, Resources } from '../model';
import { endlessMessage } from './constraints';

/** Each hint compares a name with all the others. */
const MAX_HINTS = 50;

/** What is missing, or can never be used, in a grammar's frames. */
export function frameWarnings(resources: Resources, vocabulary: Vocabulary): Diagnostic[] {
  const { tuples, frameLexicon = [], hierarchy } = resources;
  const framed = [...tuples.flat(), ...frameLexicon].filter(({ frame }) => frame !== undefined);
  const used = typesUsedIn(framed);
  const ofTypes = hierarchy
    ? [...unknownTypes(used, hierarchy), ...unusableFrames(framed, hierarchy, new FeatureStore(vocabulary, UNLIMITED))]
    : missingHierarchy(used);
  return [...ofTypes, ...(resources.frameLexicon ? unknownFamilies(resources) : missingFrameLexicon(resources))];
}

/** The frame types that the entries use, each with the place where it first stands. */
function typesUsedIn(entries: readonly Entry[]): Map<string, Location> {
  const used = new Map<string, Location>();
  for (const entry of entries) {
    const visit = ({ types = [], features = [], source = entry.source }: Term) => {
      for (const type of types) if (!used.has(type)) used.set(type, source);
      for (const [, value] of features) visit(value);
    };
    if (entry.frame) for (const term of termsIn(entry.frame)) visit(term);
  }
  return used;
}

function missingHierarchy(used: Map<string, Location>): Diagnostic[] {
  const [first] = used.values();
  const message =
    'these frames have types, but there is no type hierarchy (-th, more.mac), so no types clash and no constraint applies';
  return first ? [warningAt(first, message)] : [];
}

function unknownTypes(used: Map<string, Location>, { types }: TypeHierarchy): Diagnostic[] {
  const known = new Set(types.map(({ name }) => name));
  return [...used]
    .filter(([type]) => !known.has(type))
    .map(([type, source], at) => {
      const hint = at < MAX_HINTS ? didYouMean(type, known) : '';
      return warningAt(source, `the hierarchy lacks the type ${type}, so it clashes with no other${hint}`);
    });
}

/** The compiler leaves such entries out, but XML may have been compiled under another hierarchy. */
function unusableFrames(entries: readonly Entry[], { constraints }: TypeHierarchy, store: FeatureStore): Diagnostic[] {
  const solver = new FrameSolver(store, constraints);
  const warnings: Diagnostic[] = [];
  for (const { name, frame, source } of entries) {
    const mark = store.mark();
    const loader = new TermLoader(store);
    const terms = frame ? termsIn(frame) : [];
    const values = terms.map((term) => loader.load(term));
    const outcome = solver.solve(values);
    store.undo(mark);
    // One warning will do, since each such entry takes as long as the limit allows.
    if (outcome.kind === 'endless')
      return [
        ...warnings,
        warningAt(outcome.constraint.source, `${endlessMessage(outcome.constraint)}, as in ${name}`),
      ];
    if (outcome.kind === 'clash' || !loader.isConsistent)
      warnings.push(warningAt(source, `${name} can be in no parse: ${faultOf(terms, name, solver, store)}`));
  }
  return warnings;
}

function faultOf(terms: Term[], name: string, solver: FrameSolver, store: FeatureStore): string {
  const violationIn = ({ types = [], features = [] }: Term): string | undefined =>
    store.vocabulary.typeSystem.violation(types)?.description ??
    features.map(([, value]) => violationIn(value)).find(Boolean);
  const violated = terms.map(violationIn).find(Boolean);
  if (violated) return `the types of its frame break ${violated}`;
  const loader = new TermLoader(store);
  const tracer = new Tracer(store);
  const values = terms.map((term) => loader.load(term, tracer.from({ description: `the frame of ${name}` })));
  const [first] = solveTraced(solver, tracer, values);
  return first ? showClash(first.clash) : 'its frame contradicts itself';
}

/** A semantic class with arguments speaks to the tree's interface. One without can only be meant for a frame lexicon. */
function missingFrameLexicon({ lemmas, tuples, hierarchy }: Resources): Diagnostic[] {
  const naming = lemmas.filter(({ semantics }) => semantics.length > 0 && semantics[0].name !== '');
  const hasFrames = hierarchy !== undefined || tuples.some(([head]) => head.frame !== undefined);
  const hasFormulas = tuples.some(([head]) => head.semantics.length > 0);
  const bare = naming.filter(({ semantics }) => !semantics[0].args.features?.length);
  if (bare.length === 0 || (!hasFrames && (hasFormulas || bare.length < naming.length))) return [];
  const [{ name, semantics, source }, ...others] = bare;
  const lost = others.length > 0 ? `it and ${others.length} more have` : 'it has';
  const message = `the lemma "${name}" names the frame ${semantics[0].name}, but there is no frame lexicon (-f)`;
  return [warningAt(source, `${message}, so ${lost} no frame`)];
}

function unknownFamilies({ lemmas, frameLexicon = [] }: Resources): Diagnostic[] {
  const families = new Set(frameLexicon.map(({ family }) => family));
  const warnings: Diagnostic[] = [];
  for (const { name, semantics, source } of lemmas) {
    const [first, second] = semantics;
    const warn = (message: string) => warnings.push(warningAt(source, `the lemma "${name}" names ${message}`));
    if (second && families.has(second.name)) warn(`several frames, and only the first, ${first.name}, is used`);
    if (!first?.name || families.has(first.name) || first.args.features?.length) continue;
    const hint = warnings.length < MAX_HINTS ? didYouMean(first.name, families) : '';
    warn(`the frame ${first.name}, which the frame lexicon lacks, so it has no frame${hint}`);
  }
  const withFormulas = frameLexicon.find(({ semantics, root }) => !root && semantics.length > 0);
  if (withFormulas) warnings.push(warningAt(withFormulas.source, 'the formulas of a frame lexicon are not used'));
  return warnings;
}
