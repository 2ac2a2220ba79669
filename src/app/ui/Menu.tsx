import { ChevronRight } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { type ReactElement, useRef } from 'react';

/** An item with neither `run` nor `items` is a heading. */
interface LabelledItem {
  label: string;
  /** The keyboard shortcut to show beside the label. */
  hint?: string;
  run?(): unknown;
  /** The items of its submenu. */
  items?: readonly MenuItem[];
}

export type MenuItem = LabelledItem | 'separator';

export function Menu({ trigger, items }: { trigger: ReactElement; items: readonly MenuItem[] }) {
  // An item runs once the menu has given the focus back, so that it can send the focus elsewhere.
  const chosen = useRef<LabelledItem>(undefined);
  const choose = (item: LabelledItem) => {
    chosen.current = item;
  };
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
          {items.map((item, at) => (
            <Item key={at} item={item} onChoose={choose} />
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function Item({ item, onChoose }: { item: MenuItem; onChoose(item: LabelledItem): void }) {
  if (item === 'separator') return <DropdownMenu.Separator className="menu-separator" />;
  if (item.items)
    return (
      <DropdownMenu.Sub>
        <DropdownMenu.SubTrigger className="menu-item">
          {item.label}
          <ChevronRight size={14} aria-hidden />
        </DropdownMenu.SubTrigger>
        <DropdownMenu.Portal>
          <DropdownMenu.SubContent className="menu" sideOffset={4} alignOffset={-5} collisionPadding={8}>
            {item.items.map((inner, at) => (
              <Item key={at} item={inner} onChoose={onChoose} />
            ))}
          </DropdownMenu.SubContent>
        </DropdownMenu.Portal>
      </DropdownMenu.Sub>
    );
  if (!item.run) return <DropdownMenu.Label className="menu-heading">{item.label}</DropdownMenu.Label>;
  return (
    <DropdownMenu.Item className="menu-item" onSelect={() => onChoose(item)}>
      <span className="clip">{item.label}</span>
      {item.hint && <kbd>{item.hint}</kbd>}
    </DropdownMenu.Item>
  );
}
