import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useEffect, useState, useSyncExternalStore } from "react";
import { renewal } from "../api/renewal.js";
import { Dialog } from "../controls/dialog.js";
import { TextField } from "../controls/text-field.js";
import { signIn, signOut, type User, whoIsSignedIn } from "./user.js";

/** Asks for the password again when the sign-in has expired, over the screen that the user was on. */
export function RenewalDialog({ user }: { user: User }) {
  const client = useQueryClient();
  useEffect(() => {
    // Tabs share the cookie, so after a sign-in in another one this form would be saved in that user's name.
    async function confirmUser(): Promise<void> {
      const now = await whoIsSignedIn().catch(() => null);
      if (now === null || now === "nobody") return;
      if (now._id === user._id) return renewal.done();
      await renewal.wait();
      await client.invalidateQueries();
    }
    addEventListener("focus", confirmUser);
    return () => removeEventListener("focus", confirmUser);
  }, [user._id, client]);
  return useSyncExternalStore(renewal.subscribe, renewal.isNeeded) && <PasswordPrompt login={user.login} />;
}

function PasswordPrompt({ login }: { login: string }) {
  const [password, setPassword] = useState("");
  const renew = useMutation({ mutationFn: () => signIn(login, password), onSuccess: renewal.done });
  const leave = useMutation({ mutationFn: signOut });
  return (
    <Dialog
      title="Sign in again"
      submit={{ label: "Sign in", run: renew.mutate }}
      busy={renew.isPending}
      error={renew.error ?? leave.error}
    >
      <p>Your sign-in has ended. Your work is still here, and carries on once you have signed in.</p>
      <TextField label="Login" autoComplete="username" readOnly value={login} />
      <TextField
        label="Password"
        type="password"
        autoComplete="current-password"
        value={password}
        onText={setPassword}
      />
      <p>
        <button type="button" className="link" onClick={() => leave.mutate()}>
          Sign in as someone else
        </button>
      </p>
    </Dialog>
  );
}
