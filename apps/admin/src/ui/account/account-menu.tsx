import { BookOpen, ChevronsUpDown, CircleUser, KeyRound, LogOut } from "lucide-react";
import { useNotify } from "ra-core";
import { useContext, useState } from "react";
import { appPath, settings } from "../api/settings.js";
import { Popover } from "../controls/popover.js";
import { humanize } from "../model/names.js";
import { applyTheme, storedTheme, THEMES } from "../shell/theme.js";
import { PasswordDialog } from "./password-dialog.js";
import { signOut, UserContext } from "./user.js";

/** Who is signed in, and what they can set for themselves. */
export function AccountMenu() {
  const user = useContext(UserContext);
  const notify = useNotify();
  const [theme, setTheme] = useState(storedTheme);
  const [changingPassword, setChangingPassword] = useState(false);
  const button = (
    <>
      <CircleUser />
      <span>
        <span className="unseen">Account: </span>
        {user?.login ?? "Settings"}
        {user && <small>{user.roles.join(", ")}</small>}
      </span>
      <ChevronsUpDown />
    </>
  );
  return (
    <div className="account">
      <Popover button={button} className="button quiet" placement="top-start">
        {(close) => (
          <div className="menu">
            <fieldset className="segmented" aria-label="Theme">
              {THEMES.map((option) => (
                <button
                  key={option}
                  type="button"
                  aria-pressed={option === theme}
                  onClick={() => {
                    applyTheme(option);
                    setTheme(option);
                  }}
                >
                  {humanize(option)}
                </button>
              ))}
            </fieldset>
            <a href={settings.prefix + appPath("_docs")} target="_blank" rel="noreferrer">
              <BookOpen /> API reference
            </a>
            {user && (
              <>
                <button
                  type="button"
                  onClick={() => {
                    close();
                    setChangingPassword(true);
                  }}
                >
                  <KeyRound /> Change password
                </button>
                <button
                  type="button"
                  onClick={() => signOut().catch((error: Error) => notify(error.message, { type: "error" }))}
                >
                  <LogOut /> Sign out
                </button>
              </>
            )}
          </div>
        )}
      </Popover>
      {changingPassword && <PasswordDialog onClose={() => setChangingPassword(false)} />}
    </div>
  );
}
