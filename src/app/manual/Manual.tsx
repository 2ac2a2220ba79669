import { useEffect, useMemo, useRef, useState } from 'react';
import { type Address, CONTENTS_PAGE, hashOf, readAddress } from './address';
import { pageToHtml, readChapters, titleOf } from './markdown';
import { PAGES } from './pages';
import { searchSections, splitIntoSections } from './search';
import './manual.css';

const CHAPTERS = readChapters(PAGES.get(CONTENTS_PAGE) ?? '');
const NO_PAGE = '# There is no such page\n\nChoose one from [the contents](/docs/README.md), or search the manual.';

export function Manual() {
  const [address, setAddress] = useState(() => readAddress(location.hash));
  const [query, setQuery] = useState('');
  const endSearch = () => setQuery('');
  useEffect(() => {
    const follow = () => {
      setAddress(readAddress(location.hash));
      setQuery('');
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return (
    <div className="manual">
      <nav aria-label="Contents">
        <a className="row manual-home" href={hashOf({ page: CONTENTS_PAGE })} onClick={endSearch}>
          <img src="icon.svg" alt="" width={20} height={20} />
          Espalier manual
        </a>
        <input
          type="search"
          aria-label="Search the manual"
          placeholder="Search the manual"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        {CHAPTERS.map((chapter) => (
          <section key={chapter.title}>
            <h2>{chapter.title}</h2>
            {chapter.pages.map(({ page, title }) => (
              <a
                key={page}
                href={hashOf({ page })}
                aria-current={page === address.page ? 'page' : undefined}
                onClick={endSearch}
              >
                {title}
              </a>
            ))}
          </section>
        ))}
      </nav>
      {query.trim() ? <Results query={query} onChoose={endSearch} /> : <Page key={address.page} {...address} />}
    </div>
  );
}

function Page({ page, anchor }: Address) {
  const markdown = PAGES.get(page) ?? NO_PAGE;
  const content = useMemo(() => ({ __html: pageToHtml(page, markdown) }), [page, markdown]);
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = `${titleOf(markdown)} · Espalier manual`;
  }, [markdown]);
  useEffect(() => {
    // The arrow keys then scroll the page. A person who is emptying the search field keeps typing there.
    if (!(document.activeElement instanceof HTMLInputElement)) main.current?.focus();
    const scrollToAnchor = () => document.getElementById(anchor ?? '')?.scrollIntoView();
    scrollToAnchor();
    // A picture that arrives later moves the heading down.
    const pictures = [...(main.current?.querySelectorAll('img') ?? [])];
    Promise.allSettled(pictures.map((picture) => picture.decode())).then(scrollToAnchor);
  }, [anchor]);
  return (
    <main ref={main} tabIndex={-1}>
      <article dangerouslySetInnerHTML={content} />
    </main>
  );
}

function Results({ query, onChoose }: { query: string; onChoose(): void }) {
  const sections = useMemo(() => {
    const pages = [...PAGES].filter(([page]) => page !== CONTENTS_PAGE);
    return pages.flatMap(([page, markdown]) => splitIntoSections(page, markdown));
  }, []);
  const results = searchSections(sections, query);
  return (
    <main>
      <article>
        <h1>Search results</h1>
        {results.length === 0 && (
          <p>No section has all of these words. Try fewer, or choose a page from the contents.</p>
        )}
        {results.map((result) => (
          <p key={hashOf(result)}>
            <a href={hashOf(result)} onClick={onChoose}>
              {result.heading === result.pageTitle ? result.heading : `${result.pageTitle}: ${result.heading}`}
            </a>
            <br />
            {result.excerpt}
          </p>
        ))}
      </article>
    </main>
  );
}
