import { expect, test } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { readGrammar } from '../../grammars';
import { reportMeaning } from '../../semantics/lambda';
import { bestOf } from '../parse-set';

function semantics(text: string) {
  const grammar = grammarFrom('a.fcfg', text);
  const reports = (sentence: string) =>
    bestOf(grammar.parse(sentence), 9).map(({ meaningTree }) => reportMeaning(meaningTree()));
  return { ...grammar, reports, sems: (sentence: string) => reports(sentence).map(({ sem }) => sem) };
}

const ORCHARD = String.raw`S[SEM=<app(?np,?vp)>] -> NP[SEM=?np] VP[SEM=?vp]
NP[SEM=<?d(?n)>] -> D[SEM=?d] N[SEM=?n]
N[SEM=<\x.(?n(x) & ?np(\y.near(x,y)))>] -> N[SEM=?n] 'near' NP[SEM=?np]
D[SEM=<\P Q.all x.(P(x) -> Q(x))>] -> 'each'
D[SEM=<\P Q.exists x.(P(x) & Q(x))>] -> 'a'
N[SEM=<fig>] -> 'fig'
VP[SEM=<\x.fall(x)>] -> 'falls'`;

test('a rule applies the meanings of its daughters, without capture', () => {
  expect(semantics(ORCHARD).sems('each fig near a fig falls')).toEqual([
    'all x1.((fig(x1) & exists x2.(fig(x2) & near(x1,x2))) -> fall(x1))',
  ]);
});

test('meanings that no rule compares are not worked out to count the parses', () => {
  // The 20th Catalan number.
  const parse = semantics(ORCHARD).parse(`a fig${' near a fig'.repeat(20)} falls`, { maxBytes: 1 << 24 });
  expect(parse.count()).toBe(6564120420n);
});

const WORDS = String.raw`
T[SEM=<?f(?a)>] -> F[SEM=?f] A[SEM=?a]
F[SEM=<\x.nap(x)>] -> 'naps'
F[SEM=<nap>] -> 'dozes'
A[SEM=<ann>] -> 'ann'
A[SEM=<bob>] -> 'bob'
A[SEM=<x>] -> 'it'
A[SEM=cat] -> 'cat'`;

test('terms that are built apart unify if they reduce to the same, and their free variables never do', () => {
  const { counts, parse, grammar } = semantics(`S[SEM=?s] -> T[SEM=?s] T[SEM=?s]${WORDS}`);
  expect(counts('naps ann dozes ann', 'naps ann naps bob', 'naps it naps it')).toEqual([1, 0, 0]);
  expect(parse('naps it naps it').explain().findings[0].message).toMatch(/SEM is <nap\(x2\)>.* but also <nap\(x3\)>/);
  expect(grammar.generative).toBeUndefined();
});

test('the start symbol and a daughter may demand a term, which is not matched in parts', () => {
  expect(semantics(`% start T[SEM=<nap(ann)>]${WORDS}`).counts('naps ann', 'naps bob')).toEqual([1, 0]);
  const { counts, warnings } = semantics(`S -> T[SEM=<?g(ann)>]${WORDS}`);
  expect(counts('naps ann')).toEqual([0]);
  expect(warnings[0]).toContain('?g gets no value here');
});

test('a variable that a daughter leaves open in its term is filled in by the mother', () => {
  const rules = `S[SEM=?s] -> A[SEM=?a] G[GAP=?a, SEM=?s]\nG[GAP=?g, SEM=<?f(?g)>] -> F[SEM=?f]${WORDS}`;
  expect(semantics(rules).sems('bob naps')).toEqual(['nap(bob)']);
});

test('two rules give one parse where they give one meaning', () => {
  const rules = `S[SEM=<see(?a,?b)>] -> A[SEM=?a] A[SEM=?b]\nS[SEM=<see(?b,?a)>] -> A[SEM=?a] A[SEM=?b]${WORDS}`;
  expect(semantics(rules).counts('ann bob', 'ann ann')).toEqual([2, 1]);
});

test('a mother does not bind the free variable of a daughter', () => {
  expect(semantics(`S[SEM=<all x.?t>] -> T[SEM=?t]${WORDS}`).sems('naps it')).toEqual(['all x1.nap(x2)']);
});

test('a meaning that cannot be worked out is reported with its rule', () => {
  expect(semantics(`S[SEM=<-?t>] -> T[SEM=?t]${WORDS}`).reports('naps cat')).toEqual([
    { sem: null, semProblem: "at the T of line 2, ?a in <?f(?a)> is the string 'cat', not a term; write <cat>" },
  ]);
  const [endless] = semantics("S[SEM=<?f(?f)>] -> F[SEM=?f]\nF[SEM=<\\P.P(P)>] -> 'self'").reports('self');
  expect(endless).toEqual({ sem: null, semProblem: expect.stringContaining('after 1000 steps') });
});

