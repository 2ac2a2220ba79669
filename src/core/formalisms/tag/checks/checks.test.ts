import { describe, expect, test } from 'vitest';
import { node } from '../../../../../test/tag-grammars';
import { readGrammar } from '../../../grammars';
import { type Diagnostic, withFix } from '../../../text';

const FILES = {
  mg: `class verb declare ?A ?R ?X { <syn>{ node [cat=s] {
    node (mark=subst, name=Subject) [cat=n, top=[agr=?A, case=nom]] node (mark=anchor) [cat=v, top=[agr=?A]] } };
    <sem>{ e:?R(?X) } *= [rel=?R, voice=active] }
class phrasal { <syn>{ node [cat=s] { node (mark=anchor) [cat=p] node (mark=coanchor, name=Particle) [cat=p] } } }
class noun { <syn>{ ${node('n', 'anchor')} } }
value verb value phrasal value noun`,
  lex: `*ENTRY: hum
*CAT: v
*SEM: event[rel=hum]
*FAM: verb
*FILTERS: [voice=active]
*EX: {}
*EQUATIONS: Subject -> top.case = nom

*ENTRY: bee *CAT: n *ACC: 1 *FAM: noun
*ENTRY: get *CAT: p *FAM: phrasal *COANCHORS: Particle -> up/p`,
  mph: `hums hum [pos=v; agr=[num=sg]; tense=present]
bee bee [pos=n; agr=[num=sg; per=3]; case=nom|acc]
get get [pos=p]`,
};
type Files = typeof FILES;

function warningsOf({ mg, lex, mph }: Files): Diagnostic[] {
  const lexicons = { lemmas: [{ name: 'a.lex', text: lex }], morphs: [{ name: 'a.mph', text: mph }] };
  return readGrammar({ name: 'a.mg', text: mg }, { ...lexicons, typeCheck: false, axiom: 's' }).diagnostics;
}

const edited = (file: string, before: string, after: string): Files => ({
  ...FILES,
  [file]: FILES[file].replace(before, after),
});
const added = (file: string, text: string): Files => ({ ...FILES, [file]: `${FILES[file]}\n${text}` });
const shown = (files: Files) => warningsOf(files).map(({ file, line, message }) => `${file}:${line} ${message}`);

test('a sound grammar has no warning, though a form has a feature that it does not use', () => {
  expect(shown(FILES)).toEqual([]);
});

describe('a slip gets one warning, whose fix mends it', () => {
  test.each([
    [edited('lex', 'rel=', 'rle='), /^a.lex:3 rle is in no interface of the family verb.*did you mean rel\?/],
    [edited('lex', 'voice=', 'vioce='), /^a.lex:5 vioce is in no interface/],
    [edited('lex', '=active', '=activ'), /^a.lex:5 no tree of verb has voice = activ/],
    [edited('lex', 'Subject', 'subject'), /^a.lex:7 no tree of verb has a node named subject/],
    [edited('lex', 'Particle', 'Partical'), /^a.lex:10 no tree of phrasal has a co-anchor named Partical/],
    [edited('lex', 'noun', 'nuon'), /^a.lex:9 .*the family nuon/],
    [edited('mph', 'hums hum', 'hums humm'), /^a.mph:1 "hums" names the lemma "humm"/],
    [edited('mph', 'pos=v', 'pos=V'), /^a.mph:1 .*only listed as v/],
    [edited('mph', 'agr', 'arg'), /^a.mph:1 no anchor has a feature arg/],
    [added('mph', 'bee bee [case=acc|nom; agr=[per=3; num=sg]; pos=n]'), /^a.mph:4 line 4 repeats line 2/],
  ])('%#', (files, message) => {
    expect(shown(files)).toEqual([expect.stringMatching(message)]);
    const [{ file, fix }] = warningsOf(files);
    const key = file.slice(2);
    expect(shown({ ...files, [key]: withFix(files[key], fix) })).toEqual([]);
  });
});

describe('a mistake gets one warning', () => {
  test.each([
    [added('lex', '*ENTRY: bee *CAT: n *ACC: 2 *FAM: noun'), /^a.lex:11 line 11 repeats line 9/],
    [added('lex', '*ENTRY: wasp *CAT: np *FAM: noun'), /^a.lex:11 .*category np, but the anchors of noun are n/],
    [edited('lex', '*SEM: event[rel=hum]', ''), /^a.lex:4 .*gives no rel, so the predicate of verb stays a variable/],
    [edited('lex', 'noun', 'noun *SEM: thing[rel=bee, sort=x]'), /^a.lex:9 the family noun has no interface/],
    [edited('lex', 'top.case', 'case'), /^a.lex:7 this equation is ignored/],
    [edited('mph', 'agr=[num=sg]', 'num=sg'), /^a.mph:1 no anchor has a feature num at its top level.*inside agr/],
    [edited('mph', 'case=nom|acc', 'infl=[case=acc]'), /^a.mph:2 .*write case without infl/],
    [edited('mph', 'pos=p', ''), /^a.mph:3 .*no category; add pos = p/],
    [
      edited('mg', 'Particle) [cat=p]', 'Particle) [cat=p] node (mark=subst) [cat=np]'),
      /^a.mg:4 no initial tree has np at its root/,
    ],
    [edited('mg', 'case=nom]', 'case=nom], bot=[def=yes]'), /^a.mg:2 the bottom of a substitution site is ignored/],
  ])('%#', (files, message) => {
    expect(shown(files)).toEqual([expect.stringMatching(message)]);
  });

  test('a feature that the trees demand, and that no anchor passes on', () => {
    const files = edited(
      'mg',
      node('n', 'anchor'),
      'node [cat=n, bot=[agr=?A]] { node (mark=anchor) [cat=n, top=[agr=?A]] }',
    );
    files.mg = files.mg.replace('class noun', 'class noun declare ?A');
    expect(shown(files)).toEqual([expect.stringMatching(/^a.mph:2 no anchor has a feature case.*other nodes have it/)]);
  });
});

