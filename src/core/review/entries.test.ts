import { expect, test } from 'vitest';
import { DIALECT_SAMPLES } from '../../../test/dialects';
import { DISCBRACKET, EXPORT_4, TIGER } from '../../../test/discontinuous-samples';
import { pennDirectives, readTextTreeFile, writeTextTreeFile } from '../texttree';
import { readTreebank } from '../treebank';
import { draftOfSentence } from './drafts';
import { entryOfDraft, entryOfSentence } from './entries';
import { packEntry, unpackEntry } from './packed-entry';

const CONLLU = '# sent_id = a\n# status = accepted\n# flag = yes\n1\tGo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n\n';
const PENN = '(S (NP (NN -LSB-)) (VP (VB go)))\n(())\n(S (NP (NN cut))\n';

test('a sentence gives the same entry with and without its draft', () => {
  const directives = pennDirectives();
  const texts = [PENN, CONLLU, EXPORT_4, TIGER, DISCBRACKET, ...DIALECT_SAMPLES.map(({ text }) => text)];
  const sentences = texts.flatMap((text) => readTreebank({ name: 'a', text }).sentences);
  const direct = sentences.map((sentence, at) => entryOfSentence(sentence, at, directives));
  const byDraft = sentences.map((each, at) =>
    entryOfDraft(draftOfSentence(each), at, { side: 'corrected', directives }),
  );
  expect(writeTextTreeFile(direct)).toBe(writeTextTreeFile(byDraft));
});

test('a packed entry keeps all but its comments', () => {
  const text = '# id = 1\n# tokens = owls and cats , hunt\n[owls\n and\n cats] ,\n     hunt\n\nnever {closed\n';
  const { entries } = readTextTreeFile({ name: 'a.tt', text });
  expect(entries).toMatchObject([{ textTree: { spacing: expect.any(Array) } }, { brokenText: 'never {closed' }]);
  expect(entries.map(packEntry).map(unpackEntry)).toEqual(entries.map((entry) => ({ ...entry, comments: undefined })));
});
