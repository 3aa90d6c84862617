import { useMutation } from "@tanstack/react-query";
import { useNotify } from "ra-core";
import { useState } from "react";
import { ApiError } from "../api/api-error.js";
import { request } from "../api/request.js";
import { Dialog } from "../controls/dialog.js";
import { TextField } from "../controls/text-field.js";

/** Changes the user's own password. */
export function PasswordDialog({ onClose }: { onClose(): void }) {
  const notify = useNotify();
  const [current, setCurrent] = useState("");
  const [next, setNext] = useState("");
  const [again, setAgain] = useState("");
  const change = useMutation({
    async mutationFn() {
      if (next !== again)
        throw new ApiError(400, { issues: [{ path: "again", message: "is not the same" }] });
      await request("POST", "/me/password", { body: { current, new: next } });
    },
    onSuccess() {
      notify("Password changed");
      onClose();
    },
  });
  const issues = change.error instanceof ApiError ? change.error.issues : [];
  const at = (name: string) => issues.find(({ path }) => path === name)?.message;
  const placed = ["current", "new", "again"].some(at);
  return (
    <Dialog
      title="Change password"
      onClose={onClose}
      submit={{ label: "Change password", run: change.mutate, disabled: !current || !next }}
      busy={change.isPending}
      error={placed ? null : change.error}
    >
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        value={current}
        onText={setCurrent}
        error={at("current")}
      />
      <TextField
        label="New password"
        type="password"
        autoComplete="new-password"
        value={next}
        onText={setNext}
        error={at("new")}
      />
      <TextField
        label="New password again"
        type="password"
        autoComplete="new-password"
        value={again}
        onText={setAgain}
        error={at("again")}
      />
    </Dialog>
  );
}
