import { expect, test } from 'vitest';
import { CONTENTS_PAGE, hashOf, readAddress } from './address';
import { pageToHtml, readChapters } from './markdown';
import { PAGES } from './pages';
import { searchSections, splitIntoSections } from './search';

test('the contents list every page once', () => {
  const listed = readChapters(PAGES.get(CONTENTS_PAGE)).flatMap(({ pages }) => pages.map(({ page }) => page));
  expect([...listed, CONTENTS_PAGE].sort()).toEqual([...PAGES.keys()].sort());
});

test('every link of every page leads to a heading of the manual, and every picture is bundled', () => {
  const rendered = new Map([...PAGES].map(([page, markdown]) => [page, pageToHtml(page, markdown)]));
  const all = [...rendered.values()].join('');
  const links = [...all.matchAll(/href="(#[^"]*)"/g)].map(([, hash]) => readAddress(hash));
  const broken = links.filter(({ page, anchor }) => !rendered.get(page)?.includes(anchor ? `id="${anchor}"` : '<h1'));
  expect(links.length).toBeGreaterThan(PAGES.size);
  expect(broken).toEqual([]);
  expect(all.match(/<img src="(?!\/docs\/|data:)[^"]*"/g)).toBeNull();
});

test('links are resolved from the page that has them', () => {
  const markdown = '[up](../tag.md#features) [here](#next-steps) [out](../../README.md) [web](https://example.org/a)';
  expect(pageToHtml('tutorials/annotator', markdown)).toBe(
    '<p><a href="#/tag#features">up</a> <a href="#/tutorials/annotator#next-steps">here</a> out ' +
      '<a href="https://example.org/a" target="_blank" rel="noreferrer">web</a></p>\n',
  );
});

test('an empty address is the contents page', () => {
  expect(readAddress('')).toEqual({ page: CONTENTS_PAGE });
  expect(readAddress(hashOf({ page: 'a/b', anchor: 'c' }))).toEqual({ page: 'a/b', anchor: 'c' });
});

test('a search needs every word, and prefers headings', () => {
  const markdown =
    '# Trees\n\nA [trace](x.md) is empty. A trace moves.\n\n## A `trace`\n\nIt is empty.\n\n## Tags\n\nNot empty.';
  const sections = splitIntoSections('trees', markdown);
  expect(searchSections(sections, 'TRACE').map(({ anchor }) => anchor)).toEqual(['a-trace', 'trees']);
  expect(searchSections(sections, 'moves empty')).toMatchObject([{ excerpt: 'A trace is empty. A trace moves.' }]);
});
