import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { espalier, scratchFile } from '../../../test/cli';
import { packArchive } from '../../core/project/archive';
import { readProjectZip } from '../../core/project/uploads';

const LOW = '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NP (NNS figs)) (PP-LOC (IN in) (NP (NNP Kent))))) (. .))';
const HIGH = '(S (NP-SBJ (PRP We)) (VP (VBD ate) (NP (NNS figs)) (PP-LOC (IN in) (NP (NNP Kent)))) (. .))';
const PASSIVE = '( (S (NP-SBJ-1 (NNS Pears))\n     (VP (VBD were) (VP (VBN piked) (NP (-NONE- *-1))))\n     (. .)) )';
const TREEBANK = `;; orchard\n${PASSIVE}\n\n${LOW}\n\n(())\n`;

describe('convert', () => {
  it('goes to TextTrees and back byte for byte', () => {
    const { stdout } = espalier(['convert', '--to', 'tt'], TREEBANK);
    expect(stdout).toContain('\nPears\nwere piked.\n');
    expect(espalier(['convert'], stdout)).toEqual({ status: 0, stdout: TREEBANK, stderr: '' });
  });

  it('puts a tree on a line, names what that loses, and leaves such a file alone', () => {
    const { stdout, stderr } = espalier(['convert', '--to', 'ptb'], TREEBANK);
    expect(stdout.split('\n')).toEqual([expect.stringContaining('(-NONE- *-1)'), LOW, '(())', '']);
    expect(stderr).toMatch(/^espalier: .* comments .*: 1 left out\n$/);
    const lined = `;; orchard\n${stdout}\n${LOW}`;
    expect(espalier(['convert', '--to', 'ptb'], lined)).toEqual({ status: 0, stdout: lined, stderr: '' });
  });

  it('refuses an empty file, and keeps the old output', () => {
    const output = scratchFile('out.ptb', LOW);
    const { status, stderr } = espalier(['convert', '-o', output], '');
    expect([status, stderr]).toEqual([2, '<stdin>:1:1: expected a treebank, but found no sentence\n']);
    expect(readFileSync(output, 'utf8')).toBe(LOW);
  });

  it('refuses a format that it cannot write', () => {
    const { status, stdout, stderr } = espalier(['convert', '--to', 'pdf'], TREEBANK);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(/"pdf"; expected .*ptb/)]);
  });
});

describe('apply', () => {
  it('changes only what was edited, from a part of the sentences in another order', () => {
    const edited = scratchFile('edited.tt', 'We\nate\n     figs\n     in Kent.\n\n# id = 1\nPears\nwere picked.\n');
    const { status, stdout, stderr } = espalier(['apply', edited, '-'], TREEBANK);
    expect([status, stdout]).toEqual([0, TREEBANK.replace(LOW, HIGH).replace('piked', 'picked')]);
    expect(stderr).toContain(`${edited}:7:1: warning: the words differ at word 3`);
    expect(stderr).toContain('changed 2 of 3 sentences, 0 with guessed labels');
  });

  it('reports what does not pair or cannot be read, and writes those sentences as they were', () => {
    const edited = '# id = 1\nOwls\nhoot.\n\n# id = 2\nWe\nate\n     [figs\n     in Kent.\n\nNo\nsuch.\n';
    const { status, stdout, stderr } = espalier(['apply', '-', scratchFile('a.mrg', TREEBANK)], edited);
    expect([status, stdout]).toEqual([2, TREEBANK]);
    expect(stderr).toMatch(/^<stdin>:2:1: .*a\.mrg:2 has its id, but other words/m);
    expect(stderr).toMatch(/^<stdin>:8:6: "\[" is never closed/m);
    expect(stderr).toMatch(/^<stdin>:11:1: .*no sentence of the treebank has these words/m);
    expect(stderr).toMatch(/1 sentence of the treebank had no TextTree: .*a\.mrg:8$/m);
  });

  it('takes a carried tree as the base', () => {
    const carrying = espalier(['convert', '--to', 'tt'], `${LOW}\n`).stdout;
    const edited = carrying.replace('PP-LOC', 'PP-DIR').replace('          in', '     in');
    const { stdout } = espalier(['apply', '-', scratchFile('a.mrg', `${LOW}\n`)], edited);
    expect(stdout).toBe(`${HIGH.replace('PP-LOC', 'PP-DIR')}\n`);
  });

  it('says so when the files are the wrong way round', () => {
    const { status, stderr } = espalier(['apply', scratchFile('a.mrg', TREEBANK), scratchFile('a.tt', 'Go.\n')]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('the .tt file comes first')]);
  });
});

describe('export', () => {
  const exported = (...args) => espalier(['export', 'test/fixtures/project-1.zip', ...args]);

  it('writes a document of a version 1 archive', () => {
    const { stdout } = exported('--document', 'garden.txt', '--to', 'tt');
    expect(stdout.replace(/^# analysis\..*\n/gm, '')).toBe(readFileSync('test/fixtures/texttrees-1.tt', 'utf8'));
    const trees = exported('--document', 'garden.txt', '--to', 'ptb');
    expect(trees.stdout.split('\n')).toEqual([expect.stringContaining('wire'), expect.stringContaining('grows'), '']);
    expect(trees.stderr).toContain('wrote the 2 reviewed of 4 sentences');
  });

  it('names a sentence whose disputes are open', () => {
    const { stderr } = espalier(['export', 'test/fixtures/reviewed-1/project.zip', '--document', 'merged.tt']);
    expect(stderr.match(/sentence \d+: its disputes are still open/g)).toEqual([
      'sentence 3: its disputes are still open',
    ]);
  });

  it('says that the import of a document was cut off', () => {
    const { files, archive } = readProjectZip(readFileSync('test/fixtures/project-1.zip'), 'project-1.zip');
    const documents = archive.documents.map((document) => ({ ...document, isPartial: true }));
    const result = espalier(['export', '--document', 'garden.txt'], packArchive(files, { ...archive, documents }));
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('has only its first 4 sentences') });
  });

  it('lists the documents when the name is wrong', () => {
    expect(exported('--document', 'x')).toMatchObject({ status: 2, stderr: expect.stringContaining('"garden.txt"') });
  });
});
