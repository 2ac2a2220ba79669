import { expect, test } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';
import { conllu } from '../../../test/short-conllu';

const OWLS = '(S (NP-SBJ (NNS Owls)) (VP (MD may) (VP (VB hunt) (NP (-NONE- *)))))\n';
const SNOW = '(S (NP-SBJ (PRP It)) (VP (VBZ snows)))\n';

test('search gives places, reads past a broken tree, and takes a pattern that starts with a dash', () => {
  const { stdout, stderr, status } = espalier(['search', '-NONE- | MD'], `${SNOW}(S (NP\n${OWLS}`);
  expect(stdout).toBe('<stdin>:3:1: tree 3, word 2: (MD may)\n<stdin>:3:1: tree 3: (-NONE- *)\n');
  expect(stderr).toContain('<stdin>:2:');
  expect(status).toBe(2);
});

test('search says when @ would find something, and where a pattern goes wrong', () => {
  expect(espalier(['search', '--count', 'NP < PRP'], SNOW)).toMatchObject({
    stdout: '0\n',
    stderr: expect.stringContaining('"@NP < PRP" would'),
    status: 0,
  });
  expect(espalier(['search', 'NP < (DT'], SNOW)).toMatchObject({
    stderr: expect.stringContaining('pattern:1:9: expected ")"'),
    status: 2,
  });
});

test('search reads the analyses of a TextTree file, with either kind of heads', () => {
  const file = scratchFile('owls.tt', espalier(['convert', '--to', 'tt'], SNOW + OWLS).stdout);
  expect(espalier(['search', '--trees', 'S <<# hunt', file]).stdout).toBe(OWLS);
  expect(espalier(['search', '--trees', '--heads', 'collins', 'S <<# may', file]).stdout).toBe(OWLS);
});

test('score takes only the sentences whose gold matches', () => {
  const gold = scratchFile('gold.ptb', SNOW + OWLS);
  const parsed = `(X (PRP It) (VBZ snows))\n${OWLS}`;
  expect(espalier(['score', gold, '--matching', 'MD'], parsed).stdout).toMatch(
    /100\.00.*1 of 2 sentences \(those that match MD\)/s,
  );
  expect(espalier(['score', gold, '--matching', 'NP < PRP'], parsed).stderr).toContain('"@NP < PRP" would');
  const arcs = scratchFile('gold.conllu', conllu('Ada/2/nsubj sleeps/0/root') + conllu('Eat/0/root figs/1/obj'));
  expect(espalier(['score', arcs, arcs, '--matching', 'rel=obj']).stdout).toContain('1 of 2 sentences');
});
