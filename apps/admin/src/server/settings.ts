/** What the server tells the page before anyone has signed in. */
export interface PageSettings {
  /** The path under which the API and `/admin` are mounted: empty, or such as `/office`. */
  prefix: string;
  app: string;
  tenant: string | null;
}
