import { ApiError, hasStatus } from "./api-error.js";
import { renewal } from "./renewal.js";
import { settings } from "./settings.js";

/** How to make a request. */
export interface RequestOptions {
  /** Form data is sent as it is, and anything else as JSON. */
  body?: unknown;
  ifMatch?: number;
  /** Called with the share of the body that has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
}

type Method = "GET" | "POST" | "PUT" | "DELETE";

/** Makes a request. If the sign-in has expired, it waits for the user to renew it and then tries again. */
export async function request<Answer>(method: Method, path: string, options?: RequestOptions) {
  // The cookie may be someone else's by now.
  if (renewal.isNeeded()) await renewal.wait();
  for (;;) {
    try {
      return await requestOnce<Answer>(method, path, options);
    } catch (error) {
      if (!hasStatus(error, 401) || !renewal.possible) throw error;
      await renewal.wait();
    }
  }
}

/** Makes a request whose 401 is an answer in itself. It uses XHR, since `fetch` reports no upload progress. */
export function requestOnce<Answer>(method: Method, path: string, options: RequestOptions = {}) {
  const { body, ifMatch, onProgress } = options;
  return new Promise<Answer>((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(method, settings.prefix + path);
    xhr.responseType = "json";
    if (ifMatch !== undefined) xhr.setRequestHeader("If-Match", `"${ifMatch}"`);
    xhr.onload = () => {
      if (xhr.status >= 300) reject(new ApiError(xhr.status, xhr.response ?? {}));
      // A proxy's sign-in page is a 200 too, and must not pass for a save.
      else if (xhr.getResponseHeader("Content-Type")?.startsWith("text/html"))
        reject(
          new ApiError(0, {
            message: "The answer did not come from Backlot. Check the connection and try again.",
          }),
        );
      else resolve(xhr.response);
    };
    xhr.onabort = () => reject(new ApiError(0, { message: "The request was stopped. Try again." }));
    xhr.onerror = () =>
      reject(
        new ApiError(0, { message: "The server cannot be reached. Check the connection and try again." }),
      );
    if (body instanceof FormData) {
      xhr.upload.onprogress = ({ loaded, total }) => total > 0 && onProgress?.(loaded / total);
      xhr.send(body);
    } else if (body === undefined) xhr.send();
    else {
      xhr.setRequestHeader("Content-Type", "application/json");
      xhr.send(JSON.stringify(body));
    }
  });
}
