import { expect, it } from 'vitest';
import { readGrammar } from './registry';

it('a long sentence tells that its work goes on', () => {
  const { grammar } = readGrammar({ name: 'g.cfg', text: "S -> S S | 'a'" });
  let calls = 0;
  const parse = grammar?.parse(Array(60).fill('a'), { onWork: () => calls++ });
  expect(parse?.status).toBe('parsed');
  expect(calls).toBeGreaterThan(1);
});

it('a metagrammar tells of each family that it comes to', () => {
  const text = ['a', 'b'].map((name) => `class ${name} { <syn> { node [cat=s] } }\n`).join('');
  const told: number[][] = [];
  const onFamily = (done: number, total: number) => told.push([done, total]);
  readGrammar({ name: 'g.mg', text: `${text}value a\nvalue b\n` }, { typeCheck: false, onFamily });
  expect(told).toEqual([
    [0, 2],
    [1, 2],
  ]);
});
