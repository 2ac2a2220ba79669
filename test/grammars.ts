import { expect } from 'vitest';
import { writeDerived } from '../src/core/formalisms';
import { readGrammar } from '../src/core/grammars';
import { analysesOf } from './tag';

const tokensOf = (sentence: string) => sentence.split(' ').filter(Boolean);

/** A grammar that must be free of errors, with short ways to parse a sentence of spaced tokens. */
export function grammarFrom(name: string, text: string, readOptions = {}) {
  const { grammar, diagnostics } = readGrammar({ name, text }, readOptions);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const parse = (sentence: string, options = {}) => grammar.parse(tokensOf(sentence), options);
  return {
    grammar,
    diagnostics,
    parse,
    warnings: diagnostics.filter(({ severity }) => severity === 'warning').map(({ message }) => message),
    counts: (...sentences: string[]) => sentences.map((sentence) => Number(parse(sentence).count())),
    /** The derived trees, best first. */
    trees: (sentence: string) => analysesOf(parse(sentence)).map(({ derived }) => writeDerived(derived)),
    /** The strings of these words, up to this length, that have a parse: shorter ones first, and without spaces. */
    language(words: string, longest: number) {
      const strings = [''];
      for (const string of strings)
        if (string.length < longest) strings.push(...[...words].map((word) => string + word));
      return strings.filter((string) => string !== '' && grammar.parse([...string]).status === 'parsed');
    },
  };
}
