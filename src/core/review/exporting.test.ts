import { expect, it } from 'vitest';
import { corrected, openDocument } from '../../../test/documents';
import { exportSentences } from './exporting';

const TREE = '(S (NP (PRP She)) (VP (VBD tied) (NP (NP (NNS branches)) (PP (IN with) (NP (NN string))))) (. .))';
const MOVED = 'She\ntied\n     branches\n     with string.';

it('keeps broken and failed trees in their places', () => {
  const text = `${TREE}\n(S (NP (PRP It)) (VP (VBZ rains))\n(())\n${TREE}\n`;
  const { sentences, problems } = openDocument(text);
  expect(sentences.map(({ parse }) => parse.status)).toEqual(['parsed', 'broken', 'no-parse', 'parsed']);
  expect(problems).toMatchObject([{ line: 2 }]);
  const exported = exportSentences('trees.ptb', sentences, { withUnreviewed: true });
  expect(exported.problems.map(({ sentence }) => sentence)).toEqual([2, 3]);
  expect(exported.treebank.text).toBe(text);
  expect(exported.corrected.text).toContain('(VBZ rains)');
  expect(openDocument(exported.corrected.text, 'again.tt').sentences).toHaveLength(4);
});

it('writes the treebank under its own ending, where only the correction differs', () => {
  const untouched = ';; by hand\n( (S (NP-SBJ-1 (PRP It))\n     (VP (VBD fell) (NP (-NONE- *-1)))) )\n\n';
  const [first, second] = openDocument(`${untouched}${TREE}\n`).sentences;
  const accepted = { ...first, review: { status: 'accepted' } };
  const { treebank, trees, losses } = exportSentences('wsj.mrg.gz', [accepted, corrected(second, MOVED)]);
  const moved = '(S (NP (PRP She)) (VP (VBD tied) (NP (NNS branches)) (PP (IN with) (NP (NN string)))) (. .))\n';
  expect(treebank).toEqual({ name: 'wsj.corrected.mrg', text: untouched + moved });
  expect(trees.text).toBe(`( (S (NP-SBJ-1 (PRP It)) (VP (VBD fell) (NP (-NONE- *-1)))))\n${moved}`);
  expect(losses).toEqual([
    { file: 'wsj.corrected.mrg', list: [{ what: 'review statuses', count: 2 }] },
    { file: 'wsj.ptb', list: [{ what: 'comments and other lines between trees', count: 1 }] },
  ]);
});

it('names the sentences whose text is not their tree, and leaves changed words out of the EVALB pair', () => {
  const [sentence] = openDocument(TREE).sentences;
  const reworded = {
    ...sentence,
    review: { status: 'corrected', fault: 'words', correction: MOVED.replace('string', 'wire') },
  };
  const begun = corrected(sentence, MOVED);
  const inProgress = { ...begun, review: { ...begun.review, status: 'unreviewed' } };
  const exported = exportSentences('a', [begun, reworded, sentence, inProgress]);
  expect(exported).toMatchObject({ paired: 1, inProgress: [4], problems: [{ sentence: 2 }, { sentence: 2 }] });
  expect(exported.treebank.text).not.toContain('wire');
});

it('reads a bare export back with the statuses', () => {
  const [sentence] = openDocument(TREE).sentences;
  const { corrected: file } = exportSentences('a', [corrected(sentence, MOVED), sentence], { isBare: true });
  expect(file.text).not.toContain('analysis');
  expect(openDocument(file.text, file.name).sentences).toMatchObject([
    { review: { status: 'corrected' }, shown: { text: MOVED } },
    { review: { status: 'unreviewed' } },
  ]);
});

it('exports errors, flags and comments, and reads them back from the .tt and the HTML file', () => {
  const [sentence] = openDocument(TREE).sentences;
  const review = { status: 'rejected', flagged: true, comment: '=1+1 <b>', errors: [{ type: 'pp', position: 3 }] };
  const { corrected: file, html, csv, paired } = exportSentences('a', [{ ...sentence, review }]);
  expect(paired).toBe(0);
  for (const { text, name } of [file, html]) {
    expect(openDocument(text, name).sentences).toMatchObject([{ review, shown: { text: sentence.shown.text } }]);
  }
  for (const [, target] of html.text.matchAll(/href="#(\w+)"/g)) expect(html.text).toContain(`id="${target}"`);
  expect(html.text).not.toContain('1+1 <b>');
  expect(csv.text).toContain(",rejected,yes,pp,4 with,'=1+1 <b>,");
});

it('names the exported trees that have guesses, and counts those without labels', () => {
  const [parsed] = openDocument(TREE).sentences;
  const [bare] = openDocument(MOVED, 'x.tt').sentences;
  const [high] = openDocument(
    '(S (NP (PRP She)) (VP (VBD tied) (NP (NNS branches)) (PP (IN with) (NP (NN string)))) (. .))',
  ).sentences;
  // Outdenting only removes a phrase, but indenting needs a new one.
  const sentences = [parsed, corrected(parsed, MOVED), corrected(high, parsed.shown.text), bare];
  expect(exportSentences('a', sentences, { withUnreviewed: true })).toMatchObject({ guessed: [3], unlabelled: 1 });
});

it('writes dependencies in their own format, corrected or not', () => {
  const rows = ['1 We we PRON _ _ 2 nsubj', '2 ate eat VERB _ _ 0 root', '3 figs fig NOUN _ _ 2 obj'];
  const text = `# sent_id = a\n${rows.map((row) => `${row} _ _`.replaceAll(' ', '\t')).join('\n')}\n\n`;
  const [sentence] = openDocument(text, 'a.conllu').sentences;
  const exported = exportSentences('a.conllu', [sentence]);
  expect(exported.treebank).toEqual({ name: 'a.corrected.conllu', text });
  expect(exportSentences('a.tt', openDocument(exported.corrected.text, 'a.tt').sentences).treebank).toEqual(
    exported.treebank,
  );
  const { treebank, losses } = exportSentences('a.conllu', [corrected(sentence, 'We\n     ate\n          figs')]);
  const changed = text.replace('2\tnsubj', '0\troot').replace('VERB\t_\t_\t0\troot', 'VERB\t_\t_\t1\tacl');
  expect(treebank).toEqual({ name: 'a.corrected.conllu', text: changed });
  expect(losses[0].list).toEqual([{ what: 'review statuses', count: 1 }]);
});

it('lists each sentence’s decisions in a row, and counts sentences and tokens from 1', () => {
  const [sentence] = openDocument(TREE).sentences;
  const errors = [{ type: 'attachment', position: 3 }];
  const decisions = [{ answer: false, label: 'NP', ranges: [2, 5] }];
  const review = { status: 'rejected', flagged: true, comment: 'low', errors, decisions, ms: 1240 };
  const [, row] = exportSentences('a.ptb', [{ ...sentence, review }]).csv.text.split('\r\n');
  expect(row).toBe(
    '1,She tied branches with string.,parsed,rejected,yes,attachment,4 with,low,no: NP branches with string,1.2',
  );
});
