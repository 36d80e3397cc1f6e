import type { WidgetProps } from '@rjsf/utils';

/** A custom widget of RJSF. Both forms use it as it is. */
export function Stars({ id, value, options, disabled, readonly, onChange, onBlur }: WidgetProps) {
  const counts = Array.from({ length: Number(options.count ?? 5) }, (_, index) => index + 1);
  return (
    <div id={id} onBlur={() => onBlur(id, value)}>
      {counts.map((count) => (
        <button
          key={count}
          type="button"
          aria-label={`${count} of ${counts.length}`}
          aria-pressed={count === value}
          disabled={disabled || readonly}
          onClick={() => onChange(count)}
        >
          {count <= value ? '★' : '☆'}
        </button>
      ))}
    </div>
  );
}
