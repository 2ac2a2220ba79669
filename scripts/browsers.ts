import type { Plugin } from 'vite';

/** The first with both CSS's `light-dark()` and `Intl.Segmenter`, which Monaco uses. */
const OLDEST_BROWSERS = { Chrome: '123', Edge: '123', Firefox: '125', Safari: '17.5' };

const TARGETS = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name.toLowerCase() + version);

const NAMES = Object.entries(OLDEST_BROWSERS).map(([name, version]) => `${name} ${version}`);
const NOTICE = `This browser is too old for Espalier, which needs ${NAMES.join(', ')} or a later one. Parts of the page may not work. Update the browser to go on with the work that is stored in it.`;

/** A classic script in old syntax, since an old browser may not even parse the app. */
const CHECK = `if (!(window.CSS && CSS.supports('color', 'light-dark(red, red)') && window.Intl && Intl.Segmenter)) {
  document.getElementById('old-browser').hidden = false;
}
`;

/** Builds for the oldest supported browsers, and says so on the page in an older one. */
export const oldestBrowsers = (): Plugin => ({
  name: 'oldest-browsers',
  apply: 'build',
  config: () => ({ build: { target: TARGETS } }),
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'browser-check.js', source: CHECK });
  },
  transformIndexHtml: () => [
    {
      tag: 'p',
      attrs: {
        id: 'old-browser',
        role: 'alert',
        hidden: true,
        style: 'margin:0;padding:12px;color:#000;background:#fe9',
      },
      children: NOTICE,
      injectTo: 'body-prepend',
    },
    { tag: 'script', attrs: { src: './browser-check.js' }, injectTo: 'body' },
  ],
});
