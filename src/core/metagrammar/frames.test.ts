import { describe, expect, test } from 'vitest';
import { grammarFrom } from '../../../test/grammars';
import { grammarOwning } from '../files';
import { frameTypesAround, readGrammar, readOptionsOf } from '../grammars';
import { showConstraint, showFrame } from '../semantics/frames';
import { compileMetagrammar, previewClass } from '.';

const HEADER = `frame-types = {event, flight, song, creature, bird, stone}
frame-constraints = { flight -> event, song -> event, bird -> creature, creature stone -> -, event creature -> -,
  flight -> mover:creature, flight song -> mover = singer }
type ANY ! type NAME = {Wol} feature i : ANY
`;
const fileOf = (text: string) => ({ name: 'a.mg', text });
const classOf = (body: string) => `${HEADER}class C declare ?E ?X ?T { ${body} }\nvalue C`;
const messages = (text: string, options = {}) =>
  compileMetagrammar(fileOf(text), options).diagnostics.map(
    ({ line, severity, message }) => `${line} ${severity}: ${message}`,
  );

function framesOf(body: string): string[] {
  const preview = previewClass(fileOf(classOf(body)), {}, 'a.mg', 5);
  return Array.from({ length: preview.count }, (_, at) => showFrame(preview.view(at).frame));
}

describe('a frame', () => {
  test.each([
    ['?E[song, singer: [bird, name: Wol]]', ['#1[event song, singer:#2[bird creature, name:Wol]]']],
    ['?E[flight]', ['#1[event flight, mover:#2[creature]]']],
    ['?E[flight & song]', ['#1[event flight song, mover:#2[creature], singer:#2]']],
    ['E[song]; ?E[singer: ?X topic: ?X]', ['#1[event song, singer:#2[], topic:#2]']],
    ['?E[song, topic: ?E]', ['#1[event song, topic:#1]']],
    ['?X[?T]; ?T = bird', ['#1[bird creature]']],
    ['?X[bird]; ?E[stone]; on(?X, ?E)', ['#1[bird creature]; #2[stone]; on(#1,#2)']],
    ['?E[flight, mover: ?X]; { ?X[stone] | ?X[bird] }', ['#1[event flight, mover:#2[bird creature]]']],
  ])('%s is %j', (frame, expected) => {
    expect(framesOf(`<frame>{ ${frame} }`)).toEqual(expected);
  });

  test('is unified with another when their nodes merge, and the constraints then hold of both', () => {
    const nodes = 'node ?T [i=?E]; node ?U [i=?X]; ?T ->* ?U';
    const text = (frames: string) => classOf(`<syn>{ ${nodes} }; <frame>{ ${frames} }`).replace('?T {', '?T ?U {');
    const daughters = (frames: string) =>
      compileMetagrammar(fileOf(text(frames))).tuples.map(([{ root }]) => root.children.length);
    expect(daughters('?E[flight]; ?X[song, singer: [bird]]').sort()).toEqual([0, 1]);
    expect(daughters('?E[flight]; ?X[song, singer: [stone]]')).toEqual([1]);
  });

  test.each([
    ['?X[brid]', /^5 error: there is no frame type brid; did you mean bird\?$/],
    ['?X[name: Wool]', /^5 error: Wool is neither a variable nor a constant.*Wol\?/],
    ['Y[bird]', /^5 error: C has no variable Y/],
    ['?X[bird, song]', /^5 error: expected ":" after song \(several types are joined by "&"\)/],
    ['?X[name = Wol]', /^5 error: expected ":", which stands between/],
    ['?X[bird, name: Wol', /^5 error: this "\[" is not closed/],
    [
      '?X[bird];\n?X[stone]',
      /^6 warning: C gives nothing: .*type bird, but also stone.*creature stone -> - \(a.mg:2\)/,
    ],
    ['?E[flight, mover: [stone]]', /^5 warning: C gives nothing: .*flight -> mover:creature \(a.mg:3\): mover has/],
    ['?X[bird] | ?X[bird & song]', /^5 warning: no frame can be bird & song: .*event creature -> -/],
    ['?E[song]; ?E >* ?X', /^5 warning: dominance between frames/],
  ])('%s gets a message', (frame, message) => {
    expect(messages(classOf(`<frame>{ ${frame} }`))).toEqual([expect.stringMatching(message)]);
  });
});

