import { additionsNameOf, quoteName, readAdditions } from '../../../core/formalisms';
import { additionsOf } from '../../../core/grammars';
import type { SourceFile } from '../../../core/text';
import { currentProject, writeFiles } from '../../project/store';
import { showFile } from '../navigation';

const GUIDE = `# A word and all its tags:  prune VB VBP
# A rule:                   NP -> NP ADVP
# A rule seen 500 times:    500 NP -> NP PP

`;

/** Opens the user's words and rules at their end, which may first get a line. The file is made if need be. */
export function editAdditions(grammar: SourceFile, line = ''): void {
  const old = additionsOf(grammar, currentProject().files);
  const { name, text: before } = old ?? { name: additionsNameOf(grammar.name), text: GUIDE };
  const text = line === '' || before === '' || before.endsWith('\n') ? before + line : `${before}\n${line}`;
  if (text !== old?.text) writeFiles([{ name, text }]);
  const lines = text.split('\n');
  showFile(name, { file: name, line: lines.length, column: lines[lines.length - 1].length + 1 });
}

/** Goes to the line that gives a word its tags. One that it lacks starts out with those of the treebank. */
export function editWord(grammar: SourceFile, word: string, tags: string[]): void {
  const additions = additionsOf(grammar, currentProject().files);
  const own = readAdditions(additions ? [additions] : [], []).words.find((each) => each.word.text === word);
  if (own) showFile(own.word.at.file, own.tags[0].at);
  else editAdditions(grammar, `${[word, ...tags].map(quoteName).join(' ')} `);
}
