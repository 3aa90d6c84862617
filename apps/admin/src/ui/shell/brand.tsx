import { settings } from "../api/settings.js";
import { humanize } from "../model/names.js";
import { IS_CONSOLE } from "../operator/console.js";

/** Whose back office this is. */
export const SITE_NAME = settings.tenant ?? (IS_CONSOLE ? "Operator console" : humanize(settings.app));

/** The tenant's name, with its app's below it. */
export function Brand() {
  return (
    <span className="brand">
      <span className="brand-mark" aria-hidden>
        {SITE_NAME.charAt(0).toUpperCase()}
      </span>
      <span>
        <strong>{SITE_NAME}</strong>
        <small>{settings.tenant ? humanize(settings.app) : "Backlot"}</small>
      </span>
    </span>
  );
}
