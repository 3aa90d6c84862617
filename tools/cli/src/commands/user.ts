import type { Tenancy, UserRecord } from "@backlot/tenancy";
import { PUBLIC } from "@backlot/tenancy/internal";
import { answer, say } from "../terminal/output.js";
import { obtainPassword } from "../terminal/password.js";
import { type CommonOptions, withHost } from "../with-host.js";

interface PasswordOptions extends CommonOptions {
  readonly passwordStdin?: boolean;
}

async function withPassword(
  tenant: string,
  options: PasswordOptions,
  done: string,
  store: (tenancy: Tenancy, password: string) => Promise<UserRecord>,
): Promise<void> {
  await withHost(options, async ({ tenancy }) => {
    // A wrong name is reported before anyone types a password twice.
    if (tenant.toLowerCase() !== PUBLIC) await tenancy.tenants.get(tenant);
    const { password, generated } = await obtainPassword(options.passwordStdin);
    const user = await store(tenancy, password);
    say(`${done} ${user.login} in ${tenant}.${generated ? " The password is shown only this once:" : ""}`);
    if (generated) answer(options, { ...user, password }, () => password);
    else answer(options, user);
  });
}

/** `user create`. */
export function create(
  tenant: string,
  login: string,
  options: PasswordOptions & { readonly role?: readonly string[] },
): Promise<void> {
  const roles = options.role && { roles: [...new Set(options.role)] };
  return withPassword(tenant, options, "Created", ({ users }, password) =>
    users.create(tenant, { login, password, ...roles }),
  );
}

/** `user passwd`. */
export function passwd(tenant: string, login: string, options: PasswordOptions): Promise<void> {
  return withPassword(tenant, options, "Set the password of", ({ users }, password) =>
    users.setPassword(tenant, login, password),
  );
}
