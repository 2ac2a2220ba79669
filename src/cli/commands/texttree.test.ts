import { describe, expect, it } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';

const TREES = '(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))) (. .))\n(())\n(NP (NN dusk))\n';

describe('texttree and brackets', () => {
  it('turn trees into EVALB input, line for line', () => {
    const { stdout } = espalier(['texttree'], TREES);
    expect(stdout).toContain(
      '# id = 1\n# text = Owls hunt mice.\nOwls\nhunt\n     mice.\n\n# id = 2\n# status = no-parse\n',
    );
    expect(espalier(['brackets'], stdout)).toMatchObject({
      status: 0,
      stdout: '(TOP (X (W Owls)) (X (W hunt) (X (W mice))))\n(TOP)\n(TOP (X (W dusk)))\n',
    });
  });

  it('locate a bad directive', () => {
    const path = scratchFile('my.directives', 'VP Alignn\n');
    const { status, stderr } = espalier(['texttree', '--directives', path], TREES);
    expect([status, stderr]).toEqual([2, `${path}:1:4: unknown directive "Alignn"; did you mean "Align"?\n`]);
  });
});