describe('declarations', () => {
  test('make a hierarchy, with no class', () => {
    const { hierarchy, diagnostics } = compileMetagrammar(
      fileOf(`ftype a ftype value\nfconstraint a -> value\nftype b
        frame-constraints = { a b <-> value, p.q: + -> p.q=r r:a, a -> p:+, }`),
    );
    expect(diagnostics).toEqual([]);
    expect(hierarchy.types.map(({ name }) => name)).toEqual(['a', 'value', 'b']);
    expect(hierarchy.constraints.map(showConstraint)).toEqual([
      'a -> value',
      'a b <-> value',
      'p.q:+ -> p.q = r r:a',
      'a -> p:+',
    ]);
  });

  test.each([
    ['frame-constraints = { bird -> wing:limb }', /^7 error: there is no frame type limb; if it is new.*a.mg:1/],
    ['frame-constraints = { song -> event\nbird -> creature }', /^8 error: expected "," or "}"/],
    ['frame-constraints = { stone -> bird }', /^1 warning: nothing can have the type stone/],
    ['frame-constraints = { bird -> parent:bird }', /^7 error: the constraint bird -> parent:bird never stops/],
    ['frame-attributes = { mover, singer, names }', /^5 warning: name is not among.*names\?/],
  ])('%s gets a message', (declaration, message) => {
    const text = `${classOf('<frame>{ ?X[bird, name: Wol] }')}\n${declaration}`;
    expect(messages(text)).toEqual([expect.stringMatching(message)]);
  });

  test('of relations are compared with their uses', () => {
    const text = `${classOf('<frame>{ near(?X); neat(?X, ?E); near(?X, ?E) }')}\nframe-relations = { near(bird, stone) }`;
    expect(messages(text)).toEqual([
      '5 warning: the arity of near is declared as 2, not 1',
      '5 warning: neat is not among the frame-relations; did you mean near?',
      expect.stringMatching(/^7 warning: the argument types in frame-relations restrict nothing/),
    ]);
  });

  test('take effect when they are edited, and frames keep their lines when they move', () => {
    const session = {};
    const text = classOf('<frame>{ ?X[bird] }');
    const frameIn = (edited) => compileMetagrammar(fileOf(edited), { session }).tuples[0][0].frame.frames[0];
    expect(frameIn(text)).toMatchObject({ types: ['bird', 'creature'], source: { line: 5 } });
    expect(frameIn(text.replace('class', '\nclass')).source.line).toBe(6);
    expect(frameIn(text.replace('bird -> creature,', '')).types).toEqual(['bird']);
  });
});

