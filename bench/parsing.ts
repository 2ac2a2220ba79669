// The rows for `espalier parse`: each a whole command, with the same sentences through the library as its kernel.
import { wordsOf } from '../src/core/tree';
import { readPenn, readTreeEntries, sentenceOfTree, writeSentence } from '../src/core/treebank';
import { readCases, readReference, referencePath } from '../test/reference';
import { command, ESPALIER, nearley, nltk, node, type ParseJob, parsed, written } from './processes';
import { type Row, recorded } from './row';

/** Peers that take minutes run only on request. */
const runsSlowPeers = Boolean(process.env.ESPALIER_SLOW_PEERS);

/** From lines of the form `count : words`. */
export function countedSentences(name: string) {
  const lines = [...readReference('cfg/large', name).matchAll(/^(\d+) ?: *(.*\S)/gm)];
  return { sentences: lines.map((line) => line[2].replace(/\s+/g, ' ')), listed: lines.map((line) => line[1]) };
}

export const devSentences = () =>
  readPenn({ name: 'dev', text: readReference('treebank/dev.ptb') }).entries.map(({ tree }) =>
    tree ? wordsOf(tree).join(' ') : '',
  );

const agreeing = (counts: string[], expected: unknown[]) =>
  `${counts.filter((count, at) => count === String(expected[at])).length} of ${counts.length} counts as listed`;

