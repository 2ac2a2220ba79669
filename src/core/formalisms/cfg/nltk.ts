import { type Diagnostic, errorAt, Scanner, type SourceFile, warningAt } from '../../text';
import type { Formalism } from '../grammar';
import { mostLinesMatch } from '../sniff';
import type { Cfg, CfgSymbol, Production } from './cfg';
import { compileCfg, type Notation } from './convert';

/** A backslash at the end of a line continues it. */
const BLANK = /(?:[^\S\n]+|\\[^\S\n]*\n|#.*)*/y;
const NONTERMINAL = /[\p{L}\p{M}\p{N}_/](?:(?!--?>)[\p{L}\p{M}\p{N}_/^<>$-])*/uy;
const TERMINAL = /"([^"\n]*)"|'([^'\n]*)'/y;
const PROBABILITY = /\[\s*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*\]/y;
const LINE_END = /\n|$/y;

/** NLTK lets a symbol's probabilities miss 1 by this much. */
const TOLERANCE = 0.01;

const NOTATION: Notation = {
  formalism: 'cfg',
  example: "S -> NP 'sleeps'",
  declareStart: (name) => `add the line "%start ${name}"`,
};

export const nltkCfg: Formalism = {
  id: NOTATION.formalism,
  title: 'Context-free grammar',
  extensions: ['.cfg', '.pcfg'],
  recognises: (file) => mostLinesMatch(file, /^[^\s[\]()]+?\s*(?<!-)(->|→)/),
  read(file, options) {
    const diagnostics: Diagnostic[] = [];
    const cfg = readNltk(file, diagnostics);
    checkProbabilities(cfg.productions, diagnostics);
    return compileCfg(cfg, NOTATION, file.name, options, diagnostics);
  },
};

function readNltk(file: SourceFile, diagnostics: Diagnostic[]): Cfg {
  const scanner = new Scanner(file, BLANK);
  const cfg: Cfg = { productions: [] };
  const readLine = () => {
    if (scanner.take(LINE_END)) return;
    if (scanner.take(/%/y)) {
      scanner.expect(/start\b/y, '"start" after "%" (comments begin with "#")');
      const name = scanner.expect(NONTERMINAL, 'the start symbol');
      cfg.start = { name: name[0], at: scanner.locationOf(name) };
      scanner.expect(LINE_END, 'the end of the line');
      return;
    }
    const start = scanner.skip();
    const [lhs] = scanner.expect(NONTERMINAL, 'a rule, such as S -> NP VP');
    scanner.expect(/->|→/y, `"->" after ${lhs}`);
    cfg.productions.push(readAlternative(scanner, lhs, start, diagnostics));
    while (scanner.take(/\|/y)) cfg.productions.push(readAlternative(scanner, lhs, scanner.skip(), diagnostics));
    if (scanner.sees(/["']/y)) scanner.fail('a word with its closing quote on the same line');
    if (scanner.sees(/\[/y)) scanner.fail('a probability, such as [0.5]');
    scanner.expect(LINE_END, 'a symbol, a word in quotes, "|" or the end of the line');
  };
  scanner.statements(readLine, /\n/g, diagnostics);
  return cfg;
}

function readAlternative(scanner: Scanner, lhs: string, start: number, diagnostics: Diagnostic[]): Production {
  const rhs: CfgSymbol[] = [];
  let probability: number | undefined;
  for (;;) {
    const match = scanner.take(NONTERMINAL) ?? scanner.take(TERMINAL) ?? scanner.take(PROBABILITY);
    if (!match) return { lhs, rhs, probability, at: scanner.since(start) };
    const at = scanner.locationOf(match);
    if (match[0][0] === '[') {
      probability = Number(match[1]);
      if (probability > 1) diagnostics.push(errorAt(at, `expected a probability from 0 to 1, but found ${match[1]}`));
      continue;
    }
    const word = match[1] ?? match[2];
    rhs.push({ name: word ?? match[0], isTerminal: word !== undefined, at });
    if (word === '') diagnostics.push(warningAt(at, 'no token is empty; for an empty rule, write nothing here'));
    else if (word !== undefined && /\s/.test(word)) {
      diagnostics.push(warningAt(at, 'sentences are split at spaces, so this matches no token; quote each word'));
    }
  }
}

function checkProbabilities(productions: Production[], diagnostics: Diagnostic[]): void {
  if (productions.every(({ probability }) => probability === undefined)) return;
  const totals = new Map<string, { first: Production; sum: number }>();
  for (const production of productions) {
    const { lhs, probability, at } = production;
    if (probability === undefined) {
      diagnostics.push(errorAt(at, 'expected a probability, such as [0.5], since other rules have one'));
    }
    const total = totals.get(lhs) ?? { first: production, sum: 0 };
    total.sum += probability ?? Number.NaN;
    totals.set(lhs, total);
  }
  for (const [lhs, { first, sum }] of totals) {
    if (Math.abs(sum - 1) > TOLERANCE) {
      diagnostics.push(warningAt(first.at, `the probabilities of ${lhs} add up to ${+sum.toFixed(4)}, not to 1`));
    }
  }
}
