import { type Diagnostic, errorAt, Scanner, type SourceFile, warningAt } from '../../text';
import type { Span } from '../../tree';
import type { Cfg, CfgSymbol, Production } from './cfg';

/** A backslash at the end of a line continues it. */
const BLANK = /(?:[^\S\n]+|\\[^\S\n]*\n|#.*)*/y;
const NONTERMINAL = /[\p{L}\p{M}\p{N}_/](?:(?!--?>)[\p{L}\p{M}\p{N}_/^<>$-])*/uy;
const TERMINAL = /"([^"\n]*)"|'([^'\n]*)'/y;
const PROBABILITY = /\[\s*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*\]/y;
const LINE_END = /\n|$/y;

/** Reads a non-terminal, if one is next. It is all that NLTK's plain and feature grammars differ in. */
export type ReadCategory = (scanner: Scanner) => CfgSymbol | undefined;

export const readPlainCategory: ReadCategory = (scanner) => {
  const match = scanner.take(NONTERMINAL);
  return match && { name: match[0], isTerminal: false, at: scanner.locationOf(match) };
};

export function readNltk(file: SourceFile, diagnostics: Diagnostic[], readCategory: ReadCategory): Cfg {
  const scanner = new Scanner(file, BLANK);
  const cfg: Cfg = { productions: [] };

  const readAlternative = (lhs: CfgSymbol, start: number, statement: Span): Production => {
    const rhs: CfgSymbol[] = [];
    let probability: number | undefined;
    for (;;) {
      const symbol = readWord(scanner, diagnostics) ?? (scanner.sees(PROBABILITY) ? undefined : readCategory(scanner));
      if (symbol) rhs.push(symbol);
      else if (scanner.sees(PROBABILITY)) {
        if (probability !== undefined)
          diagnostics.push(
            warningAt(
              scanner.since(start),
              'this rule has two probabilities, and the first is ignored; is a "|" missing?',
            ),
          );
        probability = readProbability(scanner, diagnostics);
      } else
        return {
          lhs: lhs.name,
          suffix: lhs.suffix,
          features: lhs.features,
          statement,
          rhs,
          probability,
          at: scanner.since(start),
        };
    }
  };

  const readLine = () => {
    if (scanner.take(LINE_END)) return;
    if (scanner.take(/%/y)) {
      scanner.expect(/start\b/y, '"start" after "%" (comments begin with "#")');
      const start = readCategory(scanner) ?? scanner.fail('the start symbol');
      if (cfg.start && cfg.start.name !== start.name)
        diagnostics.push(
          warningAt(cfg.start.at, `this start symbol is ignored, since line ${start.at.line} names another`),
        );
      cfg.start = start;
      scanner.expect(LINE_END, 'the end of the line');
      return;
    }
    const start = scanner.skip();
    const lhs = readCategory(scanner) ?? scanner.fail('a rule, such as S -> NP VP');
    scanner.expect(/->|→/y, `"->" after ${lhs.name}`);
    const statement = { start, end: start };
    cfg.productions.push(readAlternative(lhs, start, statement));
    while (scanner.take(/\|/y)) cfg.productions.push(readAlternative(lhs, scanner.skip(), statement));
    statement.end = scanner.offset;
    if (scanner.sees(/["']/y)) scanner.fail('a word with its closing quote on the same line');
    if (scanner.sees(/\[/y)) scanner.fail('a probability, such as [0.5]');
    scanner.expect(LINE_END, 'a symbol, a word in quotes, "|" or the end of the line');
  };

  scanner.statements(readLine, /\n/g, diagnostics);
  return cfg;
}

function readWord(scanner: Scanner, diagnostics: Diagnostic[]): CfgSymbol | undefined {
  const match = scanner.take(TERMINAL);
  if (!match) return undefined;
  const at = scanner.locationOf(match);
  const name = match[1] ?? match[2];
  if (name === '') diagnostics.push(warningAt(at, 'no token is empty; for an empty rule, write nothing here'));
  else if (/\s/.test(name)) {
    diagnostics.push(warningAt(at, 'sentences are split at spaces, so this matches no token; quote each word'));
  }
  return { name, isTerminal: true, at };
}

function readProbability(scanner: Scanner, diagnostics: Diagnostic[]): number {
  const match = scanner.expect(PROBABILITY, 'a probability');
  if (Number(match[1]) > 1) {
    diagnostics.push(errorAt(scanner.locationOf(match), `expected a probability from 0 to 1, but found ${match[1]}`));
  }
  return Number(match[1]);
}
