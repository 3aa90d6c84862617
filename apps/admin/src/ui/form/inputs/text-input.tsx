import { useState } from "react";
import type { InputProps } from "../form-context.js";

const ATTRIBUTES: Readonly<Record<string, object>> = {
  // `type="email"` would turn a domain with accents into Punycode.
  email: { inputMode: "email", autoCapitalize: "none", spellCheck: false },
  url: { inputMode: "url", autoCapitalize: "none", spellCheck: false, placeholder: "https://" },
  ipAddress: { className: "code", spellCheck: false, placeholder: "192.0.2.1" },
  ipNetwork: { className: "code", spellCheck: false, placeholder: "192.0.2.0/24" },
  password: { type: "password", autoComplete: "new-password" },
};

/** Text. An empty box is an unset value. */
export function TextInput({ field, value, onChange, control }: InputProps) {
  const text = typeof value === "string" ? value : "";
  // A box of one line would drop the line breaks that a value already has.
  const [hadLines] = useState(text.includes("\n"));
  const Box = field.multiline || hadLines || text.includes("\n") ? "textarea" : "input";
  return (
    <Box
      autoComplete="off"
      {...control}
      {...ATTRIBUTES[field.type]}
      value={text}
      onChange={({ target }) => onChange(target.value || null)}
    />
  );
}

/** A few bytes, as base64. */
export function BytesInput({ value, onChange, control }: InputProps) {
  return (
    <textarea
      {...control}
      className="code"
      placeholder="Base64"
      spellCheck={false}
      value={typeof value === "string" ? value : ""}
      onChange={({ target }) => onChange(target.value.replace(/\s/g, "") || null)}
    />
  );
}
