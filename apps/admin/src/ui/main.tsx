import { createRoot } from "react-dom/client";
import { Entrance, SignInPage } from "./account/sign-in-page.js";
import { signOut, whoIsSignedIn } from "./account/user.js";
import { renewal } from "./api/renewal.js";
import { requestOnce } from "./api/request.js";
import { appPath } from "./api/settings.js";
import { ErrorNotice } from "./controls/notice.js";
import { Catalog } from "./model/catalog.js";
import type { AppDescription } from "./model/types.js";
import { Backoffice } from "./shell/backoffice.js";
import { applyTheme, storedTheme } from "./shell/theme.js";
import "./styles/index.css";

const root = createRoot(document.getElementById("root") as HTMLElement);

async function start(): Promise<void> {
  try {
    const user = await whoIsSignedIn();
    if (user === "nobody") return root.render(<SignInPage onSignedIn={start} />);
    renewal.possible = user !== null;
    const { collections } = await requestOnce<AppDescription>("GET", appPath("_meta"));
    root.render(<Backoffice catalog={new Catalog(collections)} user={user} />);
  } catch (error) {
    root.render(
      <Entrance title="The admin cannot start">
        <ErrorNotice error={error as Error} />
        <button type="button" className="button primary" onClick={start}>
          Try again
        </button>
        {renewal.possible && (
          <button type="button" className="button" onClick={signOut}>
            Sign out
          </button>
        )}
      </Entrance>,
    );
  }
}

applyTheme(storedTheme());
void start();
