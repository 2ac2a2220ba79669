import { expect, test } from 'vitest';
import { readTreebank, treeOf, writePenn } from '..';

const read = (text: string) =>
  readTreebank({ name: 'a.conllu', text: text.replace(/^\d.*/gm, (row) => row.replaceAll(' ', '\t')) });

const TEXT = `# sent_id = s7
# text = Parle du pain.
1 Parle parler VERB V Mood=Imp 0 root 0:root _
1.1 tu tu PRON _ _ _ _ 1:nsubj _
2-3 du _ _ _ _ _ _ _ _
2 de de ADP _ _ 4 case _ _
3 le le DET _ _ 4 det _ _
4 pain pain NOUN _ _ 1 obl:arg 1:obl:de|1.1:dep Gloss=bread|SpaceAfter=No
5 . . PUNCT _ _ 1 punct _ _
`;

test('every column is read, and positions count the words from 0', () => {
  const [{ id, metadata, tokens, analysis }] = read(TEXT).sentences;
  expect([id, metadata.text]).toEqual(['s7', 'Parle du pain.']);
  expect(tokens.map(({ form }) => form)).toEqual(['Parle', 'de', 'le', 'pain', '.']);
  expect(tokens[0]).toEqual({ form: 'Parle', lemma: 'parler', upos: 'VERB', xpos: 'V', morphology: 'Mood=Imp' });
  expect(tokens[3]).toEqual({
    form: 'pain',
    lemma: 'pain',
    upos: 'NOUN',
    spaceAfter: false,
    columns: { misc: 'Gloss=bread' },
  });
  expect(analysis).toMatchObject({
    arcs: [
      { dependent: 0, head: undefined, label: 'root' },
      { dependent: 1, head: 3, label: 'case' },
      { dependent: 2, head: 3, label: 'det' },
      { dependent: 3, head: 0, label: 'obl:arg' },
      { dependent: 4, head: 0, label: 'punct' },
    ],
    multiwordTokens: [{ start: 1, end: 3, token: { form: 'du' } }],
    emptyNodes: [{ id: '1.1', token: { form: 'tu' } }],
    enhancedEdges: [
      { head: '0', dependent: '1', label: 'root' },
      { head: '1', dependent: '1.1', label: 'nsubj' },
      { head: '1', dependent: '4', label: 'obl:de' },
      { head: '1.1', dependent: '4', label: 'dep' },
    ],
  });
});

test.each([
  ['3 le le DET _ _ 4 det _ _', '3 le le DET', 'expected 10 columns, but found 4'],
  ['3 le', '7 le', 'expected the word 3, but found 7'],
  ['4 det', 'x det', 'expected the number of a head'],
  ['4 det', '6 det', 'there is no word 6'],
])('%j as %j is located, and costs only its sentence', (right, wrong, message) => {
  const { sentences, diagnostics } = read(`${TEXT.replace(right, wrong)}\n${TEXT}`);
  expect(diagnostics).toMatchObject([{ line: 7, message: expect.stringContaining(message) }]);
  expect(sentences.map(({ tokens }) => tokens.length)).toEqual([0, 5]);
});

test('phrases are built round each head, and a relation’s subtype changes nothing', () => {
  const rows = [
    'Figs NOUN 3 nsubj:pass',
    'were AUX 3 aux:pass',
    'sold VERB 0 root',
    'by ADP 5 case',
    'Ada PROPN 3 obl:agent',
  ];
  const text = rows.map((row, at) => `${at + 1} ${row.replace(/ (\w+) /, ' _ $1 _ _ ')} _ _`).join('\n');
  const bracketsOf = (given: string) => writePenn(treeOf(read(given).sentences[0]));
  expect(bracketsOf(text)).toBe(
    '(ROOT (S (NOUN Figs) (VP (AUX were) (VP (VERB sold) (PP (ADP by) (NP (PROPN Ada)))))))',
  );
  expect(bracketsOf(text.replace(/:\w+/g, ''))).toBe(bracketsOf(text));
});
