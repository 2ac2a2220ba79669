import { describe, expect, it } from 'vitest';
import { checkGrammar, classAt, dividingClasses, filterByClasses, GALLERY_ORDERS, readGrammar, titleOf } from '.';

const settings = { typeCheck: false };
/** The gallery of the last class. */
const galleryIn = (text: string, isThorough = false) =>
  classAt({ file: { name: 'a.mg', text }, settings }, { file: 'a.mg', line: text.split('\n').length }, isThorough);
const titlesIn = (text: string) => galleryIn(text).trees.map(titleOf);

const VERBS = `class Tree { <syn>{ node [cat=s] { node (mark=anchor) [cat=v] } } }
class Plain { <iface>{[plain=yes]} }
class Wh { Plain[] } class Can { Plain[] } class Bare { Plain[] } class Full { Plain[] }
class Gerund { Bare[] | Full[] }
class Subject { Can[] | Wh[] | Gerund[] }
class Active { Plain[] } class Passive { Plain[] }
class Verb { Tree[]; { { Active[]; Subject[] } | { Passive[]; { Can[] | Wh[] } } } }`;

describe('a gallery', () => {
  it('names each tree by the choices that made it, without those that a narrower one implies', () => {
    expect(titlesIn(VERBS).sort()).toEqual([
      'Active · Bare',
      'Active · Can',
      'Active · Full',
      'Active · Wh',
      'Passive · Can',
      'Passive · Wh',
    ]);
  });

  it.each([
    [
      'the order of their leaves',
      'declare ?S ?V ?N { <syn>{ node ?S [cat=s]; node ?V (mark=anchor) [cat=v]; node ?N (mark=subst) [cat=np]; ?S -> ?V; ?S -> ?N } }',
      ['np↓ v◇', 'v◇ np↓'],
    ],
    [
      'a feature',
      'declare ?M { <syn>{ node [cat=s, top=[mode=?M]] { node (mark=anchor) [cat=v] } }; { ?M = ind | ?M = imp } }',
      ['s[mode=imp]', 's[mode=ind]'],
    ],
    [
      'a number, if they are alike',
      'declare ?M { <syn>{ node [cat=s] { node (mark=anchor) [cat=v] } }; { ?M = ind | ?M = imp } }',
      ['A · no. 1', 'A · no. 2'],
    ],
  ])('tells trees of the same classes apart by %s', (_, body, titles) => {
    expect(titlesIn(`class A ${body}`).sort()).toEqual(titles);
  });

  it('is narrowed by the classes that divide it', () => {
    const { trees } = galleryIn(VERBS);
    const shown = filterByClasses(trees, [
      { name: 'Active', isWanted: true },
      { name: 'Wh', isWanted: false },
    ]);
    expect(shown.sort(GALLERY_ORDERS.name).map(titleOf)).toEqual(['Active · Bare', 'Active · Can', 'Active · Full']);
    expect(dividingClasses(shown).map(({ name, count }) => `${name} ${count}`)).toEqual([
      'Bare 1',
      'Can 1',
      'Full 1',
      'Gerund 2',
    ]);
  });

  it('counts a large class exactly when it is thorough', () => {
    const names = [...'BCDEFGHI'];
    const classes = names.map((name) => `class ${name} { <iface>{[f=a]} }`).join(' ');
    const text = `${classes} class Any { ${names.map((name) => `${name}[]`).join(' | ')} }
      class A { <syn>{ node (mark=anchor) [cat=v] }; Any[]; Any[]; Any[] }`;
    expect(galleryIn(text)).toMatchObject({ hasMore: true });
    const { count, hasMore, trees } = galleryIn(text, true);
    expect([count, hasMore, new Set(trees.map(titleOf)).size]).toEqual([512, false, 500]);
  });

  it('lists the families by name', () => {
    const names = ['n10', 'Zed', 'n2', 'alpha'];
    const text = names.map((name) => `class ${name} { <syn>{ node (mark=anchor) [cat=v] } } value ${name}`).join('\n');
    const { families } = checkGrammar(readGrammar({ name: 'a.mg', text }, settings));
    expect(families.map(({ name }) => name)).toEqual(['alpha', 'n2', 'n10', 'Zed']);
  });
});
