import { availableParallelism } from 'node:os';
import { type Command, Option } from 'commander';
import type { Grammar } from '../../core/formalisms';
import { DEFAULT_CUTOFF, type RuleModel, ruleCountsOf, ruleCoverage } from '../../core/formalisms';
import { DEFAULT_LIMITS, PRUNINGS, type Pruning } from '../../core/rcg';
import { HTML_END, htmlStart } from '../../core/review';
import { baseName, normaliseText, startOf, warningAt } from '../../core/text';
import { Losses, readTreeEntries } from '../../core/treebank';
import { withDialect, withDialectOption } from '../dialects';
import { loadDirectives } from '../directives';
import { readSource, report, reporter, UsageError } from '../io';
import { positiveNumber, wholeNumber } from '../options';
import { type Write, withOutput, writeOutput } from '../output';
import { FORMATS, type Format, isXmlFormat } from '../parsing/formats';
import {
  type GrammarFlags,
  loadWithWarnings,
  parseOptionsOf,
  readGrammarSource,
  withGrammarFlags,
} from '../parsing/grammar';
import { type JobSettings, parseSentence, type SentenceOutput } from '../parsing/job';
import { type LocatedSentence, promptedSentences, sentencesOf, splitTags } from '../parsing/sentences';
import { noteProgress, printMessage } from '../progress';

interface Flags extends GrammarFlags {
  sentence?: string;
  batch?: string;
  interactive?: boolean;
  tokenized?: boolean;
  asText?: boolean;
  tagged?: boolean;
  functions?: boolean;
  doubts?: boolean;
  format?: Format;
  x?: boolean;
  xg?: boolean;
  output?: string;
  exportRcg?: string;
  verbose?: boolean;
  why?: boolean;
  directives?: string;
  max?: number;
  timeout: number;
  memory: number;
  jobs: number;
  prune?: Pruning;
  pruneBy?: string;
  cutoff: number;
}

const MEGABYTE = 1 << 20;
/** TuLiPA's XML holds every parse, but there may be no end to them. */
const MAX_IN_XML = 1000;
const MAX_IN_HTML = 4;

export function register(program: Command): void {
  withGrammarFlags(withDialectOption(program.command('parse')))
    .description('parse running text')
    .argument('[file]', 'the text; - or none for standard input')
    .option('-s, --sentence <text>', 'parse this one sentence')
    .option('-b, --batch <file>', 'parse this file, one sentence a line')
    .option('-i, --interactive', 'parse each line as it is typed')
    .option('--as-text', 'parse the file though it looks like markup, columns or trees')
    .option('--tokenized', 'the text has one sentence a line, with spaces between tokens')
    .option('--tagged', 'the same, and each token is word/TAG; for a treebank grammar')
    .option(
      '--functions',
      'give phrases their function tags, such as NP-SBJ; for a treebank grammar that has learned them',
    )
    .option('--doubts', 'as jsonl, with the confidence of each line and each phrase; for a grammar that induce made')
    .addOption(new Option('--format <format>', 'what to print (default: texttree)').choices(Object.keys(FORMATS)))
    .option('-x', "the same as --format xml: TuLiPA's XML")
    .option('--xg', 'the same as --format xmg: derived trees as an XMG grammar')
    .option('-o, --output <file>', 'write to this file; for XML with -b, to a numbered file for each line')
    .option('-e, --export-rcg <file>', 'write the RCG of the last sentence to this file')
    .option('-v, --verbose', 'log conversion, parsing and interpretation')
    .option('-w, --why', 'show derivation steps, failed unifications and why there is no parse')
    .option('--directives <file>', 'TextTree directives, in place of the Penn preset')
    .option(
      '--max <n>',
      `trees listed for a sentence; 0 only counts (default: 1, ${MAX_IN_HTML} in HTML, or ${MAX_IN_XML} in XML)`,
      wholeNumber(0),
    )
    .option('--timeout <seconds>', 'time for a sentence', positiveNumber, DEFAULT_LIMITS.timeoutMs / 1000)
    .option('--memory <megabytes>', 'memory for a sentence', positiveNumber, DEFAULT_LIMITS.maxBytes / MEGABYTE)
    .addOption(
      new Option(
        '--prune <beam>',
        "of a weighted grammar (default: normal for a treebank grammar, wide for disco-dop's, else none)",
      ).choices(PRUNINGS),
    )
    .option('--prune-by <treebank>', 'prune a context-free or feature grammar by how often these trees use its rules')
    .option(
      '--cutoff <n>',
      'for --prune-by: how far below the best a subtree may be, as a natural logarithm',
      positiveNumber,
      DEFAULT_CUTOFF,
    )
    .option('--jobs <n>', 'threads; 0 takes one for each core', wholeNumber(0), 1)
    .action(parse);
}

