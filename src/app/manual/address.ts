/** A place in the manual. The page is its path under `docs`, without `.md`. */
export interface Address {
  page: string;
  anchor?: string;
}

export const CONTENTS_PAGE = 'README';

/** The URL hash of an address, such as `#/tutorials/annotator#exporting`. */
export const hashOf = ({ page, anchor }: Address) => (anchor ? `#/${page}#${anchor}` : `#/${page}`);

export function readAddress(hash: string): Address {
  const [page, anchor] = hash.replace(/^#\/?/, '').split('#');
  return { page: page || CONTENTS_PAGE, anchor };
}
