// The treebank commands, as whole commands, against `espalier evalb` on the same trees in the same run.
import { readReference } from '../test/reference';
import { ESPALIER, node, written } from './processes';
import type { Row } from './row';

const count = (text: string, pattern: RegExp) => (text.match(pattern)?.length ?? 0).toLocaleString('en');

function rowsFor(copies: number): Row[] {
  const trees = readReference('treebank/train.ptb.gz').repeat(copies);
  const path = written('large.ptb', trees);
  const size = count(trees, /\n/g);
  const evalbs = [0, 1, 2].map(() => node([ESPALIER, 'evalb', path, path]));
  const evalb = evalbs.sort((a, b) => a.ms - b.ms)[1];
  const rows: Row[] = [];
  function run(work: string, args: string[], resultOf: (output: string) => string): string {
    const { ms, megabytes, stdout } = node([ESPALIER, ...args]);
    const result = `${resultOf(stdout)}; ${(ms / evalb.ms).toFixed(1)} times \`evalb\`'s time`;
    rows.push({ work: `${work}, ${size} trees`, cold: ms, megabytes, result });
    return stdout;
  }
  const f1 = /FMeasure\s*=\s*(\S+)/.exec(evalb.stdout)?.[1];
  rows.push({ work: `\`evalb\`, ${size} trees`, cold: evalb.ms, megabytes: evalb.megabytes, result: `F1 ${f1}` });
  const counted = (output: string) => `${count(output, /^# id = /gm)} TextTrees`;
  const compared = (output: string) => (output === trees ? 'the same file' : 'ANOTHER FILE');
  const bare = written('bare.tt', run('`texttree`', ['texttree', path], counted));
  const carrying = written('carrying.tt', run('`convert --to tt`', ['convert', path, '--to', 'tt'], counted));
  run('`convert --to ptb`, of that', ['convert', carrying, '--to', 'ptb'], compared);
  run('`convert --to export`', ['convert', path, '--to', 'export'], (output) => `${count(output, /^#BOS/gm)} trees`);
  run('`apply`', ['apply', bare, path], compared);
  run('`search`', ['search', '@VP < (@PP < (IN < with))', path], (output) => `${count(output, /\n/g)} matches`);
  run('`score`', ['score', path, path, '--json'], (output) => `F1 ${100 * JSON.parse(output).f1}`);
  return rows;
}

function udeval(): Row[] {
  const [gold, system] = ['gold.conllu', 'sys-labels.conllu.gz'].map((name) =>
    readReference(`dependencies/en_ewt.${name}`).repeat(20),
  );
  const { ms, megabytes, stdout } = node([ESPALIER, 'udeval', written('gold', gold), written('system', system)]);
  return [
    { work: `\`udeval\`, ${count(gold, /\n\n/g)} sentences`, cold: ms, megabytes, result: stdout.split('\n')[0] },
  ];
}

export const TREEBANKS = {
  treebank: () => rowsFor(10),
  /** Ten times as many trees, which should take ten times as long and little more memory. */
  'large-treebank': () => rowsFor(100),
  udeval,
};