describe('what is read past is named', () => {
  test.each([
    [edited('lex', '{}', '{voice=passive}'), /^a.lex:6 what stands in \*EX is ignored/],
    [edited('lex', '*FAM: noun', '*FAM: verb *FAM: noun'), /^a.lex:9 this second \*FAM replaces the first/],
    [edited('lex', 'up/p', 'up, down/p'), /^a.lex:10 a co-anchor takes only its first word/],
    [edited('mph', 'per=3', 'per=?P'), /^a.mph:2 a lexicon has no variables/],
    [edited('mph', 'pos=p', 'pos=p; pos=v'), /^a.mph:3 pos has two values, so the second is ignored/],
    [
      { ...FILES, mg: `class c { <syn>{ ${node('s', '', node('a', 'flex'))} } } value c` },
      /^a.lex:4 this lexicon is ignored/,
    ],
  ])('%#', (files, message) => expect(shown(files)).toEqual([expect.stringMatching(message)]));

  const f = (name: string, value: string) => `<f name="${name}"><sym value="${value}"/></f>`;
  const tree = (type: string, below = '') =>
    `<tree id="t"><node type="${type}"><narg><fs>${f('cat', 's')}</fs></narg>${below}</node></tree>`;
  const literal = '<semantics><literal negated="no"><predicate><sym value="p"/></predicate></literal></semantics>';
  const XML = {
    grammar: `<grammar><entry name="t"><family>f</family>${tree('anchor')}${literal}</entry></grammar>`,
    lemmas:
      '<mcgrammar><lemmas><lemma name="a" cat="s"><anchor tree_id="family[@name=f]"></anchor></lemma></lemmas></mcgrammar>',
    morphs:
      '<mcgrammar><morphs><morph lex="a"><lemmaref name="a" cat="s"><fs/></lemmaref></morph></morphs></mcgrammar>',
  };
  const argument = `<entry name="u">${tree('std', '<node type="foot"/>')}${literal}</entry>`;

  test.each([
    ['grammar', '', '', undefined],
    ['grammar', '"no"', '"yes"', 'negated="yes" of <literal> is ignored'],
    ['grammar', '</entry>', '<interfce/></entry>', '<interfce> in <entry> is ignored; did you mean interface?'],
    ['grammar', '</entry>', `${literal}</entry>`, 'this second <semantics> in <entry> is ignored'],
    ['grammar', '</f>', '<fs/></f>', 'this second <fs> in <f> is ignored'],
    ['grammar', '<node ', '<node color="red" ', 'the attribute color of <node> is ignored'],
    ['grammar', /<entry.*entry>/, `<mcset>$&${argument}</mcset>`, 'the semantics of an argument tree is ignored'],
    ['lemmas', '</anchor>', '<probability/></anchor>', '<probability> in <anchor> is ignored'],
    ['lemmas', '</lemmas>', '<lemma name="b" cat="s"/></lemmas>', 'this <lemma> is ignored, since it has no <anchor>'],
    ['morphs', '<fs/>', f('num', 'sg'), '<f> in <lemmaref> is ignored'],
  ])('in XML: %s with %s as %s', (part, before, after, message) => {
    const file = (name: string) => ({
      name: `${name}.xml`,
      text: name === part ? XML[name].replace(before, after) : XML[name],
    });
    const { diagnostics } = readGrammar(file('grammar'), {
      lemmas: [file('lemmas')],
      morphs: [file('morphs')],
      axiom: 's',
    });
    expect(diagnostics).toMatchObject(
      message ? [{ severity: 'warning', message: expect.stringContaining(message) }] : [],
    );
  });
});

describe('many warnings of one cause are one', () => {
  const lines = (count: number, line: (at: number) => string) =>
    Array.from({ length: count }, (_, at) => line(at)).join('\n');

  test.each([
    [
      added(
        'lex',
        lines(9, (at) => `*ENTRY: w${at} *CAT: n *FAM: name`),
      ),
      /family name.*here and in 8 more places/,
    ],
    [
      added(
        'lex',
        lines(9, (at) => `*ENTRY: w *CAT: n *FAM: f${at}`),
      ),
      /9 families .*: f0, f1, /,
    ],
    [
      added(
        'mph',
        lines(9, (at) => `w${at} bee [pos=noun]`),
      ),
      /only listed as n.*8 more places/,
    ],
    [
      added(
        'mph',
        lines(30, (at) => `w w${at} [pos=n]`),
      ),
      /30 lemmas .*w19, …/,
    ],
    [
      added(
        'mg',
        lines(3, (at) => `class c${at} { <syn>{ ${node('s', 'star')} } } value c${at}`),
      ),
      /no daughters.*2 more places/,
    ],
    [added('mph', FILES.mph), /line 4 repeats line 1.*2 more places/],
  ])('%#', (files, message) => expect(shown(files)).toEqual([expect.stringMatching(message)]));
});
