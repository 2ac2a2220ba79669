import type { SymbolKind } from '../formalisms/occurrence';

/** What the services know of a notation. A metagrammar's names come from its reader, and all others from patterns. */
export interface Notation {
  /**
   * Matches comments, which are blanked before any pattern is tried. Its first group matches strings, which are kept.
   */
  comments: RegExp;
  /** The first group that matches is the name. Where two patterns match at one place, the earlier wins. */
  names: { pattern: RegExp; kind: SymbolKind; isDefinition?: boolean; scope?: 'file' | 'line' }[];
  /** The kinds of name that may be typed next, by a pattern for the line before the cursor. */
  expected: [before: RegExp, kinds: SymbolKind[]][];
  keywords: string[];
}

const NAME = String.raw`[\p{L}\p{N}_](?:(?!->)[\p{L}\p{M}\p{N}_^$<>-])*`;
const pattern = (source: string) => new RegExp(source.replaceAll('NAME', NAME), 'dgmu');

const FEATURES: Notation['names'] = [
  { pattern: pattern('(NAME)\\s*='), kind: 'feature' },
  { pattern: pattern('[=|][ \\t]*(NAME)'), kind: 'constant' },
];
const WORDS = { pattern: /'([^'\n]+)'|"([^"\n]+)"/dg, kind: 'word', scope: 'file' } as const;
const HASH_COMMENTS = /('[^'\n]*'|"[^"\n]*")|#.*/g;
const LEXICON_COMMENTS = /("[^"\n]*")|%.*|\/\*[\s\S]*?\*\//g;

/** A pattern that skips lambda terms, since the names in a term are local to it. */
const outsideTerms = (source: string) => pattern(String.raw`(?<=[=(,+{[]\s*)<.*?(?<!-)>|${source}`);

