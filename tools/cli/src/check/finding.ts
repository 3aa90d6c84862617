/** The result of one check. Only a `fault` fails the command. */
export interface Finding {
  readonly subject: "config" | "database" | "secret" | "domain" | "files" | "tenants" | "operators";
  readonly level: "ok" | "warning" | "fault";
  readonly message: string;
  /** What to do about it. */
  readonly remedy?: string;
}
