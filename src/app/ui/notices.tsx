import { X } from 'lucide-react';
import { create } from 'zustand';
import { Button, IconButton } from './Button';

interface NoticeOptions {
  action?: { label: string; run(): unknown };
  /** A failure stays until it is dismissed. */
  isFailure?: boolean;
  /** Keeps a notice that is no failure until it is dismissed. */
  stays?: boolean;
}

type Notice = NoticeOptions & { message: string };

const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));
const MAX_SHOWN = 4;

const dismiss = (notice: Notice) =>
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));

/** Takes away the notices that were about a task which the person has now left. Failures stay. */
export const clearNotices = () =>
  useNotices.setState(({ notices }) => ({ notices: notices.filter(({ isFailure }) => isFailure) }));

/** Shows a message for as long as the work takes. */
export async function notifyDuring<T>(message: string, work: Promise<T>): Promise<T> {
  notify(message, { stays: true });
  try {
    return await work;
  } finally {
    useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.message !== message) }));
  }
}

export function notify(message: string, options: NoticeOptions = {}): void {
  const notice = { message, ...options };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.message !== message), notice].slice(-MAX_SHOWN),
  }));
  if (!options.isFailure && !options.stays) setTimeout(() => dismiss(notice), options.action ? 12_000 : 6000);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const notifyFailure = (error: unknown) => notify(messageOf(error), { isFailure: true });

export function Notices() {
  const { notices } = useNotices();
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <div key={notice.message} className="notice" role={notice.isFailure ? 'alert' : undefined}>
          <span className="grow">{notice.message}</span>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
