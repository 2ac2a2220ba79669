import { breakdownOf, causeTotals, studyOf } from '../src/core/scoring';
import { pennDirectives } from '../src/core/texttree';
import { wordsOf } from '../src/core/tree';
import { readPenn, readTreeEntries, sentenceOfTree, writeSentence } from '../src/core/treebank';
import { readCases, readReference, referencePath } from '../test/reference';
import { attempt, ESPALIER, nearley, nltk, node, parsed, written } from './processes';
import type { Peer, Row } from './row';

// The rows that run in Node.
const recorded = (name: string, ms: number): Peer => ({ name, ms, isRecorded: true });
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

function atis(): Row[] {
  const grammar = referencePath('cfg/large/atis.cfg');
  const { sentences, listed } = countedSentences('atis_sentences.txt');
  const run = parsed({ grammar, sentences, most: 0, warmPasses: 5 }, 5);
  const peers = [
    nltk(grammar, sentences) ?? recorded('NLTK', 14_500),
    (runsSlowPeers && nearley(grammar, sentences)) || recorded('nearley', 64_800),
  ];
  return [{ work: 'ATIS, 98 sentences, forest and count', ...run, peers, result: agreeing(run.counts, listed) }];
}

function alvey(): Row[] {
  const grammar = referencePath('cfg/large/alvey.fcfg');
  const { sentences, listed } = countedSentences('alvey_sentences.txt');
  const short = sentences.slice(0, 129);
  const [some, all] = [
    parsed({ grammar, sentences: short, most: 0, warmPasses: 1 }),
    parsed({ grammar, sentences, most: 0, warmPasses: 0 }, 1),
  ];
  const peer = (runsSlowPeers && nltk(grammar, short)) || recorded('NLTK', 539_000);
  return [
    { work: 'Alvey, 129 short sentences', ...some, peers: [peer], result: agreeing(some.counts, listed) },
    { work: 'Alvey, all 229', ...all, result: agreeing(all.counts, listed) },
  ];
}

function tag(): Row[] {
  return [
    ['XTAG', 'xtag-english', 'grammar.xml.gz'],
    ['German', 'german-tuples', 'grammar.xml'],
  ].map(([title, folder, file]) => {
    const cases = readCases('tag', folder, 'cases.jsonl').filter(({ tulipa_ms }) => tulipa_ms !== null);
    const [grammar, lemmas, morphs] = [file, 'lemma.xml', 'morph.xml'].map((name) =>
      referencePath('tag', folder, name),
    );
    const run = parsed({
      grammar,
      lemmas,
      morphs,
      axioms: cases.map(({ axiom }) => axiom),
      sentences: cases.map(({ sentence }) => sentence),
      most: 1e9,
      warmPasses: 15,
    });
    const peers = [
      recorded(
        'TuLiPA, warm,',
        cases.reduce((sum, { tulipa_ms }) => sum + tulipa_ms, 0),
      ),
    ];
    return {
      work: `${title}, ${cases.length} sentences, all parses`,
      ...run,
      peers,
      result: agreeing(
        run.counts,
        cases.map(({ parses }) => parses),
      ),
    };
  });
}

function frames(): Row[] {
  const cases = readCases('frames/causation/cases.jsonl');
  const names = JSON.parse(readReference('frames/causation/files.json'));
  const path = (role: string) => referencePath('frames/causation', names[role]);
  const run = parsed({
    grammar: path('grammar'),
    lemmas: path('lemmas'),
    morphs: path('morphs'),
    frames: path('frames'),
    hierarchy: path('hierarchy'),
    sentences: cases.map(({ sentence }) => sentence),
    most: 1e9,
    warmPasses: 15,
    isProcessorTime: true,
  });
  const listed = cases.map(({ parses }) => parses);
  return [{ work: `Frames, ${cases.length} sentences, all parses`, ...run, result: agreeing(run.counts, listed) }];
}

function xmg(): Row[] {
  return [
    ['72', 'valuation-covered.mg'],
    ['all 79', 'valuation.mg'],
  ].map(([families, file], at) => {
    const { ms, megabytes, stdout } = node([ESPALIER, 'compile', referencePath('xmg/xtag', file)]);
    const result = `${stdout.match(/<entry /g)?.length} trees`;
    return {
      work: `XTAG metagrammar, ${families} families`,
      cold: ms,
      megabytes,
      peers: at === 0 ? [recorded('XMG-2', 855_000)] : [],
      result,
    };
  });
}

function english(): Row[] {
  const sentences = devSentences();
  const run = parsed({ sentences, most: 1, warmPasses: 1 });
  const { f1 } = JSON.parse(
    node([ESPALIER, 'score', referencePath('treebank/dev.ptb'), written('parsed.ptb', run.trees.join('\n')), '--json'])
      .stdout,
  );
  const result = `F1 ${(100 * f1).toFixed(1)}, ${Math.round((1000 * sentences.length) / run.cold)} sentences a second`;
  return [
    {
      work: `English, ${sentences.length} sentences from words`,
      ...run,
      peers: [recorded('disco-dop', 92_300)],
      result,
    },
  ];
}

