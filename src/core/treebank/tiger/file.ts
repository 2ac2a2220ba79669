import type { FileFrame } from '../format';

/** Both directions are in use, so a file that we write says which it has. */
export const DIRECTION_NOTE = '<!-- A secedge stands in the parent, and points to the child. -->';

const HEADER = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
${DIRECTION_NOTE}
<corpus id="treebank">
<head>
  <annotation>
    <feature name="word" domain="T"/>
    <feature name="lemma" domain="T"/>
    <feature name="pos" domain="T"/>
    <feature name="morph" domain="T"/>
    <feature name="cat" domain="NT"/>
  </annotation>
</head>
<body>
`;

const FRAME_TAG = /<!--[\s\S]*?-->|<(\/?)(corpus|subcorpus|body)(?:\s[^<>]*)?(?<!\/)>/g;

/** Keeps a file well-formed when its sentences come from elsewhere, or are only some of their file's. */
export class TigerFrame implements FileFrame {
  private readonly open: string[] = [];
  private isStarted = false;
  /** The file declares another encoding than the UTF-8 that is written, so only ASCII is safe. */
  private isAscii = false;

  around(sentence: string): string {
    let text = sentence;
    if (!this.isStarted) {
      const before = text.split(/<s[\s>/]/, 1)[0];
      if (!/<\?xml|<(?:corpus|subcorpus|body)[\s>]/.test(before)) text = HEADER + text;
      this.isAscii = /<\?xml[^>]*encoding\s*=\s*["'](?!utf-?8)/i.test(before);
      this.isStarted = true;
    }
    if (this.isAscii) text = text.replace(/\P{ASCII}/gu, (sign) => `&#${sign.codePointAt(0)};`);
    return text.replace(FRAME_TAG, (tag, slash?: string, name?: string) => {
      if (name === undefined) return tag;
      if (slash) return this.open.includes(name) ? this.closedInside(name) + tag : '';
      this.open.push(name);
      return tag;
    });
  }

  end(): string {
    const header = this.isStarted ? '' : this.around('');
    return header + closingTags(this.open.splice(0));
  }

  private closedInside(name: string): string {
    return closingTags(this.open.splice(this.open.lastIndexOf(name)).slice(1));
  }
}

const closingTags = (names: string[]) =>
  names
    .toReversed()
    .map((name) => `</${name}>\n`)
    .join('');
