import { groupBy } from '../../collections';
import { withPlainSpaces } from '../../text';
import { catchFault, Fault, linesOf } from '../graph/fault';
import { blockOf, COMMENT, type Row, type Version } from './rows';

/** The fields of a line, and its comment. */
export type RowContent = Omit<Row, 'line'>;

const TAB_WIDTH = 8;

const keyOf = ({ fields, comment }: RowContent) => JSON.stringify([fields, comment]);

const widthOf = (text: string) =>
  [...text].reduce((width, sign) => (sign === '\t' ? width + TAB_WIDTH - (width % TAB_WIDTH) : width + 1), 0);

function commonest<T>(values: T[]): T | undefined {
  const groups = [...groupBy(values, (value) => value).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

/** How an earlier text of a sentence was laid out. Without one, a tab parts the columns. */
export class ExportStyle {
  readonly version?: Version;
  /** The numbers of the phrases, in the order of their lines. */
  readonly order: string[] = [];
  private readonly lines = new Map<string, string>();
  private readonly fields: ReadonlySet<string> = new Set();
  /** The comment lines, by how many rows stood before them. */
  private readonly comments: { after: number; text: string }[] = [];
  private readonly edges?: { opening: string; closing: string; id: string };
  private readonly filler: string = '\t';
  /** Where each column starts, if they are lined up. */
  private readonly stops: number[] = [];

  constructor(text = '') {
    if (text === '') return;
    const block = catchFault(() => blockOf(withPlainSpaces(text)));
    if (block instanceof Fault) return;
    const { opening, rows, version } = block;
    const all = linesOf(text);
    const verbatim = ({ line }: Row) => text.slice(line.start, line.start + line.text.length);
    if (rows.length > 0) this.version = version;
    this.edges = { opening: all[0].text, closing: all[all.length - 1].text, id: opening.fields[0] };
    this.order = rows.flatMap(({ fields }) => /^#(\d+)$/.exec(fields[0])?.[1] ?? []);
    this.fields = new Set(rows.flatMap(({ fields }) => fields));
    for (const row of rows) this.lines.set(keyOf(row), verbatim(row));
    for (const { text: comment, start } of all.filter((line) => COMMENT.test(line.text)))
      this.comments.push({ after: rows.filter(({ line }) => line.start < start).length, text: comment });

    const texts = rows.map(({ line }) => line.text.split(/[ \t]+%%/)[0].trimEnd());
    if (texts.length > 0 && !texts.some((line) => line.includes('\t'))) this.filler = ' ';
    if (!texts.some((line) => line.includes(this.filler.repeat(2)))) return;
    const starts = texts.map((line) =>
      [...line.matchAll(/[^ \t]+/g)].map(({ index }) => widthOf(line.slice(0, index))),
    );
    this.stops = starts[0].map((_, column) => commonest(starts.flatMap((row) => row[column] ?? [])) ?? 0);
  }

  /** Whether a field was this, so that the file has room for its spaces. */
  has(field: string): boolean {
    return this.fields.size > 0 && this.fields.has(field);
  }

  /** The lines that have not changed are as they were. */
  write(id: string, rows: RowContent[]): string {
    if (!this.edges) return [`#BOS ${id}`, ...rows.map((row) => this.lineOf(row)), `#EOS ${id}`].join('\n');
    const { opening, closing } = this.edges;
    const lines = rows.map((row) => this.lines.get(keyOf(row)) ?? this.lineOf(row));
    // The second part of a split sentence has a new id, and leaves the comments to the first.
    const comments = this.edges.id === id ? this.comments : [];
    for (const { after, text } of comments.toReversed()) lines.splice(after, 0, text);
    const withId = (line: string) => line.replace(/(?<=#[BE]OS[ \t]+)[^ \t]+/, () => id);
    return [withId(opening), ...lines, withId(closing)].join('\n');
  }

  private lineOf({ fields, comment }: RowContent): string {
    const line = this.stops.length === 0 ? fields.join(this.filler) : this.lineUp(fields);
    return comment === undefined ? line : `${line}${this.filler}%% ${comment}`;
  }

  private lineUp(fields: string[]): string {
    let line = fields[0];
    for (let column = 1; column < fields.length; column++) {
      line += this.filler;
      while (widthOf(line) < (this.stops[column] ?? 0)) line += this.filler;
      line += fields[column];
    }
    return line;
  }
}
