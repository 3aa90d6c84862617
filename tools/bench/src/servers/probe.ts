// Loaded into each server with `--import`, so that all are measured alike and none needs code of its own for it.
import { type AddressInfo, Server } from "node:net";
import { peakBytes } from "./peak.js";

const listen = Server.prototype.listen;
Server.prototype.listen = function (this: Server, ...args: unknown[]) {
  this.once("listening", () => process.send?.((this.address() as AddressInfo).port));
  return listen.apply(this, args as Parameters<typeof listen>);
};

process.on("message", () => {
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  process.send?.({ cpu: userCPUTime + systemCPUTime, peakBytes: peakBytes() });
});
process.on("disconnect", () => process.exit());
