import { autoUpdate, flip, offset, type Placement, shift, useFloating } from "@floating-ui/react-dom";
import { type ReactNode, useEffect, useId, useState } from "react";

interface Props {
  /** What the button holds. */
  button: ReactNode;
  className?: string;
  placement?: Placement;
  children(close: () => void): ReactNode;
}

/** A button that opens a panel. The browser closes it on Escape and on a click outside. */
export function Popover({ button, className = "button", placement = "bottom-end", children }: Props) {
  const id = useId();
  const [open, setOpen] = useState(false);
  const { refs, floatingStyles } = useFloating({
    placement,
    strategy: "fixed",
    transform: false,
    middleware: [offset(6), flip(), shift({ padding: 8 })],
    whileElementsMounted: open ? autoUpdate : undefined,
  });
  useEffect(() => {
    if (open) refs.floating.current?.querySelector<HTMLElement>("input, select, button, a")?.focus();
  }, [open, refs]);

  return (
    <>
      <button type="button" ref={refs.setReference} className={className} popoverTarget={id}>
        {button}
      </button>
      <div
        id={id}
        ref={refs.setFloating}
        popover="auto"
        className="popover"
        style={floatingStyles}
        onToggle={(event) => setOpen(event.newState === "open")}
      >
        {open && children(() => refs.floating.current?.hidePopover())}
      </div>
    </>
  );
}
