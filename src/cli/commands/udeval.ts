import { isUtf8 } from 'node:buffer';
import { type Command, Option } from 'commander';
import { officialCounts, officialOutput } from '../../core/scoring/dependencies/official';
import { errorAt, InputError, locator, type SourceFile, unpack } from '../../core/text';
import { checkOneInput, nameOf, print, readBytes } from '../io';
import { noteProgress } from '../progress';

interface Flags {
  verbose?: boolean;
  counts?: boolean;
  enhanced: boolean;
  emptyNodes: boolean;
  multipleRootsOkay?: boolean;
}

export function register(program: Command): void {
  program
    .command('udeval')
    .description('a drop-in for the official scorer of Universal Dependencies: the same standard output')
    .argument('<gold>', 'CoNLL-U')
    .argument('[system]', 'CoNLL-U; - or none for standard input', '-')
    .option('-v, --verbose', 'print every metric')
    .option('-c, --counts', 'print the counts behind every metric')
    .option('--no-enhanced', 'leave out ELAS and EULAS')
    .option('--no-empty-nodes', 'refuse files whose empty nodes have not been collapsed')
    .option('--multiple-roots-okay', 'allow a sentence to have several roots')
    .addOption(new Option('--enhancements <types>', 'only 0: every enhancement counts').choices(['0']).hideHelp())
    .action(udeval);
}

async function udeval(goldPath: string, systemPath: string, flags: Flags): Promise<void> {
  checkOneInput([goldPath, systemPath]);
  const totals = officialCounts(await readExactly(goldPath), await readExactly(systemPath), {
    allowsSeveralRoots: flags.multipleRootsOkay,
    refusesEmptyNodes: !flags.emptyNodes,
    ignoresEnhanced: !flags.enhanced,
    onProgress: (file, share) => noteProgress(`reading ${file}`, share),
  });
  const detail = flags.verbose ? 'verbose' : 'brief';
  await print(officialOutput(totals, flags.counts ? 'counts' : detail, flags.enhanced));
}

/** The official scorer guesses no encoding, and normalises nothing. */
async function readExactly(path: string): Promise<SourceFile> {
  const name = nameOf(path);
  const bytes = Buffer.from(unpack(await readBytes(path), name));
  const file = { name, text: bytes.toString() };
  if (isUtf8(bytes)) return file;
  throw new InputError(errorAt(locator(file)(file.text.indexOf('\uFFFD')), 'expected UTF-8, but found other bytes'));
}
