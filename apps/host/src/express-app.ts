import { admin } from "@backlot/admin";
import { auth } from "@backlot/auth";
import type { App } from "@backlot/core";
import { errorHandler, type Plugin, routes } from "@backlot/http";
import { noRoute } from "@backlot/http/internal";
import { fleetOf } from "@backlot/tenancy/internal";
import { transfer } from "@backlot/transfer";
import express, { type Express, type RequestHandler, Router } from "express";
import { limitsOf } from "./config.js";
import { crossOrigin } from "./cors.js";
import { metricsRoute } from "./metrics.js";
import type { Host } from "./open.js";

function publicRoutes(
  { config, settings, tenancy }: Host,
  signIn: Plugin,
  plugins: Plugin[],
  renderMetrics: () => Promise<string>,
): Router {
  const limits = limitsOf(config).http;
  const router = Router().use(routes(tenancy.platform, { limits, plugins: [signIn, ...plugins] }));
  router.get("/metrics", metricsRoute(renderMetrics, settings.metricsToken));
  if (tenancy.public) {
    const { directory } = fleetOf(tenancy);
    router.use(`/${tenancy.public.name}`, (_req, _res, next) =>
      directory.requirePublic().then(() => next(), next),
    );
    // These run as the user that the registry's routes have found.
    router.use(routes(tenancy.public, { limits, plugins }));
  }
  if (config.routes?.public) router.use(config.routes.public);
  return router.use(admin({ app: tenancy.platform }));
}

/** The way of a request: host, tenant, user, then the API, the config's own routes and the admin UI. */
export function expressApp(host: Host, secret: string, renderMetrics: () => Promise<string>): Express {
  const { config, tenancy } = host;
  const app = express().disable("x-powered-by").disable("etag");
  app.set("trust proxy", config.trustProxy ?? false);
  if (config.cors) app.use(crossOrigin(config.cors));

  const trusted = typeof config.cors?.origins === "object" ? config.cors.origins : [];
  const signIn = auth({ ...config.auth, secret, origins: [...trusted, ...(config.auth?.origins ?? [])] });
  const plugins = [transfer(config.transfer)];
  const appOf = (req: express.Request): App => req.backlot.app;
  const { authenticate } = config;
  const forTenants = routes(appOf, {
    limits: limitsOf(config).http,
    ...(authenticate ? { authenticate, plugins } : { plugins: [signIn, ...plugins] }),
  });
  const forPublic = publicRoutes(host, signIn, plugins, renderMetrics);
  const onlyTenants =
    (handler: RequestHandler): RequestHandler =>
    (req, res, next) =>
      req.backlot.tenant ? handler(req, res, next) : next();

  app.use(tenancy.middleware());
  app.use((req, res, next) => (req.backlot.tenant ? forTenants : forPublic)(req, res, next));
  if (config.routes?.tenant) app.use(onlyTenants(config.routes.tenant));
  app.use(onlyTenants(admin({ app: appOf })));
  app.use((req, _res, next) => next(noRoute(req.method)));
  return app.use(errorHandler());
}
