export * from "@backlot/client";
