import { type Diagnostic, errorAt, InputError, startOf, tokenise } from '../text';
import { normalise, wordsOf } from '../tree';
import { formatOf } from '../treebank';
import { holdsTextTrees, type ScoredFile, survey } from './scorable';

/** The words that a parser was trained on, as they are spelled. */
export interface Vocabulary {
  name: string;
  words: ReadonlySet<string>;
  diagnostics: Diagnostic[];
}

/** Of a treebank in any format, or of plain text. */
export function vocabularyOf(file: ScoredFile): Vocabulary {
  const words = new Set<string>();
  let diagnostics: Diagnostic[] = [];
  const add = (some: readonly string[]) => {
    for (const word of some) words.add(word);
  };
  if (formatOf(file.text) || holdsTextTrees(file))
    ({ diagnostics } = survey(file, ({ tree }) => tree && add(wordsOf(normalise(tree))), {}));
  else {
    const lines = [...(file.parts?.() ?? [file.text])].flatMap((part) => part.split('\n'));
    // The text may be tokenised already, and in another way than ours.
    for (const line of lines) add([...tokenise(line), ...(line.match(/\S+/g) ?? [])]);
  }
  if (words.size === 0)
    throw new InputError(
      ...diagnostics,
      errorAt(startOf(file.name), 'expected training trees or text, but found no word'),
    );
  return { name: file.name, words, diagnostics };
}
