import { DropdownMenu } from 'radix-ui';
import { type ReactElement, useRef } from 'react';

/** An item without `run` is a heading. */
interface MenuItem {
  label: string;
  hint?: string;
  run?(): unknown;
}

export function Menu({ trigger, items }: { trigger: ReactElement; items: readonly MenuItem[] }) {
  // An item runs once the menu has given the focus back, so that it can send the focus elsewhere.
  const chosen = useRef<MenuItem>(undefined);
  const runChosen = () => {
    const item = chosen.current;
    chosen.current = undefined;
    queueMicrotask(() => item?.run?.());
  };
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={runChosen}
        >
          {items.map((item, at) =>
            item.run ? (
              <DropdownMenu.Item
                key={at}
                className="menu-item"
                onSelect={() => {
                  chosen.current = item;
                }}
              >
                <span className="clip">{item.label}</span>
                {item.hint && <span className="muted small">{item.hint}</span>}
              </DropdownMenu.Item>
            ) : (
              <DropdownMenu.Label key={at} className="menu-heading">
                {item.label}
              </DropdownMenu.Label>
            ),
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
