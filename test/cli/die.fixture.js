// Preloaded into a process, this kills it outright just as it is about to create its second tenant's schema.
import { Socket } from "node:net";

const { write } = Socket.prototype;
let schemas = 0;

Socket.prototype.write = function (chunk, ...rest) {
  if (String(chunk).includes('create schema "t_') && ++schemas === 2) process.kill(process.pid, "SIGKILL");
  return write.call(this, chunk, ...rest);
};
