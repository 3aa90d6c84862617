import { House, Menu, Table2, X } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { Link, NavLink, Outlet, useLocation } from "react-router";
import { AccountMenu } from "../account/account-menu.js";
import { useCatalog } from "../model/catalog.js";
import { titleOf } from "../model/names.js";
import { Brand } from "./brand.js";
import { Toasts } from "./toasts.js";

/** The navigation, which folds away on a narrow screen, beside the current screen. */
export function Layout() {
  const { collections } = useCatalog();
  const { pathname } = useLocation();
  const [menuOpen, setMenuOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    setMenuOpen(false);
    // As after a page load, the keyboard starts at the new content, unless that has taken the focus itself.
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [pathname]);

  return (
    <div className="layout">
      <button type="button" className="button skip" onClick={() => main.current?.focus()}>
        Skip to content
      </button>
      <aside className={menuOpen ? "sidebar open" : "sidebar"}>
        <div className="sidebar-top">
          <Link to="/">
            <Brand />
          </Link>
          <button
            type="button"
            className="button quiet icon"
            aria-label="Menu"
            aria-expanded={menuOpen}
            onClick={() => setMenuOpen(!menuOpen)}
          >
            {menuOpen ? <X /> : <Menu />}
          </button>
        </div>
        <nav aria-label="Collections">
          <NavLink to="/" end>
            <House /> Home
          </NavLink>
          <p>Collections</p>
          {collections.map((collection) => (
            <NavLink key={collection.name} to={`/${collection.name}`}>
              <Table2 /> <span>{titleOf(collection)}</span>
            </NavLink>
          ))}
        </nav>
        <AccountMenu />
      </aside>
      <main ref={main} tabIndex={-1}>
        <Outlet />
      </main>
      <Toasts />
    </div>
  );
}
