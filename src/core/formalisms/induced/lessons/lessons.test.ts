import { expect, test } from 'vitest';
import { readGrammar } from '../../../grammars';
import { isContinuous } from '../../../tree';
import { readTreebank, treeOf, writePenn } from '../../../treebank';
import { bestTree, induceGrammar } from '../..';
import { BLANK_GRAMMAR, lessonLinesOf, withDocumentLessons, writeLesson } from '.';

const treesOf = (...lines) => readTreebank({ name: 't', text: lines.join('\n') }).sentences.map(treeOf);
const high = (noun) => `(S (NP (N Ada)) (VP (V saw) (NP (N ${noun})) (PP (P with) (NP (N hats)))))`;
const low = (noun) => `(S (NP (N Ada)) (VP (V saw) (NP (NP (N ${noun})) (PP (P with) (NP (N hats))))))`;
const BASE = induceGrammar(treesOf(high('men'), high('owls'), high('figs'), low('men')));

function read(grammar, lessons, session = {}) {
  const others = [{ name: 'g.lessons', text: withDocumentLessons(undefined, 'text', lessons) }];
  return readGrammar({ name: 'g.grammar', text: grammar }, { others, session });
}
const treeBy = (reading, sentence) => bestTree(reading.grammar.parse(sentence.split(' ')));
const parsedBy = (reading, sentence) => writePenn(treeBy(reading, sentence));

test('lessons change an attachment, and taking them away changes it back', () => {
  const session = {};
  const parsed = (lessons) => parsedBy(read(BASE, lessons, session), 'Ada saw owls with hats');
  expect(parsed([])).toBe(`(ROOT ${high('owls')})`);
  expect(parsed(Array(8).fill(low('bats')))).toBe(`(ROOT ${low('owls')})`);
  expect(parsed([])).toBe(`(ROOT ${high('owls')})`);
});

test('lessons bring new words, labels and rules', () => {
  const reading = read(BASE, ['(S (NP (N Ada)) (VP (V sang) (ADVP (ADV well))))']);
  expect(parsedBy(reading, 'owls sang well')).toBe('(ROOT (S (NP (N owls)) (VP (V sang) (ADVP (ADV well)))))');
});

test('a blank grammar gives flat trees and no confidence, and then what it is taught', () => {
  const blank = read(BLANK_GRAMMAR, []);
  expect(blank.diagnostics).toEqual([]);
  expect(parsedBy(blank, 'Ada saw owls')).toBe('(ROOT (X Ada) (X saw) (X owls))');
  expect(blank.grammar.parse(['Ada']).analysis(0).confidence).toBeUndefined();
  expect(parsedBy(read(BLANK_GRAMMAR, [low('men')]), 'Ada saw men with hats')).toBe(`(ROOT ${low('men')})`);
  const late = read(BLANK_GRAMMAR, [...Array(60).fill(low('men')), '(S (I Hush))']);
  expect(parsedBy(late, 'Hush')).toBe('(ROOT (S (I Hush)))');
});

test('crossing branches are learned from nothing, and raised for a grammar without gaps', () => {
  const lessons = treesOf('(S (VP (N 0=figs) (V 2=eaten)) (AUX 1=has))').map(writeLesson);
  expect(isContinuous(treeBy(read(BLANK_GRAMMAR, lessons), 'figs has eaten'))).toBe(false);
  const raised = read(BASE, lessons).grammar.parse(['figs', 'has', 'eaten']);
  expect([raised.status, isContinuous(bestTree(raised))]).toEqual(['parsed', true]);
});

test('a line that is no tree is named, and the others count', () => {
  const reading = read(BLANK_GRAMMAR, ['(S (NP', low('men')]);
  expect(reading.diagnostics).toMatchObject([{ file: 'g.lessons', line: 3, severity: 'warning' }]);
  expect(parsedBy(reading, 'Ada saw men with hats')).toBe(`(ROOT ${low('men')})`);
});

test('each document replaces only its own lessons', () => {
  const both = withDocumentLessons(withDocumentLessons(undefined, 'a', ['(A a)']), 'b', ['(B b)']);
  expect(lessonLinesOf(withDocumentLessons(both, 'a', ['(C c)', '(D d)']))).toEqual(['(C c)', '(D d)', '(B b)']);
  expect(lessonLinesOf(withDocumentLessons(both, 'b', []))).toEqual(['(A a)']);
});

test('a lesson has no traces or functions, and keeps odd words', () => {
  const [tree] = treesOf('(S (NP-SBJ (-NONE- *)) (VP (V go) (N 1=2) (P -LRB-)))');
  const lesson = writeLesson(tree);
  expect(lesson).toBe('(ROOT (S (VP (V go) (N 1=2) (P -LRB-))))');
  expect(parsedBy(read(BLANK_GRAMMAR, [lesson]), 'go 1=2 (')).toBe(lesson);
});
