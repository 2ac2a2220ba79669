import { breakdownOf, causeTotals, studyOf } from '../src/core/scoring';
import { pennDirectives } from '../src/core/texttree';
import { readReference, referencePath } from '../test/reference';
import { attempt, command, ESPALIER, node, written } from './processes';
import { type Row, recorded } from './row';

// The rows for start-up, the metagrammar compiler and the scorers.

function start(): Row[] {
  const run = command(['--version']);
  return [{ ...run, work: '`--version`', result: `Node alone takes ${Math.round(node(['--eval', '']).ms)} ms` }];
}

function xmg(): Row[] {
  return [
    ['72', 'valuation-covered.mg'],
    ['all 79', 'valuation.mg'],
  ].map(([families, file], at) => {
    const run = command(['compile', referencePath('xmg/xtag', file)], { runs: 1 });
    return {
      ...run,
      work: `XTAG metagrammar, ${families} families`,
      peers: run.peers.concat(at === 0 ? recorded('XMG-2', 855_000) : []),
      result: `${run.stdout.match(/<entry /g)?.length} trees`,
    };
  });
}

/** The kernel is timed in processor time, as the analyser was, after the files are read and scored. */
function causes(): Row[] {
  const names = ['treebank/dev.ptb', 'scoring/dev/h1v2-tags.tst'];
  const paths = names.map((name) => referencePath(name));
  const whole = command(['score', ...paths, '--report', 'causes'], { isInRelease: false });
  const [gold, test] = names.map((name) => ({ name, text: readReference(name) }));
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
      cold: whole.cold,
      megabytes: whole.megabytes,
      peers: [recorded('Berkeley', 55_000)],
      kernel: { cold: cold.ms, warm: warm.ms },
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

export const WORK = { start, xmg, causes, evalb };
