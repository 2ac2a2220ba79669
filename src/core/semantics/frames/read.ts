import { errorAt, InputError, Scanner, type SourceFile } from '../../text';
import { canonicaliseFrame } from './canonical';
import type { Frame, FrameNode, FrameValue } from './model';

const NAME = /[^\s[\](),;:#&]+/y;
const ATTRIBUTE = /([^\s[\](),;:#&]+)\s*:/y;
const RELATION = /([^\s[\](),;:#&]+)\s*\(/y;
/** An atom runs to the next mark, and may have spaces within. */
const ATOM = /[^\s[\](),;#](?:[^\n[\](),;]*[^\s[\](),;])?/y;
const MAX_DEPTH = 200;

/**
 * Reads the text that `showFrame` writes. The order of all its parts is free, and only a node that is mentioned twice
 * needs a number. Throws an `InputError`.
 */
export function readFrameText(file: SourceFile): Frame {
  const scanner = new Scanner(file, /\s*/y);
  const frame: Frame = { nodes: [], roots: [], relations: [] };
  const numbered = new Map<string, number>();
  const spelledOut = new Set<number>();
  const errorFor = (match: RegExpExecArray, message: string) =>
    new InputError(errorAt(scanner.locationOf(match), message));

  const readParts = ({ types, attributes }: FrameNode, depth: number) => {
    if (depth > MAX_DEPTH) scanner.fail(`no more than ${MAX_DEPTH} levels of nesting`);
    while (!scanner.take(/\]/y)) {
      const attribute = scanner.take(ATTRIBUTE);
      if (attribute && attributes.some(({ name }) => name === attribute[1]))
        throw errorFor(attribute, `expected ${attribute[1]} only once in a frame`);
      if (attribute) attributes.push({ name: attribute[1], value: readValue(depth + 1), positions: [] });
      else
        types.push({ name: scanner.expect(NAME, 'a type, an attribute or "]"')[0], isImplied: false, positions: [] });
      scanner.take(/[,&]/y);
    }
    for (const parts of [types, attributes]) parts.sort((a, b) => (a.name < b.name ? -1 : 1));
  };
  const readValue = (depth: number): FrameValue => {
    const number = scanner.take(/#\d+/y);
    const opening = scanner.take(/\[/y);
    if (!number && !opening) return scanner.expect(ATOM, 'a frame, a number such as #1, or an atom')[0];
    let node = number ? numbered.get(number[0]) : undefined;
    if (node === undefined) {
      node = frame.nodes.length;
      frame.nodes.push({ types: [], attributes: [], positions: [] });
    }
    if (number) numbered.set(number[0], node);
    if (!opening) return node;
    if (number && spelledOut.has(node)) throw errorFor(number, `expected ${number[0]} to be spelled out only once`);
    spelledOut.add(node);
    readParts(frame.nodes[node], depth);
    return node;
  };

  do {
    const relation = scanner.take(RELATION);
    if (relation) {
      const args = scanner.sees(/\)/y) ? [] : [readValue(0)];
      while (scanner.take(/,/y)) args.push(readValue(0));
      scanner.expect(/\)/y, '"," or ")"');
      frame.relations.push({ name: relation[1], args, positions: [] });
    } else if (scanner.sees(/[#[]/y)) frame.roots.push(readValue(0) as number);
    else scanner.fail('a frame, such as [sleep, actor:[person]], or a relation');
  } while (scanner.take(/;/y) && !scanner.atEnd());
  if (!scanner.atEnd()) scanner.fail('";"');
  return canonicaliseFrame(frame).frame;
}
