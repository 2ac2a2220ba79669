import { type Command, Option } from 'commander';
import type { ParseStatus } from '../../core/formalisms';
import { DEFAULT_LIMITS } from '../../core/rcg';
import { type Diagnostic, normaliseText, startOf, warningAt } from '../../core/text';
import { loadDirectives } from '../directives';
import { print, readSource, report, UsageError } from '../io';
import { positiveNumber, wholeNumber } from '../options';
import { FORMATS, type Format } from '../parsing/formats';
import { type GrammarFlags, loadGrammar, readGrammarSource, withGrammarFlags } from '../parsing/grammar';
import { type JobSettings, type Outcome, parseSentence } from '../parsing/job';
import { type LocatedSentence, sentencesOf } from '../parsing/sentences';
import { parseInThreads } from '../parsing/threads';

interface Flags extends GrammarFlags {
  sentence?: string;
  tokenized?: boolean;
  format: Format;
  directives?: string;
  max: number;
  timeout: number;
  memory: number;
  jobs: number;
}

const MEGABYTE = 1 << 20;

export function register(program: Command): void {
  withGrammarFlags(program.command('parse'))
    .description('parse running text')
    .argument('[file]', 'the text; - or none for standard input')
    .option('-s, --sentence <text>', 'parse this one sentence')
    .option('--tokenized', 'the text has one sentence a line, with spaces between tokens')
    .addOption(new Option('--format <format>', 'what to print').choices(Object.keys(FORMATS)).default('texttree'))
    .option('--directives <file>', 'TextTree directives, in place of the Penn preset')
    .option('--max <n>', 'trees listed for a sentence; 0 only counts', wholeNumber(0), 1)
    .option('--timeout <seconds>', 'time for a sentence', positiveNumber, DEFAULT_LIMITS.timeoutMs / 1000)
    .option('--memory <megabytes>', 'memory for a sentence', positiveNumber, DEFAULT_LIMITS.maxBytes / MEGABYTE)
    .option('--jobs <n>', 'threads', wholeNumber(1), 1)
    .action(parse);
}

async function parse(path: string | undefined, flags: Flags): Promise<void> {
  if (path !== undefined && flags.sentence !== undefined) throw new UsageError('give either -s or a file, not both');
  const source = await readGrammarSource(flags);
  const grammar = loadGrammar(source);
  const settings: JobSettings = {
    format: flags.format,
    max: flags.max,
    tokenized: flags.tokenized ?? false,
    directives: await loadDirectives(flags.directives),
    options: { timeoutMs: flags.timeout * 1000, maxBytes: flags.memory * MEGABYTE },
  };
  const sentences =
    flags.sentence === undefined
      ? sentencesOf(await readSource(path), grammar, settings.tokenized)
      : [{ number: 1, text: normaliseText(flags.sentence).trim(), at: startOf('<sentence>') }];

  function* inThisThread() {
    for (const sentence of sentences) yield parseSentence(grammar, settings, sentence);
  }
  const threads = Math.min(flags.jobs, sentences.length);
  const warnings: Diagnostic[] = [];
  let done = 0;
  for await (const outcome of threads > 1 ? parseInThreads(sentences, threads, { source, settings }) : inThisThread()) {
    await print(outcome.output);
    if (outcome.status !== 'parsed') warnings.push(warningOf(outcome.status, outcome, sentences[done]));
    showProgress(++done, sentences.length);
  }
  report(warnings);
}

function warningOf(status: Exclude<ParseStatus, 'parsed'>, outcome: Outcome, { number, at }: LocatedSentence) {
  const reasons = {
    'no-parse': 'has no parse',
    'unknown-word': `has words that the grammar lacks: ${[...new Set(outcome.unknownWords)].join(' ')}`,
    limit: 'reached the limit on time (--timeout) or memory (--memory)',
  };
  return warningAt(at, `sentence ${number} ${reasons[status]}`);
}

/** Only for a person who is watching, and whose screen does not fill with results. */
function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY || process.stdout.isTTY) return;
  process.stderr.write(`\r\x1b[K${done < total ? `${done} of ${total} sentences` : ''}`);
}
