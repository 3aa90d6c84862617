import { createRequire } from "node:module";
import { Command, Option } from "commander";
import { archivePath, positiveInteger, repeated, setOption } from "./arguments.js";
import { printableLines } from "./terminal/printable.js";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

const ENVIRONMENT = `
Environment:
  DATABASE_URL       the Postgres to use; by default, one embedded in the data folder
  BACKLOT_DATA_DIR   the data folder (.backlot)
  BACKLOT_SECRET     signs tokens; generated unless NODE_ENV is production
  BACKLOT_DOMAIN     tenants are served at <name>.<domain> (localhost)
  HOST, PORT         where to listen (127.0.0.1, 3000)
  BACKLOT_DEBUG      set it to see the stack of an error

Exit codes: 0 done, 1 failed, 2 a wrong call.`;

const TENANT = "a tenant's name";
const SCOPE = 'a tenant\'s name, or "public"';
const YES = "do not ask before destroying data";

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;

/** An action whose module loads only when it runs, so that help and wrong calls answer at once. */
function lazily<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, (...args: never[]) => Promise<void>>>,
  name: Name,
): (this: Command) => Promise<void> {
  return async function (this: Command) {
    const args = [...this.processedArgs, this.optsWithGlobals()];
    await (await load())[name](...(args as never[]));
  };
}

function addServer(program: Command): void {
  program
    .command("init")
    .description("write a small project to start from, overwriting nothing")
    .argument("[folder]", "where; by default the working folder")
    .action(lazily(() => import("./commands/init.js"), "init"));
  program
    .command("serve")
    .description("serve every tenant's API and admin UI")
    .option("--migrate", "first apply the schema changes that need no data migration")
    .option("--workers <n>", "serve from this many processes", positiveInteger)
    .action(lazily(() => import("./commands/serve.js"), "serve"));
  program
    .command("check")
    .description("check the models, the config and the database, and say how to mend each fault")
    .action(lazily(() => import("./commands/check.js"), "check"));
}

function addTenants(program: Command): void {
  const tenant = program.command("tenant").description("create, change, back up and delete tenants");
  const load = () => import("./commands/tenant.js");
  const loadBackup = () => import("./commands/backup.js");
  const named = (name: string, description: string) =>
    tenant.command(name).description(description).argument("<name>", TENANT);
  tenant
    .command("create")
    .description("create tenants, each with a schema of its own")
    .argument("<name...>", "lower-case letters, digits and hyphens; it becomes the subdomain")
    .option("--app <app>", "the backoffice that it runs; by default the config's first")
    .addOption(repeated("--domain <domain>", "a domain of its own"))
    .addOption(setOption())
    .addHelpText("after", examples("backlot tenant create shop --app store --domain office.example.com"))
    .action(lazily(load, "create"));
  tenant.command("list").description("list the tenants").action(lazily(load, "list"));
  named("show", "show all that the registry holds of a tenant").action(lazily(load, "show"));
  named("update", "change a tenant's fields in the registry")
    .addOption(setOption().makeOptionMandatory())
    .action(lazily(load, "update"));
  named("rename", "give a tenant another name, and so another subdomain")
    .argument("<new>", "its new name")
    .action(lazily(load, "rename"));
  named("clone", "copy a tenant, with its history and files")
    .argument("<new>", "the name of the copy")
    .addOption(setOption())
    .action(lazily(loadBackup, "clone"));
  named("deactivate", "refuse a tenant's requests, and keep its data").action(lazily(load, "deactivate"));
  named("activate", "serve a deactivated tenant again").action(lazily(load, "activate"));
  named("delete", "delete a tenant with all its data and files")
    .option("-y, --yes", YES)
    .action(lazily(load, "remove"));
  named("backup", "write a tenant's rows, history and files to one archive")
    .argument(
      "<file>",
      "the archive to write, such as acme.tar.gz; an old one is replaced once the new one is whole",
      archivePath,
    )
    .action(lazily(loadBackup, "backup"));
  named("restore", "make a tenant from an archive, in place of any that has the name")
    .argument("<file>", "an archive that backup wrote", archivePath)
    .addOption(setOption())
    .option("-y, --yes", YES)
    .action(lazily(loadBackup, "restore"));
}