const NLTK: Notation = {
  comments: HASH_COMMENTS,
  names: [
    WORDS,
    {
      pattern: pattern('^[ \\t]*(NAME)(?=[^\\n]*?(?:->|→)(?!\\s*\\())'),
      kind: 'symbol',
      scope: 'file',
      isDefinition: true,
    },
    { pattern: /\?([\p{L}\p{N}_]+)/dgu, kind: 'variable', scope: 'line' },
    { pattern: outsideTerms('(NAME)\\s*=|[[,]\\s*[+-](NAME)'), kind: 'feature', scope: 'file' },
    { pattern: outsideTerms('=\\s*(NAME)(?![\\p{L}\\p{N}_-]*\\[)'), kind: 'constant', scope: 'file' },
    { pattern: outsideTerms('%\\s*start|\\[[\\d.eE+-]+\\]|(NAME)'), kind: 'symbol', scope: 'file' },
  ],
  expected: [
    [/\?$/, ['variable']],
    [/(?:^|\s)['"]$/, ['word']],
    [/=\s*$/, ['constant']],
    [/\[[^\]]*$/, ['feature']],
    [/$/, ['symbol']],
  ],
  keywords: [],
};

/** The notations, keyed by the format that `kindOf` returns. */
export const NOTATIONS: Record<string, Notation | undefined> = {
  xmg: {
    comments: /("[^"\n]*"|'[^'\n]*')|[%#].*/g,
    names: [],
    expected: [
      [/[?!]$/, ['variable']],
      [/^\s*(?:value|import)\s|\+=\s*$|\b(?:fam|sem)\s*<-\s*$/, ['class']],
      [/^\s*include\s+$/, ['file']],
      [/^\s*(?:feature|property)\s.*:\s*$/, ['type']],
      [/[\w-]\s*=\s*(?:@\{[^}]*)?$/, ['constant', 'variable']],
      [/[[(,]\s*$/, ['feature']],
      [/$/, ['class', 'variable']],
    ],
    keywords:
      'class import export declare value node type feature property mutex include use frame-types frame-constraints'.split(
        ' ',
      ),
  },
  lemmas: {
    comments: LEXICON_COMMENTS,
    names: [
      { pattern: /\*ENTRY\s*:\s*([^\s*]+)/dg, kind: 'lemma', isDefinition: true },
      { pattern: /\*FAM\s*:\s*([^\s*]+)/dg, kind: 'class' },
      // With arguments, it is a semantic macro and no family of frames.
      { pattern: /\*SEM\s*:[ \t]*([^\s*[]+)(?![^\s*]|[ \t]*\[)/dg, kind: 'class' },
      { pattern: pattern('\\*CAT\\s*:\\s*(NAME)|(NAME)\\s*->|\\/(NAME)'), kind: 'constant' },
      ...FEATURES,
    ],
    expected: [
      [/\*(?:FAM|SEM)\s*:\s*$/, ['class']],
      [/(?:\*CAT\s*:|[=|/])\s*$/, ['constant']],
      [/[[,.]\s*$/, ['feature']],
    ],
    keywords: ['*ENTRY:', '*CAT:', '*SEM:', '*FAM:', '*FILTERS:', '*EQUATIONS:', '*COANCHORS:'],
  },
  morphs: {
    comments: LEXICON_COMMENTS,
    names: [
      { pattern: /^[ \t]*([^\s[]+)/dgm, kind: 'form', isDefinition: true },
      { pattern: /^[ \t]*[^\s[]+[ \t]+([^\s[]+)/dgm, kind: 'lemma' },
      ...FEATURES,
    ],
    expected: [
      [/[=|]\s*$/, ['constant']],
      [/[[;]\s*$/, ['feature']],
      [/^\s*\S+\s+$/, ['lemma']],
    ],
    keywords: [],
  },
  tag: {
    comments: /()<!--[\s\S]*?-->/g,
    names: [{ pattern: /<family>\s*([^\s<]+)/dg, kind: 'class', isDefinition: true }],
    expected: [],
    keywords: [],
  },
  xml: {
    comments: /()<!--[\s\S]*?-->/g,
    names: [
      { pattern: /family\[@name=([^\]]+)/dg, kind: 'class' },
      { pattern: /<lemma\s[^>]*?name="([^"]+)/dg, kind: 'lemma', isDefinition: true },
      { pattern: /<lemmaref\s[^>]*?name="([^"]+)/dg, kind: 'lemma' },
      { pattern: /<morph\s[^>]*?lex="([^"]+)/dg, kind: 'form', isDefinition: true },
    ],
    expected: [],
    keywords: [],
  },
  cfg: NLTK,
  fcfg: NLTK,
  bnf: {
    comments: /('[^'\n]*'|"[^"\n]*")|(?:#|%|\/\/).*|\/\*[\s\S]*?\*\//g,
    names: [
      WORDS,
      { pattern: /<([^<>\n]+)>+\s*::=/dg, kind: 'symbol', scope: 'file', isDefinition: true },
      { pattern: /<([^<>\n]+)>/dg, kind: 'symbol', scope: 'file' },
    ],
    expected: [
      [/<$/, ['symbol']],
      [/\s['"]$/, ['word']],
    ],
    keywords: [],
  },
  rcg: {
    comments: /(\[[^\]\n]*\])|%.*/g,
    names: [
      { pattern: /\[_([^\]\n]+)\]/dg, kind: 'variable', scope: 'line' },
      { pattern: /\[(?!_|eps\])([^\]\n]+)\]/dg, kind: 'word', scope: 'file' },
      { pattern: /^[ \t]*([^\s()#]+)\s*\(/dgm, kind: 'symbol', scope: 'file', isDefinition: true },
      { pattern: /(?:-->|\))\s*([^\s()]+)\s*(?=\()|#start\s+(\S+)/dg, kind: 'symbol', scope: 'file' },
    ],
    expected: [
      [/\[_$/, ['variable']],
      [/\[$/, ['word']],
      [/$/, ['symbol']],
    ],
    keywords: [],
  },
  suite: {
    comments: /()^[ \t]*#.*/gm,
    // The names in expected frames, the labels of expected trees, and the symbols of templates.
    names: [
      { pattern: pattern('(?<=[[,]\\s*)(NAME)(?=\\s*:)(?<=^[ \\t]+frames?:.*)'), kind: 'attribute' },
      { pattern: pattern('(?<=[[ &])(NAME)(?<=^[ \\t]+frames?:.*\\[[^,:\\]]*)'), kind: 'frame type' },
      { pattern: pattern('(?<![\\p{L}\\p{N}_])\\((NAME)(?=[\\s()])|<([^<>\\n]+)>'), kind: 'symbol' },
    ],
    expected: [],
    keywords: [],
  },
  directives: {
    comments: /("[^"\n]*")|(?<!\S)#.*/g,
    names: [
      { pattern: /^[ \t]*(\S+)[ \t]+(?:Align|Concat\w+)/dgm, kind: 'symbol', isDefinition: true },
      {
        pattern:
          /^[ \t]*(?:head|conjunction|coordination|multiword|join|hyphen|\w+-width.*)(?!\S)|(?<!\S)(?:first|last|none|Align|Concat\w+|"\S*|\S*\*)(?!\S)|(\S+)/dgm,
        kind: 'symbol',
      },
    ],
    expected: [[/$/, ['symbol']]],
    keywords:
      'Align ConcatHead ConcatCompHead ConcatSimpleComp ConcatPreHead head first last none conjunction coordination multiword join hyphen'.split(
        ' ',
      ),
  },
};

/** The text with spaces for its comments, so that every place stays where it is. */
export const withoutComments = (text: string, { comments }: Notation) =>
  text.replace(comments, (whole, string) => (string ? whole : whole.replace(/./g, ' ')));
