import { type Grammar, tokensFor, writeStatement } from '../formalisms';
import { readGrammar } from '../grammars';

// A template is a sentence with non-terminals left in, such as "move <AMOUNT> to savings".

const PLACEHOLDER = /(<[^<>]+>)/;

/** Revision splits `NP` into `NP-not1` and `NP-only1`, which a template still calls `NP`. */
export const baseNameOf = (name: string): string => name.replace(/(?:-(?:not|only|all)\d+)+$/, '');

export const templateTokens = (text: string, grammar: Grammar): string[] =>
  text.split(PLACEHOLDER).flatMap((piece, at) => (at % 2 === 1 ? [piece] : tokensFor(grammar, piece)));

export const placeholdersIn = (text: string, { knows }: Grammar): string[] =>
  text.split(PLACEHOLDER).flatMap((piece, at) => (at % 2 === 1 && !knows?.(piece) ? [piece.slice(1, -1)] : []));

const templateGrammars = new WeakMap<Grammar, Grammar>();

/** The context-free grammar in which each symbol can also be its own placeholder. */
export function templateGrammar(grammar: Grammar): Grammar {
  const { written } = grammar;
  if (!written) return grammar;
  if (!templateGrammars.has(grammar)) {
    const probability = written.productions[0].probability && 0.001;
    const rules = [...new Set(written.productions.map(({ lhs }) => lhs))].map((lhs) =>
      writeStatement(written, [
        { lhs, probability, rhs: [{ name: `<${baseNameOf(lhs)}>`.replace(/\s/g, '_'), isTerminal: true }] },
      ]),
    );
    const file = { ...written.file, text: [written.file.text, ...rules].join('\n') };
    const extendedGrammar = readGrammar(file, { axiom: grammar.axiom }).grammar ?? grammar;
    templateGrammars.set(grammar, {
      ...extendedGrammar,
      parse: (tokens, options) =>
        extendedGrammar.parse(
          tokens.map((token) => token.replace(/\s/g, '_')),
          options,
        ),
    });
  }
  return templateGrammars.get(grammar) ?? grammar;
}
