import { expect, test } from 'vitest';
import { classGraphOf } from '../../../core/metagrammar';
import { toBrackets } from '../../trees/export';
import { classTreeOf } from './class-tree';

const graphOf = (text: string) => classGraphOf({ name: 'a.mg', text }, {});
const CHAIN = graphOf(`class A { B[] } class B { C[] | D[]; C[] } class C import D[] { E[] }
  class D { E[] } class E { F[] } class F { Missing[] }`);
const shown = (graph, name: string, opened = {}) =>
  toBrackets(classTreeOf(graph, name, new Map(Object.entries(opened))).tree);

test('a class stands with its neighbours and theirs, in spite of errors', () => {
  expect(shown(CHAIN, 'B')).toBe('[B [uses [C [D [+1]] [E [+1]]] [D [E [+1]]]] [used by [A]]]');
  expect(CHAIN.get('D').usedBy).toEqual([
    { name: 'B', isImport: false },
    { name: 'C', isImport: true },
  ]);
});

test('a class folds and unfolds at one of its places', () => {
  expect(shown(CHAIN, 'B', { 'uses C': false, 'uses D E': true })).toBe(
    '[B [uses [C [+2]] [D [E [F]]]] [used by [A]]]',
  );
});

test('a long list of users is cut, and its stub opens it', () => {
  const users = Array.from({ length: 20 }, (_, at) => `class U${at} { Base[] }`);
  const graph = graphOf(`class Base { <syn>{ node } } ${users.join(' ')}`);
  const { stubs, folds } = classTreeOf(graph, 'Base', new Map());
  expect([...stubs].map((stub) => folds.get(stub))).toEqual([{ path: 'usedBy', opens: true }]);
  expect(shown(graph, 'Base')).toMatch(/\[U4\] \[\+15\]\]\]$/);
  expect(shown(graph, 'Base', { usedBy: true })).toMatch(/\[U19\]\]\]$/);
});