async function modelOf({ pruneBy, cutoff }: Flags): Promise<RuleModel | undefined> {
  if (pruneBy === undefined) return undefined;
  const { entries, diagnostics } = readTreeEntries(withDialect(await readSource(pruneBy)));
  report(diagnostics);
  return { counts: ruleCountsOf(entries.flatMap(({ tree }) => tree ?? [])), cutoff };
}

function warnOfIdlePruning(grammar: Grammar, { prune = 'none', cutoff, k }: Flags, model?: RuleModel): void {
  const warn = (message: string) => printMessage(`espalier: warning: ${message}`);
  if (!model && cutoff !== DEFAULT_CUTOFF) warn('--cutoff has no effect without --prune-by');
  if (prune !== 'none' && (grammar.hasFeatures || (grammar.written && !grammar.pivot().weighted)))
    warn('--prune has no effect on a grammar without weights');
  if (k !== undefined && !grammar.families) warn('-k has no effect on a grammar without trees');
  const share = model && grammar.written ? ruleCoverage(model, grammar.pivot()) : 1;
  if (share < 0.5)
    warn(`only ${Math.round(100 * share)}% of the nodes in the --prune-by trees have a rule of this grammar`);
}

function formatOf({ format, doubts, xg, x, batch, output }: Flags): Format {
  if (format) return format;
  if (doubts) return 'jsonl';
  if (xg) return 'xmg';
  const isTulipaBatch = batch !== undefined && output !== undefined;
  return x || isTulipaBatch ? 'xml' : 'texttree';
}

function defaultMaxOf(format: Format): number {
  if (isXmlFormat(format)) return MAX_IN_XML;
  return format === 'html' ? MAX_IN_HTML : 1;
}

async function settingsOf(flags: Flags): Promise<JobSettings> {
  const format = formatOf(flags);
  return {
    format,
    max: flags.max ?? defaultMaxOf(format),
    tokenized: flags.tokenized ?? false,
    directives: await loadDirectives(flags.directives),
    options: {
      ...parseOptionsOf(flags),
      timeoutMs: flags.timeout * 1000,
      maxBytes: flags.memory * MEGABYTE,
      functions: flags.functions,
      pruning: flags.prune,
      model: await modelOf(flags),
    },
    verbose: flags.verbose,
    showsSteps: flags.why,
    showsDoubts: flags.doubts,
    exportsRcg: flags.exportRcg !== undefined,
  };
}

async function* inputOf(path: string | undefined, flags: Flags, grammar: Grammar): AsyncGenerator<LocatedSentence> {
  const { sentence, batch, interactive, tokenized, tagged } = flags;
  if (sentence !== undefined) yield { number: 1, text: normaliseText(sentence).trim(), at: startOf('<sentence>') };
  else if (interactive) yield* promptedSentences();
  else {
    // A grammar with a closed vocabulary may well be one of brackets or tags, and names the words that it lacks.
    const expectsProse = !flags.asText && !tagged && !grammar.knows;
    yield* sentencesOf(batch ?? path, grammar, { oneALine: tokenized || tagged || batch !== undefined, expectsProse });
  }
}

async function writeParts(parts: SentenceOutput['output'], write: Write): Promise<void> {
  for (const part of parts) await write(part);
}

const noteSentence = (number: number) => noteProgress(`parsing sentence ${number}`);

