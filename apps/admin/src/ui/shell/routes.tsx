import type { ComponentType, ReactNode } from "react";
import { createBrowserRouter, useLocation, useParams } from "react-router";
import { settings } from "../api/settings.js";
import { HomePage } from "../home/home-page.js";
import { CreatePage } from "../item/create-page.js";
import { ItemPage } from "../item/item-page.js";
import { TrashPage } from "../item/trash-page.js";
import { ListPage } from "../list/list-page.js";
import { useCatalog } from "../model/catalog.js";
import type { Collection } from "../model/types.js";
import { Crashed, NotFound } from "./dead-ends.js";

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function OfCollection({ screen: Screen }: { screen: ComponentType<{ collection: Collection; id: string }> }) {
  const { name, id: param } = useParams();
  // The router's own parameter would read the id "a%2Fb" as "a/b", which may be another item's.
  const { pathname } = useLocation();
  const id = param === undefined ? "" : decoded(pathname.split("/")[2] ?? "");
  const collection = useCatalog().find(name);
  // The key keeps one item's edits, or one list's ticks, from reaching the next.
  return collection ? <Screen key={`${name}/${id}`} collection={collection} id={id} /> : <NotFound />;
}

/** Every screen's address. No id starts with an underscore, so those that do are free for the UI. */
export function createRouter(frame: ReactNode) {
  const screens = [
    { index: true, element: <HomePage /> },
    { path: ":name", element: <OfCollection screen={ListPage} /> },
    { path: ":name/_new", element: <OfCollection screen={CreatePage} /> },
    { path: ":name/_trash", element: <OfCollection screen={TrashPage} /> },
    { path: ":name/:id", element: <OfCollection screen={ItemPage} /> },
    { path: "*", element: <NotFound /> },
  ];
  return createBrowserRouter(
    [{ element: frame, children: [{ errorElement: <Crashed />, children: screens }] }],
    {
      basename: `${settings.prefix}/admin`,
    },
  );
}