describe('the rest of the language', () => {
  const loose = { typeCheck: false };

  test('# begins a comment, and properties may follow features', () => {
    const text = '# a {\nclass C # its name\n{ <syn>{ node [cat=s] { node [cat="#"] (mark=flex) } } }\nvalue C';
    expect(grammarFrom('a.mg', text, { ...loose, axiom: 's' }).counts('#')).toEqual([1]);
  });

  test.each([
    ['class C { <morph>{ stem <- a } }', /^1 error: XMG's <morph> dimension is not supported/],
    ['field stem\nclass C', /^1 error: "field" belongs to XMG's <morph> dimension, which is not supported/],
    ['class C { <syn>{ node [cat =~ s] } }', /^1 error: polarised features.*not supported/],
    ['class C { <syn>{ node [cat =+ s] } }', /^1 error: polarised features.*not supported/],
    ['class C { <prosody>{ } }', /^1 error: the dimension <prosody> is not supported/],
    ['class C { <frames>{ } }', /did you mean frame\?/],
    ['class C { <syn two>{ node } }', /^1 error: .*only <arg> takes/],
    ['semantics C\nclass C', /^1 warning: a declaration "semantics" has no effect/],
    ['class C { <syn>{ node (rank=1) } }', /^1 warning: nodes have ranks, but "use rank" is missing/],
    ['class C { <lemma>{ entry <- a; cat <- v; fam <- F; sme <- S } }', /field sme .* no effect; did you mean sem/],
    ['class C { <lemma>{ entry <- a; cat <- v; fam <- F; fam <- G } }', /value of fam replaces an earlier one/],
    ['class C { <lemma>{ entry <- a; cat <- v; fam <- F }; <syn>{ node } }', /left out, since it is joined/],
    [
      'class C { <lemma>{ cat <- v; { { entry <- a; fam <- F } |\nentry <- b } } }',
      /^2 warning: this <lemma> has no value for fam, so it is left out: "b"$/,
    ],
    [
      'class C { <morpho>{ cat <- v; { { morph <- a; lemma <- a } | morph <- b | morph <- c } } }',
      /<morpho> has no value for lemma, so it is left out, as are all that lack it \(2\): "b", "c"$/,
    ],
    ['class C { <lemma>{ entry <- a; cat <- v } }', /C gives nothing: this <lemma> has no value for fam$/],
    ['class C { <morpho>{ morph <- a; lemma <- a; cat <- v; filter f = g } }', /"filter" belongs in <lemma>/],
  ])('%s gets a message', (text, message) => {
    expect(messages(`${text}\nvalue C`, loose)).toEqual([expect.stringMatching(message)]);
  });

  test('the last value of a field holds', () => {
    const text =
      'class L { <lemma>{ entry <- a; cat <- v; fam <- F } }\nclass C import L[] { <lemma>{ fam <- G } }\nvalue C';
    expect(compileMetagrammar(fileOf(text)).lemmas).toMatchObject([{ family: 'G' }]);
  });

  test('what a class of the lexicon is handed needs no type', () => {
    const text = 'class L[S] { <lemma>{ entry <- a; cat <- v; fam <- F; sem <- ?S } }\nclass C import L[Any]\nvalue C';
    expect(messages(text)).toEqual([]);
  });

  test('colours without their principle get one warning, whose fix leaves none', () => {
    const text = `type COLOR = {black, white} type MARK = {flex} type CAT = {s, a}
property mark : MARK feature cat : CAT
property color : COLOR
class C { <syn>{ node (color=black) [cat=s] { node (color=black, mark=flex) [cat=a] }; node (color=white) [cat=s] } }
value C`;
    const diagnostics = grammarFrom('a.mg', text, { axiom: 's' }).diagnostics.filter(
      ({ severity }) => severity !== 'info',
    );
    expect(diagnostics).toMatchObject([
      { line: 3, message: expect.stringMatching(/"use color" is missing.*held back/) },
    ]);
    const { line, column, text: added } = diagnostics[0].fix;
    expect(column).toBe(1);
    const mended = text.split('\n').toSpliced(line - 1, 0, added);
    const { warnings, counts } = grammarFrom('a.mg', mended.join('\n'), { axiom: 's' });
    expect([warnings, counts('a')]).toEqual([[], [1]]);
  });
});

test('beside a grammar without trees, a frame lexicon and what it includes are checked and shown by themselves', () => {
  const files = [
    { name: 'plain.cfg', text: "S -> 'a'" },
    { name: 'types.mg', text: HEADER },
    { name: 'frames.mg', text: 'include types.mg\nclass C { <frame>{ [brid] } }\nvalue C' },
  ];
  expect(['frames.mg', 'types.mg'].map((name) => grammarOwning(name, files, 'plain.cfg'))).toEqual([
    'frames.mg',
    'frames.mg',
  ]);
  const source = { file: files[2], others: files.slice(0, 2) };
  const { diagnostics } = readGrammar(source.file, readOptionsOf(source));
  expect(diagnostics[0].message).toContain('there is no frame type brid');
  expect(frameTypesAround(source, 'types.mg').types).toHaveLength(6);
});
