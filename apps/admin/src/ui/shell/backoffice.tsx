import { QueryClient } from "@tanstack/react-query";
import { CoreAdminContext, localStorageStore } from "ra-core";
import { useState } from "react";
import { RouterProvider } from "react-router/dom";
import { RenewalDialog } from "../account/renewal-dialog.js";
import { type User, UserContext } from "../account/user.js";
import { dataProvider } from "../api/data-provider.js";
import { settings } from "../api/settings.js";
import { type Catalog, CatalogContext } from "../model/catalog.js";
import { Layout } from "./layout.js";
import { createRouter } from "./routes.js";

/** The whole UI, for one user. It uses react-admin's providers without its root, which is what sends telemetry. */
export function Backoffice({ catalog, user }: { catalog: Catalog; user: User | null }) {
  const [router] = useState(() => {
    // A server on the local network is reachable even when the browser believes that it is offline.
    const always = { retry: false, networkMode: "always" } as const;
    const queryClient = new QueryClient({ defaultOptions: { queries: always, mutations: always } });
    const store = localStorageStore("1", `:${settings.prefix}/${settings.app}:${user?._id ?? ""}:`);
    return createRouter(
      <CoreAdminContext dataProvider={dataProvider(catalog)} queryClient={queryClient} store={store}>
        <Layout />
        {user && <RenewalDialog user={user} />}
      </CoreAdminContext>,
    );
  });
  return (
    <UserContext value={user}>
      <CatalogContext value={catalog}>
        <RouterProvider router={router} />
      </CatalogContext>
    </UserContext>
  );
}
