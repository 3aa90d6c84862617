import { main } from "@backlot/cli";

await main(process.argv.slice(2));
