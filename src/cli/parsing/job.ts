import { showClash } from '../../core/features';
import {
  type Analysis,
  type Finding,
  type Grammar,
  iterateBest,
  type Parse,
  type ParseOptions,
  tokensFor,
  writeDerivation,
  writeParsesXml,
  writeRcg,
} from '../../core/formalisms';
import { withinLimits } from '../../core/rcg';
import { type Location, splitPretokenised } from '../../core/text';
import type { Directives } from '../../core/texttree';
import { type Loss, Losses } from '../../core/treebank';
import { FORMATS, type Format, isXmlFormat } from './formats';

/** Plain data, so that it can be sent to a thread. */
export interface JobSettings {
  format: Format;
  max: number;
  tokenized: boolean;
  directives: Directives;
  options: ParseOptions;
  verbose?: boolean;
  showsSteps?: boolean;
  showsDoubts?: boolean;
  exportsRcg?: boolean;
}

export interface Sentence {
  number: number;
  text: string;
  /** One for each of the tokens that spaces set apart in the text. */
  tags?: string[];
}

export interface SentenceOutput {
  /** The output in parts, each as text or as UTF-8. */
  output: (string | Uint8Array)[];
  /** What became of a sentence without a parse. */
  failure?: string;
  log: string[];
  rcg?: string;
  /** What the format could not hold. */
  losses: Loss[];
}

const MAX_NEAR_MISSES = 3;

export function parseSentence(
  grammar: Grammar,
  settings: JobSettings,
  { number, text, tags }: Sentence,
): SentenceOutput {
  const { format, options, verbose, showsSteps } = settings;
  const tokens = settings.tokenized || tags ? splitPretokenised(text) : tokensFor(grammar, text);
  const log = verbose || showsSteps ? [`sentence ${number}: ${tokens.join(' ')}`] : [];
  const started = performance.now();
  const parse = grammar.parse(tokens, { ...options, tags, log: verbose ? (line) => log.push(line) : undefined });
  const best = iterateBest(parse, settings.max, { features: isXmlFormat(format), numbered: true });
  // XML may hold a thousand parses with all their features, and needs only one at a time.
  const isStreamed = format === 'xml' && !showsSteps;
  const analyses = isStreamed ? [] : [...best];
  const ms = performance.now() - started;
  const losses = new Losses();
  const failure = failureOf(parse, tags);
  const { max, showsDoubts, directives } = settings;
  const parsed = { number, text, parse, analyses, ms, onlyCounts: max === 0, showsDoubts, losses };
  const output = isStreamed ? writeParsesXml(text, best).chunks() : [FORMATS[format](parsed, directives)];
  return {
    output,
    losses: losses.list(),
    failure: failure && !tags ? failure + otherCasesHint(parse, grammar) : failure,
    log: log.concat(verbose || showsSteps ? explanationOf(parse) : [], showsSteps ? stepsOf(parse, analyses) : []),
    rcg: settings.exportsRcg ? withinLimits(() => writeRcg(grammar.pivot(tokens, options))) : undefined,
  };
}

function failureOf({ status, unknown, tokens, explain }: Parse, tags?: string[]): string | undefined {
  const [cause] = status === 'limit' ? (explain()?.findings ?? []) : [];
  if (cause) return `reached a limit: ${cause.message}${placeOf(cause)}`;
  if (status === 'limit')
    return `of ${tokens.length} tokens reached the limit on length, time (--timeout) or memory (--memory)`;
  if (status !== 'unknown-word') return status === 'parsed' ? undefined : 'has no parse (-w tells why)';
  const missing = new Set(unknown.map((position) => (tags ?? tokens)[position]));
  return `has ${tags ? 'tags' : 'words'} that the grammar lacks: ${[...missing].join(' ')}`;
}

const placeOf = ({ source }: { source?: Location }) => (source ? ` (${source.file}:${source.line})` : '');

/** Names the unknown words that the grammar has with other capitals. */
function otherCasesHint({ status, unknown, tokens }: Parse, grammar: Grammar): string {
  const words = new Set(status === 'unknown-word' ? unknown.map((position) => tokens[position]) : []);
  const others = [...words].flatMap((word) => {
    const lower = word.toLowerCase();
    const capitalised = lower.charAt(0).toUpperCase() + lower.slice(1);
    return [lower, capitalised].filter((other) => other !== word && grammar.knows?.(other));
  });
  return others.length > 0 ? ` (it has ${others.join(' ')})` : '';
}

function explanationOf(parse: Parse): string[] {
  const { summary, findings = [] } = parse.explain() ?? {};
  // A message with origins ends in a constraint, and a place after it would read as that constraint's.
  const headOf = ({ message, source, origins }: Finding) =>
    origins && source ? `${source.file}:${source.line}: ${message}` : message + placeOf({ source });
  const lines = findings.flatMap((finding) => [
    `  ${headOf(finding)}`,
    ...(finding.origins ?? []).map((origin) => `    ${origin.description}${placeOf(origin)}`),
  ]);
  return summary ? [`why no parse: ${summary}`, ...lines] : [];
}

function stepsOf(parse: Parse, analyses: Analysis[]): string[] {
  const isParsed = parse.status === 'parsed';
  return (isParsed ? analyses : parse.nearMisses(MAX_NEAR_MISSES)).flatMap(({ derivation, steps }, rank) => [
    `${isParsed ? 'parse' : 'near miss'} ${rank + 1}: ${writeDerivation(derivation)}`,
    ...(steps?.() ?? []).flatMap(({ description, clashes }) => [
      `  ${description}`,
      ...clashes.map((clash) => `    clash at the ${clash.where}: ${showClash(clash)}`),
    ]),
  ]);
}
