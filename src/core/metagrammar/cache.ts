import type { TagNode } from '../formalisms/tag/model';
import type { Location } from '../text';
import { type CompiledFamily, compileFamily } from './family';
import { typeHierarchyOf } from './hierarchy';
import type { Metagrammar } from './metagrammar';
import { showPrinciple } from './principles';
import type { Class, Name } from './syntax';

interface CacheEntry {
  rules: string;
  /** All the classes that the family imports or calls, at any depth. */
  classes: Class[];
  compiled: CompiledFamily;
}

/** Keeps each family until the text of a class that it reaches changes, or a principle, a mutex or a constraint does. */
export class FamilyCache {
  /** How many families have been compiled anew. */
  compilations = 0;
  private readonly entries = new Map<string, CacheEntry>();

  /** Returns undefined if the family would have to be compiled, and `mayCompile` is false. */
  get(metagrammar: Metagrammar, family: Name, mayCompile: boolean): CompiledFamily | undefined {
    const reached = metagrammar.reachedFrom(family.name);
    const classes = [...reached].flatMap((name) => metagrammar.definitions.get(name)?.classes ?? []);
    const rules = JSON.stringify([
      metagrammar.all('principles').map(showPrinciple),
      typeHierarchyOf(metagrammar)?.constraints,
      metagrammar
        .all('mutexes')
        .flatMap(({ name, member }) => (!member || reached.has(member.name) ? [name, member?.name] : [])),
    ]);
    const old = this.entries.get(family.name);
    const isSame = (each: Class, at: number) =>
      each.text === classes[at].text && each.start.column === classes[at].start.column;
    const isValid = old?.rules === rules && old.classes.length === classes.length && old.classes.every(isSame);
    let compiled = isValid ? relocateFamily(old, classes) : undefined;
    if (!compiled) {
      if (!mayCompile) return undefined;
      this.compilations++;
      compiled = compileFamily(metagrammar, family);
    }
    this.entries.set(family.name, { rules, classes, compiled });
    return compiled;
  }
}

/**
 * The same family, with its sources moved to where its classes now stand. Returns undefined for a family that has no
 * trees, or has frames or diagnostics, which must then be compiled again.
 */
function relocateFamily({ classes: before, compiled }: CacheEntry, classes: Class[]): CompiledFamily | undefined {
  if (before.every(({ start }, at) => start.line === classes[at].start.line && start.file === classes[at].start.file))
    return compiled;
  const hasFrames = compiled.tuples.some(([{ frame }]) => frame);
  if (compiled.tuples.length === 0 || hasFrames || compiled.diagnostics.length > 0) return undefined;
  const places = new Map<Location, Location>();
  const move = (source: Location): Location => {
    if (!places.has(source)) {
      const distances = before.map(({ start }) =>
        start.file === source.file && start.line <= source.line ? source.line - start.line : Infinity,
      );
      const distance = Math.min(...distances);
      const { file, line } = classes[distances.indexOf(distance)].start;
      places.set(source, { ...source, file, line: line + distance });
    }
    return places.get(source) as Location;
  };
  const moveNode = (node: TagNode): TagNode => ({
    ...node,
    source: move(node.source),
    children: node.children.map(moveNode),
  });
  const tuples = compiled.tuples.map(
    (tuple) =>
      tuple.map((entry) => ({
        ...entry,
        source: move(entry.source),
        root: entry.root && moveNode(entry.root),
      })) as typeof tuple,
  );
  const moveAll = <T extends { source: Location }>(items: T[]) =>
    items.map((item) => ({ ...item, source: move(item.source) }));
  return { ...compiled, tuples, lemmas: moveAll(compiled.lemmas), morphs: moveAll(compiled.morphs) };
}
