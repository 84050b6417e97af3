import { useLayoutEffect, useRef } from 'react';
import { useLocation, useNavigationType } from 'react-router';

const places = new Map<string, number>();

/** A new screen starts at its top, and going back returns to where the reader was. */
export function useScrollMemory(): void {
  const { key, pathname } = useLocation();
  const arrival: string = useNavigationType();
  const shown = useRef(pathname);
  useLayoutEffect(() => {
    history.scrollRestoration = 'manual';
    if (arrival === 'POP') scrollTo(0, places.get(key) ?? 0);
    else if (shown.current !== pathname) scrollTo(0, 0);
    shown.current = pathname;
    const remember = (): void => void places.set(key, scrollY);
    remember();
    addEventListener('scroll', remember, { passive: true });
    return () => removeEventListener('scroll', remember);
  }, [key, pathname, arrival]);
}
