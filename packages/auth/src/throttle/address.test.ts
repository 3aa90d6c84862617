import { expect, it } from "vitest";
import { clientOf } from "./address.js";

it.each([
  ["192.0.2.1", "::ffff:192.0.2.1", true],
  ["192.0.2.1", "192.0.2.1:50123", true],
  ["2001:db8::1", "[2001:db8::ffff:2]:443", true],
  ["not an address", undefined, true],
  ["192.0.2.1", "192.0.2.2", false],
  ["2001:db8:0:1::1", "2001:db8:0:2::1", false],
])("%s and %s are one client: %s", (a, b, same) => {
  expect(clientOf(a) === clientOf(b)).toBe(same);
});
