import { FeatureStore, showClash, Tracer } from '../../features';
import { UNLIMITED } from '../../rcg';
import type { Explanation, Finding, Selection } from '../debugging';
import { anchorTraced, missingNode, type Reading, type Refusal, wordsAtSites } from './anchoring';
import { withFrameEntry } from './derivation';
import { instantiate, instantiateTraced } from './instance';
import { headOf, type Schema } from './schema';
import { absentWord } from './selection';
import type { TagSentence } from './sentence';
import { viewOf } from './views';

/** All that the lexicon offers for a token, and what became of it. */
export function selectionsAt(sentence: TagSentence, position: number): Selection[] {
  const { lexicon, candidates, kept, tokens } = sentence;
  return lexicon.readingsOf(tokens[position]).flatMap((reading): Selection[] => {
    const { name: lemma, family, source } = reading.lemma;
    const entries = entriesOf(reading);
    const nothing = () => undefined;
    const schemas = lexicon.family(family);
    if (!schemas) {
      return [
        {
          lemma,
          entries,
          family,
          outcome: 'missing-family',
          reason: lexicon.missingFamily(reading.lemma),
          source,
          anchored: nothing,
        },
      ];
    }
    const anchored = candidates.filter(
      (each) =>
        each.reading?.morph === reading.morph &&
        each.reading.lemma === reading.lemma &&
        each.reading.frame === reading.frame,
    );
    return schemas.map((schema): Selection => {
      const common = { lemma, entries, family, tree: withFrameEntry(headOf(schema).name, reading) };
      const candidate = anchored.find((each) => each.schema === schema);
      if (!candidate)
        return { ...common, outcome: 'dropped', ...refusalOf(sentence, schema, reading), anchored: nothing };
      const view = { source: headOf(schema).source, anchored: () => viewOf(schema, lexicon.vocabulary, reading) };
      if (kept?.[position].has(candidate) ?? true) return { ...common, ...view, outcome: 'kept' };
      return {
        ...common,
        ...view,
        outcome: 'polarity',
        reason: 'no choice of trees for the other words balances its polarities',
      };
    });
  });
}

const entriesOf = ({ morph, lemma, frame }: Reading): Selection['entries'] => [
  { kind: 'form', source: morph.source },
  { kind: 'lemma', source: lemma.source },
  ...(frame ? [{ kind: 'frame' as const, source: frame.source }] : []),
];

/** Anchors the tuple again, slowly, to see what went wrong. */
function refusalOf({ lexicon, tokens }: TagSentence, schema: Schema, reading: Reading): Refusal {
  const missing = missingNode(schema, reading);
  if (missing) return missing;
  const store = new FeatureStore(lexicon.vocabulary, UNLIMITED);
  if (!instantiate(store, schema))
    return { reason: 'its own features contradict one another', source: headOf(schema).source };
  const tracer = new Tracer(store);
  const instance = instantiateTraced(store, schema, tracer);
  const [first] = anchorTraced(instance, reading, tracer);
  const source = first?.origin.source ?? reading.lemma.source;
  if (first) return { reason: showClash(first.clash), source };
  const word = absentWord(wordsAtSites(instance, reading), new Set(tokens));
  return {
    reason: word ? `it needs the word "${word}", which the sentence lacks` : 'the lexical entry contradicts itself',
    source,
  };
}

const MAX_REASONS = 8;

