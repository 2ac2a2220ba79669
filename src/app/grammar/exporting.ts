import type { GrammarSource } from '../../core/grammars';
import { formatDiagnostic } from '../../core/text';
import { laneFor } from '../pool';
import { download, notify, notifyFailure } from '../ui';

/** Downloads what one source compiles to. `grammar` is the grammar that it belongs to. */
export async function exportAsXml(source: GrammarSource | undefined, grammar: GrammarSource | undefined) {
  const compiled = source && (await laneFor(grammar).run((worker) => worker.compiledXml(source)));
  if (!source || !compiled?.xml) {
    const error = compiled?.diagnostics.find(({ severity }) => severity === 'error');
    notifyFailure(error ? formatDiagnostic(error) : 'There is nothing to compile.');
    return;
  }
  download(source.file.name.replace(/(?:\.\w+)?$/, '.xml'), compiled.xml);
  if (grammar) await offerHierarchy(grammar);
}

/** XMG's XML for a grammar has no place for its frame types, and without them it accepts more. */
async function offerHierarchy(grammar: GrammarSource): Promise<void> {
  const hierarchy = await laneFor(grammar).run((worker) => worker.hierarchyXml(grammar));
  if (!hierarchy) return;
  const run = () => {
    download('more.mac', hierarchy.xml);
    for (const diagnostic of hierarchy.diagnostics) notify(formatDiagnostic(diagnostic), { stays: true });
  };
  notify('The frame types and their constraints go in a file of their own.', {
    action: { label: 'Download more.mac', run },
    stays: true,
  });
}
