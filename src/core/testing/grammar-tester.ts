import { type Grammar, type ParseOptions, type Part, sentencesFor, tokensFor } from '../formalisms';
import { type Compiler, type GrammarState, grammarSourceOf } from '../grammars';
import { withinLimits } from '../rcg';
import { type Diagnostic, errorAt, type SourceFile } from '../text';
import { type Directives, directivesFor } from '../texttree';
import { packTree } from '../tree';
import { editsBetween } from './edits';
import { type GenerationOptions, generate } from './generation';
import { type MinedSentence, type Suggestion, suggestEntries, withAdditions } from './mining';
import { revise } from './revision';
import { missingSymbol, type Outcome, runCase } from './run';
import { readSuite, type TestCase } from './suite';
import { explainWhyNot } from './why-not';

const LIMITS = { timeoutMs: 5000, maxBytes: 1 << 29 };
/** The number of sentences on which each suggested entry is tried. */
const MAX_TRIAL_SENTENCES = 20;

export const directivesIn = ({ files, directives }: GrammarState): Directives =>
  directivesFor(files.find(({ name }) => name === directives));

/** Tests a project's grammar. A method that needs the grammar throws if the grammar has errors. */
export class GrammarTester {
  private readonly compiled: Grammar | undefined;
  private readonly directives: Directives;
  private readonly options: ParseOptions;

  constructor(
    private readonly state: GrammarState,
    private readonly compile: Compiler,
  ) {
    const file = state.files.find(({ name }) => name === state.grammar);
    this.compiled = file && compile(grammarSourceOf(state, file)).grammar;
    this.directives = directivesIn(state);
    this.options = { ...state.settings, ...LIMITS };
  }

  get isUsable(): boolean {
    return this.compiled !== undefined;
  }

  private get grammar(): Grammar {
    if (this.compiled) return this.compiled;
    throw new Error(
      this.state.grammar ? 'The grammar has errors. See the Grammar workspace.' : 'This project has no grammar.',
    );
  }

  /** A suite's own faults, and the symbols that it names and the grammar lacks. */
  checkSuite(file: SourceFile): Diagnostic[] {
    const { cases, diagnostics } = readSuite(file);
    const missing = cases.flatMap((test) => {
      const problem = this.compiled && missingSymbol(this.compiled, test);
      return problem ? [errorAt(test.location, problem)] : [];
    });
    return [...diagnostics, ...missing];
  }

  run(test: TestCase): Outcome {
    return runCase(this.grammar, test, this.directives, this.options);
  }

  unusedParts(usedIds: string[]): { total: number; parts: Part[] } {
    const used = new Set(usedIds);
    const parts = this.grammar.parts();
    return { total: parts.length, parts: parts.filter(({ id }) => !used.has(id)) };
  }

  /** Why the grammar does not give the tree that this text shows. */
  explainTree(text: string) {
    const { wanted, best, ...answer } = explainWhyNot(this.grammar, text, this.directives, this.options);
    return { ...answer, wanted: packTree(wanted), best: best && packTree(best) };
  }

  splitCorpus(text: string): string[] {
    return sentencesFor(this.grammar, text).map((sentence) => sentence.text);
  }

  mine(sentence: string): MinedSentence {
    const { tokens, status, unknown } = this.grammar.parse(tokensFor(this.grammar, sentence), this.options);
    return { tokens, status, unknown };
  }

  /** The entries for a word that would make these sentences parse. */
  suggest(word: string, sentences: MinedSentence[]): Suggestion[] {
    const compileWith = (additions: SourceFile[]) => {
      const changed = withAdditions(this.state.files, additions);
      const unchanged = this.state.files.filter(({ name }) => !changed.some((file) => file.name === name));
      return new GrammarTester({ ...this.state, files: [...unchanged, ...changed] }, this.compile).compiled;
    };
    return suggestEntries(this.grammar, word, sentences.slice(0, MAX_TRIAL_SENTENCES), compileWith, this.options);
  }

  generate(options: GenerationOptions, count: number) {
    const { grammar } = this;
    const sentences: string[] = [];
    const ending = withinLimits((): 'count' | 'all' => {
      for (const sentence of generate(grammar, this.state.grammar ?? '', { ...options, ...LIMITS })) {
        sentences.push(sentence);
        if (sentences.length >= count) return 'count';
      }
      return 'all';
    });
    return { sentences, ending: ending ?? ('limit' as const), canRevise: grammar.written !== undefined };
  }

  revise(counterExamples: string[], compact: boolean) {
    const name = this.state.grammar ?? '';
    const revision = revise(this.grammar, name, counterExamples, { compact });
    const before = this.state.files.filter((file) => file.name === name);
    return { ...revision, edits: editsBetween(before, [{ name, text: revision.text }]) };
  }
}
