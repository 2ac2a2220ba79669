import { expect, it } from 'vitest';
import { dependenciesFrom } from '../../../../test/arcs';
import { arcsToLatex, arcsToSvg } from './export';
import { figureOf } from './figure';
import { layOutArcs, levelsOf } from './layout';

const widthOf = (text) => text.length * 7;
const layoutOf = (text) => layOutArcs(figureOf(dependenciesFrom(text)), widthOf);

it('puts an arc over the shorter ones that it overlaps, and beside those that it only touches', () => {
  expect(
    levelsOf([
      [0, 3],
      [0, 1],
      [1, 2],
      [2, 4],
    ]),
  ).toEqual([2, 1, 1, 1]);
});

it('keeps long labels over short words apart, also where arcs cross', () => {
  const { arcs } = layoutOf('a/3/nsubj:outer b/4/compound:prt c/0/root d/3/dislocated e/4/reparandum f/5/reparandum');
  const overlap = (a, b) => a !== b && Math.abs(a.y - b.y) < 15 && Math.abs(a.x - b.x) < (a.width + b.width) / 2;
  expect(arcs.filter((a) => arcs.some((b) => overlap(a, b)))).toEqual([]);
});

it('starts a right-to-left sentence at the right', () => {
  const { words } = layoutOf('דן/2/nsubj אכל/0/root');
  expect(words[0].x).toBeGreaterThan(words[1].x);
});

it('exports multiword tokens, and the enhanced edges that are no basic arcs', () => {
  const figure = figureOf(
    dependenciesFrom('du=2 de/3/case/ADP/_/_/3:case le/3/det/DET/_/_/1:dep|3:det R&D/0/root/NOUN/_/_/0:root'),
  );
  expect(figure.below).toEqual([{ head: 0, dependent: 1, label: 'dep', look: 'enhanced' }]);
  expect(arcsToSvg(layOutArcs(figure, widthOf))).toMatch(/>R&amp;D<.*>du</s);
  const latex = arcsToLatex(figure);
  expect(latex).toContain('{de} \\& {le} \\& {R\\&D} \\\\');
  expect(latex).toContain('\\depedge[edge height=6ex]{3}{1}{case}');
  expect(latex).toMatch(/edge below.*\{1\}\{2\}\{dep\}/);
});