async function parse(path: string | undefined, flags: Flags): Promise<void> {
  if ([path, flags.sentence, flags.batch, flags.interactive].filter((given) => given !== undefined).length > 1) {
    throw new UsageError('give only one of -s, -b, -i and a file');
  }
  const readsInput = flags.sentence === undefined && (flags.batch ?? path ?? '-') === '-';
  if (readsInput && flags.grammar === '-')
    throw new UsageError('espalier: the grammar and the text cannot both be standard input');
  const source = await readGrammarSource(flags);
  const { grammar, warningCount } = loadWithWarnings(source);
  if (flags.tagged && !grammar.takesTags)
    throw new UsageError("espalier: --tagged needs a treebank grammar: one that espalier induce made, or disco-dop's");
  if (flags.functions && !grammar.givesFunctions)
    throw new UsageError(
      'espalier: --functions needs a grammar with a network, induced from trees that have function tags',
    );
  if (flags.doubts && (!grammar.givesConfidence || (flags.format ?? 'jsonl') !== 'jsonl'))
    throw new UsageError('espalier: --doubts needs the format jsonl, and a grammar that espalier induce made');
  const settings = await settingsOf(flags);
  warnOfIdlePruning(grammar, flags, settings.options.model);
  const input = inputOf(path, flags, grammar);
  const sentences = flags.tagged ? splitTags(input) : input;
  async function* inThisThread(): AsyncGenerator<[LocatedSentence, SentenceOutput]> {
    let number = 0;
    const onWork = flags.interactive ? undefined : () => noteSentence(number);
    const withProgress = { ...settings, options: { ...settings.options, onWork } };
    for await (const sentence of sentences) {
      number = sentence.number;
      onWork?.();
      yield [sentence, parseSentence(grammar, withProgress, sentence)];
    }
  }
  async function* inThreads(): AsyncGenerator<[LocatedSentence, SentenceOutput]> {
    const { parseInThreads } = await import('../parsing/threads');
    yield* parseInThreads(sentences, jobs, { source, settings });
  }
  const jobs = flags.jobs || availableParallelism();
  const isParallel = jobs > 1 && flags.sentence === undefined && !flags.interactive;
  const stem =
    flags.batch !== undefined && isXmlFormat(settings.format)
      ? flags.output?.replace(/(\.xml)?(\.gz)?$/, '')
      : undefined;
  const extension = flags.output?.endsWith('.gz') ? 'xml.gz' : 'xml';
  const warnings = reporter();
  const losses = new Losses();
  let rcg: string | undefined;
  let parsed = 0;
  await withOutput(stem === undefined ? flags.output : undefined, async (write) => {
    if (settings.format === 'html') await write(htmlStart(baseName(flags.batch ?? path ?? 'TextTrees')));
    const outcomes = isParallel ? inThreads() : inThisThread();
    for await (const [{ number, at }, outcome] of outcomes) {
      for (const line of outcome.log) printMessage(line);
      if (stem === undefined) await writeParts(outcome.output, write);
      else await withOutput(`${stem}_${at.line - 1}.${extension}`, (own) => writeParts(outcome.output, own));
      if (outcome.failure) warnings.add(warningAt(at, `sentence ${number} ${outcome.failure}`));
      for (const loss of outcome.losses) losses.add(loss.what, loss.count, loss.outcome);
      rcg = outcome.rcg ?? rcg;
      parsed++;
      if (isParallel) noteSentence(number + 1);
    }
    if (settings.format === 'html') await write(HTML_END);
  });
  warnings.end();
  // The grammar's warnings came before the first sentence, and are long out of sight.
  if (warningCount > 0 && parsed > 1) {
    const count = warningCount === 1 ? 'a warning' : `${warningCount} warnings`;
    printMessage(`espalier: warning: the grammar has ${count}, printed first, which may affect these results`);
  }
  if (
    grammar.hasMeanings &&
    flags.sentence !== undefined &&
    flags.format === undefined &&
    settings.format === 'texttree'
  )
    printMessage('espalier: this grammar gives meanings, which --format jsonl prints');
  for (const message of losses.messages()) printMessage(`espalier: ${message}`);
  if (rcg !== undefined) await writeOutput(flags.exportRcg, rcg);
}
