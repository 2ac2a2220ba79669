import { errorAt, InputError, locator, type SourceFile, warningAt } from '../text';
import { ExpressionReader, keyword } from './read-expressions';
import { FRAME_DECLARATIONS, readFrameDeclaration } from './read-frames';
import { StatementReader } from './read-statements';
import type { Class, Import, MetagrammarFile, Name, TypeDeclaration, TypedName } from './syntax';

const DECLARATION_KEYWORDS = `class|value|include|type|feature|property|use|mutex|semantics|extern|${FRAME_DECLARATIONS}`;
const NEXT_DECLARATION = new RegExp(
  `(?<=^[ \\t]*)(?:(?:${DECLARATION_KEYWORDS})\\s(?!\\s*[=<:])|frame-\\w+\\s*=)`,
  'gm',
);

export const isMetagrammar = ({ text }: SourceFile): boolean => {
  const code = text.slice(0, 50_000).replace(/[%#].*/g, '');
  const declaration =
    /^[ \t]*(?:type\s+[\w-]+\s*(?:!|=\s*[{[])|include\s+\S+\.mg\b|use\s+\w+\s+with\s*\(|frame-(?:types|constraints)\s*=\s*\{)/m;
  const classHeader = /^[ \t]*class\s+\S/m;
  const classBody = /<(?:syn|sem|lemma|morpho|iface|frame)>\s*\{|\w\[\]/;
  return declaration.test(code) || (classHeader.test(code) && classBody.test(code));
};

/** Reads one file. An error costs only its own class or declaration. */
export function readMetagrammar(source: SourceFile): MetagrammarFile {
  const reader = new ExpressionReader(source);
  const file: MetagrammarFile = {
    includes: [],
    types: [],
    features: [],
    properties: [],
    principles: [],
    mutexes: [],
    frameTypes: [],
    frameConstraints: [],
    frameRelations: [],
    frameAttributes: [],
    classes: [],
    values: [],
    diagnostics: [],
    end: locator(source)(source.text.trimEnd().length),
  };
  reader.statements(() => readDeclaration(reader, file), NEXT_DECLARATION, file.diagnostics);
  return file;
}

function readDeclaration(reader: ExpressionReader, file: MetagrammarFile): void {
  const field = reader.take(keyword('field'));
  if (field) {
    const message = `"field" belongs to XMG's <morph> dimension, which is not supported`;
    throw new InputError(errorAt(reader.locationOf(field), message));
  }
  const first = reader.expect(
    keyword(DECLARATION_KEYWORDS),
    'class, value, type, feature, property, use, mutex or include',
  );
  const [word] = first;
  if (word === 'class') readClass(reader, first, file.classes);
  else if (word === 'value') file.values.push(reader.name('the name of a class'));
  else if (word === 'type') file.types.push(readType(reader));
  else if (word === 'feature') file.features.push(readTyped(reader));
  else if (word === 'property') {
    file.properties.push(readTyped(reader));
    // Abbreviations can be declared, but XMG-2 has no use for them. One that is used is an undeclared property.
    reader.take(/\{[^{}]*\}/y);
  } else if (word === 'include') {
    const path = reader.expect(/"([^"\n]+)"|[^\s%#]+/y, 'the name of a file');
    file.includes.push({ name: path[1] ?? path[0], at: reader.locationOf(path) });
  } else if (word === 'mutex') {
    const set = reader.name('the name of a set of classes');
    file.mutexes.push({ ...set, member: reader.take(/\+=/y) && reader.name('the name of a class') });
  } else if (word === 'use') file.principles.push(readPrinciple(reader));
  else if (word === 'semantics' || word === 'extern') {
    while (reader.seesName() && !reader.sees(keyword(DECLARATION_KEYWORDS))) reader.name('a name');
    file.diagnostics.push(warningAt(reader.locationOf(first), `a declaration "${word}" has no effect`));
  } else readFrameDeclaration(reader, word, file, DECLARATION_KEYWORDS);
}

function readTyped(reader: ExpressionReader): TypedName {
  const name = reader.name('a name', true);
  reader.expect(/:/y, `":" and the type of ${name.name}`);
  return { ...name, type: reader.name('a type') };
}

function readType(reader: ExpressionReader): TypeDeclaration {
  const name = reader.name('the name of a type');
  if (reader.take(/!/y)) return name;
  reader.expect(/=/y, `"=" or "!" after ${name.name}`);
  if (reader.take(/\{/y)) return { ...name, members: reader.list('}', () => reader.atom('a constant')) };
  const range = reader.take(/\[\s*(\d+)\s*\.\s*\.\s*(\d+)\s*\]/y);
  return range ? { ...name, range: [Number(range[1]), Number(range[2])] } : { ...name, fields: readFields(reader) };
}

function readFields(reader: ExpressionReader): TypedName[] {
  const [opening] = reader.expect(/\[\|?/y, 'a type, such as {sg, pl}, [1..3] or [num: NUM]');
  const readField = (): TypedName[] => {
    const name = reader.name('a feature', true);
    reader.expect(/:/y, `":" and the type of ${name.name}`);
    if (reader.sees(/\[/y)) return [name, ...reader.nested(() => readFields(reader))];
    return [reader.take(/<[\w:]+>/y) ? name : { ...name, type: reader.name('a type') }];
  };
  return reader.list(opening === '[' ? ']' : '|]', readField).flat();
}

function readPrinciple(reader: ExpressionReader) {
  const name = reader.name('the name of a principle');
  reader.take(/:\s*node/y);
  reader.expect(/with\s*\(/y, '"with ("');
  const pairs = reader.list(')', () => {
    const written = [
      reader.name('a feature or a property', true),
      ...(reader.take(/=/y) ? [reader.atom('a constant')] : []),
    ];
    return { feature: written[0].name, value: written[1]?.name ?? '+', written };
  });
  reader.expect(/dims\s*\([\w\s,]+\)/y, '"dims (syn)"');
  return { ...name, pairs };
}

/** A class that breaks off is listed as far as it was read, so that its callers have no errors of their own. */
function readClass(reader: ExpressionReader, first: RegExpExecArray, classes: Class[]): void {
  reader.take(/\*\*/y);
  const name = reader.name('the name of a class');
  const body = { kind: 'and' as const, parts: [] };
  const definition: Class = {
    ...name,
    params: [],
    imports: [],
    exports: [],
    declared: [],
    body,
    start: reader.locationOf(first),
    text: '',
  };
  classes.push(definition);
  const variables = (): Name[] => {
    const names = [reader.reference('a variable')];
    while (reader.seesName()) names.push(reader.reference('a variable'));
    return names;
  };
  if (reader.take(/\[/y)) definition.params = reader.list(']', () => reader.reference('a parameter'));
  if (reader.take(keyword('import'))) {
    do definition.imports.push(readImport(reader));
    while (reader.seesName());
  }
  if (reader.take(keyword('export'))) definition.exports = reader.take(/\*/y) ? 'all' : variables();
  if (reader.take(keyword('declare'))) definition.declared = variables();
  if (reader.sees(/\{/y)) definition.body = new StatementReader(reader).body();
  else if (!reader.atEnd() && !reader.sees(keyword(DECLARATION_KEYWORDS)))
    reader.fail('import, export, declare (in that order) or "{"');
  definition.text = reader.text.slice(first.index, reader.offset);
}

function readImport(reader: ExpressionReader): Import {
  const call = reader.call();
  if (!reader.take(/as\s*\[/y)) return call;
  const kept: Import['kept'] = [];
  while (!reader.take(/\]/y)) {
    const exported = reader.reference('an exported variable or "]"');
    kept.push({ exported, local: reader.take(/=/y) ? reader.reference('its new name') : exported });
    reader.take(/,/y);
  }
  return { ...call, kept };
}
