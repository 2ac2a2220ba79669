import { describe, expect, test } from 'vitest';
import { grammarFrom } from '../../../test/grammars';
import { featureOf } from '../features';
import { compileMetagrammar } from './compile';

function shapeOf({ features, children }): string {
  const category = featureOf(features, 'cat')?.atoms?.join('|') ?? '_';
  return children.length === 0 ? category : `${category}(${children.map(shapeOf).join(' ')})`;
}

/** The trees of the class C, by their categories, sorted. */
function treesOf(text: string): string[] {
  const { tuples, diagnostics } = compileMetagrammar({ name: 'a.mg', text: `${text}\nvalue C` }, { typeCheck: false });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return tuples.map(([{ root }]) => shapeOf(root)).sort();
}

const modelsOf = (description: string, principle?: string) =>
  treesOf(`${principle ? `use ${principle} dims (syn)` : ''}\nclass C declare ?A ?B ?R { <syn>{ ${description} } }`);

describe('a description', () => {
  const NODES = 'node ?R [cat=r]; node ?A [cat=a]; node ?B [cat=b]';

  test.each([
    ['?R -> ?A; ?R -> ?B', ['r(a b)', 'r(b a)']],
    ['?R -> ?A; ?R ->+ ?B', ['r(a b)', 'r(a(b))', 'r(b a)']],
    ['?R -> ?A; ?A >> ?B', ['r(a b)']],
    ['?R -> ?A; ?A >>* ?B', ['r(a b)']],
    ['?R -> ?A; ?A ->* ?B', ['r(a(b))']],
    ['?R -> ?A; ?A -> ?R', []],
  ])('%s has the models %j', (relations, models) => {
    expect(modelsOf(`${NODES}; ${relations}`)).toEqual(models);
  });

  test('merges nodes that unify, wherever the relations allow', () => {
    const pair = 'node ?A [cat=@{a, b}]; node ?B [cat=@{b, c}]';
    expect(modelsOf(`${pair}; ?A ->* ?B`)).toEqual(['a|b(b|c)', 'b']);
    expect(modelsOf(`${pair}; ?A ->+ ?B`)).toEqual(['a|b(b|c)']);
  });

  test('in brackets orders its children, next to each other unless it says otherwise', () => {
    const around = (children: string) => modelsOf(`node ?R [cat=r] { ${children} }; node ?B [cat=x]; ?R -> ?B`);
    expect(around('node [cat=a] node [cat=b]')).toEqual(['r(a b x)', 'r(x a b)']);
    expect(around('node [cat=a] ,,, node [cat=b]')).toEqual(['r(a b x)', 'r(a x b)', 'r(x a b)']);
  });
});

describe('principles', () => {
  test.each([
    ['black', 'white', ['a']],
    ['black', 'black', ['a(a)']],
    ['red', 'black', ['a(a)']],
    ['red', 'red', ['a(a)']],
    ['red', 'white', []],
    ['white', 'white', []],
  ])('a %s node at or over a %s one gives %j', (first, second, models) => {
    const description = `node ?A (color=${first}) [cat=a]; node ?B (color=${second}) [cat=a]; ?A ->* ?B`;
    expect(modelsOf(description, 'color with ()')).toEqual(models);
  });

  const sisters = (first: string, second: string) =>
    `node ?R [cat=r]; node ?A ${first}; node ?B ${second}; ?R -> ?A; ?R -> ?B`;

  test('rank and precedes order sisters', () => {
    expect(modelsOf(sisters('(rank=10) [cat=a]', '(rank=2) [cat=b]'), 'rank with ()')).toEqual(['r(b a)']);
    expect(modelsOf(sisters('(f=q) [cat=a]', '(f=p) [cat=b]'), 'precedes with (f=p, f=q)')).toEqual(['r(b a)']);
  });

  test.each(['(f=p) [cat=a]', '[cat=a, f=p]', '[cat=a, top=[f=p]]', '[cat=a, bot=[f=p]]'])(
    'unicity makes two nodes %s one',
    (node) => {
      expect(modelsOf(sisters(node, node))).toContain('r(a a)');
      expect(modelsOf(sisters(node, node), 'unicity with (f=p)')).toEqual(['r(a)']);
    },
  );

  test('requires and excludes keep a description for what its nodes carry', () => {
    const choices = '{ node [cat=a, f=p] | node [cat=b, f=q] | node [cat=c, f=p] { node [cat=d, f=q] } }';
    expect(modelsOf(choices, 'requires with (f=p, f=q)')).toEqual(['b', 'c(d)']);
    expect(modelsOf(choices, 'excludes with (f=p, f=q)')).toEqual(['a', 'b']);
  });
});

