import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { id: Id; title: string }[];
  value: Id;
  onChange(id: Id): void;
  /** Controls at the end of the row of tabs. */
  actions?: ReactNode;
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, value, onChange, actions, children }: TabsProps<Id>) {
  return (
    <Radix.Root className="column" value={value} onValueChange={(id) => onChange(id as Id)}>
      <div className="tab-bar">
        <Radix.List className="tabs" aria-label={label}>
          {tabs.map(({ id, title }) => (
            <Radix.Trigger key={id} value={id}>
              {title}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {actions}
      </div>
      <Radix.Content className="fill" value={value} tabIndex={-1}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
