import { backoffice, collection, field, password, ref, refs, type User } from "backlot";

const admin = (user: User) => user.hasRole("ADMIN");
const adminOrSelf = (user: User) => admin(user) || { _id: user._id };

// Users sign in from the collection that has a password.
export const users = collection("users", {
  login: field.string({ required: true, unique: true, rights: { modify: admin } }),
  password: password({ rights: { modify: adminOrSelf } }),
  roles: field.list(field.string({ enum: ["ADMIN"] }), { unique: true, rights: { modify: admin } }),
}).rights({ create: admin, modify: adminOrSelf, delete: admin });

// A right that is not declared allows everyone who is signed in.
export const projects = collection("projects", {
  name: field.string({ required: true, unique: true }),
  tasks: refs("tasks", { reverse: "project", onDelete: "delete" }),
}).rights({ create: admin, modify: admin, delete: admin });

export const tasks = collection("tasks", {
  title: field.string({ required: true }),
  done: field.bool({ default: false }),
  project: ref("projects", { reverse: "tasks", required: true }),
});

export const office = backoffice("office", [projects, tasks, users]);
