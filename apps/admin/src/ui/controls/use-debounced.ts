import { useEffect, useState } from "react";

/** How many milliseconds without a key count as a pause in typing. */
export const TYPING_PAUSE = 200;

/** The text as it was at the last pause. */
export function useDebounced(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
