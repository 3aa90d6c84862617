import { useMutation } from "@tanstack/react-query";
import { useState, useSyncExternalStore } from "react";
import { renewal } from "../api/renewal.js";
import { Dialog } from "../controls/dialog.js";
import { TextField } from "../controls/text-field.js";
import { signIn, signOut, type User } from "./user.js";

/** Asks for the password again when the sign-in has expired, over the screen that the user was on. */
export function RenewalDialog({ user }: { user: User }) {
  return useSyncExternalStore(renewal.subscribe, renewal.isNeeded) && <PasswordPrompt login={user.login} />;
}

function PasswordPrompt({ login }: { login: string }) {
  const [password, setPassword] = useState("");
  const renew = useMutation({ mutationFn: () => signIn(login, password), onSuccess: renewal.done });
  return (
    <Dialog
      title="Sign in again"
      submit={{ label: "Sign in", run: renew.mutate }}
      busy={renew.isPending}
      error={renew.error}
    >
      <p>Your sign-in has expired. Your work is still here, and carries on once you have signed in.</p>
      <TextField label="Login" autoComplete="username" readOnly value={login} />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        value={password}
        onText={setPassword}
      />
      <p>
        <button type="button" className="link" onClick={signOut}>
          Sign in as someone else
        </button>
      </p>
    </Dialog>
  );
}
