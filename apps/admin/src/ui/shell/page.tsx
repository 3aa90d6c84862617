import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { titleOf } from "../model/names.js";
import type { Collection } from "../model/types.js";
import { SITE_NAME } from "./brand.js";

interface Props {
  title: string;
  /** The list that this screen belongs to. */
  parent?: Collection;
  badge?: ReactNode;
  buttons?: ReactNode;
  children: ReactNode;
}

/** A screen: its heading and buttons, which stay in view, and its content. */
export function Page({ title, parent, badge, buttons, children }: Props) {
  return (
    <>
      <title>{`${title} · ${SITE_NAME}`}</title>
      <header className="page-header">
        <div className="page-title">
          {parent && (
            <nav aria-label="Breadcrumb">
              <Link to={`/${parent.name}`}>{titleOf(parent)}</Link>
              <ChevronRight />
            </nav>
          )}
          <h1>{title}</h1>
          {badge}
        </div>
        {buttons && <div className="buttons">{buttons}</div>}
      </header>
      <div className="page-body">{children}</div>
    </>
  );
}
