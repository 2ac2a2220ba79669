import { Marked, type Token } from 'marked';
import { hashOf } from './address';
import { pictureUrl } from './pages';

/** A heading's anchor as GitHub makes it, so that the same links work there and here. */
export const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** Where a page's relative link leads: a path from `docs`, and an anchor. */
function resolveLink(page: string, href: string) {
  const url = new URL(href, `file:///docs/${page}.md`);
  const path = url.pathname.startsWith('/docs/') ? url.pathname.slice('/docs/'.length) : undefined;
  return { path, anchor: url.hash.slice(1) };
}

function linkToHtml(page: string, href: string, content: string): string {
  if (/^https?:/.test(href)) return `<a href="${encodeURI(href)}" target="_blank" rel="noreferrer">${content}</a>`;
  const { path, anchor } = resolveLink(page, href);
  // Other files of the repository are not part of the app.
  if (!path?.endsWith('.md')) return content;
  const target = path.slice(0, -'.md'.length);
  return `<a href="${hashOf({ page: target, anchor })}">${content}</a>`;
}

export function pageToHtml(page: string, markdown: string): string {
  const marked = new Marked({
    walkTokens(token: Token) {
      if (token.type !== 'image') return;
      const { path } = resolveLink(page, token.href);
      token.href = pictureUrl(path ?? '') ?? token.href;
    },
    renderer: {
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        return linkToHtml(page, href, this.parser.parseInline(tokens));
      },
    },
  });
  const html = marked.parse(markdown, { async: false });
  // What scrolls sideways must be within the keyboard's reach.
  return html.replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}

export const titleOf = (markdown: string) => /^# (.*)/m.exec(markdown)?.[1] ?? '';

interface Chapter {
  title: string;
  pages: { page: string; title: string }[];
}

/** The contents page has a heading for each chapter, and under it a list item for each page. */
export function readChapters(contents: string): Chapter[] {
  const parts = contents.split(/^## /m).slice(1);
  return parts.map((part) => {
    const links = [...part.matchAll(/^- \[(.*?)\]\((.*?)\.md\)/gm)];
    const pages = links.map(([, title, page]) => ({ page, title }));
    return { title: part.slice(0, part.indexOf('\n')).trim(), pages };
  });
}
