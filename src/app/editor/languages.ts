import type { languages } from 'monaco-editor/editor';

/** What the editor knows of a language. The id of a grammar's language is that of its formalism. */
interface Language {
  lineComment: string;
  brackets: [string, string][];
  /** Token names are the keys of `TOKEN_COLOURS`. */
  rules: languages.IMonarchLanguageRule[];
  states?: Record<string, languages.IMonarchLanguageRule[]>;
}

const QUOTED: languages.IMonarchLanguageRule = [/"[^"]*"|'[^']*'|“[^”]*”/, 'word'];

const PAIRS: Language['brackets'] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];
const BLOCK_COMMENT: Language['states'] = {
  comment: [
    [/\*\//, 'comment', '@pop'],
    [/[^*]+|\*/, 'comment'],
  ],
};
const LEXICON: Language = {
  lineComment: '%',
  brackets: PAIRS,
  rules: [
    [/%.*/, 'comment'],
    [/\/\*/, 'comment', '@comment'],
    [/\*[A-Z]+\s*:|->/, 'keyword'],
    [/[\w.-]+(?=\s*=)/, 'number'],
    [/[[\],;=|]/, 'delimiter'],
    [/[^\s[\],;=|%]+/, 'symbol'],
  ],
  states: BLOCK_COMMENT,
};
const XML: Language = {
  lineComment: '',
  brackets: [],
  rules: [
    [/<!--.*?-->/, 'comment'],
    [/<[/?]?[\w-]+|[/?]?>/, 'keyword'],
    [/"[^"]*"/, 'word'],
  ],
};

const XMG_COMMENT: languages.IMonarchLanguageRule = [/[%#].*/, 'comment'];
const FRAME_NAME = /(?:(?!->)[^\s[\](){}<>,;:.=&|?!+%#"'])+/.source;
/** Attributes have the colour of features, and every other name is a type unless it is a value. */
const FRAME_STATES: Language['states'] = {
  frameDeclaration: [
    XMG_COMMENT,
    [/\}/, 'delimiter', '@pop'],
    [/<?->|[+-]/, 'keyword'],
    [new RegExp(`(=\\s*|\\.)(${FRAME_NAME})`), ['delimiter', 'number']],
    [new RegExp(`${FRAME_NAME}(?=\\s*[:.=])`), 'number'],
    [new RegExp(`${FRAME_NAME}(?=\\()`), 'symbol'],
    [new RegExp(FRAME_NAME), 'type'],
    [/\S/, 'delimiter'],
  ],
  beforeFrame: [XMG_COMMENT, [/[{(]/, { token: 'delimiter', switchTo: '@frame' }], [/(?=\S)/, '', '@pop']],
  frame: [
    XMG_COMMENT,
    QUOTED,
    [/[{(]/, 'delimiter', '@push'],
    [/[})]/, 'delimiter', '@pop'],
    [/[?!]\w+/, 'variable'],
    [/>\*|\|/, 'keyword'],
    [new RegExp(`(:\\s*)(${FRAME_NAME})`), ['delimiter', 'symbol']],
    [new RegExp(`${FRAME_NAME}(?=\\s*:)`), 'number'],
    [new RegExp(`${FRAME_NAME}(?=[([])`), 'symbol'],
    [new RegExp(FRAME_NAME), 'type'],
    [/\S/, 'delimiter'],
  ],
};

export const LANGUAGES: Record<string, Language> = {
  xmg: {
    lineComment: '%',
    brackets: PAIRS,
    rules: [
      XMG_COMMENT,
      QUOTED,
      [/frame-(?:types|constraints|relations|attributes)(?=\s*=)/, 'keyword', '@frameDeclaration'],
      [/<frame>/, 'keyword', '@beforeFrame'],
      [/[\w-]+(?==)/, 'number'],
      [
        /<\w+(?: [\w-]+)?>|(?:class|import|export|declare|value|node|type|feature|property|mutex|include|use|with|dims|as|ftype|fconstraint)(?![\w-])/,
        'keyword',
      ],
      [/[?!]\w+/, 'variable'],
      [/->[+*]?|-[LR]>|>>[+*]?|<<|<-|\*=|\.\.\.\+?|,,,\+?|\|/, 'keyword'],
      [/[\w-]+/, 'symbol'],
      [/[[\](){},;=]/, 'delimiter'],
    ],
    states: FRAME_STATES,
  },
  lemmas: LEXICON,
  morphs: { ...LEXICON, rules: [[/^[^\s%/]+/, 'word'], ...LEXICON.rules] },
  tag: XML,
  xml: XML,
  fcfg: {
    lineComment: '#',
    brackets: PAIRS,
    rules: [
      QUOTED,
      [/#.*/, 'comment'],
      [/%\s*start\b|->|\|/, 'keyword'],
      [/\?\w+/, 'variable'],
      [/<(?=.*[^-]>)/, 'delimiter', '@term'],
      [/\w+(?=\s*=)|[+-]\w+/, 'number'],
      [/\w+/, 'symbol'],
    ],
    states: {
      term: [
        [/<?->|[-\\&|=!+]|(?:all|forall|exists?|some|iota|and|or|not|implies|iff|DRS)\b/, 'keyword'],
        [/[?@]\w+/, 'variable'],
        [/\w+/, ''],
        [/>/, 'delimiter', '@pop'],
      ],
    },
  },
  rcg: {
    lineComment: '%',
    brackets: [
      ['(', ')'],
      ['[', ']'],
    ],
    rules: [
      [/%.*/, 'comment'],
      [/#start\b|-->|\[eps\]|eps(?![^\s{])/, 'keyword'],
      [/\[\s*_(?:\\.|[^\]\\])*\]/, 'variable'],
      [/\[(?:\\.|[^\]\\])*\]/, 'word'],
      [/\{[^}]*\}/, 'number'],
      [/[(),]/, 'delimiter'],
      [/(?:\\.|[^\s()\\])+/, 'symbol'],
    ],
  },
  cfg: {
    lineComment: '#',
    brackets: [['[', ']']],
    rules: [
      QUOTED,
      [/#.*/, 'comment'],
      [/%\s*start\b|->|\|/, 'keyword'],
      [/\[[^\]]*\]/, 'number'],
      [/(?:(?!->)[^\s|["#])+/, 'symbol'],
    ],
  },
  bnf: {
    lineComment: '#',
    brackets: [['<', '>']],
    rules: [
      QUOTED,
      [/(?:#|%|\/\/).*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/<<[^<>]+>>/, 'variable'],
      [/<[^<>]+>/, 'symbol'],
      [/::=|\|/, 'keyword'],
      [/[.;]/, 'delimiter'],
    ],
    states: BLOCK_COMMENT,
  },
  induced: {
    lineComment: '#',
    brackets: [],
    rules: [
      [/^\s*#.*/, 'comment'],
      [/^"\S*"/, 'word'],
      [/(?:-[01,]+)?->/, 'keyword'],
      [/\d+(?:\.\d+)?(?!\S)/, 'number'],
      [/[~^]\S*/, 'delimiter'],
      [/@[^\s~^]+/, 'variable'],
      [/[^\s~^]+/, 'symbol'],
    ],
  },
  additions: {
    lineComment: '#',
    brackets: [],
    rules: [
      [/#.*/, 'comment'],
      [/^\s*\d+(?:\.\d+)?(?=\s+\S+\s+(?:->|→))/, 'number'],
      [/^\s*(?!.*(?:->|→))[^\s#]\S*/, 'word'],
      [/->|→/, 'keyword'],
      [/\S+/, 'symbol'],
    ],
  },
  discodop: {
    lineComment: '',
    brackets: [],
    rules: [
      [/[01,]+(?=\t\S+$)/, 'keyword'],
      [/\S+$/, 'number'],
      [/\S*\|<\S*/, 'variable'],
      [/\S+/, 'symbol'],
    ],
  },
  'discodop-lexicon': {
    lineComment: '',
    brackets: [],
    rules: [
      [/^\S+/, 'word'],
      [/\S+(?= )/, 'symbol'],
      [/\S+/, 'number'],
    ],
  },
  directives: {
    lineComment: '#',
    brackets: [],
    rules: [
      [/"[^"]*"/, 'word'],
      [/#.*/, 'comment'],
      [/^\s*(?:head|colou?r|conjunction|coordination(?:-width)?|multiword|join|hyphen|line-width)(?!\S)/, 'keyword'],
      [/(?:Align|Concat(?:Head|CompHead|SimpleComp|PreHead)|first|last|none)(?!\S)/, 'variable'],
      [/\d+(?!\S)/, 'number'],
      [/\S+/, 'symbol'],
    ],
  },
  suite: {
    lineComment: '#',
    brackets: [['(', ')']],
    rules: [
      [/^##\s.*/, 'keyword'],
      [/^\s*#(?!\d+\[).*/, 'comment'],
      [/^(?:\*|\d+\s*:)/, 'number'],
      [/^\s+(?:tree|texttree|semantics|meaning|frames?):/, 'keyword'],
      [/<[^<>]+>|\?\w+/, 'variable'],
    ],
  },
  brackets: {
    lineComment: '',
    brackets: [['(', ')']],
    rules: [
      [/(\()([^\s()]+)/, ['delimiter', 'keyword']],
      [/[()]/, 'delimiter'],
    ],
  },
  texttree: {
    lineComment: '#',
    brackets: [
      ['[', ']'],
      ['{', '}'],
    ],
    rules: [
      [/^\s*#.*/, 'comment'],
      [/\\./, ''],
      [/[[\]{}|]/, 'keyword'],
    ],
  },
};
