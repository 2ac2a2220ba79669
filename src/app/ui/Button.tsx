import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

type ButtonProps = ComponentProps<'button'>;

export function Button({ look = '', ...props }: ButtonProps & { look?: 'primary' | 'quiet' | '' }) {
  return <button type="button" {...props} className={`button ${look}`} />;
}

export function IconButton({ icon: Icon, label, ...props }: ButtonProps & { icon: LucideIcon; label: string }) {
  return (
    <button type="button" aria-label={label} title={label} {...props} className="icon-button">
      <Icon size={15} aria-hidden />
    </button>
  );
}
