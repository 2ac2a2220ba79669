import { lexer } from 'marked';
import type { Address } from './address';
import { anchorOf, titleOf } from './markdown';

export interface Section extends Address {
  pageTitle: string;
  heading: string;
  text: string;
}

const EXCERPT_LENGTH = 200;
const EXCERPT_LEAD = 60;
/** A word in a heading counts for this many in the text. */
const HEADING_WEIGHT = 10;

const toPlainText = (markdown: string) =>
  markdown
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/^```.*|[`|]|\*\*|-{3,}/gm, ' ')
    .replace(/\s+/g, ' ');

export function splitIntoSections(page: string, markdown: string): Section[] {
  const pageTitle = titleOf(markdown);
  const sections: Section[] = [];
  for (const token of lexer(markdown)) {
    const last = sections.at(-1);
    if (token.type === 'heading') {
      const heading = toPlainText(token.text).trim();
      sections.push({ page, anchor: anchorOf(token.text), pageTitle, heading, text: '' });
    } else if (last) {
      last.text += toPlainText(token.raw);
    }
  }
  return sections;
}

const countIn = (text: string, word: string) => text.toLowerCase().split(word).length - 1;

function scoreSection({ heading, text }: Section, words: string[]): number {
  const counts = words.map((word) => HEADING_WEIGHT * countIn(heading, word) + countIn(text, word));
  return Math.min(...counts);
}

function excerptAround(text: string, word: string): string {
  const found = text.toLowerCase().indexOf(word);
  const start = found <= EXCERPT_LEAD ? 0 : text.lastIndexOf(' ', found - EXCERPT_LEAD) + 1;
  const end = start + EXCERPT_LENGTH;
  const before = start > 0 ? '…' : '';
  const after = end < text.length ? '…' : '';
  return before + text.slice(start, end).trim() + after;
}

/** The sections that have every word of the query, best first. */
export function searchSections(sections: readonly Section[], query: string) {
  const words = query.toLowerCase().match(/\S+/g);
  if (!words) return [];
  return sections
    .map((section) => ({ section, score: scoreSection(section, words) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => ({ ...section, excerpt: excerptAround(section.text, words[0]) }));
}
