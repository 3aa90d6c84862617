#!/usr/bin/env node
// This file is not built, so that a package manager can link the command before there is a dist folder.
import { main } from "../dist/index.js";

await main(process.argv.slice(2));
