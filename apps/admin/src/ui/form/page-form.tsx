import { type ReactNode, useEffect, useRef } from "react";
import { UploadProgress } from "../controls/drop-zone.js";

const FORM_ID = "item-form";

/** The form that a screen is about. Ctrl+S or ⌘S submits it, wherever the focus is. */
export function PageForm({
  onSave,
  hidden,
  children,
}: {
  onSave(): void;
  hidden?: boolean;
  children: ReactNode;
}) {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.key?.toLowerCase() !== "s") return;
      event.preventDefault();
      if (!document.querySelector("dialog[open]")) form.current?.requestSubmit();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  return (
    <form
      id={FORM_ID}
      ref={form}
      className="card item-form"
      hidden={hidden}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSave();
      }}
    >
      {children}
    </form>
  );
}

interface Props {
  label: string;
  idle?: boolean;
  submit: { isPending: boolean; progress: number | undefined };
}

/** Submits the screen's form from its heading. */
export function SaveButton({ label, idle, submit }: Props) {
  return (
    <>
      <UploadProgress share={submit.progress} />
      <button
        type="submit"
        form={FORM_ID}
        className="button primary"
        title={`${label} (Ctrl+S)`}
        aria-keyshortcuts="Control+S Meta+S"
        aria-disabled={idle}
        aria-busy={submit.isPending}
      >
        {label}
      </button>
    </>
  );
}
