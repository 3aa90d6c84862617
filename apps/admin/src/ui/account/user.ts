import { createContext } from "react";
import { hasStatus } from "../api/api-error.js";
import { requestOnce } from "../api/request.js";
import { settings } from "../api/settings.js";

/** The answer of `/me`. */
export interface User {
  _id: string;
  login: string;
  roles: string[];
}

/** The signed-in user, or `null` on a server that has no sign-in. */
export const UserContext = createContext<User | null>(null);

/** Asks the server. The answer is `null` when it has no sign-in. */
export async function whoIsSignedIn(): Promise<User | "nobody" | null> {
  try {
    return (await requestOnce<User | null>("GET", "/me?_optional=true")) ?? "nobody";
  } catch (error) {
    if (hasStatus(error, 404)) return null;
    if (hasStatus(error, 401)) return "nobody";
    throw error;
  }
}

/** Sets the cookie. The token in the answer is not kept, so no script can reach it later. */
export async function signIn(login: string, password: string): Promise<void> {
  await requestOnce("POST", "/login", { body: { login, password } });
}

/** Clears the cookie, and loads the page anew so that nothing of the user's stays in memory. */
export async function signOut(): Promise<void> {
  await requestOnce("POST", "/logout", { body: {} });
  location.assign(`${settings.prefix}/admin`);
}