test('sums of tuples and of sets wait for their variables, and are compared when they are whole', () => {
  const parts = "\nA[SEM=(?x + ?y)] -> B[SEM=?x] B[SEM=?y]\nB[SEM=(a, b)] -> 'ab'\nB[SEM=c] -> 'c'\nB[SEM=''] -> 'nil'";
  expect(semantics(`S -> A[SEM=(a, b, c)]${parts}`).counts('ab c', 'c ab')).toEqual([1, 0]);
  expect(semantics(parts).reports('nil ab')).toEqual([{ sem: { tuple: ['', 'a', 'b'] }, joined: 'a b' }]);
  const sets = "A[SEM={?x + ?y + c}] -> B[SEM=?x] B[SEM=?y]\nB[SEM={b, a}] -> 'b'";
  expect(semantics(sets).sems('b b')).toEqual([{ set: ['a', 'b', 'c'] }]);
});

test('each use of an address is a new variable, and each order of retrieval a reading', () => {
  const { reports } = semantics(String.raw`
S[M=[CORE=<see(?a,?b)>, QS=(?p+?q)]] -> NP[M=[CORE=?a, QS=?p]] 'sees' NP[M=[CORE=?b, QS=?q]]
NP[M=[CORE=<@x>, QS=(<bo(\P.all x.P(x),@x)>)]] -> 'everyone'
NP[M=[CORE=<@x>, QS=(<bo(\P.exists x.P(x),@x)>)]] -> 'someone'`);
  expect(reports('everyone sees someone')).toEqual([
    {
      sem: { CORE: 'see(z1,z2)', QS: { tuple: ['bo(\\P1.all x2.P1(x2),z1)', 'bo(\\P1.exists x2.P1(x2),z2)'] } },
      readingCount: '2',
      readings: ['exists x2.all x1.see(x1,x2)', 'all x1.exists x2.see(x1,x2)'],
    },
  ]);
});

test('one box makes all the terms of a grammar DRT', () => {
  const { reports } = semantics(`S[SEM=<?a + ?b>] -> T[SEM=?a] T[SEM=?b]
T[SEM=<DRS([x],[owl(x)])>] -> 'owl'
T[SEM=<DRS([x],[PRO(x)])>] -> 'it'`);
  expect(reports('owl it')).toEqual([
    {
      sem: '([x1,x2],[owl(x1), PRO(x2)])',
      fol: 'exists x1 x2.(owl(x1) & PRO(x2))',
      resolved: '([x1,x2],[owl(x1), (x2 = x1)])',
    },
  ]);
});

test.each([
  ["S[SEM=<\\x.nap(x>] -> 'a'", 'error', 1, 14, 'not closed'],
  ["S[SEM=<nap(x) & \\\n  p(x)>] -> 'a'", 'error', 2, 3, 'takes no arguments'],
  ["S[SEM=<A => B>] -> 'a'", 'error', 1, 10, 'write -> and <->'],
  ["S[SEM=<nap(ann)] -> 'a'", 'error', 1, 7, 'closing ">"'],
  ["% start S\nS[SEM=<\\x.nap(x) & purr(x)>] -> 'a'", 'warning', 2, 7, 'x is a free variable'],
  ["S[SEM=<?f(ann)>, F=?f] -> 'a'", 'warning', 1, 7, 'add the line "% start S"'],
  ["% start S\nS[SEM=<?vp(ann)>] -> 'a'", 'warning', 2, 7, 'nothing in this rule gives ?vp a value'],
  ["S[SEM=<(\\P.P(P))(\\P.P(P))>] -> 'a'", 'warning', 1, 7, 'after 1000 steps'],
  ["% include names.fcfg\nS[+F] -> 'a'", 'warning', 1, 1, 'this line is ignored'],
])('%s gets one %s, at %i:%i', (text, severity, line, column, message) => {
  const { diagnostics } = readGrammar({ name: 'a.fcfg', text }, {});
  expect(diagnostics).toMatchObject([{ severity, line, column, message: expect.stringContaining(message) }]);
});

test('a word that gives no meaning is named, and so is a stray spelling of SEM', () => {
  const text = `${ORCHARD}\nVP[sem=<\\x.rot(x)>] -> 'rots'`;
  const [{ semProblem }] = semantics(text).reports('a fig rots');
  expect(semProblem).toMatch(/^a \?variable gets no value.* the VP "rots" of line 8$/);
  expect(semantics(text).reports('a fig falls')[0].semProblem).toBeUndefined();
  expect(readGrammar({ name: 'a.fcfg', text: `${text}\n% start S` }).diagnostics).toMatchObject([
    { line: 8, severity: 'warning', message: expect.stringContaining('sem is another feature than SEM') },
  ]);
});

test('a formula that is given an argument is traced to its rule', () => {
  const rules = `S[SEM=<?t(?a)>] -> U[SEM=?t] A[SEM=?a]\nU[SEM=<-?t>] -> T[SEM=?t]${WORDS}`;
  const [{ semProblem }] = semantics(rules).reports('naps ann bob');
  expect(semProblem).toMatch(/^a whole formula is given an argument at the S "naps ann bob" of line 1;/);
});
