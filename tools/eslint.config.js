const js = require("@eslint/js");

module.exports = [
  js.configs.recommended,
  // The type checker knows each file's globals.
  { rules: { "no-undef": "off" } },
  // These are joined into one script, so a file's top level is what it offers the others.
  {
    files: ["rhythm-cli/src/**"],
    languageOptions: { sourceType: "script" },
    rules: { "no-unused-vars": ["error", { vars: "local" }] },
  },
  { files: ["editors/**"], languageOptions: { sourceType: "commonjs" } },
];
