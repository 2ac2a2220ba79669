import { type Diagnostic, errorAt, InputError, type Location, Scanner, type SourceFile, warningAt } from '../../text';
import type { Span } from '../../tree';
import type { Cfg, CfgSymbol, Production } from './cfg';

/** A backslash at the end of a line continues it. */
const BLANK = /(?:[^\S\n]+|\\[^\S\n]*\n|#.*)*/y;
const NONTERMINAL = /[\p{L}\p{M}\p{N}_/](?:(?!--?>)[\p{L}\p{M}\p{N}_/^<>$-])*/uy;
const TERMINAL = /"([^"\n]*)"|'([^'\n]*)'/y;
const ESCAPED_TERMINAL = /"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'/y;
const PROBABILITY = /\[\s*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*\]/y;
const LINE_END = /\n|$/y;
/** A rule with no alternatives, weight, comment or odd name, and with single spaces. Large grammars are made of these. */
const PLAIN_RULE = /(\w+) -> ((?:\w+|"[^"\s]+"|'[^'\s]+')(?: (?:\w+|"[^"\s]+"|'[^'\s]+')){0,999}) *\n/y;

/** Reads a non-terminal, if one is next. It is all that NLTK's plain and feature grammars differ in. */
export type ReadCategory = (scanner: Scanner) => CfgSymbol | undefined;

export const readPlainCategory: ReadCategory = (scanner) => {
  const match = scanner.take(NONTERMINAL);
  return match && { name: match[0], isTerminal: false, at: scanner.locationOf(match) };
};

export function readNltk(file: SourceFile, diagnostics: Diagnostic[], readCategory: ReadCategory): Cfg {
  const scanner = new Scanner(file, BLANK);
  const cfg: Cfg = { productions: [] };
  const plainSymbols = new Map<string, CfgSymbol>();

  const readAlternative = (lhs: CfgSymbol, start: number, statement: Span, hasEscapes: boolean): Production => {
    const rhs: CfgSymbol[] = [];
    let probability: number | undefined;
    for (;;) {
      const next = scanner.peek();
      if (next === '[' && scanner.sees(PROBABILITY)) {
        probability = readProbability(scanner, probability, diagnostics);
        continue;
      }
      const isQuoted = next === '"' || next === "'";
      const symbol = (isQuoted && readWord(scanner, hasEscapes, diagnostics)) || readCategory(scanner);
      if (!symbol) break;
      rhs.push(symbol);
    }
    const { name, suffix, features } = lhs;
    // A copy has no room to grow, which in a large grammar is most of the memory.
    return { lhs: name, suffix, features, statement, rhs: rhs.slice(), probability, at: scanner.since(start) };
  };

  const readRule = (hasEscapes: boolean) => {
    const start = scanner.skip();
    const lhs = readCategory(scanner) ?? scanner.fail('a rule, such as S -> NP VP');
    scanner.expect(/->|→/y, `"->" after ${lhs.name}`);
    const statement = { start, end: start };
    const productions = [readAlternative(lhs, start, statement, hasEscapes)];
    while (scanner.take(/\|/y)) productions.push(readAlternative(lhs, scanner.skip(), statement, hasEscapes));
    statement.end = scanner.offset;
    const next = scanner.peek();
    if (next === '"' || next === "'") scanner.fail('a word with its closing quote on the same line');
    if (next === '[') scanner.fail('a probability, such as [0.5]');
    scanner.expect(LINE_END, 'a symbol, a word in quotes, "|" or the end of the line');
    for (const production of productions) cfg.productions.push(production);
  };

  const readDirective = () => {
    const other = scanner.take(/%(?![^\S\n]*start\b).*/y);
    if (other) {
      const message = 'this line is ignored: the only directive is "% start", and comments begin with "#"';
      diagnostics.push(warningAt(scanner.locationOf(other), message));
      return;
    }
    scanner.take(/%\s*start/y);
    const start = readCategory(scanner) ?? scanner.fail('the start symbol');
    if (cfg.start && cfg.start.name !== start.name) {
      diagnostics.push(
        warningAt(cfg.start.at, `this start symbol is ignored, since line ${start.at.line} names another`),
      );
    }
    cfg.start = start;
    scanner.expect(LINE_END, 'the end of the line');
  };

  const readLine = () => {
    const plain = readCategory === readPlainCategory ? scanner.take(PLAIN_RULE) : undefined;
    if (plain) {
      cfg.productions.push(productionOfPlainRule(plain, scanner, plainSymbols));
      return;
    }
    if (scanner.take(LINE_END)) return;
    if (scanner.peek() === '%') return readDirective();
    const start = scanner.offset;
    const found = diagnostics.length;
    try {
      readRule(false);
    } catch (error) {
      // To NLTK '\' is a word, so a backslash escapes a quote only in a rule that cannot be read otherwise.
      if (!(error instanceof InputError) || !/\\["']/.test(scanner.text.slice(start, scanner.offset + 2))) throw error;
      scanner.offset = start;
      diagnostics.length = found;
      readRule(true);
    }
  };

  scanner.statements(readLine, /\n/g, diagnostics);
  return cfg;
}

/**
 * Does as the general reader does, with one pattern for the line in place of several for each symbol. `symbols` keeps
 * those that were read, by their text, and later rules share them.
 */
function productionOfPlainRule(match: RegExpExecArray, scanner: Scanner, symbols: Map<string, CfgSymbol>): Production {
  const { 0: text, 1: lhs, 2: written, index: start } = match;
  const rhsOffset = lhs.length + ' -> '.length;
  const at = scanner.locate(start, rhsOffset + written.length);
  const rhs: CfgSymbol[] = [];
  let from = 0;
  while (from < written.length) {
    const space = written.indexOf(' ', from);
    const spelling = written.slice(from, space < 0 ? written.length : space);
    let symbol = symbols.get(spelling);
    if (!symbol) {
      symbol = plainSymbol(spelling, scanner.locate(start + rhsOffset + from, spelling.length));
      symbols.set(spelling, symbol);
    }
    rhs.push(symbol);
    from += spelling.length + 1;
  }
  const statement = { start, end: start + text.length - 1 };
  return { lhs, suffix: undefined, features: undefined, statement, rhs: rhs.slice(), probability: undefined, at };
}

function plainSymbol(spelling: string, at: Location): CfgSymbol {
  const isTerminal = spelling[0] === '"' || spelling[0] === "'";
  return { name: isTerminal ? spelling.slice(1, -1) : spelling, isTerminal, at };
}

function readWord(scanner: Scanner, hasEscapes: boolean, diagnostics: Diagnostic[]): CfgSymbol | undefined {
  const match = scanner.take(hasEscapes ? ESCAPED_TERMINAL : TERMINAL);
  if (!match) return undefined;
  const at = scanner.locationOf(match);
  const written = match[1] ?? match[2];
  const name = hasEscapes ? written.replace(/\\(["'\\])/g, '$1') : written;
  if (name === '') diagnostics.push(warningAt(at, 'no token is empty; for an empty rule, write nothing here'));
  else if (/\s/.test(name)) {
    diagnostics.push(warningAt(at, 'sentences are split at spaces, so this matches no token; quote each word'));
  }
  return { name, isTerminal: true, at };
}

function readProbability(scanner: Scanner, earlier: number | undefined, diagnostics: Diagnostic[]): number {
  const match = scanner.expect(PROBABILITY, 'a probability');
  if (earlier !== undefined) {
    diagnostics.push(
      warningAt(
        scanner.locationOf(match),
        'this rule has two probabilities, and the first is ignored; is a "|" missing?',
      ),
    );
  }
  if (Number(match[1]) > 1) {
    diagnostics.push(errorAt(scanner.locationOf(match), `expected a probability from 0 to 1, but found ${match[1]}`));
  }
  return Number(match[1]);
}
