import type { Written } from './sentence';

const XML_COMMENT = /<!--[\s\S]*?-->/g;

const COMMENTS: Record<string, RegExp | undefined> = {
  // A sentence's id and text are no comments.
  conllu: /^[ \t]*#(?!\s*(?:sent_id|text)\s*=).*/gm,
  conllup: /^[ \t]*#(?!\s*(?:sent_id|text)\s*=).*/gm,
  export: /^[ \t]*%%.*/gm,
  tiger: XML_COMMENT,
  alpino: XML_COMMENT,
};

/** The comments within a sentence's own text. */
export function commentsInside({ format, text }: Written): string[] {
  const pattern = COMMENTS[format];
  return (pattern && text.match(pattern)) ?? [];
}
