import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { projectSchema } from '../src/core/project/schema';
import type { SourceFile } from '../src/core/text';
import type { GrammarSource } from './grammars';
import { readOptionsOf } from './grammars';

/** Links are kept in handouts and bug reports, so every version of this must go on opening. */
const LINK_FORMAT = 1;
const sharedSchema = v.object({
  format: v.literal(LINK_FORMAT),
  name: v.string(),
  /** The grammar comes first. Without any, it is the built-in English one. */
  files: v.array(v.object({ name: v.string(), text: v.string() })),
  directives: v.optional(v.object({ name: v.string(), text: v.string() })),
  settings: projectSchema.entries.settings,
  sentence: v.string(),
});
type Shared = Omit<v.InferOutput<typeof sharedSchema>, 'format'>;

/** Mail and chat programs cut longer ones. */
const LONGEST_LINK = 30_000;
const MAX_UNPACKED = 1 << 22;

/** The grammar, with just the files that it draws on. */
function filesOf(source: GrammarSource): SourceFile[] {
  const { lemmas, morphs, others } = readOptionsOf(source);
  return [...new Set([source.file, ...others, ...lemmas, ...morphs])];
}

function packLink(shared: Omit<Shared, 'files'>, source?: GrammarSource): string {
  const bytes = strToU8(JSON.stringify({ format: LINK_FORMAT, ...shared, files: source ? filesOf(source) : [] }));
  const packed = deflateSync(bytes, { level: 9 });
  if (bytes.length > MAX_UNPACKED || (4 * packed.length) / 3 > LONGEST_LINK)
    throw new Error('This grammar is too large for a link. Save the project as a zip, and send that.');
  return btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpackLink(fragment: string): Shared {
  let content: { format?: unknown } | undefined;
  try {
    const packed = strToU8(
      atob(
        fragment
          .slice(0, LONGEST_LINK + 4)
          .replaceAll('-', '+')
          .replaceAll('_', '/'),
      ),
      true,
    );
    content = JSON.parse(strFromU8(inflateSync(packed, { out: new Uint8Array(MAX_UNPACKED) })));
  } catch {}
  if (Number(content?.format) > LINK_FORMAT)
    throw new Error('This link is from a newer Espalier; update, and open it again.');
  if (!v.is(sharedSchema, content))
    throw new Error('This link is damaged or cut off. Ask for it again, or copy all of it.');
  return content;
}

export const sharing = { packLink, unpackLink };
