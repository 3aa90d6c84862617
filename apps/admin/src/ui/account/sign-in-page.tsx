import { type ReactNode, useState } from "react";
import { ErrorNotice } from "../controls/notice.js";
import { TextField } from "../controls/text-field.js";
import { Brand, SITE_NAME } from "../shell/brand.js";
import { signIn } from "./user.js";

/** The frame of what is shown before the UI proper. */
export function Entrance({ title, children }: { title: string; children: ReactNode }) {
  return (
    <main className="entrance">
      <title>{`${title} · ${SITE_NAME}`}</title>
      <div className="card">
        <Brand />
        <h1>{title}</h1>
        {children}
      </div>
    </main>
  );
}

/** Signs in. The address stays as it is, so a link to an item still leads there. */
export function SignInPage({ onSignedIn }: { onSignedIn(): Promise<void> }) {
  const [login, setLogin] = useState("");
  const [password, setPassword] = useState("");
  const [error, setError] = useState<Error>();
  const [busy, setBusy] = useState(false);
  return (
    <Entrance title="Sign in">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setBusy(true);
          setError(undefined);
          signIn(login, password)
            .then(onSignedIn, setError)
            .finally(() => setBusy(false));
        }}
      >
        <TextField
          label="Login"
          name="login"
          autoComplete="username"
          autoFocus
          required
          value={login}
          onText={setLogin}
        />
        <TextField
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
          value={password}
          onText={setPassword}
        />
        <ErrorNotice error={error} />
        <button type="submit" className="button primary" aria-busy={busy}>
          Sign in
        </button>
      </form>
    </Entrance>
  );
}
