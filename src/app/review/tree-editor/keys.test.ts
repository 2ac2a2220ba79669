import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editorOn, press } from '../../../../test/tree-editor';
import { pennTree, treeFrom } from '../../../../test/trees';
import { isRefusal, moveSelection, selectionOf } from '../../../core/review/tree-editing';
import { isLeaf, mapPhrases, nodesOf, packTree, wordsOf } from '../../../core/tree';
import { writePenn } from '../../../core/treebank';
import { ACTIONS } from './actions';
import { codesFor } from './picking';
import { completionsOf } from './typing';

/** The number of the first node that is written so, or that starts so. */
function find({ tree }, start) {
  const at = nodesOf(tree).findIndex((node) =>
    isLeaf(node) ? node.word === start : writePenn(node).startsWith(start),
  );
  if (at < 0) throw new Error(`no ${start} in ${writePenn(tree)}`);
  return at;
}

function pick(state, key, node) {
  const picking = press(state, key);
  const [code] = [...picking.mode.targets].find(([, target]) => target === node);
  return press(picking, ...code);
}

/** A step is a key, a text in a list, or a key and the node to pick after it. */
function edit(brackets, ...steps) {
  let state = editorOn(treeFrom(brackets));
  for (const step of steps) {
    if (typeof step === 'string') state = press(state, step);
    else if (Array.isArray(step)) state = press(state, ...step[0]);
    else state = pick(state, step.key, find(state, step.node));
  }
  return { ...state, brackets: writePenn(state.tree) };
}

const go = (node) => ({ key: 'Space', node });

const KNIFE = '(PP (IN with) (NP (NNS knives)))';
const LOW = `(S (NP (PRP We)) (VP (VBD cut) (NP-X (NP (NNS plums)) ${KNIFE})))`;
const HIGH = `(S (NP (PRP We)) (VP (VBD cut) (NP-X (NNS plums)) ${KNIFE}))`;

describe('structure', () => {
  it('adds a unary node in a few keys', () => {
    const { brackets } = edit('(ROOT (VP (VB Place) (NP (PRP it))))', 'ArrowDown', '(', 's', 'Enter');
    expect(brackets).toBe('(ROOT (S (VP (VB Place) (NP (PRP it)))))');
  });

  it('wraps selected words, under the likeliest label, which is a guess', () => {
    const flat = '(S (NP (PRP We)) (VP (VBD sat) (IN in) (NP (NN shade))))';
    const { brackets, tree, selection } = edit(flat, go('(IN'), 'Shift+ArrowRight', '(');
    expect(brackets).toMatch(/\(VBD sat\) \(PP\S* \(IN in\) \(NP \(NN shade\)\)\)/);
    expect(nodesOf(tree)[selection.focus].provenance).toBe('guessed');
  });

  it('takes the words of whole sisters as those sisters', () => {
    const { brackets } = edit(
      HIGH,
      go('(NNS plums'),
      { key: 'Shift+Space', node: '(NNS knives' },
      '(',
      ['zp'],
      'Enter',
    );
    expect(brackets).toContain(`(ZP (NP-X (NNS plums)) ${KNIFE})`);
  });

  it('moves a modifier up, and drops the layer that it leaves', () => {
    expect(edit(LOW, go('(PP'), '^').brackets).toBe(HIGH);
    expect(edit(LOW, go('(PP'), { key: '@', node: '(VP' }).brackets).toBe(HIGH);
  });

  it('adjoins, with the function on the outer layer', () => {
    expect(edit(HIGH, go('(PP'), { key: '+', node: '(NP-X' }).brackets).toBe(LOW);
  });

  it('moves into a sister on either side', () => {
    expect(edit(HIGH, go('(PP'), '<').brackets).toContain(`(NP-X (NNS plums) ${KNIFE})`);
    expect(edit(HIGH, go('(VBD'), '>').brackets).toContain('(VP (NP-X (VBD cut) (NNS plums))');
  });

  it('removes a node and keeps its children', () => {
    expect(edit(HIGH, go('(PP'), 'Delete').brackets).toContain('(NP-X (NNS plums)) (IN with) (NP (NNS knives)))');
  });

  it.each([
    [[go('(VBD'), { key: 'Shift+Space', node: '(IN' }, '('], 'would cross PP “with knives”'],
    [[go('(NP-X'), '^'], 'Branches would cross'],
    [['Delete'], 'The root holds'],
    [['^'], 'no higher'],
    [[go('(NP-X'), '<'], 'VBD “cut” is no phrase'],
    [[go('(PRP'), 'ArrowDown', 'Delete'], 'taken out in the TextTree'],
    [['*', '0', 'Enter'], 'beside the root'],
  ])('refuses %j, says why, and changes nothing', (steps, reason) => {
    const { brackets, message } = edit(HIGH, ...steps);
    expect(brackets).toBe(HIGH);
    expect(message).toEqual({ isRefusal: true, text: expect.stringContaining(reason) });
  });

  it('lets branches cross where that is allowed', () => {
    const tree = treeFrom(HIGH);
    const [from, to] = [find({ tree }, '(PP'), find({ tree }, '(NP (PRP')];
    expect(isRefusal(moveSelection(tree, selectionOf(from), to))).toBe(true);
    const [subject] = moveSelection(tree, selectionOf(from), to, { allowsCrossing: true }).tree.children;
    expect(wordsOf(subject)).toEqual(['We', 'with', 'knives']);
  });
});

