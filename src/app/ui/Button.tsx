import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, useMemo } from 'react';

type ButtonProps = ComponentProps<'button'>;

export function Button({ look = '', ...props }: ButtonProps & { look?: 'primary' | 'quiet' | '' }) {
  return <button type="button" {...props} className={`button ${look}`} />;
}

export function IconButton({ icon: Icon, label, ...props }: ButtonProps & { icon: LucideIcon; label: string }) {
  // A toolbar is drawn again on every key, and its icons are most of that work.
  const icon = useMemo(() => <Icon size={15} aria-hidden />, [Icon]);
  return (
    <button type="button" aria-label={label} title={label} {...props} className="icon-button">
      {icon}
    </button>
  );
}
