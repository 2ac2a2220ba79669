import type { SourceFile } from '../../../core/text';
import { useProject, writeFiles } from '../../project/store';
import { goTo } from '../navigation';

/** Starts the entries at the end of the file, with the cursor in the first of them, `back` places from its end. */
function AddTo({ file, entries, back = 0 }: { file?: SourceFile; entries: string[]; back?: number }) {
  if (!file) return null;
  const add = () => {
    const start = file.text.trim() && `${file.text.trimEnd()}\n`;
    writeFiles([{ name: file.name, text: start + entries.map((entry) => `${entry}\n`).join('') }]);
    goTo({ file: file.name, line: start.split('\n').length, column: (entries[0]?.length ?? 0) + 1 - back });
  };
  return (
    <button type="button" className="link" onClick={add}>
      Add to {file.name}
    </button>
  );
}

const quoteWord = (word: string) => (/[\s[\]%]/.test(word) ? `"${word}"` : word);

/** A form gets a line to fill in. What a rule for it should say, only the writer knows. */
export function AddWords({ words }: { words: string[] }) {
  const { files, grammar } = useProject();
  const morphs = files.find(({ name }) => /\.mph$/i.test(name));
  const entries = [...new Set(words)].map(quoteWord).map((word) => `${word}  ${word}  [pos = ]`);
  if (morphs) return <AddTo file={morphs} entries={entries} back={1} />;
  return <AddTo file={files.find(({ name }) => name === grammar && !/\.(?:mg|xml)$/i.test(name))} entries={[]} />;
}

export function AddLemma({ lemma, category }: { lemma: string; category: string }) {
  const file = useProject().files.find(({ name }) => /\.lex$/i.test(name));
  return <AddTo file={file} entries={[`*ENTRY: ${quoteWord(lemma)}  *CAT: ${category}  *FAM: `]} />;
}
