import { expect, test } from 'vitest';
import { grammarFrom } from '../../../test/grammars';
import { showTerm } from '../features';
import { isLeaf, nodesOf } from '../tree';

const clause = (extra: string) => `<clause><pred name="S"${extra}><range type="const" content="a"/></pred></clause>`;

test.each([
  ['a.cfg', "%start A\n%start S\nS -> A\nA -> 'a'", 'this start symbol is ignored, since line 2 names another'],
  ['a.pcfg', "S -> 'a' [0.5] 'b' [1.0]", 'two probabilities'],
  ['a.rcg', '#start A\n#start S\nS([_X]) --> A([_X])\nA([a]) -->', 'the start predicate A is ignored'],
  ['a.xml', `<rcg>${clause(' negated="y"')}</rcg>`, 'the attribute negated of <pred> is ignored'],
  ['a.xml', `<rcg>${clause('')}<rule/></rcg>`, '<rule> in <rcg> is ignored'],
  ['a.xml', `<rcg start="A">${clause('')}</rcg>`, 'the attribute start is ignored'],
])('what %s reads past is named: %#', (name, text, message) => {
  expect(grammarFrom(name, text).warnings).toEqual([expect.stringContaining(message)]);
});

test('a near miss of a feature grammar keeps the value of each word', () => {
  const { parse } = grammarFrom('a.fcfg', "S -> N[NUM=?n] V[NUM=?n]\nN[NUM=sg] -> 'bee'\nV[NUM=pl] -> 'hum'");
  const words = nodesOf(parse('bee hum').nearMisses(1)[0].derived).filter(
    (node) => !isLeaf(node) && node.label !== 'S',
  );
  expect(words.map(({ features }) => Object.values(features).map(showTerm))).toEqual([
    ['[NUM=sg]'],
    ['[NUM=sg]', '[NUM=pl]'],
  ]);
});
