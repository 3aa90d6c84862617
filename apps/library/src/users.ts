import { password } from "@backlot/auth";
import { collection, field, refs, type User } from "@backlot/core";
import { blob } from "@backlot/files";
import { admin, ROLES, staff } from "./roles.js";

const adminOrSelf = (user: User) => admin(user) || { _id: user._id };

/** Staff and borrowers. They sign in from here. */
export const users = collection("users", {
  login: field.string({ required: true, unique: true, rights: { modify: admin } }),
  password: password({ rights: { modify: adminOrSelf } }),
  email: field.email(),
  roles: field.list(field.string({ enum: ROLES }), { unique: true, rights: { modify: admin } }),
  avatar: blob({ maxSize: "64kB" }),
  rent: field.dict({ books: refs("books", { reverse: "borrow.user" }) }),
})
  .options({ columns: ["login", "email", "roles"] })
  .rights({
    read: (user) => staff(user) || { _id: user._id },
    create: admin,
    modify: adminOrSelf,
    delete: admin,
  })
  .action("toggle_role", {
    description: "Gives the user a role, or takes it away.",
    input: { role: field.string({ required: true, enum: ROLES }) },
    can: admin,
    async run({ item, input: { role } }) {
      const roles = item.roles.includes(role)
        ? item.roles.filter((one) => one !== role)
        : [...item.roles, role];
      await item.set({ roles }).save();
    },
  });
