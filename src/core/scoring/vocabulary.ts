import { type Diagnostic, errorAt, InputError, startOf, tokenise } from '../text';
import { normalise, wordsOf } from '../tree';
import { formatOf } from '../treebank';
import { holdsTextTrees, type ScorableEntry, type ScoredFile, survey } from './scorable';

/** The words that a parser was trained on, as they are spelled. */
export interface Vocabulary {
  name: string;
  words: ReadonlySet<string>;
  diagnostics: Diagnostic[];
}

function* wordsIn(file: ScoredFile, diagnostics: Diagnostic[]): Generator<string> {
  if (formatOf(file.text) || holdsTextTrees(file)) {
    const own = new Set<string>();
    const add = ({ tree }: ScorableEntry) => {
      if (!tree) return;
      for (const word of wordsOf(normalise(tree))) own.add(word);
    };
    for (const diagnostic of survey(file, add, {}).diagnostics) diagnostics.push(diagnostic);
    return yield* own;
  }
  // The text may be tokenised already, and in another way than ours.
  for (const part of file.parts?.() ?? [file.text])
    for (const line of part.split('\n')) yield* [...tokenise(line), ...(line.match(/\S+/g) ?? [])];
}

/** The words of some files, which may be treebanks in any format or plain text. */
export function vocabularyOf(files: readonly ScoredFile[]): Vocabulary {
  const words = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  for (const file of files) {
    const own = new Set(wordsIn(file, diagnostics));
    if (own.size === 0) {
      const message = 'expected training trees or text, but found no word';
      throw new InputError(...diagnostics, errorAt(startOf(file.name), message));
    }
    for (const word of own) words.add(word);
  }
  return { name: files.map(({ name }) => name).join(' with '), words, diagnostics };
}
