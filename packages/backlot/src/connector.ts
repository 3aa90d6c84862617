export * from "@backlot/connector";
