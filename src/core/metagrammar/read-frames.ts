import { type ExpressionReader, keyword } from './read-expressions';
import type {
  Expression,
  FrameConstraint,
  FrameExpression,
  FrameLiteral,
  MetagrammarFile,
  Name,
  Reference,
  Statement,
} from './syntax';

export const FRAME_DECLARATIONS = 'frame-types|frame-constraints|frame-relations|frame-attributes|ftype|fconstraint';

const ATTRIBUTE = /[\p{L}_][\p{L}\p{M}\p{N}_-]*\s*:/uy;
/** `Name[]` and `Name[?X]` call a class. With anything else in the brackets, the name is a frame's variable. */
const CALL = /[\p{L}_][\p{L}\p{M}\p{N}_-]*\s*\[\s*(?:\?[^[\]:]*)?\]/uy;

/** What follows one of `FRAME_DECLARATIONS`. `nextDeclaration` ends a constraint that stands by itself. */
export function readFrameDeclaration(
  reader: ExpressionReader,
  word: string,
  file: MetagrammarFile,
  nextDeclaration: string,
): void {
  const readType = () => reader.name('a frame type', true);
  if (word === 'ftype') file.frameTypes.push(readType());
  else if (word === 'fconstraint') file.frameConstraints.push(readConstraint(reader, keyword(nextDeclaration)));
  else if (word === 'frame-types') readSet(reader, () => file.frameTypes.push(readType()));
  else if (word === 'frame-constraints') readSet(reader, () => file.frameConstraints.push(readConstraint(reader)));
  else if (word === 'frame-attributes')
    readSet(reader, () => file.frameAttributes.push(reader.name('an attribute', true)));
  else
    readSet(reader, () => {
      const name = reader.name('a relation, such as part-of(region, region)', true);
      reader.expect(/\(/y, `"(" and the types of the arguments of ${name.name}`);
      file.frameRelations.push({ ...name, argumentTypes: reader.list(')', readType) });
    });
}

/** Members are kept as they are read, so that one slip does not make all the types unknown. */
function readSet(reader: ExpressionReader, readMember: () => void): void {
  reader.expect(/=/y, '"="');
  reader.expect(/\{/y, '"{"');
  while (!reader.take(/\}/y)) {
    readMember();
    if (!reader.sees(/\}/y)) reader.expect(/,/y, '"," or "}"');
  }
}

function readConstraint(reader: ExpressionReader, end = /\}/y): FrameConstraint {
  const seesLiteral = () => reader.sees(/[\p{L}_]|[+-](?!>)/uy) && !reader.sees(end);
  const antecedent = [readLiteral(reader)];
  while (seesLiteral()) antecedent.push(readLiteral(reader));
  const [arrow] = reader.expect(/<?->/y, '"->" or "<->"');
  const consequent = [readLiteral(reader)];
  // A literal with an arrow after it starts the next constraint, whose comma is missing.
  while (seesLiteral() && !reader.sees(/[^\n,%#}]*->/y)) consequent.push(readLiteral(reader));
  return { antecedent, consequent, isEquivalence: arrow === '<->', at: antecedent[0].at };
}

function readLiteral(reader: ExpressionReader): FrameLiteral {
  const sign = reader.take(/[+-](?!>)/y);
  if (sign) return { kind: sign[0] === '-' ? 'failure' : 'truth', at: reader.locationOf(sign) };
  const path = readPath(reader, 'a type, an attribute or "-"');
  const { at } = path[0];
  if (reader.take(/=/y)) return { kind: 'identity', path, other: readPath(reader, 'an attribute'), at };
  if (path.length === 1 && !reader.sees(/:/y)) return { kind: 'type', path: [], type: path[0], at };
  reader.expect(/:/y, '":" or "=" after a path');
  if (reader.take(/\+/y)) return { kind: 'exists', path, at };
  return { kind: 'type', path, type: reader.name('a frame type or "+"', true), at };
}

function readPath(reader: ExpressionReader, expected: string): Name[] {
  const path = [reader.name(expected, true)];
  while (reader.take(/\./y)) path.push(reader.name('an attribute', true));
  return path;
}

/** A statement of `<frame>`. A call or an equation is handed to `control`, with its left side. */
export function readFrameStatement(
  reader: ExpressionReader,
  control: (left: Expression, expected: string) => Statement,
): Statement {
  if (reader.sees(CALL)) return control(reader.call(), '"="');
  if (!reader.sees(/\[/y) && !reader.seesName()) reader.fail('a frame, such as ?E[event, actor: ?X], or a relation');
  const first = readValue(reader);
  const { at } = first;
  if (first.kind === 'frame') return { kind: 'frames', values: [first], at };
  if (first.kind === 'name' && reader.take(/\(/y))
    return { kind: 'frame-relation', name: first.name, values: reader.list(')', () => readValue(reader)), at };
  const dominance = reader.take(/>\*/y);
  if (dominance)
    return { kind: 'frame-dominance', values: [first, readValue(reader)], at: reader.locationOf(dominance) };
  return control(first, '"[" and a frame, "(" and the arguments of a relation, or "="');
}

function readValue(reader: ExpressionReader): Expression {
  if (reader.sees(/\[/y)) return readFrame(reader);
  if (!reader.seesName()) return reader.expression();
  const name = reader.reference('a value');
  return reader.sees(/\[/y) ? readFrame(reader, name) : reader.dotted(name);
}

function readFrame(reader: ExpressionReader, label?: Reference): FrameExpression {
  const opening = reader.expect(/\[/y, '"["');
  const frame: FrameExpression = { kind: 'frame', label, types: [], attributes: [], at: reader.locationOf(opening) };
  if (!reader.sees(/\]/y) && !reader.sees(ATTRIBUTE)) {
    do frame.types.push(reader.reference('a frame type, or an attribute and ":"', true));
    while (reader.take(/&/y));
    if (reader.sees(/=/y)) reader.fail('":", which stands between an attribute and its value in a frame');
    if (!reader.sees(/\]/y)) reader.expect(/,/y, '"&", "," or "]"');
  }
  while (!reader.take(/\]/y)) {
    if (reader.atEnd() || reader.sees(/[;}|]/y)) reader.failToClose(opening, ']');
    const attribute = reader.name('an attribute or "]"', true);
    const hint = frame.attributes.length === 0 ? ' (several types are joined by "&")' : '';
    reader.expect(/:/y, `":" after ${attribute.name}${hint}`);
    frame.attributes.push({ attribute, value: reader.nested(() => readValue(reader)) });
    reader.take(/,/y);
  }
  return frame;
}
