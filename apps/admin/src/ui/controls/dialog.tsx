import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { ErrorNotice } from "./notice.js";

interface Props {
  title: string;
  children: ReactNode;
  /** Without it, the dialog cannot be dismissed. */
  onClose?: () => void;
  /** The main button. */
  submit?: { label: string; run(): void; disabled?: boolean; danger?: boolean };
  cancelLabel?: string;
  /** Its write is under way, which closing it would not stop. */
  busy?: boolean;
  /** It holds edits: a stray Escape does not close it, and `LeaveGuard` counts them. */
  unsaved?: boolean;
  error?: Error | null;
  wide?: boolean;
}

/** A modal form. The browser traps the focus in it, and gives it back afterwards. */
export function Dialog({
  title,
  children,
  onClose,
  submit,
  cancelLabel = "Cancel",
  busy,
  unsaved,
  error,
  wide,
}: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    const first =
      ".dialog-body :is(input, select, textarea):not([readonly], [hidden], [type=radio]:not(:checked)), footer button";
    dialog?.querySelector<HTMLElement>(first)?.focus();
    return () => dialog?.close();
  }, []);

  return createPortal(
    <dialog
      ref={ref}
      className={wide ? "dialog wide" : "dialog"}
      aria-labelledby={titleId}
      data-unsaved={unsaved || undefined}
      onCancel={(event) => {
        // A file input's own cancel event bubbles to here.
        if (event.target !== ref.current) return;
        event.preventDefault();
        if (!busy && !unsaved) onClose?.();
      }}
      // The browser closes a dialog on a second Escape, whatever the page says.
      onClose={({ target }) => target === ref.current && !ref.current.open && ref.current.showModal()}
    >
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          // React's events cross portals, and would reach the form that opened this dialog.
          event.stopPropagation();
          if (!busy && !submit?.disabled) submit?.run();
        }}
      >
        <header>
          <h2 id={titleId}>{title}</h2>
          {onClose && (
            <button
              type="button"
              className="button quiet icon"
              aria-label="Close dialog"
              disabled={busy}
              onClick={onClose}
            >
              <X />
            </button>
          )}
        </header>
        <div className="dialog-body">
          {children}
          <ErrorNotice error={error} />
        </div>
        <footer>
          {onClose && (
            <button type="button" className="button" disabled={busy} onClick={onClose}>
              {cancelLabel}
            </button>
          )}
          {submit && (
            <button
              type="submit"
              className={submit.danger ? "button danger" : "button primary"}
              disabled={submit.disabled}
              aria-busy={busy}
            >
              {submit.label}
            </button>
          )}
        </footer>
      </form>
    </dialog>,
    document.body,
  );
}
