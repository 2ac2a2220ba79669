// A folder on disk for unit tests.

/**
 * The part of a directory handle that Espalier uses, over contents by path.
 * `disk.before(step, path)` may throw, to refuse a step: `name`, `read` or `write`.
 */
export function folderOf(texts, disk = { before(_step, _path) {} }, path = '') {
  const fileOf = (name) => ({
    kind: 'file',
    name,
    async getFile() {
      disk.before('read', path + name);
      return new Blob([texts[path + name]]);
    },
    async createWritable() {
      disk.before('write', path + name);
      return { write: async (text) => Object.assign(texts, { [path + name]: text }), close() {} };
    },
  });
  const subfolder = (name) => ({ ...folderOf(texts, disk, `${path}${name}/`), kind: 'directory', name });
  return {
    async getFileHandle(name) {
      disk.before('name', path + name);
      texts[path + name] ??= '';
      return fileOf(name);
    },
    getDirectoryHandle: async (name) => subfolder(name),
    removeEntry: async (name) => delete texts[path + name],
    values() {
      const inside = Object.keys(texts).filter((each) => each.startsWith(path));
      const names = new Set(inside.map((each) => each.slice(path.length).split('/')[0]));
      return [...names].map((name) => (path + name in texts ? fileOf(name) : subfolder(name)));
    },
  };
}
