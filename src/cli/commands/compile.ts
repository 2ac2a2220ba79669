import type { Command } from 'commander';
import { compileToXml } from '../../core/grammars';
import { readSource, report } from '../io';
import { writeOutput } from '../output';
import { readIncludes } from '../parsing/grammar';

export function register(program: Command): void {
  program
    .command('compile')
    .description('compile a metagrammar to XMG XML, or a .lex or .mph lexicon to XML')
    .argument('[file]', 'a .mg, .lex or .mph file; - or none for standard input')
    .option('--notype', 'do not check features, properties and constants against their declarations')
    .option('-o, --output <file>', 'write to this file')
    .action(async (path: string | undefined, { notype, output }: { notype?: boolean; output?: string }) => {
      const file = await readSource(path);
      const { xml, diagnostics } = compileToXml(file, { others: await readIncludes([file]), typeCheck: !notype });
      report(diagnostics);
      if (xml !== undefined) await writeOutput(output, xml);
    });
}
