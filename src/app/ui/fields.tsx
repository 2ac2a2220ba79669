export const keysOf = <T extends object>(record: T) => Object.keys(record) as (keyof T & string)[];

interface SelectProps<T extends string> {
  label: string;
  value: T;
  options: readonly T[];
  titleOf?(option: T): string;
  onChange(value: T): void;
}

export function Select<T extends string>({ label, value, options, titleOf = String, onChange }: SelectProps<T>) {
  return (
    <select aria-label={label} title={label} value={value} onChange={({ target }) => onChange(target.value as T)}>
      {options.map((option) => (
        <option key={option} value={option}>
          {titleOf(option)}
        </option>
      ))}
    </select>
  );
}

interface NumberInputProps {
  label: string;
  placeholder?: string;
  value?: number;
  onChange(value: number | undefined): void;
}

/** Takes no number below 0. An empty field has none. */
export function NumberInput({ label, placeholder, value, onChange }: NumberInputProps) {
  return (
    <input
      type="number"
      className="number"
      min={0}
      step="any"
      aria-label={label}
      placeholder={placeholder}
      value={value ?? ''}
      onChange={({ target }) => onChange(target.valueAsNumber >= 0 ? target.valueAsNumber : undefined)}
    />
  );
}
