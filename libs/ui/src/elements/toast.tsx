import { type ReactNode, useSyncExternalStore } from 'react';

interface Toast {
  readonly text: string;
  readonly tone: 'good' | 'bad';
}

let showing: Toast | null = null;
let timer: number | undefined;
const listeners = new Set<() => void>();

function show(next: Toast | null): void {
  showing = next;
  listeners.forEach((listener) => listener());
}

export function toast(text: string, tone: Toast['tone'] = 'good'): void {
  show({ text, tone });
  clearTimeout(timer);
  timer = window.setTimeout(() => show(null), tone === 'good' ? 3000 : 7000);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Always on the page, because a screen reader announces only changes to a region that it knows. */
export function Toasts(): ReactNode {
  const current = useSyncExternalStore(subscribe, () => showing);
  return (
    <div className="toasts" role="status">
      {current && <p className={current.tone}>{current.text}</p>}
    </div>
  );
}
