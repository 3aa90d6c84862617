import { Search } from "lucide-react";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { TYPING_PAUSE } from "./use-debounced.js";

interface Props {
  label: string;
  value: string;
  onSearch(text: string): void;
}

/** Searches when typing pauses, and follows `value` when something else changes it. */
export function SearchBox({ label, value, onSearch }: Props) {
  const [text, setText] = useState(value);
  const sent = useRef(value);
  const send = useEffectEvent((next: string) => {
    sent.current = next;
    onSearch(next);
  });
  useEffect(() => {
    if (value !== sent.current) setText(value);
    sent.current = value;
  }, [value]);
  useEffect(() => {
    if (text === sent.current) return;
    const timer = setTimeout(() => send(text), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text]);

  return (
    <span className="search">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={text}
        onChange={(event) => setText(event.target.value)}
        // Enter would submit a form around the box.
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
    </span>
  );
}
