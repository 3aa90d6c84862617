import { once } from "node:events";
import { routes } from "@backlot/http";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import express from "express";
import { afterAll, expect } from "vitest";

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** Serves an app on loopback, and gives its address. */
export async function listen(app, options, mount = "") {
  const server = express()
    .use(mount || "/", routes(app, options))
    .listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}${mount}`;
}

const pointer = (keys) => keys.map((key) => encodeURIComponent(key.replaceAll("/", "~1"))).join("/");

/**
 * Fetches an app's document, has an independent validator accept it, and gives `call`, which makes a request and
 * holds it and its answer to the document.
 */
export async function contractOf(url, name, headers = {}) {
  const document = await (await fetch(`${url}/${name}/openapi`, { headers })).json();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });

  const formats = { decimal: /^-?\d+(\.\d+)?$/, "idn-email": /.@./, iri: /^\w+:/ };
  const ajv = addFormats(new Ajv2020({ allErrors: true, allowUnionTypes: true, formats }));
  ajv.addVocabulary(Object.keys(document)).addSchema(document, "document");
  const faultsAt = (at, value) => {
    const validate = ajv.getSchema(`document${at}/content/application~1json/schema`);
    return validate(value) ? null : validate.errors;
  };
  // A fixed part wins over a parameter, as OpenAPI has it.
  const templates = Object.keys(document.paths).sort((a, b) => a.split("{").length - b.split("{").length);
  const untried = new Set(
    templates.flatMap((path) => Object.keys(document.paths[path]).map((verb) => `${verb} ${path}`)),
  );

  function locate(method, path) {
    const verb = method.toLowerCase();
    const template = templates.find((one) =>
      new RegExp(`^${one.replace(/{\w+}/g, "[^/]+")}(\\?|$)`).test(path),
    );
    const operation = document.paths[template]?.[verb];
    expect(operation, `${method} ${path} is described`).toBeDefined();
    return { operation, key: `${verb} ${template}`, at: `#/paths/${pointer([template, verb])}` };
  }

  async function call(method, path, body = undefined, { status = 200, ...more } = {}) {
    const { operation, key, at } = locate(method, path);
    const isJson = body !== undefined && !(body instanceof FormData);
    const sent = { ...headers, ...(isJson && { "content-type": "application/json" }), ...more.headers };
    const response = await fetch(url + path, {
      method,
      headers: sent,
      body: isJson ? JSON.stringify(body) : body,
    });
    const text = await response.text();
    expect(response.status, `${key}: ${text}`).toBe(status);
    if (status === 200) untried.delete(key);
    if (status === 200 && isJson) expect(faultsAt(`${at}/requestBody`, body), key).toBeNull();
    if (body instanceof FormData) {
      const { properties } = operation.requestBody.content["multipart/form-data"].schema;
      expect(Object.keys(properties)).toEqual(expect.arrayContaining([...body.keys()]));
    }

    const described = operation.responses[status];
    expect(described, `${key} may answer ${status}`).toBeDefined();
    const [type] = response.headers.get("content-type").split(";");
    if (type !== "application/json") {
      expect(described.content[type] ?? described.content["*/*"], `${key} may answer ${type}`).toBeDefined();
      return text;
    }
    expect(faultsAt(described.$ref ?? `${at}/responses/${status}`, JSON.parse(text)), key).toBeNull();
    return JSON.parse(text);
  }

  const accepts = (method, path, body) => faultsAt(`${locate(method, path).at}/requestBody`, body) === null;
  return { document, call, accepts, untried };
}
