import type { ReactNode } from 'react';
import { MANUAL_TAB, manualUrl } from '../manual/help';

/** `page` is a path in `docs`, without its extension. */
export function ManualLink({ page, children }: { page: string; children: ReactNode }) {
  return (
    <a className="link" href={manualUrl(page)} target={MANUAL_TAB}>
      {children}
    </a>
  );
}
