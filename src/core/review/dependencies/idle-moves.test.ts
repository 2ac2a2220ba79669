import { expect, test } from 'vitest';
import { espalier, scratchFile } from '../../../../test/cli';
import { conllu } from '../../../../test/short-conllu';
import { packTree } from '../../tree';
import { readTreeEntries } from '../../treebank';
import { hasIdleMove, IDLE_MOVE } from './idle-moves';

/** "There is something in the shed". The copula comes first, and so stands on a line of its own. */
const welsh = (shed) =>
  conllu(`Mae/2/cop/AUX rhywbeth/0/root/NOUN da/2/amod/ADJ mewn/5/case/ADP sied/${shed}/nmod/NOUN`);
const SHOWN = 'Mae\n     rhywbeth\n          da\n          mewn sied';
const OUTDENTED = 'Mae\n     rhywbeth\n          da\n     mewn sied';
const INDENTED = 'Mae\n     rhywbeth\n          da\n               mewn sied';

test('apply warns of an indentation that changes no head, and of no other', () => {
  const treebank = scratchFile('welsh.conllu', welsh(2));
  const messagesFor = (text) => espalier(['apply', scratchFile('welsh.tt', `${text}\n`), treebank]).stderr;
  expect(messagesFor(OUTDENTED)).toContain(`welsh.tt:1:1: warning: ${IDLE_MOVE}`);
  expect(messagesFor(INDENTED)).toMatch(/^espalier: changed 1 of 1/);
  expect(messagesFor(SHOWN)).toMatch(/^espalier: changed 0 of 1/);
});

test('a review has an idle move only if its lines have moved and its heads have not', () => {
  const packed = (shed) => packTree(readTreeEntries({ name: 'a.conllu', text: welsh(shed) }).entries[0].tree);
  const corrected = (correction, shed) => ({
    parse: { tree: packed(2) },
    shown: { text: SHOWN, tokens: SHOWN.split(/\s+/) },
    review: { correction, tree: packed(shed) },
  });
  expect(hasIdleMove(corrected(OUTDENTED, 2))).toBe(true);
  expect(hasIdleMove(corrected(INDENTED, 3))).toBe(false);
  expect(hasIdleMove(corrected(SHOWN, 2))).toBe(false);
});
