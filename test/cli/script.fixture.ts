import { currentTenant, currentUser } from "@backlot/core";
import type { Scope } from "@backlot/tenancy";

export default async ({ app }: Scope) => {
  console.log("a line of the script's own");
  // These two know the command's tenant and user only if the script has the command's own copy of core.
  const name = currentTenant()?.name;
  if (name === "two") throw new Error("A sample failure");
  await app.collection("notes").create({ text: `${currentUser().login} in ${name}` });
  return app.collection("notes").count();
};
