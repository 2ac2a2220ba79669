// An annotator who accepts gold trees in order, with learning and without. See docs/learning.md.
// Usage: tsx bench/learning.ts TREEBANK COUNT [GRAMMAR]
import { readFileSync } from 'node:fs';
import { max, median } from 'd3';
import { BLANK_GRAMMAR, bestTree, type Grammar, withDocumentLessons, writeLesson } from '../src/core/formalisms';
import { readGrammar } from '../src/core/grammars';
import { adaptSettings, PunctuationCensus } from '../src/core/scoring/punctuation';
import { scoreSentence } from '../src/core/scoring/sentence';
import { LABELLED_SETTINGS } from '../src/core/scoring/settings';
import { decodeFile, type SourceFile } from '../src/core/text';
import { isContinuous, normalise, type Tree, wordsOf } from '../src/core/tree';
import { readTreebank, treeOf } from '../src/core/treebank';

const BLOCK = 100;
const TREES_PER_UPDATE = 10;
const SENTENCE_TIMEOUT_MS = 20_000;

const fileAt = (path: string): SourceFile => ({ name: path, text: decodeFile(readFileSync(path)).text });

const treesAt = (path: string): Tree[] => readTreebank(fileAt(path)).sentences.flatMap((each) => treeOf(each) ?? []);

const BLANK: SourceFile = { name: 'blank.grammar', text: BLANK_GRAMMAR };

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** For each hundred sentences, the brackets that are missing or wrong. The grammar learns after every `period` trees. */
function simulateAnnotator(file: SourceFile, gold: readonly Tree[], period: number) {
  const census = new PunctuationCensus();
  for (const tree of gold) census.add(tree);
  const conventions = { punctuationTags: census.tags(), isDiscontinuous: !gold.every(isContinuous) };
  const settings = adaptSettings(conventions, { ...LABELLED_SETTINGS, findsPunctuation: true });
  const session = {};
  const lessons: string[] = [];
  const updateSeconds: number[] = [];
  const blocks: { errors: number; f1: number }[] = [];
  const compile = (): Grammar => {
    const others = [{ name: 'accepted.lessons', text: withDocumentLessons(undefined, 'text', lessons) }];
    const { grammar, diagnostics } = readGrammar(file, { others, session });
    if (!grammar) throw new Error(diagnostics[0].message);
    return grammar;
  };
  let grammar = compile();
  for (let start = 0; start < gold.length; start += BLOCK) {
    let [matched, wanted, found] = [0, 0, 0];
    for (const tree of gold.slice(start, start + BLOCK)) {
      const parse = grammar.parse(wordsOf(normalise(tree)), { timeoutMs: SENTENCE_TIMEOUT_MS });
      const score = scoreSentence(tree, bestTree(parse), settings);
      matched += score.matched;
      wanted += score.goldBrackets;
      found += score.testBrackets;
      lessons.push(writeLesson(tree));
      if (lessons.length % period !== 0) continue;
      const before = cpuSeconds();
      grammar = compile();
      updateSeconds.push(cpuSeconds() - before);
    }
    blocks.push({ errors: wanted + found - 2 * matched, f1: (200 * matched) / (wanted + found) });
  }
  return { blocks, updateSeconds };
}

const [treebank, count, grammarPath] = process.argv.slice(2);
const gold = treesAt(treebank).slice(0, Number(count));
const grammar = grammarPath ? fileAt(grammarPath) : BLANK;
const fixed = simulateAnnotator(grammar, gold, Number.POSITIVE_INFINITY);
const learning = simulateAnnotator(grammar, gold, TREES_PER_UPDATE);

console.log(
  '| Sentences | Errors without learning | With learning | F1 without | With |\n| --- | --- | --- | --- | --- |',
);
for (const [at, without] of fixed.blocks.entries()) {
  const { errors, f1 } = learning.blocks[at];
  const range = `${at * BLOCK + 1}–${Math.min(gold.length, (at + 1) * BLOCK)}`;
  console.log(`| ${range} | ${without.errors} | ${errors} | ${without.f1.toFixed(1)} | ${f1.toFixed(1)} |`);
}
const [typical, longest] = [median, max].map((pick) => pick(learning.updateSeconds)?.toFixed(2));
console.log(`\nAn update took a median of ${typical} s of CPU time, and at most ${longest} s.`);
