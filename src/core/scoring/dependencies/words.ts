import { type DependencySentence, type Token, universalRelation } from '../../treebank';

/** Offsets in the text of a whole file, without its spaces. */
export interface Span {
  start: number;
  end: number;
}

/** A syntactic word. Those of a multiword token all have that token's span. */
export interface Word extends Span {
  token: Token;
  /** The index of its sentence in its own file, and its position there. */
  sentence: number;
  position: number;
  sentenceWords: readonly Word[];
  isInMultiword: boolean;
  head?: Word;
  label: string;
  /** The label without its subtype. */
  relation: string;
  functionalChildren: Word[];
  /** The enhanced edges that end here, but for those from empty nodes. */
  edges: { head?: Word; label: string }[];
  /** The word of the other file that it is aligned to. */
  partner?: Word;
}

export interface PlacedSentence extends Span {
  index: number;
  tokens: Span[];
  words: Word[];
}

const FUNCTIONAL_RELATIONS = new Set(['aux', 'case', 'cc', 'clf', 'cop', 'det', 'mark']);

export const CONTENT_RELATIONS = new Set(
  `acl advcl advmod amod appos ccomp compound conj csubj dep discourse dislocated expl fixed flat goeswith iobj list
  nmod nsubj nummod obj obl orphan parataxis reparandum root vocative xcomp`.split(/\s+/),
);

export const withoutSpaces = (form: string) => form.replace(/\p{Zs}/gu, '');

/** The tokens as they stand in the text, each with the positions of its words. */
function surfaceTokens({ tokens, analysis }: DependencySentence) {
  const multiwords = new Map(analysis.multiwordTokens?.map((multiword) => [multiword.start, multiword]));
  const surface: { token: Token; first: number; end: number; isMultiword: boolean }[] = [];
  let first = 0;
  while (first < tokens.length) {
    const multiword = multiwords.get(first);
    const end = Math.min(tokens.length, Math.max(first + 1, multiword?.end ?? 0));
    surface.push({ token: multiword?.token ?? tokens[first], first, end, isMultiword: multiword !== undefined });
    first = end;
  }
  return surface;
}

/** What two files must agree on. */
export const charactersOf = (sentence: DependencySentence) =>
  withoutSpaces(
    surfaceTokens(sentence)
      .map(({ token }) => token.form)
      .join(''),
  );

/** Gives the sentences, each with its index in its file, their places in one running text. */
export function placeSentences(sentences: Iterable<readonly [number, DependencySentence]>): PlacedSentence[] {
  const all: PlacedSentence[] = [];
  for (const [index, sentence] of sentences) all.push(place(sentence, index, all.at(-1)?.end ?? 0));
  return all;
}

function place(sentence: DependencySentence, index: number, offset: number): PlacedSentence {
  const { arcs, enhancedEdges = [] } = sentence.analysis;
  const result: PlacedSentence = { index, start: offset, end: offset, tokens: [], words: [] };
  const { words } = result;
  for (const surface of surfaceTokens(sentence)) {
    const start = result.end;
    const end = start + withoutSpaces(surface.token.form).length;
    result.tokens.push({ start, end });
    result.end = end;
    for (let position = surface.first; position < surface.end; position++) {
      const { label } = arcs[position];
      words.push({
        start,
        end,
        token: sentence.tokens[position],
        sentence: index,
        position,
        sentenceWords: words,
        isInMultiword: surface.isMultiword,
        head: undefined,
        label,
        relation: universalRelation(label),
        functionalChildren: [],
        edges: [],
        partner: undefined,
      });
    }
  }
  for (const word of words) {
    const { head } = arcs[word.position];
    if (head !== undefined) word.head = words[head];
    if (FUNCTIONAL_RELATIONS.has(word.relation)) word.head?.functionalChildren.push(word);
  }
  const wordWithId = (id: string): Word | undefined => (/^\d+$/.test(id) ? words[Number(id) - 1] : undefined);
  for (const edge of enhancedEdges) {
    const head = wordWithId(edge.head);
    if (head || edge.head === '0') wordWithId(edge.dependent)?.edges.push({ head, label: edge.label });
  }
  return result;
}