/** Why the sentence was lost before it was parsed, if it was. */
export function lexicalExplanation(sentence: TagSentence): Explanation | undefined {
  const { lexicon, tokens, candidates, automaton, kept } = sentence;
  if (!lexicon.isLexicalised) return undefined;
  const firstPositions = [...tokens.keys()].filter((position) => tokens.indexOf(tokens[position]) === position);
  const treeless = firstPositions.filter(
    (position) => !candidates.some(({ words }) => words.includes(tokens[position])),
  );
  const missingFamilies = (positions: number[]) =>
    positions.flatMap((position) => findingsAt(sentence, position, 'missing-family'));

  if (treeless.length > 0) {
    const dropped = treeless.flatMap((position) => findingsAt(sentence, position, 'dropped'));
    const missing = missingFamilies(treeless);
    const unexplained = treeless.filter((position) => lexicon.readingsOf(tokens[position]).length === 0);
    const words = treeless.map((position) => `"${tokens[position]}"`).join(', ');
    const findings = [...missing, ...dropped, ...unexplained.flatMap((position) => withoutReading(sentence, position))];
    if (missing.length > 0)
      return { stage: 'missing-family', summary: `No tree is left for ${words}: a family is missing.`, findings };
    if (dropped.length > 0)
      return { stage: 'dropped', summary: `Every tree for ${words} was dropped in anchoring.`, findings };
    return { stage: 'unknown-word', summary: `The lexicon leads to no tree for ${words}.`, findings };
  }
  if (!automaton || kept?.some((set) => set.size > 0)) return undefined;
  const findings = automaton.imbalances().flatMap(({ name, excess, positions }): Finding[] => {
    const amount = `at least ${Math.abs(excess)} ${name}`;
    const words = positions.map((position) => `"${tokens[position]}"`).join(', ');
    const [problem, verb] = excess > 0 ? ['has no place to go', 'brought'] : ['is needed and not there', 'asked for'];
    const finding = { message: `${amount} ${problem}${words && ` (${verb} by ${words})`}`, positions };
    return excess > 0 ? [finding, ...unmarkedLeaf(sentence, name)] : [finding];
  });
  if (findings.length === 0)
    findings.push({ message: 'each category could balance by itself, but not all at once', positions: [] });
  return {
    stage: 'polarity',
    summary: `The polarities cannot balance: no choice of trees leaves just one ${sentence.axiom}.`,
    findings: [...findings, ...missingFamilies(firstPositions)],
  };
}

/** A leaf that stays empty looks much like the place that a phrase is lacking. */
function unmarkedLeaf({ candidates, tokens, lexicon }: TagSentence, category: string): Finding[] {
  const wanted = lexicon.vocabulary.atomSet([category]);
  for (const { schema, categories, reading } of candidates) {
    const leaf = schema.sites.find(
      ({ node, children }, site) =>
        (node.mark ?? 'nadj') === 'nadj' && children.length === 0 && categories[site] === wanted,
    );
    if (!leaf || !reading) continue;
    const message = `the ${category} leaf of ${headOf(schema).name} stays empty; should it be subst?`;
    return [{ message, positions: [tokens.indexOf(reading.morph.form)], source: leaf.node.source }];
  }
  return [];
}

/** One finding for each distinct reason. */
function findingsAt(sentence: TagSentence, position: number, outcome: Selection['outcome']): Finding[] {
  const byReason = new Map<string | undefined, Selection[]>();
  for (const selection of selectionsAt(sentence, position)) {
    if (selection.outcome !== outcome) continue;
    const alike = byReason.get(selection.reason);
    if (alike) alike.push(selection);
    else byReason.set(selection.reason, [selection]);
  }
  return [...byReason].slice(0, MAX_REASONS).map(([reason, [{ tree, source }, ...others]]) => {
    const trees = tree === undefined ? '' : ` loses ${tree}${others.length > 0 ? ` and ${others.length} more` : ''}`;
    return { message: `"${sentence.tokens[position]}"${trees}: ${reason}`, positions: [position], source };
  });
}

function withoutReading({ lexicon, tokens }: TagSentence, position: number): Finding[] {
  const positions = [position];
  const morphs = lexicon.morphsOf(tokens[position]);
  if (morphs.length > 0)
    return morphs.map((morph) => ({
      message: lexicon.missingLemma(morph),
      positions,
      source: morph.source,
      missingLemma: { lemma: morph.lemma, category: morph.category },
    }));
  return [
    {
      message: `"${tokens[position]}" is only a co-anchor or a fixed word, and no tree of the other words has it`,
      positions,
    },
  ];
}
