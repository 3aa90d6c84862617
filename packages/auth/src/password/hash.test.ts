import { scrypt, scryptSync } from "node:crypto";
import { expect, it, vi } from "vitest";
import { verifyPassword } from "./hash.js";

vi.mock("node:crypto", async (original) => {
  const real = await original<typeof import("node:crypto")>();
  return { ...real, scrypt: vi.fn(real.scrypt) };
});

it("verifies by the parameters in the stored text", async () => {
  const salt = Buffer.alloc(16, 7);
  const parts = [salt, scryptSync("sample", salt, 32, { N: 16, r: 2, p: 3 })];
  const stored = `$scrypt$ln=4,r=2,p=3$${parts.map((part) => part.toString("base64").replaceAll("=", "")).join("$")}`;
  expect(await verifyPassword("sample", stored, "realm")).toBe(true);
  expect(await verifyPassword("Sample", stored, "realm")).toBe(false);
});

it.each([undefined, "sample", `$scrypt$ln=40,r=8,p=1$${"A".repeat(22)}$${"A".repeat(43)}`])(
  "does the work of one real hash when %s is stored",
  async (stored) => {
    vi.mocked(scrypt).mockClear();
    expect(await verifyPassword("sample", stored, "realm")).toBe(false);
    expect(vi.mocked(scrypt).mock.calls.map((call) => call[3])).toMatchObject([{ N: 16384, r: 8, p: 5 }]);
  },
);
