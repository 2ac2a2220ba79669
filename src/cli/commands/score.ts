import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  METHODS,
  PRESETS,
  parsedBy,
  REPORTS,
  type ReportName,
  readPrm,
  readScorable,
  type ScoreSettings,
  type ScoreTable,
  type Study,
  type StudyOptions,
  scoresOf,
  settingsLine,
  studyOf,
  summarise,
  unpairedProblems,
} from '../../core/scoring';
import { TABLE_FORMATS, tableAsData, warningAt } from '../../core/text';
import { withDialect, withDialectOption } from '../dialects';
import { loadDirectives } from '../directives';
import { checkMemory, keepHeapSmall, print, readSource, readSources, report, UsageError } from '../io';
import { collect, wholeNumber } from '../options';
import { readCompressed } from '../treebanks';

interface Flags {
  json?: boolean;
  format: keyof typeof TABLE_FORMATS;
  report?: string;
  prm?: string;
  asEvalb?: boolean;
  preset?: keyof typeof PRESETS;
  maxLength?: number;
  near: NonNullable<ScoreSettings['nearLabels']>;
  directives?: string;
  ensemble?: string;
  corpus: string[];
  skipUnpaired?: boolean;
  baseline: number;
  seed: number;
}

function nearLabels(value: string, earlier: Flags['near']): Flags['near'] {
  const [, labels, cost] = /^(.+,.+)=(0?\.\d+|[01])$/.exec(value) ?? [];
  if (!labels) throw new InvalidArgumentError('Expected labels and a cost from 0 to 1, such as NP,NX=0.5.');
  return [...earlier, { labels: labels.split(','), cost: Number(cost) }];
}

function listOf<T extends string>(given: string | undefined, known: readonly T[], flag: string): T[] {
  const names = given === 'all' ? known : (given?.split(',') ?? []);
  const stranger = names.find((name) => !known.includes(name as T));
  if (stranger !== undefined)
    throw new UsageError(`espalier: ${flag} takes all, or some of ${known.join(',')}, but not "${stranger}"`);
  return names as T[];
}

export function register(program: Command): void {
  withDialectOption(program.command('score'))
    .description("score one or more parsers' output against gold, and find what they get wrong")
    .argument('<gold>', 'trees or TextTrees')
    .argument('[tests...]', 'trees or TextTrees; - or none for standard input')
    .option('--json', 'print one JSON object, with scores from 0 to 1')
    .addOption(new Option('--format <format>', 'of the tables').choices(['text', 'csv', 'latex']).default('text'))
    .option('--report <names>', `all, or some of ${Object.keys(REPORTS)} (default: summary)`)
    .addOption(new Option('--preset <name>', 'how trees are prepared').choices(Object.keys(PRESETS)).conflicts('prm'))
    .option('-p, --prm <file>', 'take deletions and equalities from an EVALB parameter file')
    .option('--as-evalb', "count root wrappers, and let each side's own tags tell its punctuation")
    .option('--max-length <n>', 'score only sentences of at most this many tokens', wholeNumber(1))
    .option(
      '--near <A,B=cost>',
      'for leaf-ancestor, the cost of one label for the other; may be repeated',
      nearLabels,
      [],
    )
    .option('--ensemble <methods>', `also score ensembles of the tests: all, or some of ${METHODS}`)
    .option('--corpus <file>', 'a treebank to compare the gold with; may be repeated', collect, [])
    .option('--skip-unpaired', 'leave out the sentences that do not pair, in place of counting them as failures')
    .option('--baseline <n>', 'the test that significance is against', wholeNumber(1), 1)
    .option('--seed <n>', 'of the bootstrap', wholeNumber(0), 1)
    .option('--directives <file>', 'how trees become TextTrees, when only some files hold TextTrees')
    .action(score);
}

async function settingsOf({ prm, preset, asEvalb, maxLength, near }: Flags): Promise<StudyOptions['settings']> {
  const base = prm === undefined ? preset && PRESETS[preset] : readPrm(await readSource(prm));
  return { ...base, maxLength, nearLabels: near, ...(asEvalb && { keepRoot: true, deletesByOwnTags: true }) };
}

async function score(goldPath: string, testPaths: string[], flags: Flags): Promise<void> {
  const [gold, ...tests] = await readCompressed([goldPath, ...(testPaths.length > 0 ? testPaths : ['-'])]);
  const names = listOf(flags.report ?? 'summary', Object.keys(REPORTS) as ReportName[], '--report');
  const keepsFiguresOnly = names.every((name) => name === 'summary' || name === 'significance');
  keepHeapSmall();
  const study = studyOf(gold, tests, {
    settings: await settingsOf(flags),
    directives: await loadDirectives(flags.directives),
    ensembles: listOf(flags.ensemble, METHODS, '--ensemble').map((method) => ({ method, members: [...tests.keys()] })),
    skipsUnpaired: flags.skipUnpaired,
    keepsFiguresOnly,
    onProgress: () =>
      checkMemory(keepsFiguresOnly ? 'split the files' : 'ask for the summary alone, which keeps no trees'),
  });
  if (flags.baseline > study.systems.length)
    throw new UsageError(`espalier: expected --baseline from 1 to ${study.systems.length}, the number of systems`);
  if (flags.report?.includes('trust') && !flags.ensemble) console.error('The trust report needs --ensemble.');
  const unpaired = study.systems.flatMap((system) => unpairedProblems(system.unpaired));
  report([
    ...study.diagnostics,
    ...unpaired.map((problem) => (flags.skipUnpaired ? warningAt(problem, problem.message) : problem)),
  ]);
  if (unpaired.length > 0 && !flags.skipUnpaired)
    console.error('Those sentences count as failures. --skip-unpaired scores the rest alone.');

  const corpora = (await readSources(flags.corpus)).map((file) => {
    const { entries, diagnostics } = readScorable(withDialect(file));
    report(diagnostics);
    return { name: file.name, trees: entries.map(({ tree }) => tree) };
  });
  const tables = names.flatMap((name) =>
    REPORTS[name](study, { corpora, baseline: flags.baseline - 1, seed: flags.seed }),
  );
  if (flags.json) return print(`${JSON.stringify(asJson(study, flags.report ? tables : []), null, 2)}\n`);
  const isText = flags.format === 'text';
  await print(tables.map((table) => TABLE_FORMATS[flags.format](table, isText ? '' : settingsLine(study))).join('\n'));
  if (isText) await print(`\n${settingsLine(study)}\n`);
}

/** The first system's figures also stand at the top. */
function asJson(study: Study, tables: ScoreTable[]) {
  const { scored, settings, compared, gold } = study;
  const figures = study.systems.map((system) => ({
    name: system.name,
    ...summarise(scoresOf(system, scored)),
    parsedOnly: summarise(scoresOf(system, parsedBy(system, scored))),
  }));
  return {
    ...figures[0],
    unscored: gold.trees.length - scored.length,
    compared,
    settings,
    systems: figures,
    tables: tables.map(tableAsData),
  };
}
