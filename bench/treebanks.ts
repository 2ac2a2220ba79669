// The treebank commands, as whole commands, against `espalier evalb` on the same trees in the same run.
import { readReference } from '../test/reference';
import { command, written } from './processes';
import type { Row } from './row';

const countOf = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;
const format = (count: number) => count.toLocaleString('en');

/** A fast wrong answer stops the benchmark. */
function check(work: string, found: unknown, expected: unknown): void {
  if (found !== expected) throw new Error(`${work}: expected ${expected}, but found ${found}`);
}

const PATTERN = '@VP < (@PP < (IN < with))';

/** `runs` is for each command, and the median counts. */
function rowsFor(copies: number, runs?: number): Row[] {
  const original = readReference('treebank/train.ptb.gz');
  const trees = original.repeat(copies);
  const path = written('large.ptb', trees);
  const size = countOf(trees, /\n/g);
  const evalb = command(['evalb', path, path], { isInRelease: false });
  const f1 = /FMeasure\s*=\s*(\S+)/.exec(evalb.stdout)?.[1];
  check('evalb', f1, '100.00');
  const rows: Row[] = [
    { work: `\`evalb\`, ${format(size)} trees`, cold: evalb.cold, megabytes: evalb.megabytes, result: `F1 ${f1}` },
  ];

  /** `describe` checks the output, and says what it is. */
  function measure(work: string, args: string[], describe: (work: string, output: string) => string): string {
    const { cold, megabytes, stdout } = command(args, { runs, isInRelease: false });
    const result = `${describe(work, stdout)}; ${(cold / evalb.cold).toFixed(1)} times \`evalb\`'s time`;
    rows.push({ work: `${work}, ${format(size)} trees`, cold, megabytes, result });
    return stdout;
  }
  const counting = (pattern: RegExp, expected: number, noun: string) => (work: string, output: string) => {
    check(work, countOf(output, pattern), expected);
    return `${format(expected)} ${noun}`;
  };
  function sameFile(work: string, output: string): string {
    check(work, output === trees ? 'the same file' : 'another file', 'the same file');
    return 'the same file';
  }
  function perfectScore(work: string, output: string): string {
    const { f1: share, sentences } = JSON.parse(output);
    check(work, sentences, size);
    check(work, share, 1);
    return 'F1 100';
  }
  const textTrees = counting(/^# id = /gm, size, 'TextTrees');
  const inOneCopy = command(['search', '--count', PATTERN, written('one.ptb', original)], {
    runs: 1,
    isInRelease: false,
  });

  const bare = written('bare.tt', measure('`texttree`', ['texttree', path], textTrees));
  const carrying = written('carrying.tt', measure('`convert --to tt`', ['convert', path, '--to', 'tt'], textTrees));
  measure('`convert --to ptb`, of that', ['convert', carrying, '--to', 'ptb'], sameFile);
  measure('`convert --to export`', ['convert', path, '--to', 'export'], counting(/^#BOS/gm, size, 'trees'));
  measure('`apply`', ['apply', bare, path], sameFile);
  measure('`search`', ['search', PATTERN, path], counting(/\n/g, copies * Number(inOneCopy.stdout), 'matches'));
  measure('`score`', ['score', path, path, '--json'], perfectScore);
  return rows;
}

const UDEVAL_COPIES = 20;

function udeval(): Row[] {
  const gold = readReference('dependencies/en_ewt.gold.conllu');
  const system = readReference('dependencies/en_ewt.sys-labels.conllu.gz');
  const scoreCopies = (copies: number, runs?: number) => {
    const paths = [written('gold', gold.repeat(copies)), written('system', system.repeat(copies))];
    return command(['udeval', ...paths], { runs, isInRelease: false });
  };
  const { cold, megabytes, stdout } = scoreCopies(UDEVAL_COPIES);
  // Copies change no share, and the tests hold the figures of one copy to the official scorer's.
  check('udeval', stdout, scoreCopies(1, 1).stdout);
  const sentences = UDEVAL_COPIES * countOf(gold, /\n\n/g);
  return [{ work: `\`udeval\`, ${format(sentences)} sentences`, cold, megabytes, result: stdout.split('\n')[0] }];
}

export const TREEBANKS = {
  treebank: () => rowsFor(10),
  /** Ten times as many trees, which should take ten times as long and little more memory. */
  'large-treebank': () => rowsFor(100, 1),
  udeval,
};
