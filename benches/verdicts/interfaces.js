// The web interfaces, each as its package ships it.

import { readFileSync } from "node:fs";
import { join } from "node:path";

export const MODULES = join(import.meta.dirname, "node_modules");

/**
 * @typedef {object} Interface
 * @property {string} name
 * @property {string} root The folder of node_modules that is served.
 * @property {string} page The page's path in it.
 * @property {() => string} [html] The page, where the package has only its parts.
 * @property {[RegExp, string][]} [local] For what the page takes from another host, the same from a package.
 * @property {string} [waitFor]
 * @property {boolean} [isHeldOut]
 */

/**
 * A page of the examples that a design system ships, by component and name.
 * @param {string} root
 * @param {string} system
 * @param {string} sheet
 * @param {Record<string, string>} examples
 */
function fixtures(root, system, sheet, examples) {
  const html = () => {
    const [header, ...rest] = Object.entries(examples).map(([component, name]) => {
      /** @type {{ fixtures: { name: string, html: string }[] }} */
      const file = JSON.parse(readFileSync(join(MODULES, root, "components", component, "fixtures.json"), "utf8"));
      const example = file.fixtures.find((it) => it.name === name);
      if (!example) throw new Error(`${root} has no ${component} named "${name}"`);
      return example.html;
    });
    const footer = rest.pop();
    const main = `<div class="${system}-width-container"><main class="${system}-main-wrapper">${rest.join("\n")}</main></div>`;
    return `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="${sheet}"><body class="${system}-template__body">${header}${main}${footer}`;
  };
  return { name: system, root, page: "page.html", html };
}

/** @type {[RegExp, string]} */
const MATERIAL_ICONS = [
  /https:\/\/fonts.googleapis.com\/icon\?[^"]*/g,
  "/modules/material-icons/iconfont/material-icons.css",
];

/** @type {Interface[]} */
export const INTERFACES = [
  { name: "sb-admin", root: "startbootstrap-sb-admin-2", page: "index.html" },
  { name: "clean-blog", root: "startbootstrap-clean-blog/dist", page: "index.html" },
  { name: "material-dashboard", root: "material-dashboard", page: "pages/billing.html", local: [MATERIAL_ICONS] },
  { name: "gentelella", root: "gentelella/dist", page: "production/order_detail.html" },
  {
    name: "bulma",
    root: "bulma-templates",
    page: "templates/admin.html",
    local: [
      [/https:[^"]*bulma.min.css" integrity="[^"]*/g, "/modules/bulma/css/bulma.css"],
      [/https:[^"]*font-awesome.min.css" integrity="[^"]*/g, "/modules/font-awesome/css/font-awesome.css"],
    ],
  },
  fixtures("govuk-frontend/dist/govuk", "govuk", "govuk-frontend.min.css", {
    "service-navigation": "with navigation with a current item",
    breadcrumbs: "default",
    "notification-banner": "default",
    "task-list": "default",
    "summary-list": "with actions",
    "date-input": "default",
    radios: "default",
    button: "start",
    pagination: "default",
    footer: "default",
  }),
  fixtures("nhsuk-frontend/dist/nhsuk", "nhsuk", "nhsuk-frontend.min.css", {
    header: "default",
    card: "default",
    "contents-list": "default",
    "warning-callout": "default",
    tables: "default",
    input: "default",
    checkboxes: "default",
    button: "default",
    footer: "default",
  }),
  {
    name: "material-lite",
    root: "material-design-lite/dist",
    page: "templates/dashboard/index.html",
    local: [MATERIAL_ICONS, [/https:\/\/code.getmdl.io\/1.3.0/g, ""]],
    waitFor: ".mdl-layout.is-upgraded",
    isHeldOut: true,
  },
  {
    name: "swagger-ui",
    root: "swagger-ui-dist",
    page: "index.html",
    local: [
      [/https:\/\/petstore.swagger.io\/v2\/swagger.json/g, "/modules/@readme/oas-examples/3.0/json/petstore.json"],
    ],
    waitFor: ".opblock",
    isHeldOut: true,
  },
];
