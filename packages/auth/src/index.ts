export { auth } from "./auth.js";
export type { AuthOptions } from "./options.js";
export { type PasswordChange, type PasswordField, type PasswordOptions, password } from "./password/field.js";
export type { ThrottleOptions } from "./throttle/attempts.js";
