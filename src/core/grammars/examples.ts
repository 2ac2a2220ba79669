/** The sentences that a grammar offers in comments of the form `# Try it: …`. */
export const examplesOf = (text: string): string[] => [
  ...new Set(
    [...text.slice(0, 50_000).matchAll(/^[ \t]*(?:#|%|\/\/)[ \t]*Try it:[ \t]*(\S.*)/gm)].map((match) =>
      match[1].trim(),
    ),
  ),
];
