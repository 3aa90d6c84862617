export * from "@backlot/schema";
