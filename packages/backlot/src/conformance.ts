export * from "@backlot/connector/conformance";
export * from "@backlot/files/conformance";
