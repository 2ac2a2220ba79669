import type { Command } from 'commander';
import { DEFAULT_LIMITS } from '../../core/rcg';
import type { Outcome } from '../../core/testing';
import { type Profile, profileOf, readSuite, runCase, writeJunit } from '../../core/testing';
import { errorAt, formatDiagnostic, InputError, startOf, warningAt } from '../../core/text';
import { treebankFormatOf } from '../../core/treebank';
import { withDialect, withDialectOption } from '../dialects';
import { loadDirectives } from '../directives';
import { print, readSources, report } from '../io';
import { positiveNumber } from '../options';
import { writeOutput } from '../output';
import {
  type GrammarFlags,
  loadGrammar,
  parseOptionsOf,
  readGrammarSource,
  withGrammarFlags,
} from '../parsing/grammar';
import { noteProgress } from '../progress';

interface Flags extends GrammarFlags {
  junit?: string;
  directives?: string;
  timeout: number;
}

export function register(program: Command): void {
  withGrammarFlags(withDialectOption(program.command('test')))
    .description('run test suites; the exit status is 1 if a test fails')
    .argument('[suites...]', 'suites, treebanks or TextTree files; - or none for standard input')
    .option('--junit <file>', 'also write the results as JUnit XML; - prints them in place of the report')
    .option('--directives <file>', 'for expected TextTrees, in place of the Penn preset')
    .option('--timeout <seconds>', 'time for a sentence', positiveNumber, DEFAULT_LIMITS.timeoutMs / 1000)
    .action(async (paths: string[], flags: Flags) => {
      const grammar = loadGrammar(await readGrammarSource(flags));
      const directives = await loadDirectives(flags.directives);
      const files = await readSources(paths.length > 0 ? paths : ['-']);
      const suites = files.map((file) => readSuite(treebankFormatOf(file.text) ? withDialect(file) : file));
      const options = { ...parseOptionsOf(flags), timeoutMs: flags.timeout * 1000 };
      const cases = suites.flatMap((suite) => suite.cases);
      const results = cases.map((test, at) => {
        const onWork = () => noteProgress(`testing sentence ${at + 1} of ${cases.length}`);
        onWork();
        return [test, runCase(grammar, test, directives, { ...options, onWork })] as const;
      });
      const problems = suites.flatMap(({ diagnostics }) => diagnostics);
      if (results.length === 0)
        throw new InputError(...problems, errorAt(startOf(files[0].name), 'expected test sentences, but found none'));

      const placed = (verdict: Outcome['verdict']) =>
        results
          .filter(([, outcome]) => outcome.verdict === verdict)
          .map(([{ location, sentence }, { reason }]) => errorAt(location, `${sentence}: ${reason}`));
      const failures = placed('fail');
      const doubts = results.flatMap(([{ location, sentence }, { doubt }]) =>
        doubt ? warningAt(location, `${sentence}: ${doubt}`) : [],
      );
      report([...problems, ...placed('unreadable'), ...doubts]);
      if (failures.length > 0) process.exitCode = 1;
      if (flags.junit !== undefined)
        await writeOutput(
          flags.junit,
          writeJunit(
            results,
            problems.filter(({ severity }) => severity === 'error'),
          ),
        );
      if (flags.junit !== '-')
        await print(`${[...failures.map(formatDiagnostic), summaryOf(profileOf(results))].join('\n')}\n`);
    });
}

function summaryOf({ cases, passed, coverage, overgeneration, accuracy }: Profile): string {
  const shares = Object.entries({ coverage, 'over-generation': overgeneration, accuracy }).flatMap(([name, share]) =>
    share === null ? [] : `${name} ${(100 * share).toFixed(1)}%`,
  );
  return `${passed} of ${cases} passed; ${shares.join(', ')}`;
}
