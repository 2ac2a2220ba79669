import { groupBy } from '../../../collections';
import type { Feature } from '../../../features';
import { nearSpellings, warningAt } from '../../../text';
import type { Lexicon } from '../lexicon';
import type { Morph } from '../model';
import { AnchorFeatures, featuresOf } from './anchor-features';
import type { Findings, Missing } from './findings';

/** Word forms against their lemmas, and their features against the nodes that these reach. */
export function checkForms(lexicon: Lexicon, findings: Findings): void {
  const { morphs, lemmas } = lexicon.resources;
  const byName = groupBy(lemmas, ({ name }) => name);
  const anchors = new AnchorFeatures(lexicon);
  const unmet: Unmet[] = [];
  const missing: Missing[] = [];
  for (const morph of morphs) {
    const { form, lemma, category, source } = morph;
    const listed = byName.get(lemma) ?? [];
    const met = listed.filter((each) => each.category === category).map(({ family }) => anchors.of(family, category));
    if (met.length > 0) {
      if (met.includes(undefined)) continue;
      for (const feature of morph.features.features ?? []) {
        if (!met.some((names) => names?.has(feature[0]))) unmet.push({ morph, feature, met });
      }
      continue;
    }
    // A co-anchor or a fixed word is often listed as a form, and needs no lemma.
    if (lexicon.fixedWords.has(form)) continue;
    const categories = [...new Set(listed.map((each) => each.category))];
    const message = lexicon.missingLemma(morph, false);
    if (listed.length === 0) missing.push({ name: lemma, source, message });
    else findings.misspelt(`pos ${category} ${categories}`, source, message, { name: category, known: categories });
  }
  findings.missing('lemmas that the forms name are not in the lexicon', missing, [...byName.keys()]);
  if (unmet.length > 0) checkUnmet(unmet, lexicon, anchors, findings);
}

/** A feature of a form that none of its anchors has, and the features that they do have. */
interface Unmet {
  morph: Morph;
  feature: Feature;
  met: (Set<string> | undefined)[];
}

/** A form may well have features that the grammar does not use. The mistake is one that it was meant to use. */
function checkUnmet(unmet: Unmet[], lexicon: Lexicon, anchors: AnchorFeatures, findings: Findings): void {
  const { lemmas, morphs, declared } = lexicon.resources;
  const nested = new Set<string>();
  const noteNesting = ([outer, { features }]: Feature) => {
    if (!features || outer === 'top' || outer === 'bot') return;
    for (const [inner] of features) nested.add(`${outer} ${inner}`);
  };
  const nodeNames = new Set<string>();
  for (const { sites } of lexicon.schemas) {
    for (const { node } of sites) {
      for (const feature of featuresOf(node)) {
        nodeNames.add(feature[0]);
        noteNesting(feature);
      }
    }
  }
  for (const { features } of morphs) features.features?.forEach(noteNesting);
  const ofAllAnchors = [...new Set(lemmas.map(({ family, category }) => anchors.of(family, category)))];
  const groups = groupBy(unmet, ({ morph, feature }) => `${feature[0]} ${morph.category}`);
  for (const group of groups.values()) {
    const [{ morph, feature, met }] = group;
    const [name, value] = feature;
    // An undeclared feature has its own warning.
    if (declared && !declared.has(name)) continue;
    const known = [...new Set(met.flatMap((names) => [...(names ?? [])]))];
    const isOnNoAnchor = !ofAllAnchors.some((names) => names?.has(name));
    const holder = known.find((outer) => nested.has(`${outer} ${name}`));
    const inner = value.features?.find(([each]) => known.includes(each))?.[0];
    const isSlip = !declared && !nodeNames.has(name) && nearSpellings(name, known, 1).length > 0;
    let advice: string | undefined;
    if (holder) advice = `; it belongs inside ${holder}, as in ${holder} = [${name} = …]`;
    else if (inner) advice = `; write ${inner} without ${name} around it`;
    else if (isOnNoAnchor && nodeNames.has(name)) advice = '; other nodes have it, so share it with the anchor';
    else if (!isSlip) continue;
    const whose = isOnNoAnchor ? '' : ` of "${morph.form}"`;
    const message = `no anchor${whose} has a feature ${name} at its top level, so it constrains nothing`;
    for (const { source } of group.map((each) => each.morph)) {
      if (advice) findings.add(`anchor ${name}`, source, () => warningAt(source, message + advice));
      else findings.misspelt(`anchor ${name}`, source, message, { name, known });
    }
  }
}
