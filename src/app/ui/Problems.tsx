import { type Diagnostic, formatDiagnostic } from '../../core/text';

const MAX_LISTED = 200;

export function ProblemList({ messages }: { messages: string[] }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <ul className="problems" tabIndex={0}>
      {[...new Set(messages.slice(0, MAX_LISTED))].map((message) => (
        <li key={message}>{message}</li>
      ))}
      {messages.length > MAX_LISTED && <li>and {messages.length - MAX_LISTED} more</li>}
    </ul>
  );
}

export function FileProblems({ problems }: { problems: Diagnostic[] }) {
  if (problems.length === 0) return null;
  return (
    <details>
      <summary className="note danger">
        {problems.length === 1 ? '1 problem' : `${problems.length} problems`} in reading, first at {problems[0].file}:
        {problems[0].line}
      </summary>
      <ProblemList messages={problems.map(formatDiagnostic)} />
    </details>
  );
}
