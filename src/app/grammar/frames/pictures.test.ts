import { expect, test } from 'vitest';
import { readProject, sampleFiles } from '../../../../test/samples';
import { compileHierarchy } from '../../../core/metagrammar';
import { HierarchyOutline } from '../../../core/semantics/frames';
import { frameGraph } from './frame-graph';
import { frameMatrix, frameToLatex } from './frame-matrix';
import { hierarchyPicture, typesAround } from './hierarchy-picture';
import { pictureToSvg } from './picture';

const widthOf = (text: string) => text.length * 7;
const { grammar } = readProject(sampleFiles('frames'), 'trees.mg');

function parsed(sentence: string) {
  const tokens = sentence.split(' ');
  const { frame } = grammar.parse(tokens).analysis(0, { features: true });
  return { frame, style: { widthOf, tokens, showsAllTypes: false } };
}

const textsOf = ({ labels }) => labels.map(({ text }) => text).join(' ');

function expectApart({ labels, width, height }) {
  for (const [at, a] of labels.entries()) {
    expect([a.x >= 0, a.y >= 0, a.x + a.width <= width + 0.5, a.y + a.height <= height + 0.5]).not.toContain(false);
    const meets = (b) =>
      a.x + 2 < b.x + b.width && b.x + 2 < a.x + a.width && a.y + 2 < b.y + b.height && b.y + 2 < a.y + a.height;
    expect(labels.slice(at + 1).filter(meets)).toEqual([]);
  }
}

test('a matrix spells a shared frame out once, and each part knows its words', () => {
  const { frame, style } = parsed('Ada breaks the cup');
  const matrix = frameMatrix(frame, style);
  expect(textsOf(matrix)).toBe(
    '#1 causation actor #2 person name Ada cause #3 activity actor #2 effect #4 breaking theme #5 fragile & tool kind cup',
  );
  const wordsOf = (text) => matrix.labels.find((label) => label.text === text).subject.positions;
  expect(['Ada', 'breaking', 'tool', 'cause'].map(wordsOf)).toEqual([[0], [1], [3], [1]]);
  expect(textsOf(frameMatrix(frame, { ...style, showsAllTypes: true }))).toContain('#2 animate & entity & person');
  expectApart(matrix);
  expect(pictureToSvg(matrix, 'serif')).toContain('>&amp;</text>');
  expect(frameToLatex(frame, false)).toMatch(/actor & \\tag\{2\}\[ \\type\*\{person\}.*actor & \\tag\{2\} \]/s);
});

test('a graph has an arrow for each attribute and each argument of a relation', () => {
  const { frame, style } = parsed('Ada eats the soup with the bread');
  const graph = frameGraph(frame, style);
  expect(graph.lines.map(({ isDashed = false }) => isDashed)).toEqual([false, false, false, false, false, true, true]);
  expectApart(graph);
});

test('cycles are drawn', () => {
  const to = (name, value) => ({ name, value, positions: [] });
  const node = (...attributes) => ({ types: [], attributes, positions: [] });
  const frame = { nodes: [node(to('next', 1), to('self', 0)), node(to('back', 0))], roots: [0], relations: [] };
  const style = { widthOf, showsAllTypes: false };
  expect(textsOf(frameMatrix(frame, style))).toBe('#1 next #2 back #1 self #1');
  const graph = frameGraph(frame, style);
  expect(graph.lines.map(({ path, arrow }) => path + arrow).join()).not.toContain('NaN');
  expectApart(graph);
});

test('a hierarchy has each type after its nearest supertypes, with its demands', () => {
  const text = `frame-types = {top, fast, loud, jet, owl}
    frame-constraints = {fast -> top, loud -> top, fast loud <-> jet, jet -> top, owl -> top, owl loud -> -,
      owl fast -> prey:top, wing:+ -> fast}`;
  const outline = new HierarchyOutline(compileHierarchy({ name: 'a.mg', text }).hierarchy);
  expect(outline.types.map(({ name, supertypes }) => `${name}: ${supertypes}`)).toEqual([
    'top: ',
    'fast: top',
    'loud: top',
    'jet: fast,loud',
    'owl: top',
    'fast & owl: owl,fast',
  ]);
  const picture = hierarchyPicture(outline, outline.types, widthOf);
  expect(textsOf(picture)).toBe('top fast loud jet = fast & loud owl fast & owl prey:top Every frame wing:+ -> fast');
  const { subject } = picture.labels.find((label) => label.text === 'owl');
  expect(subject.description).toBe('owl is also top; it excludes loud');
  expect(subject.relatives().excluded).toEqual(['loud', 'jet']);
  expectApart(picture);
  expect(typesAround(outline, 'loud', 10).map(({ name }) => name)).toEqual(['loud', 'top', 'jet']);
});
