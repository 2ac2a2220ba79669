import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readProject, sampleFiles } from '../../../test/samples';
import { readGrammar } from '../grammars/registry';
import { phrasesOf } from '../tree';
import { bestOf } from './parse-set';
import { writeDerivation } from './write';

const symbol = fc.constantFrom('S', 'A', 'B', "'a'", "'b'");
const rules = fc.uniqueArray(
  fc
    .tuple(fc.constantFrom('S', 'A', 'B'), fc.array(symbol, { maxLength: 3 }))
    .map(([lhs, rhs]) => `${lhs} -> ${rhs.join(' ')}`),
  { maxLength: 6 },
);
const sentence = fc.array(fc.constantFrom('a', 'b'), { minLength: 2, maxLength: 5 });

const has = ({ derived }, { label, ranges }) =>
  phrasesOf(derived).some(({ node, start, end }) => node.label === label && start === ranges[0] && end === ranges[1]);

it('counts each answer as listing all parses does, down to a single parse', () => {
  let asked = 0;
  fc.assert(
    fc.property(rules, sentence, fc.infiniteStream(fc.boolean()), (more, tokens, answers) => {
      const text = ['S -> S S | A | B', "A -> 'a'", "B -> 'b'", ...more].join('\n');
      let parses = readGrammar({ name: 'g.cfg', text }).grammar.parse(tokens);
      fc.pre(parses.count() !== 'infinite' && parses.count() < 400);
      for (let listed = bestOf(parses, 400); listed.length > 1; ) {
        const questions = parses.questions(20);
        expect(questions).not.toEqual([]);
        for (const question of questions.filter(({ rule }) => !rule)) {
          const yes = listed.filter((analysis) => has(analysis, question)).length;
          expect([question.yes, question.no]).toEqual([BigInt(yes), BigInt(listed.length - yes)]);
          asked++;
        }
        const answer = answers.next().value;
        const before = listed.map(({ derivation }) => writeDerivation(derivation));
        parses = parses.deciding({ ...questions[0], answer });
        listed = bestOf(parses, 400);
        expect(BigInt(listed.length)).toBe(answer ? questions[0].yes : questions[0].no);
        expect(before).toEqual(expect.arrayContaining(listed.map(({ derivation }) => writeDerivation(derivation))));
        if (!questions[0].rule) for (const analysis of listed) expect(has(analysis, questions[0])).toBe(answer);
      }
    }),
    { numRuns: 200 },
  );
  expect(asked).toBeGreaterThan(500);
});

it('cuts billions of parses down to one in a few dozen questions', () => {
  let parses = readGrammar({ name: 'g.cfg', text: "S -> S S | 'a'" }).grammar.parse(new Array(22).fill('a'));
  expect(parses.count()).toBe(24466267020n);
  let asked = 0;
  for (; parses.count() > 1; asked++) {
    const [question] = parses.questions(1);
    parses = parses.deciding({ ...question, answer: question.yes >= question.no });
  }
  expect(asked).toBeLessThan(60);
});

it('asks about adjunction in a TAG', () => {
  const { grammar } = readProject(sampleFiles('english-tag'), 'english.mg');
  const parse = grammar.parse('Ada has been watching the bird on the wall'.split(' '));
  expect(parse.questions(1)).toMatchObject([{ yes: 1n, no: 1n }]);
});
