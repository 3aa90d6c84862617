import { expect, it } from "vitest";
import { canonicalDomain, destinationOf, domainFault } from "./names.js";

it.each([
  ["Acme.Example.com.", { is: "name", value: "acme" }],
  ["example.com", { is: "public" }],
  ["www.example.com", { is: "public" }],
  ["localhost", { is: "public" }],
  ["192.0.2.1", { is: "public" }],
  ["[2001:db8::1]", { is: "public" }],
  ["notexample.com", { is: "domain", value: "notexample.com" }],
  ["acme.localhost", { is: "domain", value: "acme.localhost" }],
  ["a.acme.example.com", { is: "nowhere" }],
  [".example.com", { is: "nowhere" }],
  ["acme.example.com..", { is: "nowhere" }],
  ["a'b.example.org", { is: "nowhere" }],
  ["", { is: "nowhere" }],
])("leads the host %j to %j", (host, destination) => {
  expect(destinationOf(host, "example.com")).toEqual(destination);
});

it.each([
  "example.com",
  "Shop.Example.com.",
  "shop。example。com",
  "localhost",
  "192.0.2.1",
  "0x7f.1",
  "https://example.org",
  "example.org/shop",
  "example.org:8080",
  "*.example.org",
  `${"a".repeat(64)}.org`,
])("does not let %j be registered", (domain) => {
  expect(domainFault(canonicalDomain(domain), "example.com")).toBeTypeOf("string");
});
