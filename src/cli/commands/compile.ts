import type { Command } from 'commander';
import { compileHierarchyToXml, compileToXml } from '../../core/grammars';
import { formatDiagnostic } from '../../core/text';
import { readSource, report } from '../io';
import { writeOutput } from '../output';
import { refuseOverwriting } from '../overwriting';
import { noteFamily, readIncludes } from '../parsing/grammar';

interface Flags {
  notype?: boolean;
  more?: string;
  output?: string;
}

export function register(program: Command): void {
  program
    .command('compile')
    .description('compile a metagrammar to XMG XML, or a .lex or .mph lexicon to XML')
    .argument('[file]', 'a .mg, .lex or .mph file; - or none for standard input')
    .option('--notype', 'do not check features, properties and constants against their declarations')
    .option('--more <file>', 'also write the type hierarchy, to this file')
    .option('-o, --output <file>', 'write to this file')
    .action(async (path: string | undefined, { notype, more, output }: Flags) => {
      const file = await readSource(path);
      const options = { others: await readIncludes([file]), typeCheck: !notype, onFamily: noteFamily };
      refuseOverwriting(
        [output, more],
        options.others.map(({ name }) => name),
      );
      const { xml, diagnostics } = compileToXml(file, options);
      report(diagnostics);
      if (xml !== undefined) await writeOutput(output, xml);
      if (xml === undefined || more === undefined) return;
      const hierarchy = compileHierarchyToXml(file, options);
      const reported = new Set(diagnostics.map(formatDiagnostic));
      report(hierarchy.diagnostics.filter((each) => !reported.has(formatDiagnostic(each))));
      if (hierarchy.xml !== undefined) await writeOutput(more, hierarchy.xml);
    });
}
