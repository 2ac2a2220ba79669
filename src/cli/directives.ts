import { hasErrors, InputError } from '../core/text';
import { type Directives, directivesOfText, inferDirectives, pennDirectives, readDirectives } from '../core/texttree';
import { type Sentence, treeOf } from '../core/treebank';
import { readSource, report } from './io';
import { printMessage } from './progress';

/** The directives in a file, or the Penn preset. */
export async function loadDirectives(path?: string): Promise<Directives> {
  if (path === undefined) return pennDirectives();
  const { directives, diagnostics } = readDirectives(await readSource(path));
  if (hasErrors(diagnostics)) throw new InputError(...diagnostics);
  report(diagnostics);
  return directives;
}

/** The directives in a file, or else those that suit a treebank that starts with these sentences. */
export async function directivesForTrees(path: string | undefined, sample: readonly Sentence[]): Promise<Directives> {
  if (path !== undefined) return loadDirectives(path);
  const inferred = inferDirectives(sample.flatMap((sentence) => treeOf(sentence) ?? []));
  if (inferred !== undefined)
    printMessage(
      'espalier: these are not Penn’s labels, so the layout is inferred; "espalier texttree --print-directives FILE" prints it',
    );
  return directivesOfText(inferred, pennDirectives());
}
