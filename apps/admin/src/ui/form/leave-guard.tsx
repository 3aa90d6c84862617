import { useEffect } from "react";
import { useBlocker } from "react-router";
import { Dialog } from "../controls/dialog.js";

/** The state of a navigation that follows a save or a delete, and so needs no warning. */
export const SETTLED = { settled: true };

const dialogHasEdits = (): boolean => document.querySelector("dialog[data-unsaved]") !== null;

/** Warns before the user leaves a form that has unsaved edits. */
export function LeaveGuard({ dirty }: { dirty: boolean }) {
  const blocker = useBlocker(({ currentLocation, nextLocation, historyAction }) => {
    const settled = historyAction !== "POP" && nextLocation.state?.settled;
    return (dirty || dialogHasEdits()) && !settled && currentLocation.pathname !== nextLocation.pathname;
  });
  useEffect(() => {
    const warn = (event: Event) => (dirty || dialogHasEdits()) && event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [dirty]);

  if (blocker.state !== "blocked") return null;
  return (
    <Dialog
      title="Leave without saving?"
      cancelLabel="Stay"
      onClose={blocker.reset}
      submit={{ label: "Discard and leave", run: blocker.proceed, danger: true }}
    >
      <p>Your edits have not been saved.</p>
    </Dialog>
  );
}
