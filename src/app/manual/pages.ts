// The build takes the pages and pictures from `docs`, so the app and the repository have one manual.
const TEXTS = import.meta.glob<string>('/docs/**/*.md', { query: '?raw', import: 'default', eager: true });
const PICTURES = import.meta.glob<string>('/docs/**/*.{png,svg}', { query: '?url', import: 'default', eager: true });

const pageOfPath = (path: string) => path.slice('/docs/'.length, -'.md'.length);

/** Each page's Markdown, by its name. */
export const PAGES = new Map(Object.entries(TEXTS).map(([path, text]) => [pageOfPath(path), text]));

/** The path is from `docs`. */
export const pictureUrl = (path: string): string | undefined => PICTURES[`/docs/${path}`];
