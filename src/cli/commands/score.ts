import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  breakdownOf,
  causeTotals,
  type GoldPattern,
  METHODS,
  PRESETS,
  parsedBy,
  REPORTS,
  type ReportName,
  readPrm,
  readScorable,
  type ScoredFile,
  type ScoreSettings,
  type ScoreTable,
  type Study,
  type StudyOptions,
  scoresOf,
  settingsLine,
  studyOf,
  summarise,
  unpairedProblems,
  type Vocabulary,
  vocabularyOf,
} from '../../core/scoring';
import {
  areDependencyFiles,
  asDerived,
  DEPENDENCY_REPORTS,
  DERIVED_PHRASES,
  type DependencyStudy,
  dependencyBreakdownOf,
  dependencySettingsLine,
  dependencyStudyOf,
  summariseDependencies,
} from '../../core/scoring/dependencies';
import { type Diagnostic, TABLE_FORMATS, tableAsData, warningAt } from '../../core/text';
import { withDialect, withDialectOption } from '../dialects';
import { loadDirectives } from '../directives';
import { checkMemory, fileError, keepHeapSmall, print, readSource, readSources, report, UsageError } from '../io';
import { collect, wholeNumber } from '../options';
import { writeOutput } from '../output';
import { noteLongStep, printMessage } from '../progress';
import { readRepeatable } from '../treebanks';

interface Flags {
  json?: boolean;
  format: keyof typeof TABLE_FORMATS;
  report?: string;
  brackets?: boolean;
  prm?: string;
  asEvalb?: boolean;
  preset?: keyof typeof PRESETS;
  maxLength?: number;
  matching?: GoldPattern;
  near: NonNullable<ScoreSettings['nearLabels']>;
  directives?: string;
  ensemble?: string;
  corpus: string[];
  train?: string;
  outDir?: string;
  skipUnpaired?: boolean;
  baseline: number;
  seed: number;
}

function nearLabels(value: string, earlier: Flags['near']): Flags['near'] {
  const [, labels, cost] = /^(.+,.+)=(0?\.\d+|[01])$/.exec(value) ?? [];
  if (!labels) throw new InvalidArgumentError('Expected labels and a cost from 0 to 1, such as NP,NX=0.5.');
  return [...earlier, { labels: labels.split(','), cost: Number(cost) }];
}

/** Programs read what `--report all` prints, so it does not grow. The other reports are asked for by name. */
const ALL_REPORTS: ReportName[] = ['summary', 'errors', 'sizes', 'significance', 'trust', 'corpus'];

function listOf<T extends string>(given: string | undefined, known: readonly T[], flag: string, all = known): T[] {
  const names = given?.split(',').flatMap((name) => (name === 'all' ? all : name)) ?? [];
  const stranger = names.find((name) => !known.includes(name as T));
  if (stranger !== undefined)
    throw new UsageError(`espalier: ${flag} takes all, or some of ${known.join(',')}, but not "${stranger}"`);
  return names as T[];
}

export function register(program: Command): void {
  withDialectOption(program.command('score'))
    .description("score one or more parsers' output against gold, and find what they get wrong")
    .argument('<gold>', 'trees, dependencies or TextTrees')
    .argument('[tests...]', 'the same; - or none for standard input')
    .option('--json', 'print one JSON object, with scores from 0 to 1')
    .addOption(new Option('--format <format>', 'of the tables').choices(['text', 'csv', 'latex']).default('text'))
    .option('--report <names>', `some of ${Object.keys(REPORTS)}; all is the first six (default: summary)`)
    .addOption(new Option('--out-dir <folder>', 'write each table to a file of its own there').conflicts('json'))
    .option('--train <file>', 'the training trees or text, for the tags report to score unknown words')
    .option('--brackets', 'for dependencies, also score the brackets of phrases derived from the arcs')
    .addOption(new Option('--preset <name>', 'how trees are prepared').choices(Object.keys(PRESETS)).conflicts('prm'))
    .option('-p, --prm <file>', 'take deletions and equalities from an EVALB parameter file')
    .option('--as-evalb', "count root wrappers, and let each side's own tags tell its punctuation")
    .option('--max-length <n>', 'score only sentences of at most this many tokens', wholeNumber(1))
    .option('--matching <pattern>', 'score only sentences whose gold matches a search', (text) => ({ text }))
    .option(
      '--near <A,B=cost>',
      'for leaf-ancestor, the cost of one label for the other; may be repeated',
      nearLabels,
      [],
    )
    .option('--ensemble <methods>', `also score ensembles of the tests: all, or some of ${METHODS}`)
    .option('--corpus <file>', 'a treebank to compare the gold with; may be repeated', collect, [])
    .option('--skip-unpaired', 'leave out the sentences that do not pair, in place of counting them as failures')
    .option('--baseline <n>', 'the test that significance and changes are against', wholeNumber(1), 1)
    .option('--seed <n>', 'of the bootstrap', wholeNumber(0), 1)
    .option('--directives <file>', 'how trees become TextTrees, when only some files hold TextTrees')
    .action(score);
}

