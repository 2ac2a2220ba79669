import { hasErrors, InputError } from '../core/text';
import { type Directives, pennDirectives, readDirectives } from '../core/texttree';
import { readSource, report } from './io';

/** The directives in a file, or the Penn preset. */
export async function loadDirectives(path?: string): Promise<Directives> {
  if (path === undefined) return pennDirectives();
  const { directives, diagnostics } = readDirectives(await readSource(path));
  if (hasErrors(diagnostics)) throw new InputError(...diagnostics);
  report(diagnostics);
  return directives;
}
