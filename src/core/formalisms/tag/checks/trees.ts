import { featureOf, showTerm } from '../../../features';
import { warningAt } from '../../../text';
import type { Lexicon } from '../lexicon';
import { categoryTermOf, headOf, isInitial, type Schema } from '../schema';
import type { Findings } from './findings';

/** Trees, and parts of trees, that no parse can use. */
export function checkTrees(lexicon: Lexicon, findings: Findings): void {
  for (const schema of lexicon.schemas) {
    const { family, name, source } = headOf(schema);
    if (lexicon.isLexicalised && schema.anchor === undefined)
      findings.add(`no anchor ${family}`, source, () =>
        warningAt(source, `${name} has no anchor node, so no word can select it`),
      );
    checkFeet(schema, findings);
    checkArguments(schema, findings);
    checkBottoms(schema, findings);
  }
  checkSites(lexicon.schemas, findings);
}

/** One class may give its foot to many trees, and is named once. */
function checkFeet({ trees, sites }: Schema, findings: Findings): void {
  for (const { entry, root, foot } of trees) {
    if (foot === undefined) continue;
    const [above, below] = [root, foot].map((site) => categoryTermOf(sites[site].node));
    if (!above?.atoms || !below?.atoms || above.atoms.some((atom) => below.atoms?.includes(atom))) continue;
    const { source } = sites[foot].node;
    const problem = `its root is ${showTerm(above)} and its foot is ${showTerm(below)}`;
    const message = `${entry.name} cannot adjoin: ${problem}. Give both one category, or mark the foot subst`;
    findings.add(`foot ${entry.family} ${problem}`, source, () => warningAt(source, message));
  }
}

function checkArguments({ trees }: Schema, findings: Findings): void {
  for (const { entry } of trees.slice(1)) {
    if (entry.semantics.length > 0 || entry.frame)
      findings.warn(
        entry.source,
        "the semantics of an argument tree is ignored, since only the head's counts in a tuple",
      );
    if (entry.interface.features?.length)
      findings.warn(
        entry.source,
        "the interface of an argument tree is ignored, since only the head's counts in a tuple",
      );
  }
}

/** Only a value counts: fragments that serve as inner nodes too often leave variables there. */
function checkBottoms({ sites }: Schema, findings: Findings): void {
  for (const { node } of sites) {
    if (node.mark !== 'subst') continue;
    const top = featureOf(node.features, 'top');
    const isLost = (name: string) => name !== 'cat' && !featureOf(top, name) && !featureOf(node.features, name);
    const lost = featureOf(node.features, 'bot')?.features?.find(([name, { atoms }]) => atoms && isLost(name));
    if (!lost) continue;
    const message = `the bottom of a substitution site is ignored, and with it this ${lost[0]} = ${showTerm(lost[1])}; it belongs in the top`;
    findings.add('bottom of a site', node.source, () => warningAt(node.source, message));
  }
}

function checkSites(schemas: Schema[], findings: Findings): void {
  const roots = schemas.filter(isInitial).map(({ sites }) => categoryTermOf(sites[0].node)?.atoms);
  if (roots.includes(undefined)) return;
  const known = new Set(roots.flatMap((atoms) => atoms ?? []));
  for (const { node } of schemas.flatMap(({ sites }) => sites)) {
    const atoms = node.mark === 'subst' ? categoryTermOf(node)?.atoms : undefined;
    if (!atoms || atoms.some((atom) => known.has(atom))) continue;
    const message = `no initial tree has ${atoms.join('|')} at its root, so this site cannot be filled`;
    findings.misspelt(`site ${atoms}`, node.source, message, { name: atoms[0], known });
  }
}
