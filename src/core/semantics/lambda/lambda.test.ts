import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alphaKey, canonicalText } from './canonical';
import { resolvePronouns, toFirstOrder } from './drt';
import { type Expression, makeApplication, makeBinary, makeBinding, makeName, partsOf } from './expression';
import { termOf } from './meaning';
import { print } from './print';
import { readExpression } from './read';
import { listReadings, readingsOf } from './readings';
import { reduce } from './reduce';

const read = readExpression;
const reduced = (text: string) => canonicalText(reduce(read(text)).result);

test.each([
  ['A | B & C -> D <-> E', '(((A | (B & C)) -> D) <-> E)'],
  ['A -> B -> C', '((A -> B) -> C)'],
  ['A and (B ^ C) or not D', '((A & B & C) | -D)'],
  ['some x y.x != y & rain', '(exists x y.-(x = y) & rain)'],
  ['\\x.run(x) & x = y', '(\\x.run(x) & (x = y))'],
  ['see(ann)(?who, @x)', 'see(ann,?who,@x)'],
  ['\\x y.see(x,y)(ann)', '(\\x y.see(x,y))(ann)'],
  ['drs([y x e] [cat(x) x = y]) + P', '(([e,x,y],[cat(x), (x = y)]) + P)'],
  ['([p],[p:([],[rain])])', '([p],[prop(p, ([],[rain]))])'],
])('%s is read as %s', (text, printed) => {
  expect(print(read(text))).toBe(printed);
});

test.each([
  ['run(x', 3, 'not closed'],
  ['run(x))', 6, 'closes no bracket'],
  ['p(x)', 0, 'p is an individual variable'],
  ['all dog.run(dog)', 4, 'a variable to bind'],
  ['(P ann)', 3, 'write f(a)'],
  ['say(ann, A & B)', 11, 'brackets of its own'],
  ['(A | B)(x)', 7, 'takes arguments'],
  ['run()', 4, 'expected a term'],
  ['λx.run(x)', 2, 'for λ'],
  ['([x],[cat(x) & nap(x)])', 13, 'among boxes'],
  ['([],[rain -> wet])', 10, 'expected a box'],
  ['([x],[cat(x))', 12, '"]"'],
  [`${'-'.repeat(300)}rain`, 200, 'nesting'],
])('%s is refused at offset %i', (text, offset, message) => {
  expect(() => read(text)).toThrow(expect.objectContaining({ offset, message: expect.stringContaining(message) }));
});

test.each([
  ['(\\x.all y.see(x,y))(y)', 'all x1.see(y,x1)'],
  ['(\\x.all y.R(x,y,y1,x1))(y)', 'all x2.R(y,x2,y1,x1)'],
  ['(\\x.rain)((\\P.P(P))(\\P.P(P)))', 'rain'],
  ['exists y x e.(hit(e,x,y))', 'exists e1 x2 x3.hit(e1,x2,x3)'],
  ['([x],[cat(x)]) + ([x],[dog(x)]) + ([],[nap(x)])', '([x1,x2],[cat(x1), dog(x2), nap(x1)])'],
  ['(\\P.(P(ann) + P(bob)))(\\y.([x],[own(y,x)]))', '([x1,x2],[own(ann,x1), own(bob,x2)])'],
  ['(\\P x.(P + ([],[nap(x)])))(([x],[cat(x)]))', '\\x2.([x1],[cat(x1), nap(x2)])'],
])('%s reduces to %s', (text, wanted) => {
  expect(reduced(text)).toBe(wanted);
});

test('a term without a normal form is stopped, whether it stays small or grows', () => {
  expect(reduce(read('(\\P.P(P))(\\P.P(P))')).problem).toContain('after 1000 steps');
  expect(reduce(read('(\\P.P(P,P))(\\P.P(P,P))')).problem).toContain('too large');
});

test('the steps name each renaming before the reduction that needs it', () => {
  const steps = [];
  reduce(read('rain & (\\x.all y.see(x,y))(y)'), ({ rule, path, before }) => steps.push([rule, path, print(before)]));
  expect(steps).toEqual([
    ['alpha', [1], '(rain & (\\x.all y.see(x,y))(y))'],
    ['beta', [1], '(rain & (\\x.all y1.see(x,y1))(y))'],
  ]);
});

test('terms are equal up to bound names, but not up to brackets or the order of binders', () => {
  const areEqual = (a: string, b: string) => alphaKey(read(a)) === alphaKey(read(b));
  expect(areEqual('\\x.all y.see(x,y)', '\\y.all x.see(y,x)')).toBe(true);
  expect(areEqual('all x y.see(x,y)', 'all y x.see(x,y)')).toBe(false);
  expect(areEqual('(A & B) & C', 'A & (B & C)')).toBe(false);
  expect(areEqual('run(x)', 'run(y)')).toBe(false);
});

