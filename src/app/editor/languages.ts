import type { languages } from 'monaco-editor/editor';

/** What the editor knows of a language. The id of a grammar's language is that of its formalism. */
export interface Language {
  lineComment: string;
  brackets: [string, string][];
  /** Token names are the keys of `TOKEN_COLOURS`. */
  rules: languages.IMonarchLanguageRule[];
  states?: Record<string, languages.IMonarchLanguageRule[]>;
}

const QUOTED: languages.IMonarchLanguageRule = [/"[^"]*"|'[^']*'|“[^”]*”/, 'word'];

export const LANGUAGES: Record<string, Language> = {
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
    states: {
      comment: [
        [/\*\//, 'comment', '@pop'],
        [/[^*]+|\*/, 'comment'],
      ],
    },
  },
  induced: {
    lineComment: '#',
    brackets: [],
    rules: [
      [/^\s*#.*/, 'comment'],
      [/^"\S*"/, 'word'],
      [/->/, 'keyword'],
      [/\d+(?:\.\d+)?(?!\S)/, 'number'],
      [/[~^]\S*/, 'delimiter'],
      [/@[^\s~^]+/, 'variable'],
      [/[^\s~^]+/, 'symbol'],
    ],
  },
  directives: {
    lineComment: '#',
    brackets: [],
    rules: [
      [/"[^"]*"/, 'word'],
      [/#.*/, 'comment'],
      [/^\s*(?:head|conjunction|coordination(?:-width)?|multiword|join|hyphen|line-width)(?!\S)/, 'keyword'],
      [/(?:Align|Concat(?:Head|CompHead|SimpleComp|PreHead)|first|last|none)(?!\S)/, 'variable'],
      [/\d+(?!\S)/, 'number'],
      [/\S+/, 'symbol'],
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