function addDomains(program: Command): void {
  const domain = program.command("domain").description("give tenants domains of their own");
  const load = () => import("./commands/domain.js");
  domain
    .command("add")
    .description("serve a tenant at a domain")
    .argument("<tenant>", TENANT)
    .argument("<domain>", "such as office.example.com")
    .option("--primary", "make it the tenant's main address")
    .action(lazily(load, "add"));
  domain
    .command("list")
    .description("list the domains")
    .argument("[tenant]", "only this tenant's")
    .action(lazily(load, "list"));
  domain
    .command("remove")
    .description("stop serving a domain")
    .argument("<domain>", "a registered domain")
    .action(lazily(load, "remove"));
}

function addUsers(program: Command): void {
  const user = program.command("user").description("create users and set their passwords");
  const load = () => import("./commands/user.js");
  const withPassword = (name: string, description: string) =>
    user
      .command(name)
      .description(description)
      .argument("<tenant>", SCOPE)
      .argument("<login>", "the name to sign in with")
      .option("--password-stdin", "read the password from standard input")
      .addHelpText(
        "after",
        "\nWithout --password-stdin, a terminal is asked for the password. Elsewhere one is generated, and printed once.",
      );
  withPassword("create", "create a user")
    .addOption(repeated("--role <role>", "a role to give"))
    .addHelpText(
      "after",
      examples(
        "backlot user create acme admin --role ADMIN",
        "backlot user create public me --role OPERATOR",
      ),
    )
    .action(lazily(load, "create"));
  withPassword("passwd", "set a user's password, which signs them out everywhere").action(
    lazily(load, "passwd"),
  );
}

function addTransfer(program: Command): void {
  const load = () => import("./commands/transfer.js");
  const format = (description: string) =>
    new Option("--format <format>", description).choices(["csv", "tsv", "json", "jsonl", "xlsx"]);
  program
    .command("import")
    .description("import a file, or a folder of files, all or nothing")
    .argument("<tenant>", SCOPE)
    .argument("<path>", 'a file, a folder of files named after collections, or "-" for standard input')
    .option("--collection <name>", "where the rows go; by default the file's name says")
    .option("--upsert", "change the items that rows match by _id or a unique field")
    .option("--upsert-by <field>", "the same, matching by this unique field")
    .option("--dry-run", "report what would happen, and keep nothing")
    .addOption(format("by default the content says"))
    .addOption(new Option("--date-order <order>", "what 03/04/2026 means").choices(["dmy", "mdy"]))
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, which settles 1,234").choices(["point", "comma"]),
    )
    .option("--encoding <name>", "of text that is not Unicode or Windows-1252, such as shift_jis")
    .addHelpText(
      "after",
      examples(
        "backlot import shop ./data",
        "backlot import shop new.xlsx --collection tracks --upsert --dry-run",
      ),
    )
    .action(lazily(load, "importFiles"));
  program
    .command("export")
    .description("export a collection")
    .argument("<tenant>", SCOPE)
    .argument("<collection>", "the collection's name")
    .addOption(format("by default what --out ends in, or else csv"))
    .option("--out <file>", "write to this file, not to standard output")
    .action(lazily(load, "exportCollection"));
}

function addFleet(program: Command): void {
  program
    .command("migrate")
    .description("print the plan that brings tenants up to the model, or apply it")
    .addOption(repeated("--tenant <name>", 'only this tenant, or "public"'))
    .option("--apply", "run the schema changes and data migrations, in one transaction for each tenant")
    .option("--concurrency <n>", "how many tenants at a time", positiveInteger)
    .action(lazily(() => import("./commands/migrate.js"), "migrate"));
  program
    .command("run")
    .description("run a script for each tenant")
    .argument("<script>", "a TypeScript or JavaScript module whose default export is a function")
    .addOption(
      new Option("--tenant <name...>", 'these tenants, or "public"; may be repeated').conflicts("all"),
    )
    .option("--all", "every active tenant")
    .option("--concurrency <n>", "how many tenants at a time; by default one", positiveInteger)
    .hook("preAction", (command) => {
      const { tenant, all } = command.opts();
      if (!tenant && !all) command.error("error: Say where to run it: --tenant <name> or --all");
    })
    .action(lazily(() => import("./commands/run.js"), "run"));
}

/** The whole command tree. It throws a CommanderError in place of exiting. */
export function createProgram(): Command {
  const program = new Command("backlot")
    .description("Serve a backoffice to many tenants, and look after them.")
    .version(version)
    .option("-c, --config <file>", "the config; by default backlot.config.ts in the working folder")
    .option("--json", "print the result as one JSON value")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
    .showHelpAfterError("(add --help to see how it is used)")
    .exitOverride()
    .addHelpText("after", ENVIRONMENT);
  for (const add of [addServer, addTenants, addDomains, addUsers, addTransfer, addFleet]) add(program);
  return program;
}
