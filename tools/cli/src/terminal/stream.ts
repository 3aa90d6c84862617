import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { printable } from "./printable.js";

/** Standard output for users' text when it is a terminal: tabs and line ends pass, and other controls are spelt out. */
export function terminalStream(): Writable {
  const decoder = new StringDecoder();
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      const text = decoder.write(chunk).replaceAll("\r\n", "\n");
      process.stdout.write(text.replace(/[^\t\n]+/g, printable), done);
    },
  });
}