describe('classes', () => {
  const ROOT = 'class Root export ?R declare ?R ?Own { <syn>{ node ?R [cat=r] } }\n';
  const CHILD = 'class Child[Cat] export ?P ?N declare ?P ?N { <syn>{ node ?P; node ?N [cat=?Cat]; ?P -> ?N } }\n';

  test('multiply their disjunctions, and ";" binds more tightly than "|"', () => {
    const pair = '<syn>{ node [cat=?X] { node [cat=?Y] } }';
    const withValues = (values: string) => treesOf(`class C declare ?X ?Y { ${pair}; { ${values} } }`);
    expect(withValues('{ ?X = a | ?X = b }; { ?Y = c | ?Y = d }')).toEqual(['a(c)', 'a(d)', 'b(c)', 'b(d)']);
    expect(withValues('?X = a; ?Y = c | ?X = b; ?Y = d')).toEqual(['a(c)', 'b(d)']);
    expect(withValues('{ ?X = a | ?X = b }; ?Y = ?X; ?Y = b')).toEqual(['b(b)']);
  });

  test('may choose among values in place', () => {
    expect(treesOf('class C { <syn>{ node [cat={a | b}] } }')).toEqual(['a', 'b']);
  });

  test('share what they export, also under another name', () => {
    const below = (name: string) => `{ <syn>{ node ?A [cat=a]; ${name} -> ?A } }`;
    expect(treesOf(`${ROOT}class C import Root[] declare ?A ${below('?R')}`)).toEqual(['r(a)']);
    expect(treesOf(`${ROOT}class C import Root[] as [?R = ?Top] declare ?A ${below('?Top')}`)).toEqual(['r(a)']);
  });

  test('have fresh variables at each call, which a dot reaches', () => {
    const calls = '?X = Child[a]; ?Y = Child[b]; ?X.?P = ?R; ?Y.?P = ?X.?N';
    expect(treesOf(`${ROOT}${CHILD}class C import Root[] declare ?X ?Y { ${calls} }`)).toEqual(['r(a(b))']);
  });

  test('unify their interfaces', () => {
    const leaf = 'class Leaf declare ?X { <syn>{ node [cat=?X] } *= [kind=?X]; { ?X = a | ?X = b } }\n';
    expect(treesOf(`${leaf}class C { Leaf[] *= [kind=b] }`)).toEqual(['b']);
  });

  test('of one mutex never come together', () => {
    const classes = `class A { <syn>{ node [cat=a] } }\nclass B { <syn>{ node [cat=b] } }\nclass C { A[] | A[]; B[] }\n`;
    expect(treesOf(classes)).toEqual(['a', 'a(b)', 'b(a)']);
    expect(treesOf(`${classes}mutex M\nmutex M += A\nmutex M += B`)).toEqual(['a']);
  });
});

test.each([
  ['', 2],
  ['; filter voice = active', 1],
  ['; equation V -> num = sg', 2],
  ['; equation V -> num = pl', 0],
])('a <lemma> with %j anchors %i of its family’s two trees', (fields, count) => {
  const text = `class T declare ?Voice {
      <syn>{ node [cat=s] { node (mark=anchor, name=V) [cat=v] } } *= [voice=?Voice];
      { ?Voice = active | ?Voice = passive }
    }
    class L { <lemma>{ entry <- "cut"; cat <- v; fam <- T ${fields} } }
    class M { <morpho>{ morph <- "cuts"; lemma <- "cut"; cat <- v; num <- sg } }
    value T value L value M`;
  expect(grammarFrom('a.mg', text, { typeCheck: false }).counts('cuts')).toEqual([count]);
});

describe('with its types checked', () => {
  const HEADER = `type CAT = {s, np} type PERSON = [1..3] type MARK = {subst} type AGR = [per: PERSON]
    property mark : MARK feature cat : CAT feature per : PERSON feature agr : AGR\n`;
  const problemsOf = (text: string) =>
    compileMetagrammar({ name: 'a.mg', text: `${HEADER}${text}\nvalue C` }, {}).diagnostics.map(
      ({ message }) => message,
    );
  const withNode = (node: string, before = '') => `${before}\nclass C { <syn>{ node ${node} } }`;

  test('a sound class has no problem', () => {
    expect(problemsOf(withNode('(mark=subst) [cat=np, per=1, agr=[per=3]]'))).toEqual([]);
  });

  test.each([
    [withNode('[per=4]'), '(1 to 3), but found 4'],
    [withNode('[per=0]'), '(1 to 3), but found 0'],
    [withNode('[mark=subst]'), 'mark is a property'],
    [withNode('[cat=@{s, vp}]'), 'but found vp'],
    [withNode('', 'feature num : NUMBER'), 'there is no type NUMBER'],
    [withNode('', 'mutex M += C'), 'without the line "mutex M"'],
    ['class C { <sin>{ node } }', 'did you mean syn?'],
    ['class C declare ?A export ?A { <syn>{ node } }', '(in that order)'],
  ])('%j is told %j', (text, message) => {
    expect(problemsOf(text)).toContainEqual(expect.stringContaining(message));
  });
});
