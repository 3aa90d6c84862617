#!/usr/bin/env node
// This file is not built, so that a package manager can link the command before there is a dist folder.
import "../dist/command.js";
