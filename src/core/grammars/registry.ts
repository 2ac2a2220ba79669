import { bnf, nltkCfg } from '../formalisms/cfg';
import { discodop, isDiscodopLexicon } from '../formalisms/discodop';
import { nltkFcfg } from '../formalisms/fcfg';
import type { Formalism, GrammarReading, ReadOptions } from '../formalisms/grammar';
import { induced } from '../formalisms/induced';
import { rcgText } from '../formalisms/rcg';
import { mostLinesMatch } from '../formalisms/sniff';
import type { Diagnostic } from '../text';
import { errorAt, type SourceFile, startOf, withoutTitle } from '../text';
import { tagMetagrammar, tagXml } from './tree-grammars';

/** The first to recognise a file reads it. */
const FORMALISMS: Formalism[] = [induced, discodop, tagXml, tagMetagrammar, rcgText, bnf, nltkFcfg, nltkCfg];

/** A word and its tree, as in `does<tab>(CO* (TNS <>))`. */
const RRG_SUPERTAG = /^[^\t]*\t\(.*<>/;

/** Told from the content or, for a file that is empty or too broken for that, from its name. */
export function formalismOf(given: SourceFile): Formalism | undefined {
  const file = withoutTitle(given);
  const name = file.name.toLowerCase().replace(/\.gz$/, '');
  return (
    FORMALISMS.find((formalism) => formalism.recognises(file)) ??
    FORMALISMS.find(({ extensions }) => extensions.some((extension) => name.endsWith(extension)))
  );
}

export function readGrammar(file: SourceFile, options: ReadOptions = {}): GrammarReading {
  const titles: Diagnostic[] = [];
  const reading = formalismOf(file)?.read(withoutTitle(file, titles), options);
  if (!reading && isDiscodopLexicon(file))
    return {
      diagnostics: [errorAt(startOf(file.name), 'this is a lexicon of disco-dop; the grammar is its .rules file')],
    };
  if (!reading && mostLinesMatch(file, RRG_SUPERTAG)) {
    const message = "these are bracketed trees for TuLiPA's -rrg; that format and its wrapping are not supported";
    return { diagnostics: [errorAt(startOf(file.name), message)] };
  }
  if (!reading) {
    const known = FORMALISMS.flatMap(({ extensions }) => extensions).join(', ');
    return { diagnostics: [errorAt(startOf(file.name), `expected a grammar in one of these formats: ${known}`)] };
  }
  reading.diagnostics.push(...titles);
  reading.diagnostics.sort(
    (a, b) => (a.file === b.file ? 0 : a.file.localeCompare(b.file)) || a.line - b.line || a.column - b.column,
  );
  return reading;
}
