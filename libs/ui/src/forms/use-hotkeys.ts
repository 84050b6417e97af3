import { useEffect } from 'react';

const TYPING = 'textarea, select, input:not([type=checkbox], [type=radio])';

/** A key of the page is silent while a dialog is open, and every key while someone is typing. */
export function useHotkeys(
  keys: Readonly<Record<string, () => void>>,
  scope: 'page' | 'dialog' = 'page',
): void {
  useEffect(() => {
    function listen(event: KeyboardEvent): void {
      const press = keys[event.key.toLowerCase()];
      if (!press || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.target instanceof Element && event.target.matches(TYPING)) return;
      if (scope === 'page' && document.querySelector('dialog, [role=dialog]')) return;
      event.preventDefault();
      press();
    }
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  }, [keys, scope]);
}