async function settingsOf({ prm, preset, asEvalb, maxLength, near }: Flags): Promise<StudyOptions['settings']> {
  const base = prm === undefined ? preset && PRESETS[preset] : readPrm(await readSource(prm));
  return { ...base, maxLength, nearLabels: near, ...(asEvalb && { keepRoot: true, deletesByOwnTags: true }) };
}

async function trainingWords({ train }: Flags, names: ReportName[]): Promise<Vocabulary | undefined> {
  if (train === undefined) return undefined;
  if (!names.includes('tags')) throw new UsageError('espalier: --train is for --report tags');
  const vocabulary = vocabularyOf(await readRepeatable([train]));
  report(vocabulary.diagnostics);
  return vocabulary;
}

async function score(goldPath: string, testPaths: string[], flags: Flags): Promise<void> {
  const [gold, ...tests] = await readRepeatable([goldPath, ...(testPaths.length > 0 ? testPaths : ['-'])]);
  const names = listOf(flags.report ?? 'summary', Object.keys(REPORTS) as ReportName[], '--report', ALL_REPORTS);
  if (names.includes('changes') && tests.length < 2 && !flags.ensemble)
    printMessage('The changes report needs two tests.');
  keepHeapSmall();
  const vocabulary = await trainingWords(flags, names);
  const job = { gold, tests, names, flags, vocabulary, settings: await settingsOf(flags) };
  if (areDependencyFiles(gold, tests)) return scoreDependencies(job);

  const study = await bracketStudy(job);
  const unpaired = study.systems.flatMap((system) => unpairedProblems(system.unpaired));
  reportProblems(study.diagnostics, unpaired, flags);
  const showsTables = !flags.json || flags.report;
  const tables = await bracketTables(study, showsTables ? job : { ...job, names: [] });
  const causes = names.includes('causes') ? causeTotals(breakdownOf(study)) : undefined;
  if (flags.json) return printJson(asJson(study, tables, causes));
  await printTables(tables, settingsLine(study), flags);
}

interface Job {
  gold: ScoredFile;
  tests: ScoredFile[];
  names: ReportName[];
  flags: Flags;
  vocabulary?: Vocabulary;
  settings: StudyOptions['settings'];
}

async function scoreDependencies(job: Job): Promise<void> {
  const { gold, tests, names, flags, settings, vocabulary } = job;
  // These options and reports mean something for phrases alone, so they ask for the brackets too.
  const asksForBrackets = flags.brackets || flags.ensemble || flags.preset || flags.prm || flags.asEvalb;
  const bracketNames = names.filter(
    (name) => ALL_REPORTS.includes(name) && (flags.json || asksForBrackets || !DEPENDENCY_REPORTS[name]),
  );
  const brackets =
    bracketNames.length > 0 || flags.json ? await bracketStudy({ ...job, names: bracketNames }) : undefined;
  if (!brackets || names.includes('changes')) checkBaseline(flags, tests.length);
  const study = dependencyStudyOf(gold, tests, {
    settings,
    skipsUnpaired: flags.skipUnpaired,
    goldPattern: flags.matching,
    onProgress: () => checkMemory('split the files'),
  });
  noteLongStep('making the reports');
  const unpaired = study.systems.flatMap((system) => system.unpaired);
  reportProblems(study.diagnostics, unpaired, flags);
  const options = { baseline: flags.baseline - 1, seed: flags.seed, vocabulary };
  const tables = names.flatMap((name) => DEPENDENCY_REPORTS[name]?.(study, options) ?? []);
  const derived = brackets ? await bracketTables(brackets, { ...job, names: bracketNames }) : [];
  const causes = names.includes('causes') ? causeTotals(dependencyBreakdownOf(study)) : undefined;
  if (flags.json && brackets)
    return printJson(asJson(brackets, flags.report ? [...derived, ...tables] : [], causes, study));

  if (tables.length > 0) await printTables(tables, dependencySettingsLine(study), flags);
  if (!brackets) return;
  const { heading, explanation } = DERIVED_PHRASES;
  if (tables.length > 0 && !flags.outDir) await print('\n');
  if (flags.format === 'text' && !flags.outDir) await print(`${heading}\n${explanation}\n\n`);
  await printTables(derived.map(asDerived), `${heading}. ${settingsLine(brackets)}`, flags, 'derived-');
}

