import { expect, it } from 'vitest';
import { espalier, scratchFile } from '../../test/cli';

const GOLD =
  '( (IP-MAT (NP-SBJ *pro*) (VBD ate-eat) (NP-OB1 (NS figs-fig) (PP (P in-in) (NP (NPR Kent-kent))))) (ID A,1))\n';
const SYSTEM = '( (IP-MAT (VBD ate) (NP-OB1 (NS figs) (PP (P in) (NP (NPR Kent))))))\n';

it('notes the dialect of a pipe, and names what plain Penn loses', () => {
  const { stdout, stderr, status } = espalier(['convert', '--to', 'ptb'], GOLD);
  expect([status, stdout]).toEqual([0, SYSTEM.replace('(VBD', '(NP-SBJ (-NONE- *pro*)) (VBD')]);
  expect(stderr).toMatch(
    /^<stdin>:1:1: info: read in the dialect "historical\+word-lemma".*\n.*ids: 1 .*\n.*lemmas: 4 /,
  );
});

it('scores files of two dialects, and takes the name of one', () => {
  const gold = scratchFile('gold.psd', GOLD);
  const f1 = (...flags: string[]) => JSON.parse(espalier(['score', gold, '-', '--json', ...flags], SYSTEM).stdout).f1;
  expect(f1()).toBe(1);
  expect(f1('--dialect', `${gold}=penn`)).toBeLessThan(1);
});

it('applies a correction in the file’s dialect', () => {
  const edited = scratchFile('edited.tt', 'ate\n     figs\n     in Kent\n');
  const { stdout } = espalier(['apply', edited], GOLD);
  expect(stdout).toMatch(
    /^\( \(IP-MAT \(NP-SBJ \*pro\*\) .*\(NP-OB1 \(NS figs-fig\)\) .*\(P in-in\).*Kent-kent\)+ \(ID A,1\)\)\n$/,
  );
});

it('refuses to parse markup, unless it is given as text', () => {
  const text = '<s><w>Figs</w></s>\n';
  expect(espalier(['parse'], text)).toMatchObject({ status: 2, stderr: expect.stringMatching(/XML.*--as-text/) });
  expect(espalier(['parse', '--as-text'], text)).toMatchObject({ status: 0, stdout: expect.stringContaining('Figs') });
});
