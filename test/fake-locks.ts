// Exclusive Web Locks, which Node does not have, as their specification describes them.

export function fakeLocks() {
  const [held, waiting] = [new Map(), []];
  const abortError = () => new DOMException('', 'AbortError');

  function grantNext(name) {
    const at = waiting.findIndex((request) => request.name === name);
    if (held.has(name) || at < 0) return;
    const [request] = waiting.splice(at, 1);
    held.set(name, request);
    Promise.resolve()
      .then(request.work)
      .then(request.resolve, request.reject)
      .then(() => {
        if (held.get(name) === request) held.delete(name);
        grantNext(name);
      });
  }

  return {
    query: async () => ({ held: [...held.keys()].map((name) => ({ name })) }),
    request: (name, options, work = options) =>
      new Promise((resolve, reject) => {
        const request = { name, work, resolve, reject };
        if (options.steal) {
          // The holder is told, but is not stopped.
          held.get(name)?.reject(abortError());
          held.delete(name);
          waiting.unshift(request);
        } else waiting.push(request);
        options.signal?.addEventListener('abort', () => {
          if (!waiting.includes(request)) return;
          waiting.splice(waiting.indexOf(request), 1);
          reject(abortError());
        });
        grantNext(name);
      }),
  };
}
