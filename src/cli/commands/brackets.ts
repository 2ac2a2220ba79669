import type { Command } from 'commander';
import { errorAt, InputError, startOf, warningAt } from '../../core/text';
import { EVALB_PARAMETERS, evalbLine, looksLikeTextTrees, readTextTreeFile } from '../../core/texttree';
import { looksLikePenn } from '../../core/treebank';
import { print, readSource, report } from '../io';

export function register(program: Command): void {
  program
    .command('brackets')
    .description('turn a TextTree file into EVALB input, one sentence a line')
    .argument('[file]', 'a .tt file or an HTML review file; - or none for standard input')
    .option('--prm', 'print the parameter file for EVALB instead')
    .action(async (path: string | undefined, options: { prm?: boolean }) => {
      if (options.prm) return print(EVALB_PARAMETERS);
      const file = await readSource(path);
      if (looksLikePenn(file.text) && !looksLikeTextTrees(file.text) && /\)\s*\)\s*$/.test(file.text)) {
        const message = 'expected TextTrees, but these are bracketed trees; "espalier texttree" converts them';
        throw new InputError(errorAt(startOf(file.name), message));
      }
      const { entries, diagnostics } = readTextTreeFile(file);
      const lines = entries.map((entry, index) => {
        const { line, problems } = evalbLine(entry);
        if (entry.textTree.tokens.length === 0) problems.push('it has no words, so EVALB will skip it');
        for (const problem of problems)
          diagnostics.push(warningAt(entry.location, `sentence ${index + 1}: ${problem}`));
        return `${line}\n`;
      });
      report(diagnostics);
      await print(lines.join(''));
    });
}