// The oracle: terms with de Bruijn indices, as arrays, reduced by the textbook's shifting and substitution.
const indexed = (term: Expression, scope: string[] = []) => {
  if (term.kind === 'name') return scope.includes(term.name) ? scope.indexOf(term.name) : term.name;
  if (term.kind === 'binding') return [term.binder, indexed(term.body, [term.variable, ...scope])];
  return [term.kind, ...partsOf(term).map((part) => indexed(part, scope))];
};
const mapIndices = (term, change, depth = 0) => {
  if (!Array.isArray(term)) return typeof term === 'number' ? change(term, depth) : term;
  const inner = term[0] === '\\' || term[0] === 'all' ? depth + 1 : depth;
  return [term[0], ...term.slice(1).map((part) => mapIndices(part, change, inner))];
};
const shifted = (term, by) => mapIndices(term, (index, depth) => (index >= depth ? index + by : index));
function stepped(term) {
  if (!Array.isArray(term)) return undefined;
  if (term[0] === 'application' && Array.isArray(term[1]) && term[1][0] === '\\') {
    return mapIndices(term[1][1], (i, depth) => (i === depth ? shifted(term[2], depth) : i > depth ? i - 1 : i));
  }
  for (let at = 1; at < term.length; at++) {
    const part = stepped(term[at]);
    if (part !== undefined) return term.with(at, part);
  }
}

test('reduction agrees with a de Bruijn reducer', () => {
  const variable = fc.constantFrom('P', 'Q', 'P1', 'Q1');
  const { term } = fc.letrec<{ term: Expression }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 5, depthSize: 'max' },
      fc.oneof(variable, variable, fc.constant('ann')).map(makeName),
      fc
        .tuple(variable, tie('term'), tie('term'))
        .map(([name, body, value]) => makeApplication(makeBinding('\\', [name], body), value)),
      fc
        .tuple(fc.constantFrom('\\', 'all'), variable, tie('term'))
        .map(([binder, name, body]) => makeBinding(binder, [name], body)),
      fc.tuple(tie('term'), tie('term')).map(([head, argument]) => makeApplication(head, argument)),
      fc.tuple(tie('term'), tie('term')).map(([left, right]) => makeBinary('&', left, right)),
    ),
  }));
  let renamed = 0;
  fc.assert(
    fc.property(term, (expression) => {
      let wanted = indexed(expression);
      for (let steps = 0, next = stepped(wanted); next !== undefined; next = stepped(wanted)) {
        wanted = next;
        fc.pre(++steps < 30);
      }
      const { result } = reduce(expression, ({ rule }) => (renamed += Number(rule === 'alpha')));
      expect(indexed(result)).toEqual(wanted);
    }),
    { numRuns: 1000 },
  );
  expect(renamed).toBeGreaterThan(50);
});

test.each([
  ['([x,y],[cat(x), -([z],[see(x,z)])])', 'exists x1 x3.(cat(x1) & -exists x2.see(x1,x2))'],
  ['([],[(([x,y],[own(x,y)]) -> ([],[feed(x,y)]))])', 'all x1 x2.(own(x1,x2) -> feed(x1,x2))'],
  ['([x],[cat(x)]) + -([],[nap(x)])', 'exists x1.(cat(x1) & -nap(x1))'],
  ['(([x],[cat(x)]) + -([],[nap(x)])) -> ([],[purr(x)])', 'all x1.((cat(x1) & -nap(x1)) -> purr(x1))'],
  ['([x],[]) | ([],[rain])', '(exists x1.true | rain)'],
])('%s is %s in first-order logic', (text, wanted) => {
  expect(canonicalText(toFirstOrder(read(text)))).toBe(wanted);
});

test('a pronoun takes the accessible referents of its sort', () => {
  const resolved = (text: string) => print(resolvePronouns(read(text)).expression);
  expect(resolved('([e,x,y,z],[PRO(z)])')).toBe('([e,x,y,z],[(z = [x,y])])');
  expect(resolved('([x],[]) -> ([y],[PRO(y)])')).toBe('(([x],[]) -> ([y],[(y = x)]))');
  expect(resolvePronouns(read('([y],[-([x],[cat(x)]), PRO(y)])')).unresolved).toEqual(['y']);
});

const NEGATED = 'HOLE(h) & HOLE(h1) & HOLE(h2) & NOT(l1,h1) & ALL(l2,x,h2) & PRED(l,glitter,x)';

test('holes are plugged in every way that the constraints allow', () => {
  const formulas = (text: string) =>
    listReadings(readingsOf(termOf(read(text))), 9).map((each) => print(each.expression));
  expect(formulas(`${NEGATED} & LEQ(l,h1) & LEQ(l,h2)`).sort()).toEqual(['-all x.glitter(x)', 'all x.-glitter(x)']);
  expect(formulas(`${NEGATED} & LEQ(l2,h1) & LEQ(l,h2)`)).toEqual(['-all x.glitter(x)']);
});

test.each([
  ['LEQ(l1,h2) & LEQ(l2,h1) & LEQ(l,h1)', 'cannot all hold'],
  ['LEQ(l,h1)', 'do not settle'],
  ['LEQ(l,h1) & MOST(l3,x)', 'MOST(l3,x) is no statement'],
  ['LEQ(l,h1) & NOT(l1,h2)', 'two formulas'],
])('a description with %s has no reading, and says why', (more, problem) => {
  expect(readingsOf(termOf(read(`${NEGATED} & ${more}`)))).toMatchObject({
    count: 0n,
    problem: expect.stringContaining(problem),
  });
});
