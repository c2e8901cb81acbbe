import type { ComponentChildren } from 'preact';

export function Icon({ name }: { name: string }) {
  const spin = name === 'loading' ? ' codicon-modifier-spin' : '';
  return <span class={`codicon codicon-${name}${spin}`} aria-hidden="true" />;
}

interface ButtonProps {
  label: string;
  icon?: string;
  /** A longer description, for the tooltip. */
  hint?: string;
  primary?: boolean;
  pressed?: boolean;
  disabled?: boolean;
  onClick: () => void;
}

export function Button({ label, icon, hint, primary, ...behavior }: ButtonProps) {
  return (
    <button type="button" class={primary ? 'primary' : 'plain'} title={hint} {...attributes(behavior)}>
      {icon && <Icon name={icon} />}
      {label}
    </button>
  );
}

export function IconButton({ label, icon, hint, ...behavior }: ButtonProps & { icon: string }) {
  return (
    <button type="button" class="icon" aria-label={label} title={hint ?? label} {...attributes(behavior)}>
      <Icon name={icon} />
    </button>
  );
}

/** A button that is `disabled` would drop the keyboard focus, so it only says that it is. */
function attributes({ pressed, disabled, onClick }: Omit<ButtonProps, 'label'>) {
  return { 'aria-pressed': pressed, 'aria-disabled': disabled, onClick: disabled ? undefined : onClick };
}

interface SelectProps {
  label: string;
  value: string;
  options: readonly string[];
  onChange: (value: string) => void;
}

export function Select({ label, value, options, onChange }: SelectProps) {
  return (
    <label class="select">
      {label}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

export function Toolbar({ children }: { children: ComponentChildren }) {
  return <div class="toolbar">{children}</div>;
}
