import { type Analysis, type Grammar, type ParseOptions, type ParseStatus, tokensFor } from '../../core/formalisms';
import type { Directives } from '../../core/texttree';
import { FORMATS, type Format } from './formats';

/** Plain data, so that it can be sent to a thread. */
export interface JobSettings {
  format: Format;
  max: number;
  tokenized: boolean;
  directives: Directives;
  options: ParseOptions;
}

export interface Sentence {
  number: number;
  text: string;
}

export interface Outcome {
  output: string;
  status: ParseStatus;
  unknownWords: string[];
}

export function parseSentence(grammar: Grammar, settings: JobSettings, { number, text }: Sentence): Outcome {
  const tokens = settings.tokenized ? (text.match(/\S+/g) ?? []) : tokensFor(grammar, text);
  const started = performance.now();
  const parse = grammar.parse(tokens, settings.options);
  const analyses: Analysis[] = [];
  while (analyses.length < settings.max) {
    const analysis = parse.analysis(analyses.length);
    if (!analysis) break;
    analyses.push(analysis);
  }
  const ms = performance.now() - started;
  return {
    output: FORMATS[settings.format]({ number, text, parse, analyses, ms }, settings.directives),
    status: parse.status,
    unknownWords: parse.unknown.map((position) => tokens[position]),
  };
}
