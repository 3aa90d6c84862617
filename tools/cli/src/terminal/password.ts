import { randomBytes } from "node:crypto";
import { text } from "node:stream/consumers";
import { atTerminal } from "./confirm.js";
import { UsageError } from "./failure.js";

/** A password, and whether it has to be shown because nobody chose it. */
export interface Password {
  readonly password: string;
  readonly generated: boolean;
}

/** 100 random bits, in letters and digits that a double click selects and that no shell needs quoted. */
export function generatePassword(): string {
  const alphabet = "abcdefghijkmnpqrstuvwxyz23456789";
  return Array.from(randomBytes(20), (byte) => alphabet[byte % alphabet.length]).join("");
}

async function fromStdin(): Promise<string> {
  const password = (await text(process.stdin)).replace(/\r?\n$/, "");
  if (password === "") throw new UsageError("--password-stdin was given, but standard input is empty");
  if (/[\r\n]/.test(password)) throw new UsageError("--password-stdin takes one line, but got several");
  return password;
}

async function fromPerson(): Promise<string> {
  const { default: ask } = await import("@inquirer/password");
  const context = { output: process.stderr };
  const password = await ask({ message: "Password (leave it empty to have one generated):" }, context);
  if (password !== "" && password !== (await ask({ message: "The same again:" }, context))) {
    throw new Error("The two passwords differ; nothing was changed");
  }
  return password;
}

/** Reads a password from standard input, or asks for it at a terminal, or else makes one up. */
export async function obtainPassword(stdin: boolean | undefined): Promise<Password> {
  const chosen = stdin ? await fromStdin() : atTerminal() ? await fromPerson() : "";
  return { password: chosen || generatePassword(), generated: chosen === "" };
}
