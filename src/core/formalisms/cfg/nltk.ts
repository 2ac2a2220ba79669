import { type Diagnostic, errorAt, warningAt } from '../../text';
import type { Formalism } from '../grammar';
import { mostLinesMatch } from '../sniff';
import type { Production } from './cfg';
import { compileCfg, type Notation } from './convert';
import { readNltk, readPlainCategory } from './nltk-lines';

/** NLTK lets a symbol's probabilities miss 1 by this much. */
const TOLERANCE = 0.01;

export const NLTK_NOTATION: Notation = {
  formalism: 'cfg',
  example: "S -> NP 'sleeps'",
  declareStart: (name) => `add the line "%start ${name}"`,
};

export const nltkCfg: Formalism = {
  id: NLTK_NOTATION.formalism,
  title: 'Context-free grammar',
  extensions: ['.cfg', '.pcfg'],
  recognises: (file) => mostLinesMatch(file, /^[^\s[\]()]+?\s*(?<!-)(->|→)/),
  read(file, options) {
    const diagnostics: Diagnostic[] = [];
    const cfg = readNltk(file, diagnostics, readPlainCategory);
    checkProbabilities(cfg.productions, diagnostics);
    return compileCfg(cfg, NLTK_NOTATION, file, options, diagnostics);
  },
};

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
