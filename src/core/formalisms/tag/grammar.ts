import { FeatureStore } from '../../features';
import { Budget, UNLIMITED, withinLimits } from '../../rcg';
import { type Diagnostic, didYouMean, errorAt, hasErrors, type Location, startOf } from '../../text';
import type { Grammar, GrammarReading, Parse, ParseOptions, ReadOptions } from '../grammar';
import { CHUNK_TIMEOUT_MS, chunksOf, parseAtLimit, parseThroughPivot } from '../pivot';
import { findLikelyMistakes } from './checks';
import { lexicalExplanation, selectionsAt } from './diagnosis';
import { frameWarnings } from './frames/checks';
import { graphOf } from './instance';
import { tagGenerative, tagGuesses, tagParts } from './inventory';
import { Lexicon } from './lexicon';
import type { Resources } from './model';
import { categoryTermOf, headOf, isInitial } from './schema';
import { TagSentence } from './sentence';
import { familiesOf, viewOf } from './views';

const FRAMES_ALONE = '; frames alone are a frame lexicon (-f), which needs a grammar of trees beside it';

/** Makes a grammar of some tuples and their lexicon, wherever they come from. */
export function compileTag(
  resources: Resources,
  file: string,
  options: ReadOptions,
  diagnostics: Diagnostic[],
): GrammarReading {
  const { tuples } = resources;
  if (tuples.length === 0 && !hasErrors(diagnostics))
    diagnostics.push(
      errorAt(startOf(file), `expected at least one tree${resources.frameLexicon?.length ? FRAMES_ALONE : ''}`),
    );
  if (hasErrors(diagnostics)) return { diagnostics };
  const lexicon = new Lexicon(resources, diagnostics);
  if (hasErrors(diagnostics)) return { diagnostics };
  const lexicons = [...(options.lemmas ?? []), ...(options.morphs ?? [])];
  for (const warning of findLikelyMistakes(lexicon, lexicons)) diagnostics.push(warning);
  // While a grammar is being edited, only the trees that a sentence selects are worth compiling.
  if (!options.session) {
    const store = new FeatureStore(lexicon.vocabulary, UNLIMITED);
    for (const schema of lexicon.schemas) graphOf(store, schema);
  }
  for (const warning of frameWarnings(resources, lexicon.vocabulary)) diagnostics.push(warning);
  const axiom = chooseAxiom(lexicon, options.axiom, startOf(file), diagnostics);
  return { grammar: hasErrors(diagnostics) ? undefined : grammarOf(lexicon, axiom), diagnostics };
}

const note = (at: Location, message: string): Diagnostic => ({ ...at, severity: 'info', message });

/**
 * Chooses the axiom, unless one is given: `s` if an initial tree has that root, or else the root that is needed least
 * and offered most.
 */
function chooseAxiom({ schemas }: Lexicon, given: string | undefined, at: Location, diagnostics: Diagnostic[]): string {
  const roots = schemas.filter(isInitial).map(({ sites }) => categoryTermOf(sites[0].node)?.atoms);
  const offered = roots.flatMap((atoms) => atoms ?? []);
  const names = [...new Set(offered)];
  if (given !== undefined) {
    if (!names.includes(given) && !roots.includes(undefined)) {
      const message = `no initial tree has the axiom ${given} at its root (there are: ${names.join(', ')})`;
      diagnostics.push(errorAt(at, message + didYouMean(given, names)));
    }
    return given;
  }
  const needed = new Set(
    schemas.flatMap(({ sites }) =>
      sites.flatMap(({ node }) => (node.mark === 'subst' && categoryTermOf(node)?.atoms) || []),
    ),
  );
  const count = (name: string) => offered.filter((each) => each === name).length;
  const ranked = names.sort((a, b) => Number(needed.has(a)) - Number(needed.has(b)) || count(b) - count(a));
  const axiom = ranked.find((name) => name.toLowerCase() === 's') ?? ranked[0] ?? 's';
  diagnostics.push(note(at, `no axiom was given, so it is ${axiom}`));
  return axiom;
}

function grammarOf(lexicon: Lexicon, axiom: string): Grammar {
  const knows = (word: string) => lexicon.words.has(word);
  const hasTuples = lexicon.schemas.some(({ trees }) => trees.length > 1);
  return {
    formalism: hasTuples ? 'mctag' : 'tag',
    parts: () => tagParts(lexicon),
    guesses: () => tagGuesses(lexicon),
    generative: hasTuples ? undefined : (budget) => tagGenerative(lexicon, axiom, budget),
    axiom,
    knows,
    tokenise: (sentence) => tokenise(sentence, knows),
    convertsPerSentence: true,
    hasFeatures: true,
    hierarchy: lexicon.hierarchy,
    pivot(tokens = [], options = {}) {
      const budget = new Budget(options);
      return new TagSentence(lexicon, axiom, tokens, options, budget).convert(budget).rcg;
    },
    parse: (tokens, options = {}) => withinLimits(() => parse(lexicon, axiom, tokens, options)) ?? parseAtLimit(tokens),
    families: () => familiesOf(lexicon.all),
    elementary(family, index) {
      const schema = lexicon.all.filter((each) => headOf(each).family === family)[index];
      return schema && viewOf(schema, lexicon.vocabulary);
    },
  };
}

function parse(lexicon: Lexicon, axiom: string, tokens: readonly string[], options: ParseOptions): Parse {
  const budget = new Budget(options);
  const sentence = new TagSentence(lexicon, axiom, tokens, options, budget);
  const result = parseThroughPivot(
    { ...sentence.job(budget), explain: () => lexicalExplanation(sentence) },
    options,
    budget,
  );
  const endless = result.status === 'limit' ? sentence.constraints?.explainLimit() : undefined;
  if (endless) result.explain = () => endless;
  result.selections = (position) => selectionsAt(sentence, position);
  result.chunks = () => {
    const limits = { ...options, timeoutMs: Math.min(options.timeoutMs ?? Infinity, CHUNK_TIMEOUT_MS) };
    const job = result.status === 'limit' ? undefined : withinLimits(() => sentence.job(new Budget(limits), true));
    return job ? chunksOf(job, options, [undefined]) : parseAtLimit(tokens).chunks();
  };
  return result;
}

/**
 * Splits a sentence as TuLiPA does: `,`, `.` and `?` are dropped, an apostrophe is a token, and hyphens stay. But
 * whatever stands between spaces and is a word of the grammar is left alone.
 */
function tokenise(sentence: string, knows: (word: string) => boolean): string[] {
  return (sentence.match(/\S+/g) ?? []).flatMap((piece) => {
    const word = [piece, piece.replace(/(?<![,.?])[,.?]+$/, '')].find(knows);
    return word === undefined ? (piece.match(/['’]|[^'’,.?]+/g) ?? []) : [word];
  });
}