describe('labels', () => {
  const PASSIVE = '(S (NP-SBJ-1 (NNS Figs)) (VP (VBD were) (VP (VBN sold) (NP (-NONE- *-1)))))';

  it('keeps the index when a label is typed over, and marks the label as a person’s', () => {
    const { brackets, tree } = edit(PASSIVE, go('(NP-SBJ'), ['np-tp'], 'c', 'Enter');
    expect(brackets).toBe(PASSIVE.replace('SBJ', 'TPC'));
    expect(tree.children[0].provenance).toBe('person');
  });

  it('sets the tag of a word that is typed on, and changes a word after Enter', () => {
    expect(edit(HIGH, go('(VBD'), 'ArrowDown', ['vbp'], 'Enter').brackets).toBe(HIGH.replace('VBD', 'VBP'));
    expect(edit(HIGH, go('(VBD'), 'ArrowDown', 'Enter', ['ate'], 'Enter').brackets).toBe(HIGH.replace('cut', 'ate'));
  });

  it('offers what the document has in such a place first, and warns of what it has not', () => {
    const trees = [
      ...new Array(5).fill('(CL (KP-NOM (N a)) (V b) (KP-ACC (N c)))'),
      ...new Array(9).fill('(CL (KP-DAT (N d)) (KP-NOM (N a)) (V b))'),
    ].map(treeFrom);
    const state = editorOn(treeFrom('(CL (KP (N a)) (V b) (KP (N e)))'), trees);
    const offered = (node, ...keys) => {
      const typing = press({ ...state, selection: selectionOf(node) }, ...keys);
      return completionsOf(typing, typing.mode);
    };
    expect(offered(1, '-')[0]).toEqual({ text: 'KP-NOM', isNew: false });
    expect(offered(6, '-')[0]).toEqual({ text: 'KP-ACC', isNew: false });
    expect(offered(6, '-', 'g')).toEqual([{ text: 'KP-G', isNew: true }]);
    expect(offered(6, 'k', 'p')[0].text).toBe('KP');
  });

  it('guesses functions, goes from guess to guess, and confirms each', () => {
    const plain = '(S (NP (PRP She)) (VP (VBZ is) (NP (DT a) (NN cook))) (. .))';
    const guessed = edit(plain, '!');
    expect(guessed.brackets).toBe(plain.replace('NP', 'NP-SBJ').replace('NP (DT', 'NP-PRD (DT'));
    const provenances = ({ tree }) => nodesOf(tree).flatMap((node) => node.provenance ?? []);
    expect(provenances(guessed)).toEqual(['guessed', 'guessed']);
    expect(provenances(press(guessed, 'Tab', 'Enter'))).toEqual(['person', 'guessed']);
    expect(provenances(press(guessed, 'Tab', 'Enter', 'Enter'))).toEqual(['person', 'person']);
  });

  it('adds an empty element, co-indexes it, and takes both back', () => {
    const bare = '(S (NP-SBJ (NNS Figs)) (VP (VBD were) (VP (VBN sold))))';
    const adding = [go('(VBN'), '#', ['NP *'], 'Enter', { key: '=', node: '(NP-SBJ' }];
    expect(edit(bare, ...adding).brackets).toBe(PASSIVE);
    expect(edit(PASSIVE, go('(-NONE-'), { key: '=', node: '(NP-SBJ' }).brackets).toBe(PASSIVE.replaceAll('-1', ''));
    expect(edit(PASSIVE, go('(-NONE-'), 'Delete').brackets).toBe(bare);
  });

  it('marks gapping between two phrases with words', () => {
    const { brackets } = edit(HIGH, go('(NP (NNS knives'), { key: '=', node: '(NP-X' });
    expect(brackets).toBe(HIGH.replace('NP-X', 'NP-X-1').replace('(NP (NNS k', '(NP=1 (NNS k'));
  });
});

