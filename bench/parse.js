// Loads a grammar through the built library, and times passes over some sentences. The job is a `ParseJob`.
import { readFileSync } from 'node:fs';
import { loadEnglish, loadGrammar, writeTree } from '../dist/library/index.js';

const {
  grammar: path,
  lemmas,
  morphs,
  frames,
  hierarchy,
  axioms,
  sentences,
  maxParses,
  warmPasses,
  isProcessorTime,
} = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const files = (name) => (name ? [{ name, content: readFileSync(name) }] : []);
const lexicons = () => ({
  lemmas: files(lemmas),
  morphs: files(morphs),
  frames: files(frames),
  hierarchy: files(hierarchy)[0],
});

function now() {
  if (!isProcessorTime) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

let started = now();
const grammars = new Map();
for (const axiom of new Set(axioms ?? [undefined])) {
  grammars.set(axiom, path ? loadGrammar(files(path)[0], { axiom, ...lexicons() }) : await loadEnglish());
}
const load = (now() - started) / grammars.size;

const [passes, counts, trees] = [[], [], []];
while (passes.length <= warmPasses) {
  started = now();
  for (const [at, sentence] of sentences.entries()) {
    const parse = grammars.get(axioms?.[at]).parse(sentence.split(' '));
    counts[at] = parse.status === 'limit' ? 'limit' : String(parse.count);
    trees[at] = parse.analyses(maxParses).map(({ derived }) => writeTree(derived))[0] ?? '(())';
  }
  passes.push(now() - started);
}
console.log(JSON.stringify({ load, passes, counts, trees }));
