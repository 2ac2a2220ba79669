import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';
import { samplePath } from '../../../test/samples';

const BANK = ['-g', samplePath('banking/banking.bnf')];

test('test gives its exit status, places and JUnit XML, and runs on past a bad line', () => {
  expect(espalier(['test', samplePath('banking/banking.suite'), ...BANK])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('7 of 7 passed'),
  });
  const junit = scratchFile('out.xml', '');
  const { status, stdout, stderr } = espalier(
    ['test', ...BANK, '--junit', junit],
    '## A & B\nshow <GONE>\n* show my balance\nshow me my balance\n',
  );
  expect(status).toBe(1);
  expect(stdout).toContain('<stdin>:3:1: show my balance: it must fail, but has 1 parse');
  expect(stderr).toContain('<stdin>:2:1: show <GONE>: the grammar has no symbol GONE');
  expect(readFileSync(junit, 'utf8')).toContain('<testsuite name="A &amp; B" tests="3" failures="1" errors="1">');
});

test('revise removes what generate listed', () => {
  const list = (grammar) =>
    espalier(['generate', ...grammar, '--all', '--max-length', '5'])
      .stdout.trim()
      .split('\n');
  const [first, second, ...rest] = list(BANK);
  const revised = scratchFile('g.bnf', espalier(['revise', ...BANK, '--compact', '--reject', first, second]).stdout);
  expect(list(['-g', revised]).sort()).toEqual(rest.sort());
});
