import { type Diagnostic, Scanner, type SourceFile, warningAt } from '../../text';
import type { Formalism } from '../grammar';
import type { Cfg, CfgSymbol } from './cfg';
import { compileCfg, type Notation } from './convert';

const BLANK = /(?:\s+|(?:#|%|\/\/).*|\/\*[\s\S]*?\*\/)*/y;
const NAME = '<<([^<>\\n]+)>>|<([^<>\\n]+)>';
const NONTERMINAL = new RegExp(NAME, 'y');
const RULE_HEAD = `(?:${NAME})\\s*::=`;
const NEXT_RULE = new RegExp(RULE_HEAD, 'y');
const AFTER_BROKEN_RULE = new RegExp(`(?<!<)${RULE_HEAD}|(?<=\\.[ \\t]*)\\n`, 'g');
const WORDS = /"([^"\n]*)"|'([^'\n]*)'|“([^”\n]*)”/y;

const NOTATION: Notation = {
  formalism: 'bnf',
  example: '<<START>> ::= "move" <N> .',
  declareStart: (name) => `add the rule "<<START>> ::= <${name}> ."`,
};

/** BNF as Kambhatla and Zadrozny (2000) write it: `<<START>> ::= <V> "to" <N> | <V> .` */
export const bnf: Formalism = {
  id: NOTATION.formalism,
  title: 'BNF grammar',
  extensions: ['.bnf'],
  recognises: ({ text }) => new RegExp(`^[ \\t]*${RULE_HEAD}`, 'm').test(text.slice(0, 50_000)),
  read(file, options) {
    const diagnostics: Diagnostic[] = [];
    const axiom = options.axiom?.replace(/^<+|>+$/g, '');
    return compileCfg(readBnf(file, diagnostics), NOTATION, file, { ...options, axiom }, diagnostics);
  },
};

function readBnf(file: SourceFile, diagnostics: Diagnostic[]): Cfg {
  const scanner = new Scanner(file, BLANK);
  const cfg: Cfg = { productions: [] };
  const readRule = () => {
    let start = scanner.skip();
    const statement = { start, end: start };
    const head = scanner.expect(NONTERMINAL, `a rule, such as ${NOTATION.example}`);
    const lhs = nameOf(head);
    if (head[1] !== undefined) {
      cfg.start ??= { name: lhs, at: scanner.locationOf(head) };
      if (cfg.start.name !== lhs) {
        diagnostics.push(warningAt(scanner.locationOf(head), `the start symbol is already <<${cfg.start.name}>>`));
      }
    }
    scanner.expect(/::=/y, `"::=" after ${head[0]}`);
    for (;;) {
      const rhs = readAlternative(scanner);
      const at = scanner.since(start);
      cfg.productions.push({ lhs, rhs, statement, at: rhs.length > 0 && rhs[0].at.line > at.line ? rhs[0].at : at });
      if (!scanner.take(/\|/y)) break;
      start = scanner.skip();
    }
    // The closing full stop may be left out, as in other kinds of BNF.
    const stop = scanner.take(/[.;]/y);
    statement.end = stop
      ? scanner.offset
      : statement.start + scanner.text.slice(statement.start, scanner.offset).trimEnd().length;
    if (stop || scanner.atEnd() || scanner.sees(NEXT_RULE)) return;
    if (scanner.sees(/["'“]/y)) scanner.fail('a word with its closing quote on the same line');
    scanner.fail('a <symbol>, a "word" in quotes, "|" or "."');
  };
  scanner.statements(readRule, AFTER_BROKEN_RULE, diagnostics);
  return cfg;
}

const nameOf = (match: RegExpExecArray) => (match[1] ?? match[2]).trim();

/** One pair of quotes may hold several words, or none. */
function readAlternative(scanner: Scanner): CfgSymbol[] {
  const rhs: CfgSymbol[] = [];
  while (!scanner.sees(NEXT_RULE)) {
    const match = scanner.take(NONTERMINAL) ?? scanner.take(WORDS);
    if (!match) break;
    const at = scanner.locationOf(match);
    if (match[0][0] === '<') rhs.push({ name: nameOf(match), isTerminal: false, at });
    else for (const name of match[0].slice(1, -1).match(/\S+/g) ?? []) rhs.push({ name, isTerminal: true, at });
  }
  return rhs;
}
