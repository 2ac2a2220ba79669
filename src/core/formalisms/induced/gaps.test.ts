import { describe, expect, it } from 'vitest';
import { readGrammar } from '../../grammars';
import { formatDiagnostic } from '../../text';
import { wordsOf } from '../../tree';
import { readTreeEntries, sentenceOfTree, writeSentence } from '../../treebank';
import { bestOf, bestTree, induceGrammar, writeRcg } from '..';

const treesOf = (text: string) => readTreeEntries({ name: 'trees', text }).entries.flatMap(({ tree }) => tree ?? []);
const read = (text: string) => readGrammar({ name: 'test.grammar', text });
const written = (tree) => writeSentence(sentenceOfTree(tree), 'discbracket').trim();
const rulesOf = (grammar: string) => grammar.match(/^\d.*/gm).sort();
const best = (grammar, sentence: string, options?) => written(bestTree(grammar.parse(sentence.split(' '), options)));

const FRONTED = '(ROOT (S (VP (N 0=Birnen) (P 3=gegessen)) (V 1=hat) (N 2=Eva)))';

describe('the rules of a tree with a gap', () => {
  it('say how their children lie', () => {
    expect(rulesOf(induceGrammar(treesOf(FRONTED)))).toEqual([
      '1 @S~gap -01,0-> VP~gap V',
      '1 ROOT -> S',
      '1 S -010-> @S~gap N',
      '1 VP~gap -0,1-> N P',
    ]);
  });

  it('begin from the head, where an edge label names it', () => {
    const [tree] = treesOf(FRONTED);
    tree.children[0].children.find(({ label }) => label === 'V').edge = 'HD';
    expect(rulesOf(induceGrammar([tree]))).toEqual([
      '1 @S -> V N',
      '1 ROOT -> S',
      '1 S -010-> VP~gap @S',
      '1 VP~gap -0,1-> N P',
    ]);
  });

  it('have no gap for punctuation, which moves to the lowest phrase around it', () => {
    const trees = treesOf('(ROOT (Q 0=„) (S (NP (N 1=Äpfel) (N 3=Birnen)) (V 4=reifen)) (C 2=,) (E 5=.))');
    expect(best(read(induceGrammar(trees)).grammar, '„ Äpfel , Birnen reifen .')).toBe(
      '(ROOT (Q 0=„) (S (NP (N 1=Äpfel) (C 2=,) (N 3=Birnen)) (V 4=reifen)) (E 5=.))',
    );
  });

  it.each([
    FRONTED,
    '(ROOT (S (X (A 0=a) (B 2=b) (C 4=c) (D 6=d)) (Y (E 1=e) (F 3=f) (G 5=g))))',
    '(ROOT (S (X (X (X (A 0=a) (B 2=b)))) (C 1=c)))',
    '(ROOT (X (A 0=a) (B 2=b)) (C 1=c))',
  ])('derive it again: %s', (tree) => {
    const trees = treesOf(tree);
    expect(best(read(induceGrammar(trees)).grammar, wordsOf(trees[0]).join(' '))).toBe(tree);
  });
});

it('learns subcategories that tell the object in a phrase with a gap from the subject', () => {
  const clause = (object, subject) => `${FRONTED.replace('Birnen', object).replace('Eva', subject)}\n`;
  const { grammar } = read(induceGrammar(treesOf((clause('ihn', 'ich') + clause('mich', 'er')).repeat(40))));
  const [right, wrong] = ['ihn hat er gegessen', 'er hat ihn gegessen'].map(
    (words) => grammar.parse(words.split(' ')).analysis(0).logProbability,
  );
  expect(right - wrong).toBeGreaterThan(1);
});

