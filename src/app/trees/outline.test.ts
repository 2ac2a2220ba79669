import { describe, expect, it } from 'vitest';
import { boxesOf } from './boxes';
import { toSvg } from './export';
import { layOut } from './layout';
import { layOutline } from './outline';
import { isTooWide } from './scale';

const sizeOf = ({ text, lines = [text] }) => ({
  width: 7 * Math.max(...lines.map((line) => line.trimEnd().length)),
  height: 15 * lines.length,
});
const phrase = (label, ...children) => ({ label, children });
const lexical = (tag, word, position) => phrase(`${tag} → '${word}'`, { word, position });
const rules = phrase(
  'SENTENCE → NOUN_PHRASE VERB_PHRASE FULL_STOP',
  phrase('NOUN_PHRASE → NOUN', lexical('NOUN', 'bees', 0)),
  phrase('VERB_PHRASE → VERB', lexical('VERB', 'hum', 1)),
  lexical('FULL_STOP', '.', 2),
);
const leftOf = ({ x, width }) => x - width / 2;

describe('an outline', () => {
  it('fits a pane for which the tree is too wide either way, and loses no text', () => {
    const pane = { width: 220, height: 300 };
    for (const orientation of ['upright', 'sideways'])
      expect(isTooWide(layOut(boxesOf(rules), { sizeOf, orientation }), pane)).toBe(true);
    const outline = layOutline(boxesOf(rules), sizeOf, 200);
    expect(isTooWide(outline, pane)).toBe(false);
    expect(outline.boxes[0].lines).toEqual(['SENTENCE → NOUN_PHRASE ', 'VERB_PHRASE FULL_STOP']);
    expect(toSvg(outline)).toContain('>VERB_PHRASE FULL_STOP</tspan>');
  });

  it('has each phrase below the last and indented, and the words in a column beside their phrases', () => {
    const { boxes } = layOutline(boxesOf(rules), sizeOf, 200);
    const phrases = boxes.filter(({ kind }) => kind === 'phrase');
    const words = boxes.filter(({ kind }) => kind === 'word');
    expect(phrases.map(({ y }) => y)).toEqual([17, 41.5, 58.5, 75.5, 92.5, 109.5]);
    expect(phrases.map(leftOf)).toEqual([0, 11, 22, 11, 22, 11]);
    expect(words.map(({ y }) => y)).toEqual([58.5, 92.5, 109.5]);
    expect(new Set(words.map(leftOf)).size).toBe(1);
  });

  it('puts a word on one line with all the phrases that hold it alone, where there is room', () => {
    const { boxes } = layOutline(boxesOf(rules), sizeOf, 400);
    expect(boxes.map(({ y }) => y)).toEqual([9.5, 26.5, 26.5, 26.5, 43.5, 43.5, 43.5, 60.5, 60.5]);
  });

  it('breaks the name of an elementary tree between its parts', () => {
    const { boxes } = layOutline(boxesOf(phrase('name_7+AdaFrame_15[Ada@1]')), sizeOf, 130);
    expect(boxes[0].lines).toEqual(['name_7+AdaFrame_15', '[Ada@1]']);
  });
});
