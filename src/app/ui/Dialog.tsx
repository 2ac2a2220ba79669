import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { IconButton } from './Button';

interface DialogProps {
  title: string;
  size?: 'wide' | 'full';
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. The first control of its content takes the focus. */
export function Dialog({ title, size, onClose, children }: DialogProps) {
  const [opener] = useState(() => document.activeElement);
  const giveFocusBack = (event: Event) => {
    event.preventDefault();
    const takesFocus = opener instanceof HTMLElement || opener instanceof SVGElement;
    if (takesFocus && document.activeElement === document.body) opener.focus();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="overlay" />
        <Radix.Content
          className={`dialog ${size ?? ''}`}
          aria-describedby={undefined}
          onCloseAutoFocus={giveFocusBack}
          onInteractOutside={(event) =>
            event.target instanceof Element && event.target.closest('.notice') && event.preventDefault()
          }
        >
          {children}
          <header className="row" style={{ order: -1 }}>
            <Radix.Title className="grow">{title}</Radix.Title>
            <IconButton icon={X} label="Close" onClick={onClose} />
          </header>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