describe('a grammar with gaps', () => {
  const TEXT = `# Espalier treebank grammar, format 1
4 ROOT -> S
3 S -010-> VP~gap @S
1 S -> N @S~long
3 @S -> V N
1 @S~long -> V VP
1 VP -> N P
3 VP~gap -0,1-> N P
"Birnen" N 25
"Eva" N 75
"hat" V 100
"gegessen" P 100
`;
  const { grammar, diagnostics } = read(TEXT);
  const WORDS = 'Birnen hat Eva gegessen'.split(' ');
  const IN_PLACE = '(ROOT (S (N 0=Birnen) (V 1=hat) (VP (N 2=Eva) (P 3=gegessen))))';

  it.each(['normal', 'none'])('counts and ranks its parses, with pruning %s', (pruning) => {
    const parse = grammar.parse(WORDS, { pruning });
    const analyses = bestOf(parse, 3);
    expect([diagnostics, parse.count(), parse.pruned]).toEqual([[], 2n, pruning !== 'none']);
    expect(analyses.map(({ derived }) => written(derived))).toEqual([FRONTED, IN_PLACE]);
    // Each of the four rules of a parse gains a hundredth by backing off.
    const rest = (1 / 4) * (3 / 4) * 1.01 ** 4;
    expect(analyses.map(({ logProbability }) => Math.exp(logProbability))).toEqual(
      [3 / 4, 1 / 4].map((share) => expect.closeTo(share * rest, 4)),
    );
  });

  it('asks about a phrase with a gap, and keeps to the answer', () => {
    const parse = grammar.parse(WORDS);
    const question = { label: 'VP', ranges: [0, 1, 3, 4] };
    expect(parse.questions(5)).toContainEqual({ ...question, yes: 1n, no: 1n });
    expect(written(parse.deciding({ ...question, answer: false }).analysis(0).derived)).toBe(IN_PLACE);
    expect(parse.withPhrase(({ start, end }) => start === 2 && end === 4, true).count()).toBe(1n);
  });

  it('keeps to the spans that the caller allows', () => {
    const allowsPrefix = ({ start, end }) => start !== 1 || end !== 3;
    expect(best(grammar, WORDS.join(' '), { allowsSpan: () => true, allowsPrefix })).toBe(IN_PLACE);
  });

  it('parses alike from its exported RCG', () => {
    const again = read(writeRcg(grammar.pivot())).grammar;
    const shown = (each) => bestOf(each.parse(WORDS), 3).map((one) => [written(one.derived), one.logProbability]);
    expect(shown(again)).toEqual(shown(grammar));
  });

  it('keeps to given tags, also against the lexicon', () => {
    expect(best(grammar, 'hat Eva Birnen Feigen', { tags: [...'NVNP'] })).toBe(
      '(ROOT (S (VP (N 0=hat) (P 3=Feigen)) (V 1=Eva) (N 2=Birnen)))',
    );
    expect(grammar.parse(WORDS, { tags: [...'NVNX'] }).explain().findings[0].message).toContain('X is no tag');
  });

  it('gives chunks where there is no parse, in the given tags', () => {
    expect(best(grammar, 'hat hat Eva', { tags: [...'VNP'] })).toBe('(ROOT (V 0=hat) (VP (N 1=hat) (P 2=Eva)))');
  });

  it('ranks its parses though a rule makes a cycle', () => {
    const parse = read(`${TEXT}1 VP~gap -0,0-> VP~gap\n9 S -> S\n`).grammar.parse(WORDS);
    expect([parse.count(), written(bestTree(parse))]).toEqual(['infinite', FRONTED]);
  });

  it.each([
    ['1 S -011-> VP~gap N', '13:5: expected an arrow that places each child'],
    ['1 S -01-> N', '13:5: expected an arrow that places each child'],
    ['1 S -010-> VP~gap V N', '13:21: expected no more than two symbols'],
    ['1 S -> VP~gap N', '13:1: VP~gap covers one stretch here, but 2 stretches at line 3'],
    ['"isst" VP~gap 1', '13:1: VP~gap covers one stretch here'],
  ])('locates the error in %s', (line, message) => {
    expect(read(TEXT + line).diagnostics.map(formatDiagnostic)).toEqual([expect.stringContaining(message)]);
  });

  it('refuses a start symbol with a gap', () => {
    const { diagnostics } = readGrammar({ name: 'g', text: TEXT }, { axiom: 'VP~gap' });
    expect(diagnostics[0]).toMatchObject({ line: 8, message: 'the start symbol VP~gap must have no gap' });
  });
});
