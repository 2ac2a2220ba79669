// Dropped files join the project only once they are read, so a copy of the project has to wait for them.
const openings = new Set<Promise<unknown>>();

export function trackOpening<T>(opening: Promise<T>): Promise<T> {
  openings.add(opening);
  return opening.finally(() => openings.delete(opening));
}

export const waitForOpenings = () => Promise.allSettled(openings);