/** Copies of ATIS under other names, every one of which parses each sentence. */
export function atisCopies(copies: number): string {
  const rules = readReference('cfg/large/atis.cfg')
    .split('\n')
    .filter((line) => /^\w.*->/.test(line));
  const renamed = (copy: number) =>
    rules.map((rule) => rule.replace(/"[^"]*"|(\w+)/g, (all, name) => (name ? `${name}_${copy}` : all)));
  const lines = Array.from({ length: copies }, (_, copy) => [`TOP -> SIGMA_${copy}`, ...renamed(copy)]).flat();
  return written('atis.cfg', lines.join('\n'));
}

function parsing(job: ParseJob, flags: string[], options?: Parameters<typeof command>[1]) {
  const { grammar, lemmas, morphs, frames, hierarchy, axioms, sentences } = job;
  const given = Object.entries({ grammar, lemmas, morphs, frames, hierarchy, axiom: axioms?.[0] });
  const grammarFlags = given.flatMap(([flag, value]) => (value ? [`--${flag}`, value] : []));
  const text = written('text', sentences.join('\n'));
  const whole = command(['parse', ...grammarFlags, '--tokenized', ...flags, text], options);
  return { ...whole, kernel: parsed(job, options?.runs) };
}

/** Whether the counts are those listed, and the output that of the release. */
function resultOf({ kernel, stdout, releaseStdout }: ReturnType<typeof parsing>, listed: unknown[]): string {
  const counts = agreeing(kernel.counts, listed);
  if (releaseStdout === undefined) return counts;
  return `${counts}; ${stdout === releaseStdout ? "the release's output" : "NOT THE RELEASE'S OUTPUT"}`;
}

/** The counts come from the library, so this checks that the command wrote as many parses. */
function xmlResultOf(run: ReturnType<typeof parsing>, listed: unknown[]): string {
  const counted = run.kernel.counts.reduce((sum, count) => sum + Number(count), 0);
  const inXml = run.stdout.split('<parse>').length - 1;
  return resultOf(run, listed) + (inXml === counted ? '' : `; BUT ${inXml} OF ${counted} PARSES WRITTEN`);
}

const COUNT_ONLY = ['--max', '0'];

function atis(): Row[] {
  const grammar = referencePath('cfg/large/atis.cfg');
  const { sentences, listed } = countedSentences('atis_sentences.txt');
  const run = parsing({ grammar, sentences, maxParses: 0, warmPasses: 5 }, COUNT_ONLY);
  const python = nltk(grammar, sentences);
  const kernelPeers = [
    python?.charts ?? recorded('NLTK', 14_500),
    (runsSlowPeers && nearley(grammar, sentences)) || recorded('nearley', 64_800),
  ];
  return [
    {
      ...run,
      work: 'ATIS, 98 sentences, counted',
      peers: run.peers.concat(python?.whole ?? []),
      kernel: { ...run.kernel, peers: kernelPeers },
      result: resultOf(run, listed),
    },
  ];
}

function largeCfg(): Row[] {
  const copies = 10;
  const { sentences, listed } = countedSentences('atis_sentences.txt');
  const run = parsing({ grammar: atisCopies(copies), sentences, maxParses: 0, warmPasses: 1 }, COUNT_ONLY);
  const counts = listed.map((count) => copies * Number(count));
  return [{ ...run, work: 'Ten copies of ATIS, 2.4 MB, the same sentences', result: resultOf(run, counts) }];
}

function alvey(): Row[] {
  const grammar = referencePath('cfg/large/alvey.fcfg');
  const { sentences, listed } = countedSentences('alvey_sentences.txt');
  const short = sentences.slice(0, 129);
  const shortRun = parsing({ grammar, sentences: short, maxParses: 0, warmPasses: 1 }, COUNT_ONLY);
  const all = parsing({ grammar, sentences, maxParses: 0, warmPasses: 0 }, COUNT_ONLY, { runs: 1 });
  const python = runsSlowPeers ? nltk(grammar, short) : undefined;
  return [
    {
      ...shortRun,
      work: 'Alvey, 129 short sentences, counted',
      peers: shortRun.peers.concat(python?.whole ?? []),
      kernel: { ...shortRun.kernel, peers: [python?.charts ?? recorded('NLTK', 539_000)] },
      result: resultOf(shortRun, listed),
    },
    { ...all, work: 'Alvey, all 229', result: resultOf(all, listed) },
  ];
}

/** `isTimed` keeps to the sentences for which TuLiPA has a time, since it parsed them rightly. */
function tagRow(title: string, folder: string, file: string, isTimed: boolean): Row {
  const cases = readCases('tag', folder, 'cases.jsonl').filter(
    ({ axiom, tulipa_ms }) => axiom === 's' && (!isTimed || tulipa_ms !== null),
  );
  const [grammar, lemmas, morphs] = [file, 'lemma.xml', 'morph.xml'].map((name) => referencePath('tag', folder, name));
  const sentences = cases.map(({ sentence }) => sentence);
  const axioms = cases.map(({ axiom }) => axiom);
  const run = parsing({ grammar, lemmas, morphs, axioms, sentences, maxParses: 1e9, warmPasses: 5 }, ['-x']);
  const tulipaMs = cases.reduce((sum, { tulipa_ms }) => sum + tulipa_ms, 0);
  const listed = cases.map(({ parses }) => parses);
  return {
    ...run,
    work: `${title}, ${cases.length} sentences, all parses to XML`,
    kernel: { ...run.kernel, peers: isTimed ? [recorded('TuLiPA, warm,', tulipaMs)] : [] },
    result: xmlResultOf(run, listed),
  };
}

const tag = () => [
  tagRow('XTAG', 'xtag-english', 'grammar.xml.gz', false),
  tagRow('XTAG', 'xtag-english', 'grammar.xml.gz', true),
  tagRow('German', 'german-tuples', 'grammar.xml', true),
];

function frames(): Row[] {
  const cases = readCases('frames/causation/cases.jsonl');
  const names = JSON.parse(readReference('frames/causation/files.json'));
  const path = (role: string) => referencePath('frames/causation', names[role]);
  const job = {
    grammar: path('grammar'),
    lemmas: path('lemmas'),
    morphs: path('morphs'),
    frames: path('frames'),
    hierarchy: path('hierarchy'),
    sentences: cases.map(({ sentence }) => sentence),
    maxParses: 1e9,
    warmPasses: 5,
  };
  const run = parsing(job, ['-x'], { isInRelease: false });
  const listed = cases.map(({ parses }) => parses);
  return [{ ...run, work: `Frames, ${cases.length} sentences, all parses to XML`, result: xmlResultOf(run, listed) }];
}

function sentence(): Row[] {
  const sentences = ['The old man saw a dog in the park .'];
  const run = parsing({ sentences, maxParses: 1, warmPasses: 0 }, ['--format', 'ptb']);
  return [{ ...run, work: 'English, one sentence', result: `${run.stdout.match(/\(/g)?.length} nodes` }];
}

const rate = (sentences: string[], ms: number) => `${Math.round((1000 * sentences.length) / ms)} sentences a second`;

function english(): Row[] {
  const sentences = devSentences();
  const run = parsing({ sentences, maxParses: 1, warmPasses: 0 }, ['--format', 'ptb'], { runs: 1 });
  const files = [referencePath('treebank/dev.ptb'), written('parsed.ptb', run.kernel.trees.join('\n'))];
  const { f1 } = JSON.parse(node([ESPALIER, 'score', ...files, '--json']).stdout);
  return [
    {
      ...run,
      work: `English, ${sentences.length} sentences from words`,
      kernel: { ...run.kernel, peers: [recorded('disco-dop', 92_300)] },
      result: `F1 ${(100 * f1).toFixed(1)}, ${rate(sentences, run.cold)}`,
    },
  ];
}

function lcfrs(): Row[] {
  const path = (name: string) => referencePath('discontinuous', name);
  const grammar = written('dutch.grammar', node([ESPALIER, 'induce', '--epochs', '0', path('train.export.gz')]).stdout);
  const { entries } = readTreeEntries({ name: 'dev', text: readReference('discontinuous/dev.export') });
  const trees = entries.flatMap(({ tree }) => (tree && wordsOf(tree).length <= 25 ? [tree] : []));
  const sentences = trees.map((tree) => wordsOf(tree).join(' '));
  const job = { grammar, sentences, maxParses: 1, warmPasses: 1 };
  const run = parsing(job, ['--format', 'discbracket'], { isInRelease: false });

  const gold = written('gold', trees.map((tree) => writeSentence(sentenceOfTree(tree), 'discbracket')).join(''));
  const { f1, discontinuous } = JSON.parse(
    node([ESPALIER, 'score', '-p', path('settings/proper.prm'), gold, written('test', run.stdout), '--json']).stdout,
  );
  const scores = `F1 ${(100 * f1).toFixed(1)}, discontinuous ${(100 * discontinuous.f1).toFixed(1)}`;
  return [
    {
      ...run,
      work: `Dutch LCFRS, ${sentences.length} sentences from words`,
      kernel: { ...run.kernel, peers: [recorded('disco-dop', 18_000)] },
      result: `${scores}, ${rate(sentences, run.cold)}`,
    },
  ];
}

export const PARSING = { atis, 'large-cfg': largeCfg, alvey, tag, frames, sentence, english, lcfrs };