function checkBaseline({ baseline }: Flags, systems: number): void {
  if (baseline > systems)
    throw new UsageError(`espalier: expected --baseline from 1 to ${systems}, the number of systems`);
}

async function bracketStudy({ gold, tests, names, flags, settings }: Job): Promise<Study> {
  const keepsFiguresOnly = names.every((name) => name === 'summary' || name === 'significance');
  const study = studyOf(gold, tests, {
    settings,
    directives: await loadDirectives(flags.directives),
    ensembles: listOf(flags.ensemble, METHODS, '--ensemble').map((method) => ({ method, members: [...tests.keys()] })),
    skipsUnpaired: flags.skipUnpaired,
    goldPattern: flags.matching,
    keepsFiguresOnly,
    onProgress: () =>
      checkMemory(keepsFiguresOnly ? 'split the files' : 'ask for the summary alone, which keeps no trees'),
  });
  noteLongStep('making the reports');
  checkBaseline(flags, study.systems.length);
  if (flags.report?.includes('trust') && !flags.ensemble) printMessage('The trust report needs --ensemble.');
  return study;
}

function reportProblems(ofReading: Diagnostic[], unpaired: Diagnostic[], { skipUnpaired }: Flags): void {
  report([...ofReading, ...unpaired.map((problem) => (skipUnpaired ? warningAt(problem, problem.message) : problem))]);
  if (unpaired.length > 0 && !skipUnpaired)
    printMessage('Those sentences count as failures. --skip-unpaired scores the rest alone.');
}

async function bracketTables(study: Study, { names, flags, vocabulary }: Job): Promise<ScoreTable[]> {
  const corpora = (await readSources(flags.corpus)).map((file) => {
    const { entries, diagnostics } = readScorable(withDialect(file));
    report(diagnostics);
    return { name: file.name, trees: entries.map(({ tree }) => tree) };
  });
  return names.flatMap((name) =>
    REPORTS[name](study, { corpora, vocabulary, baseline: flags.baseline - 1, seed: flags.seed }),
  );
}

const printJson = (value: unknown) => print(`${JSON.stringify(value, null, 2)}\n`);

const ENDINGS = { text: 'txt', csv: 'csv', json: 'json', latex: 'tex' };

/** With `--out-dir`, the paths of the files are printed. `prefix` starts their names. */
async function printTables(tables: ScoreTable[], settings: string, flags: Flags, prefix = ''): Promise<void> {
  const { format, outDir } = flags;
  if (outDir !== undefined) {
    await mkdir(outDir, { recursive: true }).catch((error) => Promise.reject(fileError(outDir, error)));
    for (const table of tables) {
      const path = join(outDir, `${prefix}${table.id}.${ENDINGS[format]}`);
      await writeOutput(path, TABLE_FORMATS[format](table, settings));
      await print(`${path}\n`);
    }
    return;
  }
  const isText = format === 'text';
  await print(tables.map((table) => TABLE_FORMATS[format](table, isText ? '' : settings)).join('\n'));
  if (isText) await print(`\n${settings}\n`);
}

/** The first system's figures also stand at the top. */
function asJson(study: Study, tables: ScoreTable[], causes?: object[], dependencies?: DependencyStudy) {
  const { scored, settings, compared, gold } = study;
  const figures = study.systems.map((system, at) => {
    const all = summarise(scoresOf(system, scored));
    const parsedOnly = summarise(scoresOf(system, parsedBy(system, scored)));
    const sentences = dependencies?.systems[at]?.sentences;
    if (!sentences) return { name: system.name, ...all, parsedOnly, causes: causes?.[at] };
    const paired = sentences.filter(({ isPaired }) => isPaired);
    return {
      name: system.name,
      ...withDependencies(all, summariseDependencies(sentences)),
      parsedOnly: withDependencies(parsedOnly, summariseDependencies(paired)),
      causes: causes?.[at],
    };
  });
  return {
    ...figures[0],
    unscored: gold.trees.length - scored.length,
    compared,
    settings,
    systems: figures,
    tables: tables.map(tableAsData),
  };
}

/** The dependency figures come first, and leaf-ancestor is that of the chains of heads. */
function withDependencies(brackets: ReturnType<typeof summarise>, own: ReturnType<typeof summariseDependencies>) {
  const { leafAncestor, leafAncestorBySentence, ...ofBrackets } = brackets;
  return { ...own, ...ofBrackets, derivedPhrases: { leafAncestor, leafAncestorBySentence } };
}
