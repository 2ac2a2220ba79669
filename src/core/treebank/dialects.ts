/** How a bracket file departs from Penn's own way. A file may have several dialects at once, joined by `+`. */
export interface Traits {
  /** `[S …]` for `(S …)`. */
  squareBrackets?: boolean;
  /** A label starts with a dot that is no part of it. */
  dottedLabels?: boolean;
  /** A backslash makes the next sign part of a word. */
  backslashEscapes?: boolean;
  /** The tag `$(`, whose word may be a bracket itself. */
  dollarBracket?: boolean;
  /** A label may hold balanced brackets. */
  bracketsInLabels?: boolean;
  /** A tagged word may be a bracket, or hold balanced ones. */
  bracketsInWords?: boolean;
  /** `ID` names the sentence. `CODE` and `METADATA` nodes are no part of it, and CorpusSearch's comments may occur. */
  metadataNodes?: boolean;
  /** Traces have no `-NONE-` over them. */
  bareEmpties?: boolean;
  /** `0` is an empty element under any tag but a number's, and not only where a complementiser would be. */
  emptyZeros?: boolean;
  lemmas?: 'after-hyphen' | 'after-word' | 'in-tag';
  /** `(. .-.)` for `(. .)`, where only punctuation was given lemmas. */
  doubledPunctuation?: boolean;
  /** `(,)` for `(, ,)`. */
  barePunctuation?: boolean;
  /** `(NN (pear))` for `(NN pear)`. */
  bracketedWords?: boolean;
  /** What stands for a sign within a word. Of several for one sign, the first is written. */
  spellings?: [written: string, sign: string][];
}

export interface Dialect extends Traits {
  /** The dialect's name, as `--dialect` takes it. */
  name: string;
  title: string;
}

export const PLAIN_PENN = 'penn';

/** Every dialect, in the order in which their names are joined. */
export const DIALECTS: readonly (Dialect & { example: string })[] = [
  { name: PLAIN_PENN, title: 'Penn', example: '(NP (-NONE- *T*-1)) (NNS pears)' },
  { name: 'square', title: 'square brackets', example: '[NP [N pears]]', squareBrackets: true },
  {
    name: 'qtree',
    title: 'square brackets with dotted labels',
    example: '[.NP [.N pears ] ]',
    squareBrackets: true,
    dottedLabels: true,
  },
  { name: 'untagged', title: 'Penn without tags', example: '(VP were pruned (NP *-1))', bareEmpties: true },
  {
    name: 'historical',
    title: 'Penn historical',
    example: '(NP-SBJ *con*) (CODE <P_12>) (ID TALE,1.1)',
    metadataNodes: true,
    bareEmpties: true,
    emptyZeros: true,
  },
  {
    name: 'word-lemma',
    title: 'lemmas after a hyphen',
    example: '(NS pears-pear)',
    lemmas: 'after-hyphen',
    spellings: [
      ['<dash/>', '-'],
      ['<dash>', '-'],
    ],
  },
  {
    name: 'tag-word-lemma',
    title: 'lemmas after their words',
    example: '(ncfp000 peras pera) (sn.e *0*)',
    lemmas: 'after-word',
    bareEmpties: true,
    spellings: [
      ['-Fpa-', '('],
      ['-Fpt-', ')'],
    ],
  },
  { name: 'spmrl', title: 'SPMRL', example: '(NC##lem=poire|n=p## poires)', lemmas: 'in-tag' },
  {
    name: 'negra',
    title: 'NEGRA’s brackets',
    example: '($( -)',
    dollarBracket: true,
    spellings: [
      ['*LRB*', '('],
      ['*RRB*', ')'],
    ],
  },
  {
    name: 'bracketed-words',
    title: 'bracketed words',
    example: '(NNS (pears))',
    bracketedWords: true,
    bareEmpties: true,
  },
  { name: 'bare-empties', title: 'empty elements without a tag', example: '(NP *T*-1)', bareEmpties: true },
  { name: 'bare-punctuation', title: 'punctuation without a tag', example: '(NNS pears) (,)', barePunctuation: true },
  { name: 'doubled-punctuation', title: 'punctuation written twice', example: '(. .-.)', doubledPunctuation: true },
  { name: 'escapes', title: 'backslash escapes', example: '(SYM :-\\))', backslashEscapes: true },
  { name: 'bracket-labels', title: 'labels that hold brackets', example: '((S\\NP)/NP eats)', bracketsInLabels: true },
  { name: 'raw-brackets', title: 'words that hold brackets', example: '(PU () (NN pear(s))', bracketsInWords: true },
];

const known = new Map<string, Dialect>();

/** Why this is no dialect's name, if it is not. */
export function checkDialectName(name: string): string | undefined {
  const names = name.split('+');
  const unknown = names.find((part) => !DIALECTS.some((each) => each.name === part));
  if (unknown !== undefined) {
    const expected = DIALECTS.map((each) => each.name).join(', ');
    return `expected one of the dialects ${expected}, or several joined by "+", but found "${unknown}"`;
  }
  const withLemmas = DIALECTS.filter((each) => each.lemmas && names.includes(each.name));
  if (withLemmas.length < 2) return undefined;
  return `expected one way to write lemmas, but found ${withLemmas.map((each) => each.name).join(' and ')}`;
}

export function dialectNamed(name: string): Dialect {
  const found = known.get(name);
  if (found) return found;
  const fault = checkDialectName(name);
  if (fault) throw new RangeError(fault);
  const names = name.split('+');
  const others = DIALECTS.filter((each) => each.name !== PLAIN_PENN && names.includes(each.name));
  const parts = others.length > 0 ? others : [DIALECTS[0]];
  const dialect: Dialect = Object.assign({}, ...parts, {
    name: parts.map((each) => each.name).join('+'),
    title: parts.map((each) => each.title).join(', '),
    spellings: parts.flatMap((each) => each.spellings ?? []),
  });
  known.set(name, dialect);
  return dialect;
}

/** The dialect of this name. Returns undefined for plain Penn, which needs no translation. */
export function unusualDialect(name: string | undefined): Dialect | undefined {
  const dialect = name === undefined ? undefined : dialectNamed(name);
  return dialect?.name === PLAIN_PENN ? undefined : dialect;
}
