import fc from 'fast-check';
import { expect, it } from 'vitest';
import { grammarFrom } from '../../../../test/grammars';
import { showTerm } from '../../../core/features';
import { isLeaf, nodesOf } from '../../../core/tree';
import { arrangePanes, paneFor, storedPanes, withView } from './arrangement';
import { BOX_HEIGHT, layOutScope } from './scope-layout';
import { withSlashLabels } from './slashes';

const OFFERED = ['derived', 'derivation', 'texttree', 'semantics', 'log'];
const viewsOf = (stored, offered = OFFERED) => arrangePanes(stored, offered, 'semantics').map(({ view }) => view);

it('opens the tab of an earlier project beside the usual views', () => {
  expect(viewsOf(storedPanes({}))).toEqual(['derived', 'derivation', 'texttree', 'semantics']);
  expect(viewsOf(storedPanes({ tab: 'texttree' }))).toEqual(['derived', 'derivation', 'texttree', 'semantics']);
  expect(viewsOf(storedPanes({ tab: 'log' }))).toEqual(['derived', 'derivation', 'texttree', 'log']);
});

it('shows no view twice, and none that the grammar lacks', () => {
  const stored = storedPanes({});
  const swapped = withView(stored, arrangePanes(stored, OFFERED, 'semantics'), 0, 'texttree');
  expect(viewsOf(swapped)).toEqual(['texttree', 'derivation', 'derived', 'semantics']);
  expect(viewsOf([{ view: 'steps' }, { view: 'derived' }, {}, {}])).toEqual([
    'derivation',
    'derived',
    'texttree',
    'semantics',
  ]);
});

it('opens a view in its own pane, or in a closed one, or in the last', () => {
  const shown = arrangePanes([{}, { isClosed: true }, {}, {}], OFFERED, 'semantics');
  expect(['texttree', 'log'].map((view) => paneFor(shown, view))).toEqual([2, 1]);
  expect(paneFor(arrangePanes(storedPanes({}), OFFERED, 'semantics'), 'log')).toBe(3);
});

it('puts a slash category in the label, and keeps its other features', () => {
  const { parse } = grammarFrom(
    'gaps.fcfg',
    ['Q -> NP S/NP[NUM=sg]', 'S/?x -> NP VP/?x', "VP/NP -> 'saw'", "NP -> 'who' | 'she'"].join('\n'),
  );
  const tree = withSlashLabels(parse('who she saw').analysis(0, { features: true }).derived);
  const phrases = nodesOf(tree).filter((node) => !isLeaf(node));
  expect(phrases.map(({ label }) => label)).toEqual(['Q', 'NP', 'S/NP', 'NP', 'VP/NP']);
  expect(showTerm(phrases[2].features.top)).toMatch(/^\[slash=(\?\d)?\[NUM=sg\]\]$/);
});

it('passes no edge of a scope graph behind a box, even where constraints form a cycle', () => {
  const index = fc.integer({ min: 0, max: 6 });
  const widths = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(
      widths,
      fc.array(fc.tuple(index, fc.constantFrom('a', 'b'), index), { maxLength: 10 }),
      (sizes, links) => {
        const fragments = sizes.map((size, at) => ({
          label: `l${at}`,
          text: 'p'.repeat(size),
          holes: [`a${at}`, `b${at}`],
          anchors: [],
        }));
        const edges = links.map(([from, hole, to]) => ({ hole: hole + from, label: `l${to}` }));
        const { boxes, routes } = layOutScope({ fragments, edges }, (text) => 6 * text.length);
        const isInBox = (x, y) =>
          boxes.some((box) => Math.abs(x - box.x) < box.width / 2 && Math.abs(y - box.y) < BOX_HEIGHT / 2 - 0.01);
        const crossesBox = (from, to) =>
          Array.from({ length: 20 }, (_, step) => step / 20).some((share) =>
            isInBox(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)),
          );
        const hidden = routes.filter(({ points }) => points.slice(1).some((to, at) => crossesBox(points[at], to)));
        expect(hidden).toEqual([]);
      },
    ),
    { numRuns: 30 },
  );
});