it('gives every node a code that starts no other', () => {
  for (const count of [1, 58, 59, 300, 4000]) {
    const codes = codesFor(count).sort();
    expect(new Set(codes).size).toBe(count);
    expect(codes.filter((code, at) => codes[at + 1]?.startsWith(code))).toEqual([]);
  }
});

const isTerminal = (node) => isLeaf(node) || node.children.length === 0;

/** Takes a tree apart and builds the wanted one, by keys alone. */
function reach(start, wanted) {
  let state = start;
  const goTo = (node) => {
    const at = nodesOf(state.tree).indexOf(node);
    const isOffered = [...press(state, 'Space').mode.targets.values()].includes(at);
    state = isOffered ? pick(state, 'Space', at) : press(pick(state, 'Space', at - 1), 'ArrowDown');
  };
  const enter = (keys, text) => {
    state = press(state, ...keys, ...text);
    const offered = completionsOf(state, state.mode).findIndex((completion) => completion.text === text);
    state = press(state, ...new Array(offered).fill('ArrowDown'), 'Enter');
  };
  for (;;) {
    const inner = nodesOf(state.tree).find((node, at) => at > 0 && !isLeaf(node));
    if (!inner) break;
    goTo(inner);
    state = press(state, 'Delete');
  }
  const terminals = nodesOf(wanted).filter(isTerminal);
  for (const [at, node] of terminals.entries()) {
    if (isLeaf(node)) continue;
    goTo(state.tree.children[Math.max(0, at - 1)]);
    enter([at === 0 ? '*' : '#'], node.empty);
  }
  // Bottom-up and left to right, so what is yet to be wrapped always stands under the root.
  const build = (node, place) => {
    if (isTerminal(node)) return;
    for (const [at, child] of node.children.entries()) build(child, place + at);
    if (node === wanted) goTo(state.tree);
    else {
      goTo(state.tree.children[place]);
      state = press(state, ...new Array(node.children.length - 1).fill('Shift+ArrowRight'), '(');
    }
    enter(['F2', 'Backspace'], node.label);
  };
  build(wanted, 0);
  return state.tree;
}

describe('properties', () => {
  /** The second tree's shape over the first one's words: more words are added at the end of either. */
  function overSameWords(trees) {
    const words = trees.map(wordsOf).sort((a, b) => b.length - a.length)[0];
    return trees.map((tree) => {
      const reworded = mapPhrases(tree, (node, children) => ({
        ...node,
        children: children.map((child) => (isLeaf(child) ? { ...child, word: words[child.position] } : child)),
      }));
      const count = wordsOf(tree).length;
      const added = words.slice(count).map((word, at) => ({ label: 'NN', children: [{ word, position: count + at }] }));
      return { ...reworded, children: [...reworded.children, ...added] };
    });
  }

  it('any analysis can be reached from any other of the same words', () => {
    fc.assert(
      fc.property(pennTree, pennTree, (...trees) => {
        const [from, to] = overSameWords(trees);
        expect(writePenn(reach(editorOn(from), to))).toBe(writePenn(to));
      }),
      { numRuns: Number(process.env.ESPALIER_FUZZ ?? 40) },
    );
  });

  it('no keys disturb the words or leave an index dangling, and a refusal changes nothing', () => {
    const commands = ACTIONS.map(({ keys }) => keys.split(' or ')[0]).filter((key) => key !== 'F2' && key !== 'Enter');
    const key = fc.constantFrom(
      ...commands,
      ...'abcde',
      'ArrowDown',
      'ArrowRight',
      'Shift+ArrowRight',
      'Space',
      'Space',
    );
    fc.assert(
      fc.property(pennTree, fc.array(key, { minLength: 20, maxLength: 40 }), (tree, keys) => {
        let state = editorOn(tree);
        for (const each of keys) {
          const before = state.tree;
          const packed = packTree(before);
          state = press(state, each);
          if (state.mode?.kind === 'typing') state = press(state, 'Enter');
          expect(packTree(before)).toBe(packed);
          if (state.message?.isRefusal) expect(state.tree).toBe(before);
          expect(nodesOf(state.tree).filter(isLeaf)).toEqual(nodesOf(tree).filter(isLeaf));
          const indices = writePenn(state.tree).match(/(?<=[-=])\d+/g) ?? [];
          expect(indices.filter((index) => indices.indexOf(index) === indices.lastIndexOf(index))).toEqual([]);
        }
      }),
      { numRuns: Number(process.env.ESPALIER_FUZZ ?? 60) },
    );
  });
});