function lcfrs(): Row[] {
  const path = (name: string) => referencePath('discontinuous', name);
  const grammar = written('dutch.grammar', node([ESPALIER, 'induce', '--epochs', '0', path('train.export.gz')]).stdout);
  const { entries } = readTreeEntries({ name: 'dev', text: readReference('discontinuous/dev.export') });
  const trees = entries.flatMap(({ tree }) => (tree && wordsOf(tree).length <= 25 ? [tree] : []));
  const sentences = trees.map((tree) => wordsOf(tree).join(' '));
  const run = parsed({ grammar, sentences, most: 1, warmPasses: 1, isProcessorTime: true });

  const gold = written('gold', trees.map((tree) => writeSentence(sentenceOfTree(tree), 'discbracket')).join(''));
  const words = written('words', sentences.join('\n'));
  const test = written(
    'test',
    node([ESPALIER, 'parse', '-g', grammar, '--tokenized', '--format', 'discbracket', words]).stdout,
  );
  const { f1, discontinuous } = JSON.parse(
    node([ESPALIER, 'score', '-p', path('settings/proper.prm'), gold, test, '--json']).stdout,
  );
  const scores = `F1 ${(100 * f1).toFixed(1)}, discontinuous ${(100 * discontinuous.f1).toFixed(1)}`;
  return [
    {
      work: `Dutch LCFRS, ${sentences.length} sentences from words`,
      ...run,
      peers: [recorded('disco-dop', 18_000)],
      result: `${scores}, ${Math.round((1000 * sentences.length) / run.cold)} sentences a second`,
    },
  ];
}

/** By processor time, as the analyser was timed. The files are read and scored before the clock starts. */
function causes(): Row[] {
  const [gold, test] = ['treebank/dev.ptb', 'scoring/dev/h1v2-tags.tst'].map((name) => ({
    name,
    text: readReference(name),
  }));
  const [cold, , warm] = [0, 1, 2].map(() => {
    const study = studyOf(gold, [test], { directives: pennDirectives() });
    const start = process.cpuUsage();
    const [totals] = causeTotals(breakdownOf(study));
    const { user, system } = process.cpuUsage(start);
    return { ms: (user + system) / 1000, totals, sentences: study.scored.length };
  });
  const wrong = Object.values(cold.totals).reduce((sum, { brackets }) => sum + brackets, 0);
  return [
    {
      work: `Causes of errors, ${cold.sentences} sentences`,
      cold: cold.ms,
      warm: warm.ms,
      peers: [recorded('Berkeley', 55_000)],
      result: `${((100 * cold.totals.other.brackets) / wrong).toFixed(1)}% of the wrong brackets unexplained`,
    },
  ];
}

function evalb(): Row[] {
  const pairs = 50_000;
  const [gold, test] = ['treebank/dev.ptb', 'scoring/dev/h1v2-tags.tst'].map((name, at) => {
    const lines = readReference(name).trimEnd().split('\n');
    return written(
      `side-${at}`,
      Array.from({ length: pairs }, (_, pair) => `${lines[pair % lines.length]}\n`).join(''),
    );
  });
  const args = ['-p', referencePath('scoring/prm/COLLINS.prm'), gold, test];
  const { ms, megabytes, stdout } = [0, 1, 2]
    .map(() => node([ESPALIER, 'evalb', ...args]))
    .sort((a, b) => a.ms - b.ms)[1];
  const real = process.env.ESPALIER_EVALB ? attempt(process.env.ESPALIER_EVALB, args) : undefined;
  const result = real
    ? real.stdout === stdout
      ? 'the same output'
      : 'ANOTHER OUTPUT'
    : `F1 ${/FMeasure\s*=\s*(\S+)/.exec(stdout)?.[1]}`;
  return [
    {
      work: '`evalb`, 50,000 pairs',
      cold: ms,
      megabytes,
      peers: [real ? { name: 'EVALB', ms: real.ms } : recorded('EVALB', 1430)],
      result,
    },
  ];
}

/** The commands that read a treebank as a stream, on one that is four times the size of the Penn Treebank. */
function treebank(): Row[] {
  const trees = readReference('treebank/train.ptb.gz').repeat(40);
  const path = written('large.ptb', trees);
  const rows: Row[] = [];
  function run(work: string, args: string[], resultOf: (output: string) => string): string {
    const { ms, megabytes, stdout } = node([ESPALIER, ...args]);
    rows.push({ work, cold: ms, megabytes, result: resultOf(stdout) });
    return stdout;
  }
  const counted = (output: string) => `${output.match(/^# id = /gm)?.length.toLocaleString('en')} TextTrees`;
  const compared = (output: string) => (output === trees ? 'the same file' : 'ANOTHER FILE');
  const bare = written('bare.tt', run('`texttree`', ['texttree', path], counted));
  const carrying = written('carrying.tt', run('`convert --to tt`', ['convert', path, '--to', 'tt'], counted));
  run('`convert --to ptb`, of that', ['convert', carrying, '--to', 'ptb'], compared);
  run('`apply`', ['apply', bare, path], compared);
  run('`score`', ['score', path, path, '--json'], (output) => `F1 ${100 * JSON.parse(output).f1}`);
  return rows;
}

export const WORK = { atis, alvey, tag, frames, xmg, english, lcfrs, causes, evalb, treebank };
