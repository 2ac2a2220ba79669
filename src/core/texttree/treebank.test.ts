import { describe, expect, it } from 'vitest';
import { hasReference, readReference } from '../../../test/reference';
import { readPenn } from '../treebank';
import { generateTextTree, pennDirectives, readTextTreeFile, writeTextTree, writeTextTreeFile } from '.';

describe.skipIf(!hasReference)('the TextTrees of a real treebank', () => {
  const generate = () =>
    readPenn({ name: 'dev.ptb', text: readReference('treebank', 'dev.ptb') }).entries.map(({ tree }) =>
      generateTextTree(tree, pennDirectives()),
    );

  it('read back as they were written', () => {
    const textTrees = generate();
    const text = writeTextTreeFile(textTrees.map((textTree) => ({ textTree, metadata: {} })));
    const { entries, diagnostics } = readTextTreeFile({ name: 'dev.tt', text });
    expect(diagnostics).toEqual([]);
    expect(entries.map(({ textTree }) => textTree)).toEqual(textTrees);
  });

  it('nearly always fit in 80 columns', () => {
    const lines = generate().flatMap((textTree) => writeTextTree(textTree).split('\n'));
    expect(lines.filter((line) => line.length > 80).length / lines.length).toBeLessThan(0.002);
  });
});
