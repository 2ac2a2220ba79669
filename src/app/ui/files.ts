export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The files that the user chooses; none if they cancel. */
export function pickFiles(what: 'one' | 'many' | 'folder' = 'many'): Promise<File[]> {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', multiple: what !== 'one', webkitdirectory: what === 'folder' });
  // Safari may collect an input that is not in the page, and then never tells what was chosen.
  input.hidden = true;
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve([...(input.files ?? [])]);
    };
    input.click();
  });
}
